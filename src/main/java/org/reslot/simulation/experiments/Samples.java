package org.reslot.simulation.experiments;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hipparchus.stat.StatUtils;
import org.reslot.domain.Cost;
import org.reslot.simulation.day.Comparison;
import org.reslot.simulation.day.Estimate;
import org.reslot.simulation.day.Metric;
import org.reslot.simulation.day.Policy;

/** Sums that several studies make over their runs. */
final class Samples {

    private Samples() {}

    static <T> double[] of(List<T> runs, ToDoubleFunction<T> figure) {
        return runs.stream().mapToDouble(figure).toArray();
    }

    static <T> Estimate mean(List<T> runs, ToDoubleFunction<T> figure) {
        return Estimate.of(of(runs, figure));
    }

    /** Without the fairness penalty, which steers the search but is paid by nobody. */
    static double wholeCost(Cost cost) {
        return cost.total() - cost.fairnessExcess();
    }

    /** One unplaced visit costs as much as a thousand moves, and would hide everything else. */
    static double costOfPlaced(Cost cost) {
        return wholeCost(cost) - cost.unplaced();
    }

    /** The paired change, as a percentage of the mean that it starts from. */
    static Estimate percentChange(double[] from, double[] to) {
        Estimate change = Estimate.ofDifferences(to, from);
        double base = StatUtils.mean(from);
        return base == 0 ? new Estimate(0, 0) : new Estimate(100 * change.mean() / base, 100 * change.margin() / base);
    }

    static Estimate percentChange(Comparison days, Policy from, Policy to, Metric metric) {
        return percentChange(days.values(from, metric), days.values(to, metric));
    }

    /** As in "+1.5%". */
    static String signed(double percent) {
        return (percent >= 0.05 ? "+" : "") + Estimate.number(percent, 1) + "%";
    }

    /** As in "-3.0% to +1.5%". */
    static String range(double[] percents) {
        DoubleSummaryStatistics range = Arrays.stream(percents).summaryStatistics();
        String lowest = signed(range.getMin());
        String highest = signed(range.getMax());
        return lowest.equals(highest) ? lowest : lowest + " to " + highest;
    }
}
