package org.reslot.solver.lp;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.reslot.solver.Tuning.Master;

/** The columns kept for each block. A full block drops its dearest, which pricing can always find again. */
public final class Pool {

    public final LpColumn[][] columns;
    public final int[] size;

    public Pool(int blocks) {
        columns = new LpColumn[blocks][2];
        size = new int[blocks];
    }

    public void add(LpColumn column, double[] price) {
        int block = column.block;
        if (size[block] >= Master.COLUMNS_PER_BLOCK) {
            int dearest = -1;
            double highest = Double.NEGATIVE_INFINITY;
            for (int i = 0; i < size[block]; i++) {
                LpColumn other = columns[block][i];
                double priced = other.barred ? Double.POSITIVE_INFINITY : other.priced(price);
                if (other.place == LpColumn.NONBASIC && priced > highest) {
                    highest = priced;
                    dearest = i;
                }
            }
            if (dearest >= 0) {
                columns[block][dearest] = column;
                return;
            }
        }
        if (size[block] == columns[block].length) {
            columns[block] = Arrays.copyOf(columns[block], 2 * size[block]);
        }
        columns[block][size[block]++] = column;
    }

    public void addIfAbsent(LpColumn column, double[] price) {
        for (int i = 0; i < size[column.block]; i++) {
            if (columns[column.block][i] == column) {
                return;
            }
        }
        add(column, price);
    }

    /** The block's column with the windows that start at a place in an array, or null. */
    public @Nullable LpColumn find(int block, int[] windows, int from) {
        for (int i = 0; i < size[block]; i++) {
            if (columns[block][i].hasRoute(windows, from)) {
                return columns[block][i];
            }
        }
        return null;
    }

    /** The least priced cost among a block's columns that have this first entry. */
    public double cheapestWith(int block, double firstValue, double[] price) {
        double lowest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < size[block]; i++) {
            LpColumn column = columns[block][i];
            lowest = column.values[0] == firstValue ? Math.min(lowest, column.priced(price)) : lowest;
        }
        return lowest;
    }

    /** The block's cheapest column that is not barred, or null. */
    public @Nullable LpColumn cheapest(int block, double[] price) {
        LpColumn best = null;
        double lowest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < size[block]; i++) {
            LpColumn column = columns[block][i];
            double priced = column.barred ? Double.POSITIVE_INFINITY : column.priced(price);
            if (priced < lowest) {
                lowest = priced;
                best = column;
            }
        }
        return best;
    }
}
