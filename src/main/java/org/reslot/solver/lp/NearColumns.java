package org.reslot.solver.lp;

import java.util.Arrays;

/**
 * The columns that the dual simplex method looks at: those priced near enough to their key to be in a better plan.
 * They are packed into flat arrays, since every pivot reads them all.
 */
public final class NearColumns {

    LpColumn[] columns = new LpColumn[64];
    int count;

    int[] block = new int[64];
    double[] trueCost = new double[64];

    /** The column at place i has the entries from {@code start[i]} up to {@code start[i + 1]}. */
    int[] start = new int[65];

    int[] rows = new int[512];
    double[] values = new double[512];
    private double[] priced = new double[16];

    /** Lists, block by block, the basic columns and those within the reach; blocks with no choice are left out. */
    public void collect(Basis basis, Pool pool, int[] blocks, double reach) {
        count = 0;
        for (int b : blocks) {
            int size = pool.size[b];
            if (size > priced.length) {
                priced = new double[2 * size];
            }
            double limit = size < 2 ? Double.NEGATIVE_INFINITY : basis.key[b].priced(basis.price) + reach;
            int near = 0;
            for (int i = 0; i < size && size > 1; i++) {
                LpColumn column = pool.columns[b][i];
                priced[i] = column.place != LpColumn.NONBASIC
                        ? Double.NEGATIVE_INFINITY
                        : column.barred ? Double.NaN : column.priced(basis.price);
                near += priced[i] <= limit ? 1 : 0;
            }
            for (int i = 0; i < size && near > 1; i++) {
                if (priced[i] <= limit) {
                    add(pool.columns[b][i]);
                }
            }
            basis.work += 14L * size;
        }
    }

    public void add(LpColumn column) {
        if (count == columns.length) {
            columns = Arrays.copyOf(columns, 2 * count);
            block = Arrays.copyOf(block, 2 * count);
            trueCost = Arrays.copyOf(trueCost, 2 * count);
            start = Arrays.copyOf(start, 2 * count + 1);
        }
        int from = start[count];
        int length = column.rows.length;
        if (from + length > rows.length) {
            rows = Arrays.copyOf(rows, 2 * (from + length));
            values = Arrays.copyOf(values, rows.length);
        }
        System.arraycopy(column.rows, 0, rows, from, length);
        System.arraycopy(column.values, 0, values, from, length);
        block[count] = column.block;
        trueCost[count] = column.trueCost;
        columns[count++] = column;
        start[count] = from + length;
    }
}
