package org.reslot.simulation.experiments;

import static org.reslot.simulation.experiments.StudyTable.figure;
import static org.reslot.simulation.experiments.StudyTable.text;
import static org.reslot.simulation.report.Markup.fill;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.reslot.simulation.day.Comparison;
import org.reslot.simulation.day.Estimate;
import org.reslot.simulation.day.Metric;
import org.reslot.simulation.day.Policy;
import org.reslot.simulation.day.Scenario;
import org.reslot.simulation.generator.DayKind;

/** How long before a window its drivers should be asked, given that an earlier ETA is a worse one. */
final class ReconfirmStudy {

    private static final int DAYS = 30;
    private static final double[] LEADS = {0, 10, 20, 30, 40, 50, 60};
    private static final int PAPERS_BEST = 3;
    private static final List<Double> NOISES = List.of(0.0, 0.1, 0.3);
    private static final List<TestDay> KINDS = List.of(
            new TestDay(DayKind.PAPER, 324), new TestDay(DayKind.TIGHT, 324), new TestDay(DayKind.TERMINAL, 400));

    private final Effort effort;
    private final int days;
    private final StudyFindings section;
    private final StudyTable best;
    private final StudyTable points;
    private final List<Integer> bestLeads = new ArrayList<>();
    private final List<Estimate> regrets = new ArrayList<>();

    private ReconfirmStudy(Effort effort) {
        this.effort = effort;
        days = effort.repeats(DAYS);
        section = new StudyFindings(fill(
                "%d simulated days for each point, planned with dcqga and set against the same days under gate-only."
                        + " An ETA's error has a standard deviation of 0%%, 10%% or 30%% of the time still to go. The"
                        + " charts leave out the charge for visits turned away.",
                days));
        best = section.table(
                "reconfirm-best",
                "The cheapest time to reconfirm",
                text("Day"),
                figure("ETA noise", 1),
                figure("Cheapest, min ahead", 0),
                figure("Its cost against gate-only, %", 1),
                figure("30 min against it, %", 1),
                figure("More turned away at 60 min than at 0", 1));
        points = section.table(
                        "reconfirm",
                        "A day by the time of reconfirmation",
                        text("Day"),
                        figure("ETA noise", 1),
                        figure("Minutes ahead", 0),
                        figure("Cost of served", 0),
                        figure("Change from gate-only, %", 1),
                        figure("Wait, min", 1),
                        figure("Turned away", 1),
                        figure("Moves per driver", 2))
                .shownIn(StudyTable.Reach.CSV_ONLY);
    }

    static StudyFindings run(Effort effort) {
        ReconfirmStudy study = new ReconfirmStudy(effort);
        KINDS.forEach(study::measure);
        study.conclude();
        return study.section;
    }

    private void measure(TestDay day) {
        String label = day.label(effort);
        Scenario usual = effort.scenario();
        double[] unasked = effort.simulate(day.atPapersGate(effort), usual, List.of(Policy.GATE_ONLY), days)
                .values(Policy.GATE_ONLY, Metric.SERVED_COST);
        LineChart chart = new LineChart("Cost against gate-only, " + label, "Change, %");
        for (double noise : NOISES) {
            List<Comparison> byLead = Arrays.stream(LEADS)
                    .mapToObj(lead -> effort.simulate(
                            day.atPapersGate(effort),
                            usual.withReconfirmation(lead, noise, usual.answerRate()),
                            List.of(Policy.DCQGA),
                            days))
                    .toList();
            List<double[]> costs = byLead.stream()
                    .map(result -> result.values(Policy.DCQGA, Metric.SERVED_COST))
                    .toList();
            List<Estimate> changes = costs.stream()
                    .map(cost -> Samples.percentChange(unasked, cost))
                    .toList();
            chart.line(fill("noise %.1f", noise), NOISES.size() - NOISES.indexOf(noise), LEADS, changes);
            for (int i = 0; i < LEADS.length; i++) {
                Comparison result = byLead.get(i);
                points.add(
                        label,
                        noise,
                        LEADS[i],
                        Estimate.of(costs.get(i)),
                        changes.get(i),
                        result.estimate(Policy.DCQGA, Metric.WAIT),
                        result.estimate(Policy.DCQGA, Metric.TURNED_AWAY),
                        result.estimate(Policy.DCQGA, Metric.MOVES));
            }
            int cheapest = IntStream.range(0, LEADS.length)
                    .boxed()
                    .min(Comparator.comparingDouble(i -> changes.get(i).mean()))
                    .orElseThrow();
            Estimate regret = Samples.percentChange(costs.get(cheapest), costs.get(PAPERS_BEST));
            bestLeads.add(cheapest);
            regrets.add(regret);
            best.add(
                    label,
                    noise,
                    LEADS[cheapest],
                    changes.get(cheapest),
                    regret,
                    Estimate.ofDifferences(
                            byLead.get(LEADS.length - 1).values(Policy.DCQGA, Metric.TURNED_AWAY),
                            byLead.get(0).values(Policy.DCQGA, Metric.TURNED_AWAY)));
        }
        section.charts.add(chart.over("Minutes before the window"));
    }

    private void conclude() {
        List<Boolean> papersIsBest =
                bestLeads.stream().map(lead -> lead == PAPERS_BEST).toList();
        section.claim(
                "30 minutes ahead is the best time to reconfirm",
                fill(
                        "It is the cheapest in %d of %d settings, and clearly dearer than the cheapest in %d. Its cost"
                                + " is %s against the cheapest.",
                        papersIsBest.stream().filter(is -> is).count(),
                        papersIsBest.size(),
                        regrets.stream().filter(regret -> regret.low() > 0).count(),
                        Samples.range(Samples.of(regrets, Estimate::mean))),
                papersIsBest);
    }
}
