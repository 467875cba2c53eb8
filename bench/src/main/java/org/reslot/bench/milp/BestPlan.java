package org.reslot.bench.milp;

import org.reslot.bench.race.RunTrace;
import org.reslot.model.Schedule;

/** The best plan that staged HiGHS finds when it is left to finish, and the bound that it proves. */
public record BestPlan(int[] plan, double lowerBound) {

    /** Of the starting cost without its unplaced part. */
    private static final double TOLERANCE = 2e-5;

    /** Improves a valid schedule until it is proven the best or the trace is over. */
    public static BestPlan from(Schedule start, RunTrace trace) {
        if (start.tours.stopCount == 0) {
            return new BestPlan(start.tours.toPlan(start.window), start.cost());
        }
        OuterApproximation search = new OuterApproximation(start, trace, TOLERANCE);
        try (Highs highs = new Highs(search.model, 0, true)) {
            search.tighten(highs);
            if (!trace.isOver()) {
                search.branch(highs, highs.reducedCosts());
            }
        }
        return new BestPlan(start.tours.toPlan(start.window), search.lowerBound());
    }
}
