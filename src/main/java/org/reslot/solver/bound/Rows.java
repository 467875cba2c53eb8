package org.reslot.solver.bound;

import java.util.Arrays;
import org.reslot.model.Capacities;
import org.reslot.model.Companies;
import org.reslot.model.Problem;
import org.reslot.model.Tours;
import org.reslot.model.Visit;

/**
 * The sums through which blocks interact, each with a convex piecewise-linear cost of its level. Passing a bound costs
 * {@link #penalty} a unit, so every basis is feasible.
 */
final class Rows {

    private static final double NONE = Double.POSITIVE_INFINITY;

    private static final double[] FLAT = {0};

    final int count;

    /** By slot, company or window: its row, or -1 if it needs none. */
    final int[] ofSlot;

    final int[] ofCompany;

    /** The tours' trucks in a window, less those that the gate's column takes. */
    final int[] ofLoad;

    /** The queue that the window before leaves, less the one that the gate's column starts with. */
    final int[] ofQueue;

    final int ofUnplaced;

    /** Rows before this one count whole things, so they can be branched on. */
    final int firstGateRow;

    /** By window: the most trucks that tours can bring. */
    final int[] mostLoad;

    final double[] lower;
    final double[] upper;
    final double penalty;

    private final double[] rootUpper;
    private final double excessSlope;

    /** No plan takes a counting row above this. */
    private final double[] highest;

    /**
     * By row: the slope below its first bend, and then after each bend. Bends lie at whole levels from {@code
     * firstBend} on, where the cost is 0. A company pays nothing up to its cap, part of the excess price for one more
     * window, and then all of it.
     */
    private final double[][] slopes;

    private final double[] firstBend;

    Rows(Tours tours, double penalty, boolean withGate) {
        this.penalty = penalty;
        Problem problem = tours.problem;
        Capacities capacities = problem.capacities;
        Companies companies = problem.companies;
        int windows = problem.timeline.size;
        long[] demand = new long[capacities.limit.length];
        long[] mostMoved = new long[companies.size()];
        for (int s = 0; s < tours.stopCount; s++) {
            Visit visit = tours.visit[s];
            mostMoved[visit.company] += Math.max(visit.shift(tours.first[s]), visit.shift(tours.last[s]));
            for (int t = tours.first[s]; t <= tours.last[s]; t++) {
                capacities.add(demand, visit, t, 1);
            }
        }
        int most = 1 + demand.length + mostMoved.length + 2 * windows;
        rootUpper = filled(most, NONE);
        slopes = new double[most][];
        Arrays.fill(slopes, FLAT);
        firstBend = new double[most];
        highest = new double[most];
        excessSlope = companies.excessPerWindow();

        int row = 0;
        ofUnplaced = row;
        highest[row++] = tours.stopCount;
        ofSlot = none(demand.length);
        mostLoad = new int[windows];
        for (int slot = problem.timeline.firstOpen * capacities.resourceCount; slot < demand.length; slot++) {
            long room = capacities.limit[slot] - tours.fixedUse[slot];
            boolean isQuota = slot % capacities.resourceCount == Capacities.QUOTA;
            if (isQuota) {
                mostLoad[slot / capacities.resourceCount] = (int) Math.min(room, demand[slot]);
            }
            if (demand[slot] > room || (isQuota && demand[slot] > 0)) {
                ofSlot[slot] = row;
                rootUpper[row] = demand[slot] > room ? (double) room : NONE;
                highest[row++] = (double) demand[slot];
            }
        }
        ofCompany = none(mostMoved.length);
        for (int d = 0; d < mostMoved.length; d++) {
            if (excessSlope > 0 && mostMoved[d] > companies.windowsWithinCap(d)) {
                ofCompany[d] = row;
                firstBend[row] = companies.windowsWithinCap(d);
                slopes[row] = new double[] {0, companies.excessCost(d, (long) firstBend[row] + 1), excessSlope};
                highest[row++] = (double) mostMoved[d];
            }
        }
        firstGateRow = row;
        ofLoad = none(windows);
        ofQueue = none(windows + 1);
        for (int t = problem.gate.firstWindow; t < windows && withGate; t++) {
            ofLoad[t] = row;
            rootUpper[row++] = 0;
            if (t > problem.gate.firstWindow) {
                ofQueue[t] = row;
                rootUpper[row++] = 0;
            }
        }
        count = row;
        lower = new double[count];
        upper = new double[count];
        dropBranches();
    }

    private static double[] filled(int length, double value) {
        double[] array = new double[length];
        Arrays.fill(array, value);
        return array;
    }

    private static int[] none(int length) {
        int[] array = new int[length];
        Arrays.fill(array, -1);
        return array;
    }

    /** No row needs a higher price. */
    double highestPrice() {
        return 2 * penalty + excessSlope;
    }

    void dropBranches() {
        Arrays.fill(lower, -NONE);
        System.arraycopy(rootUpper, 0, upper, 0, count);
    }

    /** Gives a row a new convex cost. No basis that was built on the old one may be used again. */
    void reshape(int row, double bend, double[] newSlopes) {
        firstBend[row] = bend;
        slopes[row] = newSlopes;
    }

    /** The cost of a unit just above level y. */
    double slopeAbove(int row, double y) {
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
    double leastNetCost(double[] price) {
        double sum = 0;
        for (int row = 0; row < firstGateRow; row++) {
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
