package org.reslot.solver.cuts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import org.reslot.model.Capacities;
import org.reslot.model.Problem;
import org.reslot.model.Tours;
import org.reslot.model.Visit;
import org.reslot.solver.lp.Basis;
import org.reslot.solver.lp.LpColumn;
import org.reslot.solver.lp.Rows;
import org.reslot.solver.pricing.Blocks;

/**
 * Finds cuts that the current mix breaks. A mix can fill an odd limit with visits that use two of it, and no plan can;
 * that is most of the gap on a day with full limits. A cut rests on the rows' bounds, so it holds below its node only.
 */
public final class CutFinder {

    private static final double WHOLE = 1e-6;

    /** The elimination takes the cube of the number of rows. */
    private static final int MOST_ROWS = 600;

    /** One side of a counting row, for a window or for going unplaced: sign × level ≤ sign × bound. */
    private record Side(int t, int sign, long bound) {}

    private final Blocks blocks;
    private final Tours tours;
    private final Capacities capacities;
    private final int[] rowOfSlot;
    private final int unplacedRow;
    private final Rows rows;
    private final Basis basis;
    private final Demands demands;
    private final SplittableRandom random = new SplittableRandom(0);
    private final List<Side> sides = new ArrayList<>();

    /** By side: its bits, as {@link OddSums} has them; and by bit, the loss. */
    private final List<BitSet> bits = new ArrayList<>();

    private final List<Double> losses = new ArrayList<>();

    /** By row: its place among the sides, or -1. */
    private final int[] placeOfRow;

    /** By stop: its choice with the largest share. */
    private final int[] likeliest;

    /** By window, after going unplaced; all 0 between stops. */
    private final double[] shares;

    public CutFinder(Blocks blocks, Demands demands, int[] rowOfSlot, int unplacedRow, Basis basis) {
        this.blocks = blocks;
        this.demands = demands;
        this.rowOfSlot = rowOfSlot;
        this.unplacedRow = unplacedRow;
        this.basis = basis;
        tours = blocks.tours;
        capacities = tours.problem.capacities;
        rows = basis.rows;

        placeOfRow = new int[rows.count];
        likeliest = new int[tours.stopCount];
        shares = new double[tours.problem.timeline.size + 1];
    }

    /** At most so many cuts, the deepest first. */
    public List<ZeroHalfCut> find(int most) {
        listSides();
        if (most == 0 || demands.cells == 0 || sides.size() > MOST_ROWS) {
            return List.of();
        }
        for (int block = 0; block < blocks.count; block++) {
            int[] route = basis.key[block].route;
            System.arraycopy(route, 0, likeliest, blocks.firstStop[block], route.length);
            if (basis.extras[block] > 0) {
                listSplitStops(block);
            }
        }
        // What is left of each limit when every stop has its likeliest choice.
        for (int stop = 0; stop < likeliest.length; stop++) {
            flip(OddSums.ODD, stop, likeliest[stop]);
        }
        OddSums sums = new OddSums(
                bits, losses.stream().mapToDouble(Double::doubleValue).toArray());
        List<ZeroHalfCut> cuts =
                sums.find(random).stream().limit(most).map(this::cutOf).toList();
        basis.work += sums.work + (30L + 3L * cuts.size()) * tours.stopCount;
        return cuts;
    }

    private void listSides() {
        sides.clear();
        bits.clear();
        losses.clear();
        losses.add(0.0);
        Arrays.fill(placeOfRow, -1);
        addSide(Problem.UNPLACED, unplacedRow);
        for (int slot = 0; slot < rowOfSlot.length; slot++) {
            if (rowOfSlot[slot] >= 0) {
                addSide(slot / capacities.resourceCount, rowOfSlot[slot]);
            }
        }
    }

    private void addSide(int t, int row) {
        double above = rows.upper[row] - basis.level[row];
        double below = basis.level[row] - rows.lower[row];
        if (Math.min(above, below) < 1 - WHOLE) {
            Side side =
                    above <= below ? new Side(t, 1, (long) rows.upper[row]) : new Side(t, -1, (long) rows.lower[row]);
            BitSet own = new BitSet();
            own.set(OddSums.FIRST_ROW + sides.size());
            own.set(OddSums.ODD, side.bound() % 2 != 0);
            placeOfRow[row] = sides.size();
            sides.add(side);
            bits.add(own);
            losses.add(Math.max(0, Math.min(above, below)));
        }
    }

    private void listSplitStops(int block) {
        List<LpColumn> mix = new ArrayList<>(List.of(basis.key[block]));
        for (int i = 0; i < basis.kernelSize(); i++) {
            if (basis.basic[i].block == block) {
                mix.add(basis.basic[i]);
            }
        }
        for (int place = 0, stop = blocks.firstStop[block]; place < blocks.stopsOf(block); place++, stop++) {
            for (LpColumn column : mix) {
                int t = column.route[place];
                shares[t + 1] += basis.shareOf(column);
                likeliest[stop] = shares[t + 1] > shares[likeliest[stop] + 1] ? t : likeliest[stop];
            }
            for (LpColumn column : mix) {
                int t = column.route[place];
                if (t != likeliest[stop] && shares[t + 1] > WHOLE) {
                    flip(losses.size(), stop, t);
                    flip(losses.size(), stop, likeliest[stop]);
                    losses.add(shares[t + 1]);
                }
                shares[t + 1] = 0;
            }
        }
    }

    /** Flips a bit of each side in which the stop counts an odd number, if it has window t. */
    private void flip(int bit, int stop, int t) {
        Visit visit = tours.visit[stop];
        for (int i = 0; i < visit.resources.length; i++) {
            int place = placeOf(visit, t, i);
            if (place >= 0 && visit.units[i] % 2 != 0) {
                bits.get(place).flip(bit);
            }
        }
    }

    /** The side that counts the visit's i-th resource in window t, or -1. The number unplaced stands in for a quota. */
    private int placeOf(Visit visit, int t, int i) {
        if (t == Problem.UNPLACED) {
            return i == 0 ? placeOfRow[unplacedRow] : -1;
        }
        int row = rowOfSlot[capacities.slot(t, visit.resources[i])];
        return row < 0 ? -1 : placeOfRow[row];
    }

    private ZeroHalfCut cutOf(BitSet sum) {
        byte[] weight = new byte[demands.cells];
        long limit = 0;
        for (int place = 0; place < sides.size(); place++) {
            if (sum.get(OddSums.FIRST_ROW + place)) {
                limit += sides.get(place).sign() * sides.get(place).bound();
                addWeights(place, weight);
            }
        }
        return new ZeroHalfCut(weight, limit, demands, likeliest);
    }

    private void addWeights(int place, byte[] weight) {
        Side side = sides.get(place);
        for (int demand = 0; demand < demands.samples.size(); demand++) {
            Visit visit = demands.samples.get(demand);
            int cell = demands.cellOfDemand(demand, side.t());
            for (int i = 0; i < visit.resources.length; i++) {
                if (placeOf(visit, side.t(), i) == place) {
                    weight[cell] = (byte) (weight[cell] + side.sign() * visit.units[i]);
                }
            }
        }
    }
}
