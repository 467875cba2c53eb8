package org.reslot.solver;

import java.util.function.ObjDoubleConsumer;
import org.reslot.model.Kind;
import org.reslot.model.Problem;
import org.reslot.model.RuleCheck;
import org.reslot.model.Tally;

/** Tries every plan, with the direct rule check and the full cost: none of the search's code. */
public final class Exhaustive {

    private Exhaustive() {}

    static double optimum(Problem problem) {
        double[] best = {Double.POSITIVE_INFINITY};
        forEachValidPlan(problem, (plan, cost) -> best[0] = Math.min(best[0], cost));
        return best[0];
    }

    /** Hands over each valid plan, as windows by visit in an array that is used again, with its cost. */
    public static void forEachValidPlan(Problem problem, ObjDoubleConsumer<int[]> taker) {
        extend(problem, new int[problem.visits.length], 0, taker);
    }

    private static void extend(Problem problem, int[] plan, int v, ObjDoubleConsumer<int[]> taker) {
        if (v == plan.length) {
            if (RuleCheck.violations(problem, plan).isEmpty()) {
                taker.accept(plan, Tally.of(problem, plan).cost().total());
            }
            return;
        }
        for (int t = Problem.UNPLACED; t < problem.timeline.size; t++) {
            boolean possible = t == Problem.UNPLACED
                    ? problem.visits[v].kind != Kind.FROZEN
                    : RuleCheck.barredBy(problem, problem.visits[v], t) == null;
            if (possible) {
                plan[v] = t;
                extend(problem, plan, v + 1, taker);
            }
        }
    }
}
