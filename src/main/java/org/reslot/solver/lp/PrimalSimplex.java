package org.reslot.solver.lp;

import org.jspecify.annotations.Nullable;

/** The primal simplex method over the pool: it lowers the cost of a feasible basis. */
public final class PrimalSimplex {

    static final double FEASIBLE = 1e-7;
    static final double PIVOT = 1e-7;

    private static final int SHORTLIST = 16;
    private static final int REFILL = 4;
    private double bestScore;
    private int exhausted;

    private final Basis basis;
    private final Pool pool;
    private final Rows rows;
    private final LpColumn[] shortlist = new LpColumn[SHORTLIST];
    private final double[] keyFall;
    private int listed;
    private int cursor;

    /** What the ratio test found: a step, and the basic column, key or loose row that ends it. */
    private double step;

    private double stepLimit;
    private double pivotSize;
    private int leavingPlace;
    private int leavingBlock;
    private int leavingRow;

    public PrimalSimplex(Basis basis, Pool pool) {
        this.basis = basis;
        this.pool = pool;
        rows = basis.rows;
        keyFall = new double[basis.key.length];
    }

    /** Forgets the columns that looked good under earlier prices. */
    public void restart() {
        listed = 0;
    }

    /** Makes one pivot that gains more than the tolerance a unit; false if there is none among these blocks. */
    public boolean pivot(int[] blocks, double tolerance) {
        LpColumn column = bestListed(tolerance);
        if (column == null || (listed < REFILL && exhausted-- <= 0)) {
            listed = 0;
            refill(blocks, tolerance);
            exhausted = listed < SHORTLIST ? 3 : 0;
            column = bestListed(tolerance);
        }
        double best = column == null ? 0 : bestScore;
        int row = -1;
        int direction = 0;
        for (int j = 0; j < basis.kernel.size; j++) {
            int tight = basis.tightRow[j];
            double up = basis.price[tight] - rows.slopeAbove(tight, basis.level[tight]);
            double down = rows.slopeBelow(tight, basis.level[tight]) - basis.price[tight];
            double gain = Math.max(up, down);
            if (gain > tolerance && gain * gain > best) {
                double score = gain * gain / basis.edgeWeight(tight);
                if (score > best) {
                    best = score;
                    row = tight;
                    direction = up > down ? 1 : -1;
                }
            }
        }
        basis.work += 6L * basis.kernel.size;
        if (row >= 0) {
            return enter(row, direction);
        }
        return column != null && enter(column);
    }

    private @Nullable LpColumn bestListed(double tolerance) {
        LpColumn best = null;
        bestScore = 0;
        for (int i = listed - 1; i >= 0; i--) {
            double reduced = shortlist[i].place == LpColumn.NONBASIC ? basis.reducedCost(shortlist[i]) : 0;
            if (reduced >= -tolerance) {
                shortlist[i] = shortlist[--listed];
            } else if (reduced * reduced > bestScore) {
                double score = reduced * reduced / basis.edgeWeight(shortlist[i]);
                if (score > bestScore) {
                    bestScore = score;
                    best = shortlist[i];
                }
            }
        }
        basis.work += 25L * listed;
        return best;
    }

    private void refill(int[] blocks, double tolerance) {
        for (int seen = 0; seen < blocks.length && listed < SHORTLIST; seen++) {
            cursor = cursor + 1 < blocks.length ? cursor + 1 : 0;
            int block = blocks[cursor];
            if (pool.size[block] > 1) {
                LpColumn best = pool.cheapest(block, basis.price);
                if (best != null && best.place == LpColumn.NONBASIC && basis.reducedCost(best) < -tolerance) {
                    shortlist[listed++] = best;
                }
                basis.work += 12L * pool.size[block];
            }
        }
    }

    private boolean enter(LpColumn column) {
        basis.aimAt(column);
        findStep(column.block, Double.POSITIVE_INFINITY);
        if (pivotSize == 0) {
            // The entering column's own key always blocks it, unless rounding has wrecked the inverse.
            return false;
        }
        if (leavingBlock >= 0 && basis.extras[leavingBlock] == 0) {
            basis.advance(1);
            basis.replaceKey(column);
            return true;
        }
        if (demoteLeavingKey()) {
            basis.aimAt(column);
        }
        moveAndTrace();
        basis.bringIn(column, step, leavingPlace, leavingRow);
        return true;
    }

    private boolean enter(int row, int direction) {
        double y = basis.level[row];
        double end = direction > 0 ? rows.breakAbove(row, y) : rows.breakBelow(row, y);
        basis.aimAt(row, direction);
        findStep(-1, Math.abs(end - y));
        if (leavingPlace < 0 && leavingBlock < 0 && leavingRow < 0) {
            if (Double.isInfinite(end)) {
                // Shares are bounded, so only rounding can make a step look endless.
                return false;
            }
            basis.advance(Math.abs(end - y));
            basis.level[row] = end;
            return true;
        }
        if (demoteLeavingKey()) {
            basis.aimAt(row, direction);
        }
        moveAndTrace();
        basis.loosen(row, direction, step, leavingPlace, leavingRow);
        return true;
    }

    /** A key cannot leave as such: it first trades roles with another basic column of its block. */
    private boolean demoteLeavingKey() {
        if (leavingBlock < 0) {
            return false;
        }
        leavingPlace = basis.largestExtra(leavingBlock);
        basis.swapKey(leavingPlace);
        return true;
    }

    private void moveAndTrace() {
        basis.advance(step);
        if (leavingPlace >= 0) {
            basis.traceColumn(leavingPlace);
        } else {
            basis.level[leavingRow] = basis.rise[leavingRow] > 0 ? basis.high[leavingRow] : basis.low[leavingRow];
            basis.traceRow(leavingRow);
        }
    }

    /** Harris's ratio test: the first pass finds how far a step may go, the second the largest pivot within that. */
    private void findStep(int enteringBlock, double ownLimit) {
        int size = basis.kernel.size;
        for (int i = 0; i < size; i++) {
            keyFall[basis.basic[i].block] = 0;
        }
        if (enteringBlock >= 0) {
            keyFall[enteringBlock] = 1;
        }
        for (int i = 0; i < size; i++) {
            keyFall[basis.basic[i].block] -= basis.alpha[i];
        }
        stepLimit = ownLimit;
        visitBlockers(enteringBlock, false);
        leavingPlace = -1;
        leavingBlock = -1;
        leavingRow = -1;
        pivotSize = 0;
        if (stepLimit < ownLimit) {
            visitBlockers(enteringBlock, true);
        }
        basis.work += 12L * size + 4L * rows.inUse;
    }

    private void visitBlockers(int enteringBlock, boolean choose) {
        for (int i = 0; i < basis.kernel.size; i++) {
            if (Math.abs(basis.alpha[i]) > Kernel.ZERO) {
                int block = basis.basic[i].block;
                offerColumn(basis.basic[i], basis.share[i], basis.alpha[i], choose);
                offerColumn(basis.key[block], basis.keyShare[block], keyFall[block], choose);
            }
        }
        if (enteringBlock >= 0) {
            offerColumn(basis.key[enteringBlock], basis.keyShare[enteringBlock], keyFall[enteringBlock], choose);
        }
        for (int row = 0, end = rows.inUse; row < end; row++) {
            double rise = basis.rise[row];
            if (Math.abs(rise) > PIVOT && basis.placeOfRow[row] == Basis.LOOSE) {
                double room = rise > 0 ? basis.high[row] - basis.level[row] : basis.level[row] - basis.low[row];
                if (offer(room, Math.abs(rise), choose)) {
                    leavingRow = row;
                }
            }
        }
    }

    private void offerColumn(LpColumn column, double share, double fall, boolean choose) {
        boolean blocks = fall > PIVOT || (column.barred && fall < -PIVOT);
        if (blocks && offer(fall > 0 ? share : 0, Math.abs(fall), choose)) {
            if (column.place == LpColumn.KEY) {
                leavingBlock = column.block;
            } else {
                leavingPlace = column.place;
            }
        }
    }

    private boolean offer(double room, double rate, boolean choose) {
        double free = Math.max(0, room);
        if (!choose) {
            if (free + FEASIBLE / 10 < stepLimit * rate) {
                stepLimit = (free + FEASIBLE / 10) / rate;
            }
            return false;
        }
        if (rate <= pivotSize || free > stepLimit * rate) {
            return false;
        }
        pivotSize = rate;
        step = free / rate;
        leavingPlace = -1;
        leavingBlock = -1;
        leavingRow = -1;
        return true;
    }
}
