package org.reslot.solver.lp;

import java.util.Arrays;

/** A full copy of a basis, inverse included, for going back quickly after a trial branch. */
public final class BasisCopy {

    private final Basis basis;
    private final Object[] live;
    private final Object[] saved;
    private final int[] lengths;
    private double[] inverse = new double[0];
    private int size;

    public BasisCopy(Basis basis) {
        this.basis = basis;
        live = new Object[] {
            basis.key,
            basis.keyShare,
            basis.extras,
            basis.basic,
            basis.share,
            basis.tightRow,
            basis.placeOfRow,
            basis.level,
            basis.price,
            basis.low,
            basis.high,
            basis.rows.lower,
            basis.rows.upper
        };
        saved = new Object[] {
            basis.key.clone(),
            basis.keyShare.clone(),
            basis.extras.clone(),
            basis.basic.clone(),
            basis.share.clone(),
            basis.tightRow.clone(),
            basis.placeOfRow.clone(),
            basis.level.clone(),
            basis.price.clone(),
            basis.low.clone(),
            basis.high.clone(),
            basis.rows.lower.clone(),
            basis.rows.upper.clone()
        };
        lengths = new int[live.length];
        Arrays.setAll(lengths, i -> i < 3 ? basis.key.length : basis.rows.count);
    }

    public void save() {
        for (int i = 0; i < live.length; i++) {
            System.arraycopy(live[i], 0, saved[i], 0, lengths[i]);
        }
        size = basis.kernel.size;
        if (inverse.length < size * size) {
            inverse = new double[size * size * 5 / 4];
        }
        for (int i = 0; i < size; i++) {
            System.arraycopy(basis.kernel.inverse[i], 0, inverse, i * size, size);
        }
    }

    public void restore() {
        mark(false);
        for (int i = 0; i < live.length; i++) {
            System.arraycopy(saved[i], 0, live[i], 0, lengths[i]);
        }
        basis.kernel.size = size;
        for (int i = 0; i < size; i++) {
            System.arraycopy(inverse, i * size, basis.kernel.inverse[i], 0, size);
        }
        mark(true);
        basis.work += 5L * basis.key.length + 3L * basis.rows.count + (long) size * size / 4;
    }

    private void mark(boolean asBasic) {
        for (LpColumn key : basis.key) {
            key.place = asBasic ? LpColumn.KEY : LpColumn.NONBASIC;
        }
        for (int i = 0; i < basis.kernel.size; i++) {
            basis.basic[i].place = asBasic ? i : LpColumn.NONBASIC;
        }
    }
}
