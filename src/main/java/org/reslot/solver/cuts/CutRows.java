package org.reslot.solver.cuts;

import org.jspecify.annotations.Nullable;
import org.reslot.model.Problem;
import org.reslot.model.Tours;
import org.reslot.solver.pricing.TourPricer;

/** The programme's spare rows, and the cuts that fill them now. A set of them is a mask of their places. */
public final class CutRows implements TourPricer.ExtraPrices {

    public static final int COUNT = 40;

    public final int first;
    public final Demands demands;

    /** By place. Both arrays are replaced, never changed, so a node or a column can keep one. */
    public @Nullable ZeroHalfCut[] cuts = new ZeroHalfCut[COUNT];

    /** By place: a number that tells its cut from all others. */
    public int[] numbers = new int[COUNT];

    private long filled;

    /** By place: its cut's weights. */
    private final byte[][] weights = new byte[COUNT][0];

    /** By cell: the cuts that count it. */
    private final long[] counting;

    /** By stop: the cuts that raise it. */
    private final long[] raising;

    /** The prices last used: by row, the cuts that have one, and by cell what they charge a stop that none raises. */
    private double[] price = new double[0];

    private long priced;
    private final double[] cellPrice;

    /** Most columns in a row were counted under the same cuts. */
    private int[] lastAsked = numbers;

    private long lastChanged;

    public CutRows(int first, Tours tours) {
        this.first = first;
        demands = new Demands(tours);
        counting = new long[demands.cells];
        cellPrice = new double[demands.cells];
        raising = new long[demands.ofStop.length];
    }

    public boolean has(int row) {
        return row >= first && row < first + COUNT;
    }

    /** The places that have been filled anew since they had these numbers. */
    public long changedSince(int[] before) {
        if (before != lastAsked) {
            lastAsked = before;
            lastChanged = 0;
            for (int place = 0; place < COUNT; place++) {
                lastChanged |= before[place] == numbers[place] ? 0 : 1L << place;
            }
        }
        return lastChanged;
    }

    public void fill(@Nullable ZeroHalfCut[] newCuts, int[] newNumbers) {
        long changed = changedSince(newNumbers);
        lastChanged = 0;
        filled &= ~changed;
        cuts = newCuts;
        numbers = newNumbers;
        for (int cell = 0; cell < counting.length; cell++) {
            counting[cell] &= ~changed;
        }
        for (int stop = 0; stop < raising.length; stop++) {
            raising[stop] &= ~changed;
        }
        for (; changed != 0; changed &= changed - 1) {
            int place = Long.numberOfTrailingZeros(changed);
            ZeroHalfCut cut = cuts[place];
            if (cut != null) {
                filled |= 1L << place;
                weights[place] = cut.weight;
                for (int cell = 0; cell < counting.length; cell++) {
                    counting[cell] |= cut.weight[cell] == 0 ? 0 : 1L << place;
                }
                for (int stop = cut.raised.nextSetBit(0); stop >= 0; stop = cut.raised.nextSetBit(stop + 1)) {
                    raising[stop] |= 1L << place;
                }
            }
        }
    }

    /** Adds a stop's coefficients in some of the cuts, times a sign, to sums by place. Returns those that it may change. */
    public long addCoefficients(int stop, int t, int sign, long places, int[] sums) {
        if (filled == 0) {
            return 0;
        }
        int cell = demands.cell(stop, t);
        for (long rest = places & counting[cell]; rest != 0; rest &= rest - 1) {
            int place = Long.numberOfTrailingZeros(rest);
            sums[place] += sign * ((weights[place][cell] + (int) (raising[stop] >>> place & 1)) >> 1);
        }
        return places & counting[cell];
    }

    public void usePrices(double[] byRow) {
        price = byRow;
        priced = 0;
        for (long rest = filled; rest != 0; rest &= rest - 1) {
            priced |= price[first + Long.numberOfTrailingZeros(rest)] == 0 ? 0 : Long.lowestOneBit(rest);
        }
        for (int cell = 0; cell < cellPrice.length && priced != 0; cell++) {
            cellPrice[cell] = 0;
            for (long rest = priced & counting[cell]; rest != 0; rest &= rest - 1) {
                int place = Long.numberOfTrailingZeros(rest);
                cellPrice[cell] += price[first + place] * (weights[place][cell] >> 1);
            }
        }
    }

    @Override
    public double addPrices(int stop, double[] byWindow, int from, int until) {
        if (priced == 0) {
            return 0;
        }
        int offset = demands.cell(stop, 0);
        double unplaced = cellPrice[offset + Problem.UNPLACED];
        for (int t = from; t <= until; t++) {
            byWindow[t] += cellPrice[offset + t];
        }
        for (long rest = priced & raising[stop]; rest != 0; rest &= rest - 1) {
            int place = Long.numberOfTrailingZeros(rest);
            double charge = price[first + place];
            byte[] weight = weights[place];
            unplaced += charge * (weight[offset + Problem.UNPLACED] & 1);
            for (int t = from; t <= until; t++) {
                byWindow[t] += charge * (weight[offset + t] & 1);
            }
        }
        return unplaced;
    }
}
