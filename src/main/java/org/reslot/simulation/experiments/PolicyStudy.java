package org.reslot.simulation.experiments;

import static org.reslot.simulation.experiments.StudyTable.figure;
import static org.reslot.simulation.experiments.StudyTable.text;
import static org.reslot.simulation.report.Markup.fill;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.reslot.simulation.day.Comparison;
import org.reslot.simulation.day.Metric;
import org.reslot.simulation.day.Policy;
import org.reslot.simulation.experiments.StudyTable.Reach;
import org.reslot.simulation.experiments.StudyTable.StudyColumn;

/** What reconfirmation and planning change over whole days, at a gate whose drivers pick their lane. */
final class PolicyStudy {

    /** @param inPercent whether its change is shown as a percentage and not as a difference */
    private record Shown(Metric metric, String title, String unit, int decimals, boolean inPercent) {}

    private static final int DAYS = 40;
    private static final List<Shown> SHOWN = List.of(
            new Shown(Metric.WAIT, "Wait", ", min", 1, false),
            new Shown(Metric.TURNED_AWAY, "Turned away", "", 1, false),
            new Shown(Metric.MOVES, "Moves per driver", "", 2, false),
            new Shown(Metric.PEAK_QUEUE, "Peak queue", "", 1, true),
            new Shown(Metric.CO2, "CO2", ", g", 0, true),
            new Shown(Metric.RUNNING_COST, "Running cost", "", 0, true),
            new Shown(Metric.SERVED_COST, "Cost of served", "", 0, true),
            new Shown(Metric.COST, "Whole cost", "", 0, true));

    /** What the docs quote: a manager's figures, without penalties. */
    private static final List<Shown> HEADLINE = List.of(SHOWN.get(0), SHOWN.get(1), SHOWN.get(4), SHOWN.get(5));

    private PolicyStudy() {}

    static StudyFindings run(Effort effort) {
        int days = effort.repeats(DAYS);
        StudyFindings section = new StudyFindings(fill(
                "%d simulated days of each kind, on which drivers pick the shortest lane. Under gate-only nobody is asked,"
                        + " and a truck that misses its window takes the first with room. Under fcfs and dcqga drivers"
                        + " reconfirm 30 minutes ahead and that algorithm plans their answers. The running cost is that of"
                        + " moves, waiting, overtime and emissions. The cost of served adds the penalty for a long queue,"
                        + " and the whole cost that for visits turned away.",
                days));
        StudyTable savings =
                section.table("savings", "What dcqga changes from gate-only", columns(HEADLINE, true, "Day"));
        StudyTable overFirstCome =
                section.table("over-fcfs", "What dcqga changes from fcfs", columns(HEADLINE, true, "Day"));
        StudyTable levels = section.table("policies", "A day under each policy", columns(SHOWN, false, "Day", "Policy"))
                .shownIn(Reach.REPORT);
        StudyTable changes = section.table(
                        "policy-changes",
                        "Change from gate-only, on the same days",
                        columns(SHOWN, true, "Day", "Policy"))
                .shownIn(Reach.REPORT);
        for (TestDay day : TestDay.ONE_OF_EACH_KIND) {
            String label = day.label(effort);
            Comparison result = effort.simulate(day.recipe(effort), effort.scenario(), Policy.USUAL, days);
            savings.add(row(changes(HEADLINE, result, Policy.GATE_ONLY, Policy.DCQGA), label));
            overFirstCome.add(row(changes(HEADLINE, result, Policy.FCFS, Policy.DCQGA), label));
            for (Policy policy : Policy.USUAL) {
                levels.add(row(
                        SHOWN.stream().map(shown -> result.estimate(policy, shown.metric())), label, policy.label()));
                if (!policy.equals(Policy.GATE_ONLY)) {
                    changes.add(row(changes(SHOWN, result, Policy.GATE_ONLY, policy), label, policy.label()));
                }
            }
        }
        return section;
    }

    private static Stream<?> changes(List<Shown> figures, Comparison result, Policy from, Policy to) {
        return figures.stream()
                .map(shown -> shown.inPercent()
                        ? Samples.percentChange(result, from, to, shown.metric())
                        : result.difference(to, from, shown.metric()));
    }

    private static Object[] row(Stream<?> figures, String... names) {
        return Stream.concat(Arrays.stream(names), figures).toArray();
    }

    private static StudyColumn[] columns(List<Shown> figures, boolean ofChanges, String... names) {
        return Stream.concat(
                        Arrays.stream(names).map(name -> text(name)),
                        figures.stream()
                                .map(shown -> ofChanges && shown.inPercent()
                                        ? figure(shown.title() + ", %", 1)
                                        : figure(shown.title() + shown.unit(), shown.decimals())))
                .toArray(StudyColumn[]::new);
    }
}
