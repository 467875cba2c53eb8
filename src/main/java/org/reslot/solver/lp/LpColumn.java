package org.reslot.solver.lp;

import java.util.Arrays;

/**
 * One way to run a block of the linear programme: windows for some stops, or a load and starting queue for a window of
 * the gate. Each block takes a mix of its columns that sums to one, so their entries may be counted from any origin
 * that they share. The nearer that is, the fewer entries they have.
 */
public final class LpColumn {

    public static final int NONBASIC = -1;
    static final int KEY = -2;

    public final int block;
    final double trueCost;
    public int[] rows;
    public double[] values;

    /** Windows by place in the block; empty for a column of the gate. */
    public final int[] route;

    /** Bit (row mod 64) is set for each of its rows, which settles most look-ups at once. */
    private long rowMask;

    /** Its place in the kernel, or KEY or NONBASIC. */
    public int place = NONBASIC;

    /** The true cost, except while the dual simplex method shifts it to get past ties. */
    double cost;

    /** Whether a branch rules it out. */
    public boolean barred;

    /** Which cuts its entries were worked out for. */
    public int[] countedUnder = {};

    /** Where it stood when the near columns were last listed, if it was among them. */
    int nearPlace;

    public LpColumn(int block, double cost, int[] rows, double[] values, int[] route) {
        this.block = block;
        this.trueCost = cost;
        this.cost = cost;
        this.route = route;
        setEntries(rows, values);
    }

    public void setEntries(int[] rows, double[] values) {
        this.rows = rows;
        this.values = values;
        long mask = 0;
        for (int row : rows) {
            mask |= 1L << row;
        }
        rowMask = mask;
    }

    /** Takes the entries of the same column as counted from another origin. */
    public void recount(LpColumn same) {
        rows = same.rows;
        values = same.values;
        rowMask = same.rowMask;
        countedUnder = same.countedUnder;
    }

    /** Whether it has the windows that start at a place in an array. */
    public boolean hasRoute(int[] windows, int from) {
        return Arrays.equals(route, 0, route.length, windows, from, from + route.length);
    }

    public double dot(double[] byRow) {
        double sum = 0;
        for (int i = 0; i < rows.length; i++) {
            sum += values[i] * byRow[rows[i]];
        }
        return sum;
    }

    public double priced(double[] price) {
        return cost + dot(price);
    }

    public void addTo(double[] byRow, double factor) {
        for (int i = 0; i < rows.length; i++) {
            byRow[rows[i]] += factor * values[i];
        }
    }

    double valueAt(int row) {
        if ((rowMask & (1L << row)) == 0) {
            return 0;
        }
        double sum = 0;
        for (int i = 0; i < rows.length; i++) {
            sum += rows[i] == row ? values[i] : 0;
        }
        return sum;
    }
}
