package org.reslot.simulation.experiments;

import static org.reslot.simulation.experiments.StudyTable.figure;
import static org.reslot.simulation.experiments.StudyTable.text;
import static org.reslot.simulation.report.Markup.fill;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.hipparchus.util.MathArrays;
import org.reslot.simulation.day.Comparison;
import org.reslot.simulation.day.Estimate;
import org.reslot.simulation.day.LookaheadAdvice;
import org.reslot.simulation.day.Metric;
import org.reslot.simulation.day.Policy;
import org.reslot.simulation.day.Scenario;
import org.reslot.simulation.experiments.StudyTable.Reach;
import org.reslot.simulation.experiments.StudyTable.StudyColumn;
import org.reslot.simulation.generator.DayKind;
import org.reslot.simulation.generator.DayRecipe;
import org.reslot.simulation.generator.Punctuality;

/** What reconfirmation and planning change over whole days, at a gate whose drivers pick their lane. */
final class PolicyStudy {

    /** @param inPercent whether its change is shown as a percentage and not as a difference */
    private record Shown(Metric metric, String title, String unit, int decimals, boolean inPercent) {}

    private static final int DAYS = 40;
    private static final int GENERATIONS = 2;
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

    private final Effort effort;
    private final StudyFindings section;
    private final StudyTable savings;
    private final StudyTable costs;
    private final StudyTable levels;
    private final StudyTable changes;

    private PolicyStudy(Effort effort) {
        this.effort = effort;
        section = new StudyFindings(fill(
                "%d simulated days of each kind, with our default punctuality and with the field profile. Under strict a"
                        + " late truck is turned away, and under gate-only it takes the first window with room. Under"
                        + " fcfs and dcqga drivers reconfirm 30 minutes ahead and that algorithm plans their answers;"
                        + " dcqga-lookahead adds the recommended rules.lookahead. Clairvoyant plans once, knowing every"
                        + " arrival. The running cost is that of moves, waiting, overtime and emissions. The cost of"
                        + " served adds the penalty for a long queue, and the whole cost that for visits turned away.",
                effort.repeats(DAYS)));
        savings =
                section.table("savings", "What dcqga-lookahead changes from gate-only", columns(HEADLINE, true, "Day"));
        costs = section.table(
                "policy-costs",
                "Changes in whole cost, or in cost of served on paper days, and how much of the way from dcqga to"
                        + " clairvoyant the lookahead goes",
                text("Day"),
                figure("dcqga/gate-only, %", 1),
                figure("dcqga/fcfs, %", 1),
                figure("lookahead/gate-only, %", 1),
                text("Gap closed, %"));
        levels = section.table("policies", "A day under each policy", columns(SHOWN, false, "Day", "Policy"))
                .shownIn(Reach.REPORT);
        changes = section.table(
                        "policy-changes",
                        "Change from gate-only, on the same days",
                        columns(SHOWN, true, "Day", "Policy"))
                .shownIn(Reach.REPORT);
    }

    static StudyFindings run(Effort effort) {
        PolicyStudy study = new PolicyStudy(effort);
        for (TestDay day : TestDay.ONE_OF_EACH_KIND) {
            study.play(day.label(effort), day.recipe(effort));
        }
        // A storm is a terminal day with other punctuality, which the profile would replace.
        for (TestDay day : TestDay.ONE_OF_EACH_KIND) {
            if (day.kind() != DayKind.STORM) {
                study.play(day.label(effort) + "/field", day.recipe(effort).withPunctuality(Punctuality.FIELD));
            }
        }
        return study.section;
    }

    private void play(String label, DayRecipe recipe) {
        Scenario scenario = effort.scenario().withMaxIterations(GENERATIONS);
        Policy ahead = Policy.DCQGA.withLookahead(LookaheadAdvice.recommend(recipe.bookings(effort.seed()), scenario));
        List<Policy> policies =
                List.of(Policy.STRICT, Policy.GATE_ONLY, Policy.FCFS, Policy.DCQGA, ahead, Policy.CLAIRVOYANT);
        Comparison result = effort.simulate(recipe, scenario, policies, effort.repeats(DAYS));
        if (recipe.punctuality().equals(recipe.kind().punctuality())) {
            savings.add(row(changes(HEADLINE, result, Policy.GATE_ONLY, ahead), label));
        }
        // On half-empty days only trucks that come after closing are turned away, and their charge would hide the rest.
        Metric cost = recipe.kind() == DayKind.PAPER ? Metric.SERVED_COST : Metric.COST;
        costs.add(
                label,
                Samples.percentChange(result, Policy.GATE_ONLY, Policy.DCQGA, cost),
                Samples.percentChange(result, Policy.FCFS, Policy.DCQGA, cost),
                Samples.percentChange(result, Policy.GATE_ONLY, ahead, cost),
                gapClosed(result, ahead, cost));
        for (Policy policy : policies) {
            levels.add(row(
                    SHOWN.stream().map(shown -> result.estimate(policy, shown.metric())), label, policy.label()));
            if (!policy.equals(Policy.GATE_ONLY)) {
                changes.add(row(changes(SHOWN, result, Policy.GATE_ONLY, policy), label, policy.label()));
            }
        }
    }

    /** A ratio of two paired means, with the delta method's interval. It means nothing where the gap may be none. */
    private static String gapClosed(Comparison result, Policy ahead, Metric cost) {
        double[] plain = result.values(Policy.DCQGA, cost);
        double[] gain = MathArrays.ebeSubtract(plain, result.values(ahead, cost));
        double[] gap = MathArrays.ebeSubtract(plain, result.values(Policy.CLAIRVOYANT, cost));
        Estimate whole = Estimate.of(gap);
        if (whole.low() <= 0) {
            return "unclear";
        }
        double share = Estimate.of(gain).mean() / whole.mean();
        double margin =
                Estimate.ofDifferences(gain, MathArrays.scale(share, gap)).margin() / whole.mean();
        return new Estimate(100 * share, 100 * margin).text(0);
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
