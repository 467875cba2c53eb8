package org.reslot.solver.lp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The sums through which blocks interact, each with a convex piecewise-linear cost of its level. Passing a bound costs
 * {@link #penalty} a unit, so every basis is feasible.
 */
public final class Rows {

    private static final double NONE = Double.POSITIVE_INFINITY;

    private static final double[] FLAT = {0};

    /** Lists the rows: first those that count, then the links. Each call returns the new row's number. */
    public static final class Builder {
        private final List<Double> upper = new ArrayList<>();
        private final List<Double> highest = new ArrayList<>();

        /** A row that counts whole things, from 0 to at most {@code most}, and may not pass its limit. */
        public int counting(double limit, double most) {
            highest.add(most);
            upper.add(limit);
            return upper.size() - 1;
        }

        /** A row whose level may not pass 0. */
        public int link() {
            upper.add(0.0);
            return upper.size() - 1;
        }

        public int count() {
            return upper.size();
        }

        public Rows build(double penalty) {
            return new Rows(this, penalty);
        }
    }

    public final int count;

    /** Rows from this one on have had no entry yet, so a pivot need not look at them. */
    public int inUse;

    /** Rows before this one count whole things, so they can be branched on. */
    public final int counting;

    public final double[] lower;
    public final double[] upper;
    public final double penalty;

    private final double[] rootUpper;

    /** No plan takes a counting row above this. */
    private final double[] highest;

    /**
     * By row: the slope below its first bend, and then after each bend. Bends lie at whole levels from {@code
     * firstBend} on, where the cost is 0.
     */
    private final double[][] slopes;

    private final double[] firstBend;

    private Rows(Builder builder, double penalty) {
        this.penalty = penalty;
        count = builder.upper.size();
        inUse = count;
        counting = builder.highest.size();
        rootUpper = new double[count];
        highest = new double[counting];
        for (int row = 0; row < count; row++) {
            rootUpper[row] = builder.upper.get(row);
        }
        for (int row = 0; row < counting; row++) {
            highest[row] = builder.highest.get(row);
        }
        slopes = new double[count][];
        Arrays.fill(slopes, FLAT);
        firstBend = new double[count];
        lower = new double[count];
        upper = new double[count];
        dropBranches();
    }

    public void dropBranches() {
        Arrays.fill(lower, -NONE);
        System.arraycopy(rootUpper, 0, upper, 0, count);
    }

    /** Gives a row a new convex cost. No basis that was built on the old one may be used again. */
    public void reshape(int row, double bend, double[] newSlopes) {
        firstBend[row] = bend;
        slopes[row] = newSlopes;
    }

    /** The cost of a unit just above level y. */
    public double slopeAbove(int row, double y) {
        double[] own = slopes[row];
        double past = y - firstBend[row];
        double slope = own[past < 0 ? 0 : past < own.length - 1 ? (int) past + 1 : own.length - 1];
        return y >= upper[row] ? slope + penalty : y < lower[row] ? slope - penalty : slope;
    }

    double slopeBelow(int row, double y) {
        double[] own = slopes[row];
        double past = y - firstBend[row];
        double slope = own[past <= 0 ? 0 : past < own.length - 1 ? (int) Math.ceil(past) : own.length - 1];
        return y > upper[row] ? slope + penalty : y <= lower[row] ? slope - penalty : slope;
    }

    /** The nearest level above y at which the slope changes. */
    double breakAbove(int row, double y) {
        double bend = Math.max(firstBend[row], Math.floor(y) + 1);
        bend = bend < firstBend[row] + slopes[row].length - 1 ? bend : NONE;
        return Math.min(bend, lower[row] > y ? lower[row] : upper[row] > y ? upper[row] : NONE);
    }

    double breakBelow(int row, double y) {
        double bend = Math.min(firstBend[row] + slopes[row].length - 2, Math.ceil(y) - 1);
        bend = bend >= firstBend[row] ? bend : -NONE;
        return Math.max(bend, upper[row] < y ? upper[row] : lower[row] < y ? lower[row] : -NONE);
    }

    /** The cost of level y, penalties included. */
    double cost(int row, double y) {
        double[] own = slopes[row];
        double past = y - firstBend[row];
        double cost = own[0] * past;
        for (int bend = 0; bend < own.length - 1 && bend < past; bend++) {
            cost += (own[bend + 1] - own[bend]) * (past - bend);
        }
        return cost + penalty * Math.max(0, Math.max(y - upper[row], lower[row] - y));
    }

    /** The counting rows' part of the Lagrangian bound: the least of cost less price over each one's levels. */
    public double leastNetCost(double[] price) {
        double sum = 0;
        for (int row = 0; row < counting; row++) {
            double low = Math.max(0, lower[row]);
            double high = Math.max(low, Math.min(highest[row], upper[row]));
            double[] own = slopes[row];
            int cheaper = 0;
            while (cheaper < own.length && own[cheaper] < price[row]) {
                cheaper++;
            }
            double best = cheaper == 0 ? low : cheaper == own.length ? high : firstBend[row] + cheaper - 1;
            best = Math.max(low, Math.min(high, best));
            sum += cost(row, best) - price[row] * best;
        }
        return sum;
    }
}
