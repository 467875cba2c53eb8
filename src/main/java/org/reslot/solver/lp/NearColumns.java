package org.reslot.solver.lp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The columns that the dual simplex method looks at: those priced near enough to their key to be in a better plan.
 * Every pivot reads them all, so their entries are packed row by row, and their priced costs are kept up to date.
 */
public final class NearColumns {

    LpColumn[] columns = new LpColumn[64];
    int count;

    /** By column: its priced cost, and its product with the row last traced. */
    double[] priced = new double[64];

    double[] product = new double[64];

    /** Group g has the columns from {@code groupStart[g]} up to the next group's, which all belong to one block. */
    final int[] groupStart;

    final int[] groupBlock;
    int groups;

    /** The few that came after the packing. */
    final List<LpColumn> late = new ArrayList<>();

    private final Basis basis;
    private final Pool pool;
    private final int[] rowStart;
    private int[] entryColumn = new int[0];
    private double[] entryValue = new double[0];
    private double[] pricedAtFirst = new double[0];

    NearColumns(Basis basis, Pool pool) {
        this.basis = basis;
        this.pool = pool;
        groupStart = new int[basis.key.length + 1];
        groupBlock = new int[basis.key.length];
        rowStart = new int[basis.rows.count + 2];
    }

    /** Lists, block by block, the basic columns and those within the reach; blocks with no choice are left out. */
    public void collect(int[] blocks, double reach) {
        count = 0;
        groups = 0;
        late.clear();
        for (int block : blocks) {
            int size = pool.size[block];
            if (size > 1) {
                collectBlock(block, basis.key[block].priced(basis.price) + reach);
                basis.work += 14L * size;
            }
        }
        pack();
        pricedAtFirst = pricedAtFirst.length < count ? new double[priced.length] : pricedAtFirst;
        System.arraycopy(priced, 0, pricedAtFirst, 0, count);
    }

    private void collectBlock(int block, double limit) {
        if (count + pool.size[block] > columns.length) {
            columns = Arrays.copyOf(columns, 2 * (count + pool.size[block]));
            priced = Arrays.copyOf(priced, columns.length);
            product = new double[columns.length];
        }
        int first = count;
        for (int i = 0; i < pool.size[block]; i++) {
            LpColumn column = pool.columns[block][i];
            boolean basic = column.place != LpColumn.NONBASIC;
            priced[count] = basic || !column.barred ? column.priced(basis.price) : Double.NaN;
            if (basic || priced[count] <= limit) {
                column.nearPlace = count;
                columns[count++] = column;
            }
        }
        if (count - first > 1) {
            groupBlock[groups++] = block;
            groupStart[groups] = count;
        } else {
            count = first;
        }
    }

    private void pack() {
        Arrays.fill(rowStart, 0);
        for (int i = 0; i < count; i++) {
            for (int row : columns[i].rows) {
                rowStart[row + 2]++;
            }
        }
        for (int row = 2; row < rowStart.length; row++) {
            rowStart[row] += rowStart[row - 1];
        }
        int entries = rowStart[rowStart.length - 1];
        if (entries > entryColumn.length) {
            entryColumn = new int[2 * entries];
            entryValue = new double[2 * entries];
        }
        for (int i = 0; i < count; i++) {
            int[] rows = columns[i].rows;
            double[] values = columns[i].values;
            for (int j = 0; j < rows.length; j++) {
                int entry = rowStart[rows[j] + 1]++;
                entryColumn[entry] = i;
                entryValue[entry] = values[j];
            }
        }
        basis.work += 3L * entries;
    }

    public void add(LpColumn column) {
        if (!has(column) && !late.contains(column)) {
            late.add(column);
        }
    }

    boolean has(LpColumn column) {
        return column.nearPlace < count && columns[column.nearPlace] == column;
    }

    /** Works out each column's product with the row last traced. */
    void multiply() {
        double[] sums = product;
        int[] places = entryColumn;
        double[] values = entryValue;
        Arrays.fill(sums, 0, count, 0);
        for (int row = 0; row < basis.rho.length; row++) {
            double factor = basis.rho[row];
            if (Math.abs(factor) > Kernel.ZERO) {
                for (int entry = rowStart[row], end = rowStart[row + 1]; entry < end; entry++) {
                    sums[places[entry]] += factor * values[entry];
                }
                basis.work += 8 + rowStart[row + 1] - rowStart[row];
            }
        }
    }

    /** Follows a shift of the prices along that row. */
    void shift(double amount) {
        Kernel.addRow(priced, product, amount, count);
    }

    /** Goes back to the prices at which the columns were collected. */
    public void rewind() {
        System.arraycopy(pricedAtFirst, 0, priced, 0, count);
    }
}
