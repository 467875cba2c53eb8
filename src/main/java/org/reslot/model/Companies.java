package org.reslot.model;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.reslot.domain.Company;
import org.reslot.domain.Fairness;
import org.reslot.domain.Snapshot;

/** Each haulier's price for a move and its cap on moves (the paper's Eq. 5 and 6), in order of first appearance. */
public final class Companies {

    private static final int MAX_DEVIATIONS = 1000;
    private static final double STEP_OF_A = 0.1;

    /** Appointments without a company count as one, with an empty id. */
    public final List<String> ids;

    public final int[] appointments;
    public final int[] deviations;

    /** The threshold at {@code a}: the price of moving one window. */
    public final double[] price;

    /** The cap on change cost, at {@code maxA}. */
    public final double[] allowance;

    private final Fairness fairness;
    private final double excessPrice;

    Companies(Map<String, Integer> indexById, Visit[] visits, Snapshot snapshot) {
        ids = List.copyOf(indexById.keySet());
        fairness = snapshot.fairness();
        excessPrice = snapshot.costs().fairnessExcess();
        appointments = new int[ids.size()];
        deviations = new int[ids.size()];
        for (Company company : snapshot.companies()) {
            Integer index = indexById.get(company.id());
            if (index != null) {
                deviations[index] = Math.min(company.pastDeviations(), Integer.MAX_VALUE - visits.length);
            }
        }
        for (Visit visit : visits) {
            appointments[visit.company]++;
            deviations[visit.company] += visit.kind.deviates() ? 1 : 0;
        }
        price = new double[ids.size()];
        allowance = new double[ids.size()];
        for (int d = 0; d < price.length; d++) {
            double record = recordFactor(d);
            double size = sizeTerm(d);
            price[d] = fairness.a() * record + size;
            allowance[d] = appointments[d] * (fairness.maxA() * record + size);
        }
    }

    public int size() {
        return price.length;
    }

    /** What company d's moves cost over its cap. */
    public double excessCost(int d, long windowsMoved) {
        return excessPrice * Math.max(0, fairness.changeCost() * windowsMoved - allowance[d]);
    }

    /** The excess cost of each further window moved by a company that is over its cap. */
    public double excessPerWindow() {
        return excessPrice * fairness.changeCost();
    }

    /** The most windows that company d can move within its cap. */
    public double windowsWithinCap(int d) {
        return fairness.changeCost() > 0 ? Math.floor(allowance[d] / fairness.changeCost()) : Double.POSITIVE_INFINITY;
    }

    /** The lowest step of a at which company d is within its cap, or null if it is over even at maxA. */
    public @Nullable Double stepOfA(int d, long windowsMoved) {
        double spent = fairness.changeCost() * windowsMoved;
        if (spent > allowance[d] + 1e-9) {
            return null;
        }
        double needed = (spent / appointments[d] - sizeTerm(d)) / recordFactor(d);
        double steps = needed > fairness.a() ? Math.ceil((needed - fairness.a()) / STEP_OF_A - 1e-9) : 0;
        return Math.min(fairness.maxA(), fairness.a() + steps * STEP_OF_A);
    }

    /** How much more the moves would cost under the tighter caps of a generation in which a is still rising. */
    public double risingThresholdPenalty(int generation, long[] windowsMoved) {
        double a = fairness.a() + generation * STEP_OF_A;
        double penalty = 0;
        for (int d = 0; d < price.length && a < fairness.maxA(); d++) {
            double share = (a - fairness.a()) / (fairness.maxA() - fairness.a());
            double cap = appointments[d] * price[d] * (1 - share) + allowance[d] * share;
            penalty += excessPrice * Math.max(0, fairness.changeCost() * windowsMoved[d] - cap)
                    - excessCost(d, windowsMoved[d]);
        }
        return penalty;
    }

    // StrictMath gives the same bits on every machine, and so the same plan.
    private double recordFactor(int d) {
        return StrictMath.pow(fairness.u(), Math.min(deviations[d], MAX_DEVIATIONS) / (double) MAX_DEVIATIONS);
    }

    private double sizeTerm(int d) {
        return fairness.c() * StrictMath.pow(fairness.h(), -appointments[d]);
    }
}
