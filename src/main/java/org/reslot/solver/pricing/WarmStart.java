package org.reslot.solver.pricing;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.reslot.model.GateQueue;
import org.reslot.model.Problem;
import org.reslot.model.Schedule;
import org.reslot.model.Tours;
import org.reslot.solver.Budget;
import org.reslot.solver.lp.LpColumn;
import org.reslot.solver.lp.Pool;
import org.reslot.solver.lp.Rows;

/**
 * Gets near the linear programme's optimum without a pivot, by the method of multipliers. Blocks take turns at their
 * cheapest windows, while a row's price follows how far it is over its limit and has been so far. The larger the day,
 * the nearer a few passes come. The result may break capacities.
 */
final class WarmStart {

    /** A row that is over by its own size is priced at this many moves of one window. */
    private static final double STIFFNESS = 15;

    /** How much of that price a whole pass adds to the row's multiplier. */
    private static final double MEMORY = 3;

    /** Small rows count as this much larger, since one truck would swing their prices. */
    private static final double CUSHION = 30;

    private static final double MOST_HASTE = 16;

    /** Chance moves a large day's rows less, so its first pass can hurry. */
    private static final double STOPS_PER_HASTE = 2000;

    private static final double GATE_DAMPING = 0.4;
    private static final int LEAST_PASSES = 6;
    private static final int MOST_PASSES = 24;
    private static final int STOPS_PER_PASS = 1000;
    private static final int PRICE_UPDATES_PER_PASS = 400;

    /** By stop. */
    final int[] solution;

    private final Blocks blocks;
    private final RowMap map;
    private final Rows rows;
    private final BlockPricer pricer;
    private final Pool pool;
    private final LpColumn[] keys;
    private final double[] level;
    private final double[] multiplier;
    private final double[] price;

    /** By row: a factor on its multiplier's step, which grows while the row stays over its limit for whole passes. */
    private final double[] haste;

    private final boolean[] stayedOver;
    private final int[] order;
    private final SplittableRandom random = new SplittableRandom(0);
    private final double movePrice;
    private int passes;

    /** Changes the blocks' keys, which are those of the solution, and leaves each new one in the pool. */
    WarmStart(Blocks blocks, RowMap map, BlockPricer pricer, Pool pool, LpColumn[] keys, int[] start) {
        this.blocks = blocks;
        this.map = map;
        this.pricer = pricer;
        this.pool = pool;
        this.keys = keys;
        solution = start.clone();
        rows = map.rows;
        level = new double[rows.count];
        multiplier = new double[rows.count];
        price = new double[rows.count];
        haste = new double[rows.counting];
        Arrays.fill(haste, Math.max(1, Math.min(MOST_HASTE / 2, blocks.tours.stopCount / STOPS_PER_HASTE)));
        stayedOver = new boolean[rows.counting];
        order = new int[blocks.count];
        for (int block = 0; block < blocks.count; block++) {
            order[block] = block;
            keys[block].addTo(level, 1);
        }
        Tours tours = blocks.tours;
        double sum = 0;
        for (int stop = 0; stop < tours.stopCount; stop++) {
            sum += tours.problem.companies.price[tours.visit[stop].company];
        }
        movePrice = sum / Math.max(1, tours.stopCount) + tours.problem.companies.excessPerWindow();
    }

    /** On a small day the simplex method is soon quicker than another pass. */
    int passesNeeded() {
        return Math.max(LEAST_PASSES, Math.min(MOST_PASSES, blocks.tours.stopCount / STOPS_PER_PASS));
    }

    /** Gives every block one turn. */
    void pass(Schedule scratch, Budget budget) {
        priceGate(scratch);
        for (int row = 0; row < haste.length && passes > 0; row++) {
            haste[row] = stayedOver[row] ? Math.min(MOST_HASTE, 2 * haste[row]) : Math.max(1, haste[row] / 4);
        }
        Arrays.fill(stayedOver, true);
        Blocks.shuffle(order, random);
        // Pricing the rows must not take longer than pricing the blocks.
        long slots = (long) map.ofSlot.length + rows.count;
        long updates = Math.max(1, Math.min(PRICE_UPDATES_PER_PASS, 4L * blocks.tours.ownCost.length / slots));
        int batch = (int) Math.max(1, order.length / updates);
        for (int i = 0; i < order.length && (i % 64 > 0 || !budget.isSpent()); i++) {
            if (i % batch == 0) {
                priceRows((double) batch / order.length);
            }
            takeTurn(order[i]);
        }
        passes++;
    }

    private void priceGate(Schedule scratch) {
        Problem problem = blocks.tours.problem;
        scratch.load(solution);
        scratch.cost();
        for (int t = problem.gate.firstWindow; t < problem.timeline.size; t++) {
            int row = map.ofLoad[t];
            if (row >= 0) {
                price[row] += (scratch.marginalQueueCost(t, 1) - price[row]) * (passes == 0 ? 1 : GATE_DAMPING);
            }
        }
    }

    /** The prices by row, with what no block needs but a bound does: the cost of a waiting truck from each window on. */
    double[] pricesForBound(Schedule schedule) {
        if (!map.hasGate) {
            return price;
        }
        schedule.load(solution);
        GateQueue gate = blocks.tours.problem.gate;
        GateQueue.Passage[] passages = new GateQueue.Passage[map.ofLoad.length];
        for (int t = gate.firstWindow; t < passages.length; t++) {
            passages[t] = new GateQueue.Passage();
            double queue = t == gate.firstWindow ? gate.queueNow : passages[t - 1].queue;
            gate.pass(t, queue, (double) schedule.loadOf(t), passages[t]);
        }
        double later = 0;
        for (int t = passages.length - 1; t > gate.firstWindow; t--) {
            later = passages[t].costSlope + later * passages[t].queueSlope;
            price[map.ofQueue[t]] = later;
        }
        return price;
    }

    private void priceRows(double shareOfPass) {
        for (int row = 0; row < rows.counting; row++) {
            double limit = rows.upper[row];
            if (limit < Double.POSITIVE_INFINITY) {
                double push = STIFFNESS * movePrice * (level[row] - limit) / (limit + CUSHION);
                multiplier[row] = Math.max(0, multiplier[row] + MEMORY * haste[row] * push * shareOfPass);
                stayedOver[row] &= level[row] > limit;
                price[row] = Math.max(0, multiplier[row] + push);
            } else {
                price[row] = rows.slopeAbove(row, level[row]);
            }
        }
        pricer.choices.usePrices(price);
    }

    private void takeTurn(int block) {
        pricer.solve(block, keys[block]);
        if (keys[block].hasRoute(pricer.route)) {
            return;
        }
        LpColumn column = pool.find(block, pricer.route);
        if (column == null) {
            column = pricer.column(block);
            pool.add(column, price);
        }
        keys[block].addTo(level, -1);
        column.addTo(level, 1);
        keys[block] = column;
        System.arraycopy(column.route, 0, solution, blocks.firstStop[block], column.route.length);
    }
}
