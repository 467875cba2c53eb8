package org.reslot.solver.pricing;

import org.reslot.model.Problem;

/**
 * Prices by what they stand for, as the auction and the master programme hand them to each other.
 *
 * @param slot by slot
 * @param truck by window: what a truck costs the gate
 * @param queue by window: what a truck that still waits at its start costs
 * @param move by company: what a window moved adds to its excess
 */
@SuppressWarnings("ArrayRecordComponent")
public record Prices(double[] slot, double[] truck, double[] queue, double[] move) {

    public static Prices zero(Problem problem) {
        int windows = problem.timeline.size;
        return new Prices(
                new double[problem.capacities.limit.length],
                new double[windows],
                new double[windows],
                new double[problem.companies.size()]);
    }

    /** Goes a share of the way toward other prices. */
    public void approach(Prices other, double share) {
        approach(slot, other.slot, share);
        approach(truck, other.truck, share);
        approach(queue, other.queue, share);
        approach(move, other.move, share);
    }

    private static void approach(double[] own, double[] other, double share) {
        for (int i = 0; i < own.length; i++) {
            own[i] += share * (other[i] - own[i]);
        }
    }
}
