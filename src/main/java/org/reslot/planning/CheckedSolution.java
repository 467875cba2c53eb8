package org.reslot.planning;

import java.lang.System.Logger.Level;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.reslot.domain.Cost;
import org.reslot.domain.Plan;
import org.reslot.model.Problem;
import org.reslot.model.RuleCheck;
import org.reslot.model.Tally;
import org.reslot.solver.Solution;

/**
 * A search's result after a check that shares nothing with the search but the model: the rules hold, and the bound is
 * not above the plan's cost. A result that fails becomes a valid plan with no proof.
 *
 * @param failure what was wrong, or null
 */
record CheckedSolution(
        Solution solution, Tally tally, @Nullable String failure) {

    /** What adding up in another order can differ by, as shares of the cost with and without its unplaced part. */
    private static final double ROUNDING = 1e-11;

    private static final double PLACED_ROUNDING = 1e-7;

    static CheckedSolution of(Problem problem, Solution found) {
        List<RuleCheck.Violation> broken = RuleCheck.violations(problem, found.plan());
        if (!broken.isEmpty()) {
            boolean baselineHolds =
                    RuleCheck.violations(problem, found.baseline()).isEmpty();
            int[] plan = baselineHolds ? found.baseline() : problem.entitledOnly();
            return unproven(
                    problem,
                    found,
                    plan,
                    "its plan broke the rule " + broken.get(0).rule());
        }
        Tally tally = Tally.of(problem, found.plan());
        Cost cost = tally.cost();
        double slack = ROUNDING * cost.total() + PLACED_ROUNDING * Math.max(10, cost.total() - cost.unplaced());
        if (Double.isNaN(found.lowerBound()) || found.lowerBound() > cost.total() + slack) {
            String failure = "its lower bound " + found.lowerBound() + " was above the plan's cost " + cost.total();
            return unproven(problem, found, found.plan(), failure);
        }
        return new CheckedSolution(found, tally, null);
    }

    private static CheckedSolution unproven(Problem problem, Solution found, int[] plan, String failure) {
        System.getLogger(Planner.class.getName()).log(Level.ERROR, "The search failed its check: " + failure);
        Plan.StoppedBy stoppedBy =
                found.stoppedBy() == Plan.StoppedBy.PROOF ? Plan.StoppedBy.ITERATIONS : found.stoppedBy();
        Solution safe = new Solution(plan, found.baseline(), 0, found.iterations(), stoppedBy, 0, found.nodes());
        return new CheckedSolution(safe, Tally.of(problem, plan), failure);
    }
}
