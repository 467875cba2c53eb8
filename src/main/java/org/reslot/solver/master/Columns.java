package org.reslot.solver.master;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.reslot.model.Capacities;
import org.reslot.model.Problem;
import org.reslot.model.Tours;
import org.reslot.solver.cuts.CutRows;
import org.reslot.solver.lp.Basis;
import org.reslot.solver.lp.LpColumn;
import org.reslot.solver.lp.Pool;
import org.reslot.solver.pricing.Blocks;

/** Makes columns of a block's windows, and keeps their entries true when the cuts or their origin change. */
final class Columns {

    private final Blocks blocks;
    private final Tours tours;
    private final RowMap map;
    private final CutRows cuts;

    /** By block: the windows that its columns are counted from, with their own entries; null for none. */
    private final @Nullable LpColumn[] origin;

    /** The entries being collected. */
    private final int[] entryRows;

    private final double[] entryValues;
    private int entries;

    /** By row, and by place among the cuts; all 0 between calls. */
    private final double[] rowSums;

    private final int[] cutSums = new int[CutRows.COUNT];

    /** By row: whether it is among the {@link #entryRows}. */
    private final boolean[] entered;

    private long work;

    Columns(Blocks blocks, RowMap map) {
        this.blocks = blocks;
        this.map = map;
        tours = blocks.tours;
        cuts = map.cuts;
        origin = new LpColumn[blocks.count];
        entryRows = new int[map.rows.count];
        entryValues = new double[map.rows.count];
        rowSums = new double[map.rows.count];
        entered = new boolean[map.rows.count];
    }

    /** The work done since the last call. */
    long takeWork() {
        long done = work;
        work = 0;
        return done;
    }

    /** A column's whole priced cost, as pricing counts it. */
    double priced(LpColumn column, double[] price) {
        LpColumn from = origin[column.block];
        return column.priced(price) + (from == null ? 0 : from.dot(price));
    }

    /** The block's column for the windows that start at a place in an array. */
    LpColumn of(int block, int[] windows, int from) {
        int base = blocks.firstStop[block];
        int[] own = Arrays.copyOfRange(windows, from, from + blocks.stopsOf(block));
        LpColumn countedFrom = origin[block];
        double cost = 0;
        long moved = 0;
        for (int i = 0; i < own.length; i++) {
            cost += tours.cost(base + i, own[i]);
            moved += tours.shift(base + i, own[i]);
            if (countedFrom == null) {
                enter(base + i, own[i], 1);
            } else if (countedFrom.route[i] != own[i]) {
                enter(base + i, own[i], 1);
                enter(base + i, countedFrom.route[i], -1);
            }
        }
        cost += blocks.company[block] < 0 ? 0 : tours.problem.companies.excessCost(blocks.company[block], moved);
        work += 60 + 12L * own.length + 10L * entries;
        dropZeros();
        addCutEntries(block, own, countedFrom, -1L);
        LpColumn column =
                new LpColumn(block, cost, Arrays.copyOf(entryRows, entries), Arrays.copyOf(entryValues, entries), own);
        column.countedUnder = cuts.numbers;
        entries = 0;
        return column;
    }

    private void enter(int stop, int t, int sign) {
        if (t == Problem.UNPLACED) {
            put(map.ofUnplaced, sign);
            return;
        }
        int[] resources = tours.resources[stop];
        Capacities capacities = tours.problem.capacities;
        put(map.ofCompany[tours.company[stop]], sign * tours.shift(stop, t));
        put(map.ofLoad[t], sign);
        for (int r = 0; r < resources.length; r++) {
            put(map.ofSlot[capacities.slot(t, resources[r])], sign * tours.units[stop][r]);
        }
    }

    private void put(int row, int value) {
        if (row >= 0) {
            if (!entered[row]) {
                entered[row] = true;
                entryRows[entries++] = row;
            }
            rowSums[row] += value;
        }
    }

    private void dropZeros() {
        int listed = entries;
        entries = 0;
        for (int i = 0; i < listed; i++) {
            int row = entryRows[i];
            keep(row, rowSums[row]);
            entered[row] = false;
            rowSums[row] = 0;
        }
    }

    private void keep(int row, double value) {
        if (value != 0) {
            entryRows[entries] = row;
            entryValues[entries++] = value;
        }
    }

    private void addCutEntries(int block, int[] windows, @Nullable LpColumn from, long places) {
        long touched = 0;
        for (int i = 0, stop = blocks.firstStop[block]; i < windows.length; i++, stop++) {
            if (from == null || from.route[i] != windows[i]) {
                touched |= cuts.addCoefficients(stop, windows[i], 1, places, cutSums);
                touched |= from == null ? 0 : cuts.addCoefficients(stop, from.route[i], -1, places, cutSums);
            }
        }
        for (; touched != 0; touched &= touched - 1) {
            int place = Long.numberOfTrailingZeros(touched);
            keep(cuts.first + place, cutSums[place]);
            cutSums[place] = 0;
        }
    }

    /** Gives a column of tours its entries in the cuts that are new to it. */
    void recount(LpColumn column) {
        if (column.block < blocks.count && column.countedUnder != cuts.numbers) {
            recount(column, origin[column.block]);
        }
    }

    private void recount(LpColumn column, @Nullable LpColumn from) {
        long changed = cuts.changedSince(column.countedUnder);
        for (int i = 0; i < column.rows.length; i++) {
            int row = column.rows[i];
            if (!cuts.has(row) || (changed >>> (row - cuts.first) & 1) == 0) {
                keep(row, column.values[i]);
            }
        }
        int kept = entries;
        addCutEntries(column.block, column.route, from, changed);
        if (kept < column.rows.length || entries > kept) {
            column.setEntries(Arrays.copyOf(entryRows, entries), Arrays.copyOf(entryValues, entries));
        }
        column.countedUnder = cuts.numbers;
        work += 60 + 4L * entries + 2L * column.route.length;
        entries = 0;
    }

    /** Recounts the origins, and adds what they count in each cut to that cut's level. */
    void recountOrigins(double[] level) {
        for (LpColumn from : origin) {
            if (from != null) {
                recount(from, null);
                for (int i = 0; i < from.rows.length; i++) {
                    level[from.rows[i]] += cuts.has(from.rows[i]) ? from.values[i] : 0;
                }
            }
        }
    }

    /**
     * Counts a company's columns from its key, from which most differ in a tour or two. Any that wait outside the pool
     * become useless.
     */
    void moveOrigin(int block, Basis basis, Pool pool) {
        LpColumn former = origin[block];
        if (blocks.company[block] < 0 || (former != null && former.hasRoute(basis.key[block].route, 0))) {
            return;
        }
        if (former != null) {
            former.addTo(basis.originLevel, -1);
        }
        origin[block] = null;
        LpColumn whole = of(block, basis.key[block].route, 0);
        whole.addTo(basis.originLevel, 1);
        origin[block] = whole;
        for (int i = 0; i < pool.size[block]; i++) {
            pool.columns[block][i].recount(of(block, pool.columns[block][i].route, 0));
        }
    }
}
