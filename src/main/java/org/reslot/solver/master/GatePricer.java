package org.reslot.solver.master;

import org.reslot.model.Capacities;
import org.reslot.model.GateQueue;
import org.reslot.model.Problem;
import org.reslot.model.Tours;
import org.reslot.solver.lp.LpColumn;
import org.reslot.solver.pricing.Blocks;

/**
 * Finds the whole load and the starting queue at which one window of the gate is cheapest under the rows' prices. The
 * priced cost is convex in both, so tangents prove how low it can go.
 */
final class GatePricer {

    private static final int[] NO_ROUTE = new int[0];
    private static final int MAX_REFINEMENTS = 40;

    /** What the last call to {@link #solve} found. */
    int bestLoad;

    long work;

    private final int window;
    private final int block;
    private final GateQueue gate;
    private final GateQueue.Passage passage = new GateQueue.Passage();
    private final int loadRow;
    private final int queueRow;
    private final int nextQueueRow;
    private final double fixedLoad;
    private final int mostLoad;
    private final double leastQueue;
    private final double mostQueue;

    /** By load: the cheapest cost seen, a cost that none is below, the queue, and the call that they belong to. */
    private final double[] reached;

    private final double[] proven;
    private final double[] queueAt;
    private final int[] stamp;
    private int call;
    private double loadPrice = Double.NaN;
    private double queuePrice;
    private double nextQueuePrice;
    private double tolerance;
    private double leastCost;
    private double guess;
    private double slope;

    private GatePricer(Blocks blocks, RowMap map, int window, double leastQueue, double mostQueue) {
        Tours tours = blocks.tours;
        Problem problem = tours.problem;
        this.window = window;
        this.leastQueue = leastQueue;
        this.mostQueue = Math.max(leastQueue, mostQueue);
        block = blocks.count + window - problem.gate.firstWindow;
        gate = problem.gate;
        loadRow = map.ofLoad[window];
        queueRow = map.ofQueue[window];
        nextQueueRow = map.ofQueue[window + 1];
        fixedLoad = (double) tours.fixedUse[problem.capacities.slot(window, Capacities.QUOTA)];
        // One more than can come, so that a full window is priced by its quota's row alone.
        mostLoad = map.mostLoad[window] + 1;
        reached = new double[mostLoad + 1];
        proven = new double[mostLoad + 1];
        queueAt = new double[mostLoad + 1];
        stamp = new int[mostLoad + 1];
    }

    /** One pricer for each open window; none if the queue is not part of the bound. */
    static GatePricer[] forAll(Blocks blocks, RowMap map) {
        Tours tours = blocks.tours;
        Problem problem = tours.problem;
        GatePricer[] pricers = new GatePricer[map.hasGate ? problem.timeline.size - problem.gate.firstWindow : 0];
        double least = problem.gate.queueNow;
        double most = least;
        for (int i = 0; i < pricers.length; i++) {
            pricers[i] = new GatePricer(blocks, map, problem.gate.firstWindow + i, least, most);
            least = pricers[i].queueAfter(0, least);
            most = pricers[i].queueAfter(pricers[i].mostLoad, most);
        }
        return pricers;
    }

    private double queueAfter(int load, double queue) {
        gate.pass(window, queue, fixedLoad + load, passage);
        return passage.queue;
    }

    boolean takes(int load) {
        return load >= 0 && load <= mostLoad;
    }

    /** Gives the gate's blocks the keys that go with a solution. */
    static void startAll(GatePricer[] pricers, Tours tours, int[] solution, LpColumn[] keys) {
        int[] load = new int[tours.problem.timeline.size];
        for (int t : solution) {
            if (t != Problem.UNPLACED) {
                load[t]++;
            }
        }
        double queue = tours.problem.gate.queueNow;
        for (GatePricer pricer : pricers) {
            pricer.bestLoad = Math.min(pricer.mostLoad, load[pricer.window]);
            pricer.guess = queue;
            keys[pricer.block] = pricer.column(pricer.bestLoad, queue);
            queue = pricer.queueAfter(pricer.bestLoad, queue);
        }
    }

    private LpColumn column(int load, double queue) {
        double after = queueAfter(load, queue);
        int[] rows = {loadRow, Math.max(0, queueRow), Math.max(0, nextQueueRow)};
        double[] values = {-load, queueRow < 0 ? 0 : -queue, nextQueueRow < 0 ? 0 : after};
        work += 15L * gate.stepsOf(window) + 50;
        return new LpColumn(block, passage.cost, rows, values, NO_ROUTE);
    }

    /** The column for a load that the last call looked at: the best one or a neighbour. */
    LpColumn column(int load) {
        return column(load, queueAt[load]);
    }

    double costReached(int load) {
        return reached[load];
    }

    /** Returns a priced cost that no column is below, within about the tolerance of the best one's. */
    double solve(double[] price, double allowedError) {
        double queueIn = queueRow < 0 ? 0 : price[queueRow];
        double queueOut = nextQueueRow < 0 ? 0 : price[nextQueueRow];
        if (price[loadRow] == loadPrice
                && queueIn == queuePrice
                && queueOut == nextQueuePrice
                && allowedError >= tolerance) {
            return leastCost;
        }
        loadPrice = price[loadRow];
        queuePrice = queueIn;
        nextQueuePrice = queueOut;
        tolerance = allowedError;
        call++;
        settle(bestLoad);
        for (int stride = 1; stride > 0; ) {
            stride = improves(stride) || improves(-stride) ? 2 * stride : stride / 2;
        }
        leastCost = Math.min(proven[bestLoad], Math.min(provenBeyond(1), provenBeyond(-1)));
        return leastCost;
    }

    private boolean improves(int stride) {
        int load = Math.max(0, Math.min(mostLoad, bestLoad + stride));
        guess = queueAt[bestLoad];
        settle(load);
        boolean better = reached[load] < reached[bestLoad];
        bestLoad = better ? load : bestLoad;
        return better;
    }

    /** A cost that no load on one side of the best is below: convexity carries the last slope to the end. */
    private double provenBeyond(int side) {
        double least = Double.POSITIVE_INFINITY;
        for (int distance = 1; takes(bestLoad + side * distance); distance++) {
            int load = bestLoad + side * distance;
            settle(load);
            least = Math.min(least, proven[load]);
            double rise = (proven[load] - reached[bestLoad]) / distance;
            if (rise >= 0 || distance == 4) {
                return Math.min(least, proven[load] + Math.min(0, rise) * (side > 0 ? mostLoad - load : load));
            }
        }
        return least;
    }

    /** Minimises over the starting queue for one load. */
    private void settle(int load) {
        if (stamp[load] == call) {
            return;
        }
        stamp[load] = call;
        reached[load] = Double.POSITIVE_INFINITY;
        double near = Math.max(leastQueue, Math.min(mostQueue, guess));
        double nearCost = costAt(load, near);
        double nearSlope = slope;
        double end = nearSlope > 0 ? leastQueue : mostQueue;
        double stride = Math.copySign(0.03 * (1 + near), end - near);
        // Walk downhill until the slope turns, or until the tangent shows that little is left to gain.
        while (nearSlope * (near - end) > tolerance) {
            double far = Math.abs(stride) < Math.abs(end - near) ? near + stride : end;
            double farCost = costAt(load, far);
            if (slope * nearSlope <= 0) {
                narrow(load, near, nearCost, nearSlope, far, farCost);
                return;
            }
            double toZero = Math.abs(slope) < Math.abs(nearSlope) ? slope / (nearSlope - slope) : 8;
            stride *= Math.max(0.5, Math.min(8, 1.3 * toZero));
            near = far;
            nearCost = farCost;
            nearSlope = slope;
        }
        proven[load] = nearCost + nearSlope * (end - near);
    }

    /** Narrows an interval whose ends slope toward each other; the last point evaluated is its far end. */
    private void narrow(int load, double from, double fromCost, double fromSlope, double to, double toCost) {
        double a = from;
        double aCost = fromCost;
        double aSlope = fromSlope;
        double b = to;
        double bCost = toCost;
        double bSlope = slope;
        for (int round = 0; ; round++) {
            double crossing = (bCost - aCost + bSlope * (a - b)) / (aSlope - bSlope);
            crossing = Math.max(Math.min(0, b - a), Math.min(Math.max(0, b - a), crossing));
            proven[load] = Math.min(aCost + aSlope * crossing, reached[load]);
            if (reached[load] - proven[load] <= tolerance || round == MAX_REFINEMENTS) {
                return;
            }
            // The secant is exact on a parabola and the tangents' crossing on a kink, so they take turns.
            double next = a + (round % 3 < 2 ? (b - a) * aSlope / (aSlope - bSlope) : crossing);
            double cost = costAt(load, next);
            if (slope * aSlope > 0) {
                a = next;
                aCost = cost;
                aSlope = slope;
            } else {
                b = next;
                bCost = cost;
                bSlope = slope;
            }
        }
    }

    private double costAt(int load, double queue) {
        gate.pass(window, queue, fixedLoad + load, passage);
        work += 15L * gate.stepsOf(window);
        double cost = passage.cost + nextQueuePrice * passage.queue - queuePrice * queue - loadPrice * load;
        slope = passage.costSlope + nextQueuePrice * passage.queueSlope - queuePrice;
        if (cost < reached[load]) {
            reached[load] = cost;
            queueAt[load] = queue;
        }
        return cost;
    }
}
