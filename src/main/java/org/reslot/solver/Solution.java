package org.reslot.solver;

import org.reslot.domain.Plan;

/**
 * What a search found.
 *
 * @param plan windows by visit
 * @param baseline the same under first come, first served
 * @param lowerBound as the search proved it, not capped at the plan's cost
 */
public record Solution(
        int[] plan,
        int[] baseline,
        double lowerBound,
        int iterations,
        Plan.StoppedBy stoppedBy,
        double rootBound,
        long nodes) {

    public Solution(int[] plan, int[] baseline, double lowerBound, int iterations, Plan.StoppedBy stoppedBy) {
        this(plan, baseline, lowerBound, iterations, stoppedBy, lowerBound, 0);
    }
}
