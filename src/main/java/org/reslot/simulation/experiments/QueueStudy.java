package org.reslot.simulation.experiments;

import static org.reslot.simulation.experiments.StudyTable.figure;
import static org.reslot.simulation.experiments.StudyTable.text;
import static org.reslot.simulation.report.Markup.fill;

import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;
import org.reslot.domain.Gate;
import org.reslot.domain.Plan;
import org.reslot.simulation.day.Comparison;
import org.reslot.simulation.day.Estimate;
import org.reslot.simulation.day.Policy;

/** The queue that a plan predicts against the one that its trucks form, for one lane and for several. */
final class QueueStudy {

    /** By what percentage each forecast exceeds the simulated truck-hours, in one setting. */
    private record ForecastError(Estimate shared, Estimate separate) {}

    private static final List<Integer> LANES = List.of(1, 2, 4, 8, 16);
    private static final List<Integer> LOAD_PERCENTS = List.of(40, 60, 80, 100);

    /** A slow gate and a fast one, each with regular and with irregular service. */
    private static final List<Gate> GATES = Stream.of(15, 40)
            .flatMap(rate -> Stream.of(0.5, 1.0)
                    .map(cv -> Gate.DEFAULT.withTrucksPerLaneHour(rate).withServiceCv(cv)))
            .toList();

    /** Days for one lane. More lanes have more trucks to average over, and need fewer. */
    private static final int DAYS = 320;

    private static final int CHARTED_LOAD = 80;

    private QueueStudy() {}

    static StudyFindings run(Effort effort) {
        StudyFindings section = new StudyFindings(fill(
                "One set of bookings for each setting, with a morning and an afternoon rush, played on %d to %d days with"
                        + " every truck punctual and joining the shortest lane. Load is the day's trucks over what the lanes can serve."
                        + " The shared forecast is the default; the separate one is the paper's, which assumes Poisson arrivals"
                        + " dealt to the lanes at random. The published waits are those of M/E2/n queues in Groenveld (2007),"
                        + " against the shared forecast with arrivalCv 1.",
                effort.repeats(DAYS / LANES.get(LANES.size() - 1)), effort.repeats(DAYS)));
        StudyTable summary = section.table(
                "queue",
                "By how much the forecast misses the simulated truck-hours at the gate",
                text("Lanes"),
                figure("shared: mean error, %", 1),
                text("Its range"),
                figure("separate: mean error, %", 1));
        StudyTable settings = section.table(
                        "queue-settings",
                        "By what percentage the forecast exceeds the simulated truck-hours",
                        figure("Lanes", 0),
                        figure("Trucks a lane-hour", 0),
                        figure("serviceCv", 1),
                        figure("Load, %", 0),
                        figure("shared", 0),
                        figure("separate", 0))
                .shownIn(StudyTable.Reach.CSV_ONLY);
        List<ForecastError> all = new ArrayList<>();
        for (int lanes : LANES) {
            int days = effort.repeats(DAYS / lanes);
            List<ForecastError> errors = new ArrayList<>();
            for (Gate gate : effort.quick() ? GATES.subList(0, 1) : GATES) {
                for (int load : LOAD_PERCENTS) {
                    QueueCheck check = new QueueCheck(gate.withLanes(lanes), load / 100.0, days, effort.seed());
                    Comparison driven = check.asDriven();
                    ForecastError error = new ForecastError(
                            check.error(Gate.Queue.SHARED, driven), check.error(Gate.Queue.SEPARATE, driven));
                    errors.add(error);
                    settings.add(
                            lanes, gate.trucksPerLaneHour(), gate.serviceCv(), load, error.shared(), error.separate());
                    if (load == CHARTED_LOAD && gate.equals(GATES.get(0))) {
                        section.charts.add(chart(check, lanes, driven));
                    }
                }
            }
            summarise(summary, String.valueOf(lanes), errors);
            all.addAll(errors);
        }
        summarise(summary, "all", all);
        addPublished(section);
        return section;
    }

    private static void summarise(StudyTable summary, String lanes, List<ForecastError> errors) {
        summary.add(
                lanes,
                StatUtils.mean(
                        Samples.of(errors, error -> Math.abs(error.shared().mean()))),
                Samples.range(Samples.of(errors, error -> error.shared().mean())),
                StatUtils.mean(
                        Samples.of(errors, error -> Math.abs(error.separate().mean()))));
    }

    private static void addPublished(StudyFindings section) {
        StudyTable table = section.table(
                        "queue-published",
                        "The steady wait over the service time",
                        figure("Load", 1),
                        figure("Lanes", 0),
                        figure("Published", 2),
                        figure("Forecast", 2))
                .shownIn(StudyTable.Reach.REPORT);
        SteadyQueue.PUBLISHED.forEach(
                queue -> table.add(queue.load(), queue.lanes(), queue.published(), queue.forecast()));
    }

    private static String chart(QueueCheck check, int lanes, Comparison driven) {
        Plan shared = check.forecast(Gate.Queue.SHARED);
        OffsetDateTime midnight = shared.now().truncatedTo(ChronoUnit.DAYS);
        double[] hours = Samples.of(
                shared.queue(),
                point -> Duration.between(midnight, point.time()).toSeconds() / 3600.0);
        List<Estimate> separate = check.forecast(Gate.Queue.SEPARATE).queue().stream()
                .map(point -> new Estimate(point.trucks(), 0))
                .toList();
        Comparison papers = check.asInThePaper();
        String title = fill("Trucks at the gate, %d %s, %d%% load", lanes, lanes == 1 ? "lane" : "lanes", CHARTED_LOAD);
        return new LineChart(title, "Trucks")
                .line("booked, shortest lane", 2, driven.sampleHours(), driven.trucksAtGate(Policy.GATE_ONLY))
                .dashed("shared forecast", hours, Samples.of(shared.queue(), Plan.QueuePoint::trucks))
                .line("Poisson, random lane", 1, papers.sampleHours(), papers.trucksAtGate(Policy.GATE_ONLY))
                .line("separate forecast", 0, hours, separate)
                .overTheDay();
    }
}
