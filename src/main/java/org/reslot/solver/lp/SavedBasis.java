package org.reslot.solver.lp;

import java.util.Arrays;
import java.util.function.Consumer;

/** A basis put aside for a branch that waits. Restoring it inverts the kernel anew, which also sheds rounding. */
public final class SavedBasis {

    private static final double SMALLEST_PIVOT = 1e-9;

    private final LpColumn[] keys;
    private final LpColumn[] extras;
    private final int[] tightRows;
    private final double[] tightLevels;

    /** By loose row: a level inside its linear piece, which is whole only if the row is held there, and its price. */
    private final float[] insidePiece;

    private final double[] prices;

    public SavedBasis(Basis basis) {
        int size = basis.kernel.size;
        keys = basis.key.clone();
        prices = basis.price.clone();
        extras = Arrays.copyOf(basis.basic, size);
        tightRows = Arrays.copyOf(basis.tightRow, size);
        tightLevels = new double[size];
        Arrays.setAll(tightLevels, j -> basis.level[tightRows[j]]);
        insidePiece = new float[basis.rows.count];
        for (int row = 0; row < insidePiece.length; row++) {
            double high = basis.high[row];
            double inside = high < Double.POSITIVE_INFINITY ? high - 0.5 : Math.max(basis.low[row], 0) + 0.5;
            insidePiece[row] = (float) (high == basis.low[row] ? high : inside);
        }
        basis.work += keys.length + 2L * insidePiece.length;
    }

    public long bytes() {
        return 4L * keys.length + 100L * extras.length + 12L * insidePiece.length;
    }

    public void forEachColumn(Consumer<LpColumn> action) {
        Arrays.asList(keys).forEach(action);
        Arrays.asList(extras).forEach(action);
    }

    /** Restores the basis under the row bounds that it was saved with. False if its kernel has become singular. */
    public boolean restore(Basis basis, Pool pool) {
        for (int block = 0; block < keys.length; block++) {
            basis.key[block].place = LpColumn.NONBASIC;
            basis.key[block] = keys[block];
        }
        basis.keepKeysOnly();
        for (LpColumn column : keys) {
            column.place = LpColumn.KEY;
        }
        boolean regular = invert(basis);
        for (int row = 0; row < insidePiece.length; row++) {
            if (insidePiece[row] == Math.rint(insidePiece[row])) {
                basis.holdAt(row, insidePiece[row], prices[row]);
            } else {
                basis.choosePiece(row, insidePiece[row], true);
            }
        }
        if (regular) {
            solveShares(basis);
            basis.solvePrices();
        } else {
            basis.keepKeysOnly();
        }
        for (LpColumn column : keys) {
            pool.addIfAbsent(column, basis.price);
        }
        for (int i = 0; i < basis.kernel.size; i++) {
            pool.addIfAbsent(basis.basic[i], basis.price);
        }
        return regular;
    }

    private boolean invert(Basis basis) {
        for (LpColumn column : extras) {
            basis.aimAt(column);
            int pivotRow = -1;
            double largest = SMALLEST_PIVOT;
            for (int row : tightRows) {
                if (basis.placeOfRow[row] == Basis.LOOSE && Math.abs(basis.rise[row]) > largest) {
                    largest = Math.abs(basis.rise[row]);
                    pivotRow = row;
                }
            }
            if (pivotRow < 0) {
                return false;
            }
            basis.traceRow(pivotRow);
            basis.append(column, 0, pivotRow);
        }
        return true;
    }

    /** The levels are those of the keys alone; the other columns make up what the tight rows lack. */
    private void solveShares(Basis basis) {
        int size = extras.length;
        double[] lack = basis.omega;
        for (int j = 0; j < size; j++) {
            lack[basis.placeOfRow[tightRows[j]]] = tightLevels[j] - basis.level[tightRows[j]];
        }
        for (int i = 0; i < size; i++) {
            double share = 0;
            for (int j = 0; j < size; j++) {
                share += basis.kernel.inverse[i][j] * lack[j];
            }
            LpColumn column = basis.basic[i];
            basis.share[i] = share;
            basis.keyShare[column.block] -= share;
            column.addTo(basis.level, share);
            keys[column.block].addTo(basis.level, -share);
        }
        for (int j = 0; j < size; j++) {
            basis.level[tightRows[j]] = tightLevels[j];
        }
        basis.work += 2L * size * size;
    }
}
