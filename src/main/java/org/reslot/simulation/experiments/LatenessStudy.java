package org.reslot.simulation.experiments;

import static java.util.Objects.requireNonNull;
import static org.reslot.simulation.experiments.StudyTable.figure;
import static org.reslot.simulation.experiments.StudyTable.text;
import static org.reslot.simulation.report.Markup.fill;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.reslot.domain.Appointment;
import org.reslot.domain.Eta;
import org.reslot.domain.Plan;
import org.reslot.domain.Plan.CompanyStanding;
import org.reslot.domain.Snapshot;
import org.reslot.domain.Window;
import org.reslot.simulation.day.Estimate;
import org.reslot.simulation.generator.DayKind;
import org.reslot.simulation.generator.Draws;
import org.reslot.simulation.generator.Punctuality;

/** What the length of a delay does to the companies' thresholds. */
final class LatenessStudy {

    private record Band(String name, double shortest, double longest) {}

    /** The paper does not settle what a delay is counted from, so both readings are measured. */
    private enum Reading {
        WINDOW_END("the window's end"),
        INTENDED_ARRIVAL("the intended arrival");

        private final String label;

        Reading(String label) {
            this.label = label;
        }
    }

    private record DelayedDay(double thresholdRise, double windowsMoved, double raisedShare, double cost) {}

    private static final int RUNS = 20;
    private static final int JOBS = 324;
    private static final double DELAYED_SHARE = 0.3;
    private static final List<Band> BANDS =
            List.of(new Band("under 15", 0, 15), new Band("15 to 30", 15, 30), new Band("over 30", 30, 120));

    private LatenessStudy() {}

    static StudyFindings run(Effort effort) {
        int runs = effort.repeats(RUNS);
        StudyFindings section = new StudyFindings(fill(
                "%d days of %d jobs on which the same 30%% of visits are delayed by under 15, 15 to 30, or 30 to 120"
                        + " minutes. A delay is counted either from the window's end, so that each one misses its"
                        + " window, or from an intended arrival anywhere in the window. A company's threshold is set"
                        + " against the same day with no delay. A company needs a higher a when its moves exceed its cap.",
                runs, effort.jobs(JOBS)));
        StudyTable table = section.table(
                "lateness",
                "Companies by the length of delays",
                text("Delay counted from"),
                text("Minutes"),
                figure("Threshold rise, %", 2),
                figure("Windows moved per company", 2),
                figure("Companies that need a higher a, %", 1),
                figure("Cost", 0));
        BoxChart rise = new BoxChart("Mean rise of a company's threshold", "Delay, minutes");
        BoxChart raised = new BoxChart("Companies that need a higher a", "Delay, minutes");
        List<String> findings = new ArrayList<>();
        List<Boolean> longestMovesMost = new ArrayList<>();
        for (Reading reading : Reading.values()) {
            List<double[]> rises = new ArrayList<>();
            for (Band band : BANDS) {
                List<DelayedDay> results = effort.inParallel(runs, run -> measure(effort, run, reading, band));
                rises.add(Samples.of(results, DelayedDay::thresholdRise));
                rise.add(band.name(), "from " + reading.label, Samples.of(results, DelayedDay::thresholdRise));
                raised.add(band.name(), "from " + reading.label, Samples.of(results, DelayedDay::raisedShare));
                table.add(
                        reading.label,
                        band.name(),
                        Samples.mean(results, DelayedDay::thresholdRise),
                        Samples.mean(results, DelayedDay::windowsMoved),
                        Samples.mean(results, DelayedDay::raisedShare),
                        Samples.mean(results, DelayedDay::cost));
            }
            findings.add(fill(
                    "%.2f%%, %.2f%% and %.2f%% with delays counted from %s",
                    StatUtils.mean(rises.get(0)),
                    StatUtils.mean(rises.get(1)),
                    StatUtils.mean(rises.get(2)),
                    reading.label));
            longestMovesMost.add(Estimate.ofDifferences(rises.get(2), rises.get(1))
                                    .low()
                            > 0
                    && Estimate.ofDifferences(rises.get(2), rises.get(0)).low() > 0);
        }
        section.charts.add(rise.linear("Rise, %"));
        section.charts.add(raised.linear("Companies, %"));
        section.claim(
                "Lateness over 30 minutes moves thresholds most",
                "Under 15, 15 to 30 and over 30 minutes raise them by " + String.join("; by ", findings) + ".",
                longestMovesMost);
        return section;
    }

    private static DelayedDay measure(Effort effort, int run, Reading reading, Band band) {
        Snapshot punctual = TestDay.atPapersGate(DayKind.PAPER, effort.jobs(JOBS))
                .withPunctuality(Punctuality.PERFECT)
                .snapshot(effort.seedOf(run));
        List<CompanyStanding> before = effort.plan(punctual).companies();
        Plan plan = effort.plan(delayed(punctual, reading, band, Draws.of(effort.seedOf(run))));
        List<CompanyStanding> after = plan.companies();
        double a = punctual.fairness().a();
        return new DelayedDay(
                IntStream.range(0, after.size())
                        .mapToDouble(i ->
                                100 * (after.get(i).threshold() / before.get(i).threshold() - 1))
                        .average()
                        .orElseThrow(),
                average(after, CompanyStanding::windowsMoved),
                average(after, company -> needsMoreThan(a, company) ? 100 : 0),
                Samples.costOfPlaced(plan.cost()));
    }

    private static boolean needsMoreThan(double a, CompanyStanding company) {
        Double step = company.stepOfA();
        return step == null || step > a + 1e-9;
    }

    private static double average(List<CompanyStanding> companies, ToDoubleFunction<CompanyStanding> figure) {
        return StatUtils.mean(Samples.of(companies, figure));
    }

    private static Snapshot delayed(Snapshot punctual, Reading reading, Band band, Draws draws) {
        Map<String, Window> windows = punctual.windows().stream().collect(Collectors.toMap(Window::id, w -> w));
        List<Appointment> appointments = new ArrayList<>();
        for (Appointment appointment : punctual.appointments()) {
            Window window = requireNonNull(windows.get(appointment.window()));
            boolean isDelayed = draws.chance(DELAYED_SHARE);
            double place = draws.uniform();
            double delaySeconds = 60 * (band.shortest() + draws.uniform() * (band.longest() - band.shortest()));
            double intendedSeconds =
                    Duration.between(window.start(), window.end()).toSeconds()
                            * (reading == Reading.WINDOW_END ? 1 : place);
            Eta eta = Eta.at(window.start().plusSeconds((long) (intendedSeconds + delaySeconds)));
            appointments.add(isDelayed ? appointment.withEta(eta) : appointment);
        }
        return punctual.withAppointments(appointments);
    }
}
