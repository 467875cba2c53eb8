package org.reslot.solver.pricing;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.reslot.model.Capacities;
import org.reslot.model.Companies;
import org.reslot.model.Problem;
import org.reslot.model.Tours;
import org.reslot.model.Visit;
import org.reslot.solver.CheapestRoute;
import org.reslot.solver.lp.Basis;
import org.reslot.solver.lp.LpColumn;
import org.reslot.solver.lp.Pool;

/** Finds a block's cheapest windows, and makes columns of windows. */
final class BlockPricer {

    private static final double NONE = Double.POSITIVE_INFINITY;

    final TourPricer choices;

    /** The windows that the last call to {@link #solve} found, by place in the block. */
    final int[] route;

    private final Blocks blocks;
    private final Tours tours;
    private final RowMap map;
    private final Companies companies;
    private final CheapestRoute cheapest;
    private final CompanyPricer wholeCompany;
    private final int[] entryRows;

    /** By row; all 0 between calls. */
    private final double[] entryValue;

    /** By row: whether it is among the {@link #entryRows}. */
    private final boolean[] entered;

    /** By block: the windows that its columns are counted from, with their own entries; null for none. */
    private final @Nullable LpColumn[] origin;

    private int entries;

    BlockPricer(Blocks blocks, RowMap map) {
        this.blocks = blocks;
        this.map = map;
        tours = blocks.tours;
        companies = tours.problem.companies;
        choices = new TourPricer(tours, map);
        cheapest = new CheapestRoute(tours);
        wholeCompany = new CompanyPricer(blocks, choices);
        route = new int[blocks.mostStops];
        entryRows = new int[map.rows.count];
        entryValue = new double[map.rows.count];
        entered = new boolean[map.rows.count];
        origin = new LpColumn[blocks.count];
    }

    /** The work done since the last call. */
    long takeWork() {
        long work = choices.work;
        choices.work = 0;
        return work;
    }

    /** The block's least priced cost; infinite if the branches leave it no windows. */
    double solve(int block) {
        if (blocks.company[block] >= 0) {
            return wholeCompany.solve(block, route);
        }
        double cost = choices.solve(blocks.firstTour[block], 0, cheapest);
        System.arraycopy(cheapest.route, 0, route, 0, blocks.stopsOf(block));
        return cost;
    }

    /** A column's priced cost, as {@link #solve} counts it. */
    double priced(LpColumn column, double[] price) {
        LpColumn from = origin[column.block];
        return column.priced(price) + (from == null ? 0 : from.dot(price));
    }

    /**
     * Counts a company's columns from its key, from which most differ in a tour or two. Any that wait outside the pool
     * become useless.
     */
    void moveOrigin(int block, Basis basis, Pool pool) {
        LpColumn former = origin[block];
        if (blocks.company[block] < 0 || (former != null && former.hasRoute(basis.key[block].route))) {
            return;
        }
        if (former != null) {
            former.addTo(basis.originLevel, -1);
        }
        origin[block] = null;
        LpColumn whole = column(block, basis.key[block].route, 0);
        whole.addTo(basis.originLevel, 1);
        origin[block] = whole;
        for (int i = 0; i < pool.size[block]; i++) {
            pool.columns[block][i].recount(column(block, pool.columns[block][i].route, 0));
        }
    }

    boolean isBarred(LpColumn column) {
        for (int i = 0; i < column.route.length; i++) {
            int stop = blocks.firstStop[column.block] + i;
            int rank = choices.rank(column.route[i]);
            if (rank < choices.lowest[stop] || rank > choices.highest[stop]) {
                return true;
            }
        }
        return false;
    }

    /** Every other column of the block costs at least this much more than the given one; 0 if that is not shown. */
    double marginOf(LpColumn column, double enough) {
        int block = column.block;
        int company = blocks.company[block];
        // The excess is never below nothing, nor below the charge on every window, and one of them is exact here.
        boolean over = company >= 0 && movedBy(block, column.route) > companies.windowsWithinCap(company);
        double margin = NONE;
        for (int tour = blocks.firstTour[block]; tour < blocks.firstTour[block + 1]; tour++) {
            double best = choices.solve(tour, over ? companies.excessPerWindow() : 0, cheapest);
            int from = tours.firstStop[tour] - blocks.firstStop[block];
            int length = tours.firstStop[tour + 1] - tours.firstStop[tour];
            if (!Arrays.equals(cheapest.route, 0, length, column.route, from, from + length)) {
                return 0;
            }
            for (int i = 0; i < length; i++) {
                int t = column.route[from + i];
                double[] costs = t == Problem.UNPLACED ? cheapest.unplaced : cheapest.cost[i];
                int choice = t == Problem.UNPLACED ? i : t;
                double kept = costs[choice];
                costs[choice] = NONE;
                margin = Math.min(margin, cheapest.solve(tour) - best);
                costs[choice] = kept;
                choices.work += 100L * length;
                if (margin < enough) {
                    return 0;
                }
            }
        }
        return margin;
    }

    private long movedBy(int block, int[] windows) {
        long moved = 0;
        for (int i = 0; i < windows.length; i++) {
            moved += tours.visit[blocks.firstStop[block] + i].shift(windows[i]);
        }
        return moved;
    }

    /** The windows last found, as a column. */
    LpColumn column(int block) {
        return column(block, route, 0);
    }

    /** The block's column for the windows that start at a place in an array. */
    LpColumn column(int block, int[] windows, int from) {
        int base = blocks.firstStop[block];
        int[] own = Arrays.copyOfRange(windows, from, from + blocks.stopsOf(block));
        int company = blocks.company[block];
        double cost = company < 0 ? 0 : companies.excessCost(company, movedBy(block, own));
        LpColumn countedFrom = origin[block];
        for (int i = 0; i < own.length; i++) {
            cost += tours.cost(base + i, own[i]);
            if (countedFrom == null) {
                enter(base + i, own[i], 1);
            } else if (countedFrom.route[i] != own[i]) {
                enter(base + i, own[i], 1);
                enter(base + i, countedFrom.route[i], -1);
            }
        }
        int kept = 0;
        for (int i = 0; i < entries; i++) {
            entered[entryRows[i]] = false;
            if (entryValue[entryRows[i]] != 0) {
                entryRows[kept++] = entryRows[i];
            }
        }
        int[] rows = Arrays.copyOf(entryRows, kept);
        double[] values = new double[kept];
        for (int i = 0; i < kept; i++) {
            values[i] = entryValue[rows[i]];
            entryValue[rows[i]] = 0;
        }
        choices.work += 60 + 10L * own.length + 10L * entries;
        entries = 0;
        return new LpColumn(block, cost, rows, values, own);
    }

    private void enter(int stop, int t, int sign) {
        if (t == Problem.UNPLACED) {
            put(map.ofUnplaced, sign);
            return;
        }
        Visit visit = tours.visit[stop];
        Capacities capacities = tours.problem.capacities;
        put(map.ofCompany[visit.company], sign * visit.shift(t));
        put(map.ofLoad[t], sign);
        for (int r = 0; r < visit.resources.length; r++) {
            put(map.ofSlot[capacities.slot(t, visit.resources[r])], sign * visit.units[r]);
        }
    }

    private void put(int row, int value) {
        if (row >= 0) {
            if (!entered[row]) {
                entered[row] = true;
                entryRows[entries++] = row;
            }
            entryValue[row] += value;
        }
    }
}
