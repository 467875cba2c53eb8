package org.reslot.solver.lp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** The dual simplex method over the pool: it makes a basis feasible again after a branch, at the least added cost. */
public final class DualSimplex {

    /** How one pivot ended. */
    public enum Result {
        PIVOTED,
        FEASIBLE,
        STUCK
    }

    private static final double NOISE = 10 * PrimalSimplex.FEASIBLE;
    private static final double NUDGE = 0.3;
    private static final double TIE = 1e-7;

    public final NearColumns near;

    private final Basis basis;
    private final Pool pool;
    private final Rows rows;

    private @Nullable LpColumn enteringColumn;
    private int enteringRow;
    private int enteringDirection;
    private final List<LpColumn> shifted = new ArrayList<>();
    private final SplittableRandom random = new SplittableRandom(0);
    private double nudge;

    /** What the pivots have added to the cost since this was last reset. */
    public double gain;

    private double ratio;
    private double pivotSize;

    public DualSimplex(Basis basis, Pool pool) {
        this.basis = basis;
        this.pool = pool;
        rows = basis.rows;
        near = new NearColumns(basis, pool);
    }

    /** Mends the worst infeasibility. */
    public Result pivot(int[] blocks, double tolerance) {
        nudge = tolerance * NUDGE;
        LpColumn worstColumn = null;
        double worst = 0;
        for (int i = 0; i < basis.kernel.size; i++) {
            double fault = fault(basis.basic[i], basis.share[i]);
            if (fault > NOISE) {
                double score = fault * fault / squaredNorm(basis.kernel.inverse[i]);
                if (score > worst) {
                    worstColumn = basis.basic[i];
                    worst = score;
                }
            }
        }
        for (int block : blocks) {
            double fault = fault(basis.key[block], basis.keyShare[block]);
            if (fault > NOISE) {
                double score = fault * fault / keyNorm(block);
                if (score > worst) {
                    worstColumn = basis.key[block];
                    worst = score;
                }
            }
        }
        int worstRow = -1;
        for (int row = 0; row < rows.count; row++) {
            double fault = Math.max(basis.level[row] - basis.high[row], basis.low[row] - basis.level[row]);
            if (fault > NOISE && fault * fault > worst && basis.placeOfRow[row] == Basis.LOOSE) {
                basis.traceRow(row);
                double score = fault * fault / (1 + squaredNorm(basis.omega));
                if (score > worst) {
                    worst = score;
                    worstRow = row;
                }
            }
        }
        basis.work += 3L * (basis.kernel.size + blocks.length + rows.count);
        if (worstRow >= 0) {
            return mendRow(worstRow);
        }
        return worstColumn == null ? Result.FEASIBLE : mendColumn(worstColumn);
    }

    private double squaredNorm(double[] byPlace) {
        double sum = 1e-9;
        for (int j = 0; j < basis.kernel.size; j++) {
            sum += byPlace[j] * byPlace[j];
        }
        basis.work += basis.kernel.size;
        return sum;
    }

    private double keyNorm(int block) {
        Arrays.fill(basis.omega, 0, basis.kernel.size, 0);
        for (int i = 0; i < basis.kernel.size; i++) {
            if (basis.basic[i].block == block) {
                Kernel.addRow(basis.omega, basis.kernel.inverse[i], 1, basis.kernel.size);
            }
        }
        return squaredNorm(basis.omega);
    }

    private static double fault(LpColumn column, double share) {
        return column.barred ? Math.abs(share) : -share;
    }

    private Result mendColumn(LpColumn column) {
        if (column.place == LpColumn.KEY && basis.extras[column.block] == 0) {
            LpColumn replacement = pool.cheapest(column.block, basis.price);
            if (replacement == null) {
                return Result.STUCK;
            }
            gain += Math.max(0, basis.reducedCost(replacement));
            basis.aimAt(replacement);
            basis.advance(1);
            basis.replaceKey(replacement);
            return Result.PIVOTED;
        }
        if (column.place == LpColumn.KEY) {
            basis.swapKey(basis.largestExtra(column.block));
        }
        int place = column.place;
        basis.traceColumn(place);
        findEntering(basis.share[place] < 0 ? 1 : -1, Double.POSITIVE_INFINITY);
        if (!aim()) {
            return Result.STUCK;
        }
        gain += ratio * Math.abs(basis.share[place]);
        exchange(basis.share[place] / basis.alpha[place], place, -1, 0);
        return Result.PIVOTED;
    }

    private Result mendRow(int row) {
        boolean over = basis.level[row] > basis.high[row];
        double end = over ? basis.high[row] : basis.low[row];
        double ownRatio = Math.abs((over ? rows.slopeAbove(row, end) : rows.slopeBelow(row, end)) - basis.price[row]);
        int sign = over ? -1 : 1;
        basis.traceRow(row);
        findEntering(sign, ownRatio);
        gain += ratio * Math.abs(end - basis.level[row]);
        if (aim()) {
            exchange((end - basis.level[row]) / basis.rise[row], -1, row, end);
        } else {
            // Paying the next piece's slope is cheaper than any way to bring the row back.
            basis.shiftPrices(sign * ownRatio);
            near.shift(basis.lastShift);
            basis.choosePiece(row, end, over);
        }
        return Result.PIVOTED;
    }

    private boolean aim() {
        if (enteringColumn != null) {
            basis.aimAt(enteringColumn);
        } else if (enteringRow >= 0) {
            basis.aimAt(enteringRow, enteringDirection);
        }
        return enteringColumn != null || enteringRow >= 0;
    }

    private void exchange(double step, int place, int row, double end) {
        basis.advance(step);
        if (row >= 0) {
            basis.level[row] = end;
        }
        if (enteringColumn != null) {
            basis.bringIn(enteringColumn, step, place, row);
            pool.addIfAbsent(enteringColumn, basis.price);
        } else {
            basis.loosen(enteringRow, enteringDirection, step, place, row);
        }
        near.shift(basis.lastShift);
    }

    /** Finds what moves the traced variable in the given direction at the least cost a unit, if below a limit. */
    private void findEntering(int sign, double limit) {
        enteringColumn = null;
        enteringRow = -1;
        ratio = limit;
        pivotSize = 1;
        double[] rho = basis.rho;
        for (int j = 0; j < basis.kernel.size; j++) {
            int row = basis.tightRow[j];
            double rate = sign * rho[row];
            if (Math.abs(rate) > 10 * PrimalSimplex.PIVOT) {
                double y = basis.level[row];
                double room = rate > 0
                        ? rows.slopeAbove(row, y) - basis.price[row]
                        : basis.price[row] - rows.slopeBelow(row, y);
                if (offer(room, Math.abs(rate))) {
                    enteringRow = row;
                    enteringDirection = rate > 0 ? 1 : -1;
                }
            }
        }
        offerNearColumns(sign);
        for (LpColumn column : near.late) {
            double rate = sign * (basis.key[column.block].dot(rho) - column.dot(rho));
            if (rate > 10 * PrimalSimplex.PIVOT) {
                offer(column, basis.reducedCost(column), rate);
            }
        }
    }

    /** The hottest loop of the search. It reads a column's own fields only once the flat arrays say that it may enter. */
    private void offerNearColumns(int sign) {
        near.multiply();
        double[] product = near.product;
        double[] priced = near.priced;
        double mostRatio = ratio + TIE / pivotSize;
        for (int group = 0, i = 0; group < near.groups; group++) {
            LpColumn key = basis.key[near.groupBlock[group]];
            boolean listed = near.has(key);
            double keyProduct = listed ? product[key.nearPlace] : key.dot(basis.rho);
            double keyCost = listed ? priced[key.nearPlace] : key.priced(basis.price);
            for (int end = near.groupStart[group + 1]; i < end; i++) {
                double rate = sign * (keyProduct - product[i]);
                if (priced[i] - keyCost <= rate * mostRatio && rate > 10 * PrimalSimplex.PIVOT) {
                    offer(near.columns[i], priced[i] - keyCost, rate);
                    mostRatio = ratio + TIE / pivotSize;
                }
            }
        }
        basis.work += 2L * near.count + 8L * near.groups + 30L * near.late.size();
    }

    private void offer(LpColumn column, double reducedCost, double rate) {
        if (column.place == LpColumn.NONBASIC && !column.barred && offer(awayFromZero(column, reducedCost), rate)) {
            enteringColumn = column;
            enteringRow = -1;
        }
    }

    /** Ties in cost are common and would stall the method, so a column with no reduced cost gets a small one. */
    private double awayFromZero(LpColumn column, double reducedCost) {
        if (reducedCost >= nudge / 100) {
            return reducedCost;
        }
        if (column.cost == column.trueCost) {
            shifted.add(column);
        }
        double wanted = nudge * (1 + random.nextDouble());
        column.cost += wanted - reducedCost;
        if (near.has(column)) {
            near.priced[column.nearPlace] += wanted - reducedCost;
        }
        return wanted;
    }

    /** Takes the shifts in cost back. */
    public void finish() {
        for (LpColumn column : shifted) {
            column.cost = column.trueCost;
        }
        shifted.clear();
    }

    /** Prefers the lower ratio and, among near ties, the larger pivot. */
    private boolean offer(double reducedCost, double rate) {
        if (reducedCost > rate * (ratio + TIE / pivotSize)) {
            return false;
        }
        double offered = Math.max(0, reducedCost) / rate;
        boolean better = rate > pivotSize ? offered < ratio + TIE / pivotSize : offered < ratio - TIE / rate;
        if (better) {
            ratio = offered;
            pivotSize = rate;
        }
        return better;
    }
}
