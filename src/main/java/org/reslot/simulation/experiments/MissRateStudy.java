package org.reslot.simulation.experiments;

import static org.reslot.simulation.experiments.StudyTable.figure;
import static org.reslot.simulation.experiments.StudyTable.text;
import static org.reslot.simulation.report.Markup.fill;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.reslot.domain.Plan;
import org.reslot.simulation.day.Estimate;
import org.reslot.simulation.generator.DayKind;
import org.reslot.simulation.generator.Punctuality;

/** How cost grows with the share of visits that miss their window. */
final class MissRateStudy {

    private record MissedDay(double rescheduled, double traditional, double withPenalty, double total, int unplaced) {}

    private static final int RUNS = 20;
    private static final double[] RATES = {0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7};
    private static final int KNEE = 4;

    /** How many times as fast cost must grow above the knee as below it to count as a steep climb. */
    private static final double STEEP = 1.5;

    private static final List<TestDay> DAYS = List.of(
            new TestDay(DayKind.PAPER, 50),
            new TestDay(DayKind.PAPER, 324),
            new TestDay(DayKind.PAPER, 827),
            new TestDay(DayKind.TIGHT, 324));

    private MissRateStudy() {}

    static StudyFindings run(Effort effort) {
        int runs = effort.repeats(RUNS);
        StudyFindings section = new StudyFindings(fill(
                "%d snapshots for each point, judged by the cost model. A higher probability adds misses to the same"
                        + " days. The paper's three sizes are joined by a day with nearly full windows. The charts leave"
                        + " out the fairness penalty and the charge for visits that get no window.",
                runs));
        StudyTable slopes = section.table(
                "miss-rate-slopes",
                "Cost added by each 0.1 of miss probability",
                text("Day"),
                figure("From 0.1 to 0.5", 0),
                figure("From 0.5 to 0.7", 0),
                figure("Ratio", 2),
                figure("Ratio with fairnessExcess", 2),
                figure("Ratio with unplaced visits", 2));
        StudyTable points = section.table(
                        "miss-rate",
                        "Cost by miss probability",
                        text("Day"),
                        figure("Miss probability", 1),
                        figure("Rescheduled", 0),
                        figure("Traditional", 0),
                        figure("Unplaced visits", 1))
                .shownIn(StudyTable.Reach.CSV_ONLY);
        List<String> findings = new ArrayList<>();
        List<String> wholeRatios = new ArrayList<>();
        List<Boolean> steep = new ArrayList<>();
        for (TestDay day : DAYS) {
            List<List<MissedDay>> byRate = Arrays.stream(RATES)
                    .mapToObj(rate -> effort.inParallel(runs, run -> measure(effort, day, rate, run)))
                    .toList();
            String label = day.label(effort);
            List<Estimate> rescheduled = means(byRate, MissedDay::rescheduled);
            List<Estimate> traditional = means(byRate, MissedDay::traditional);
            for (int i = 0; i < RATES.length; i++) {
                points.add(
                        label,
                        RATES[i],
                        rescheduled.get(i),
                        traditional.get(i),
                        Samples.mean(byRate.get(i), MissedDay::unplaced));
            }
            section.charts.add(new LineChart("Cost, " + label, "Cost")
                    .line("traditional", 0, RATES, traditional)
                    .line("rescheduled", 2, RATES, rescheduled)
                    .over("Miss probability"));
            double ratio = steepening(byRate, MissedDay::rescheduled);
            double wholeRatio = steepening(byRate, MissedDay::total);
            slopes.add(
                    label,
                    slope(byRate, 0, KNEE, MissedDay::rescheduled),
                    slope(byRate, KNEE, RATES.length - 1, MissedDay::rescheduled),
                    ratio,
                    steepening(byRate, MissedDay::withPenalty),
                    wholeRatio);
            if (day.kind() == DayKind.PAPER) {
                findings.add(fill("%.2f times as fast at %d jobs", ratio, effort.jobs(day.jobs())));
                wholeRatios.add(fill("%.2f", wholeRatio));
                steep.add(ratio >= STEEP);
                steep.add(wholeRatio >= STEEP);
            }
        }
        section.claim(
                "Cost climbs steeply past a miss probability of 0.5",
                fill(
                        "Above 0.5, the cost of placed visits grows %s. With unplaced visits the ratios are %s.",
                        String.join(", ", findings), String.join(", ", wholeRatios)),
                steep);
        return section;
    }

    private static MissedDay measure(Effort effort, TestDay day, double rate, int run) {
        Plan plan = effort.plan(day.atPapersGate(effort)
                .withPunctuality(Punctuality.DEFAULT.withMissRate(rate).withNoShowRate(0))
                .snapshot(effort.seedOf(run)));
        return new MissedDay(
                Samples.costOfPlaced(plan.cost()),
                Samples.costOfPlaced(plan.baseline().cost()),
                Samples.costOfPlaced(plan.cost()) + plan.cost().fairnessExcess(),
                Samples.wholeCost(plan.cost()),
                plan.summary().unplaced());
    }

    private static List<Estimate> means(List<List<MissedDay>> byRate, ToDoubleFunction<MissedDay> cost) {
        return byRate.stream().map(runs -> Samples.mean(runs, cost)).toList();
    }

    private static double steepening(List<List<MissedDay>> byRate, ToDoubleFunction<MissedDay> cost) {
        double below = slope(byRate, 0, KNEE, cost).mean();
        return below == 0 ? 0 : slope(byRate, KNEE, RATES.length - 1, cost).mean() / below;
    }

    private static Estimate slope(List<List<MissedDay>> byRate, int from, int to, ToDoubleFunction<MissedDay> cost) {
        double[] before = Samples.of(byRate.get(from), cost);
        double[] after = Samples.of(byRate.get(to), cost);
        return Estimate.of(IntStream.range(0, before.length)
                .mapToDouble(run -> (after[run] - before[run]) / (to - from))
                .toArray());
    }
}
