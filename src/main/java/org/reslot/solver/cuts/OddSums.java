package org.reslot.solver.cuts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Finds sums of rows whose limit is odd, and so loses 1 by rounding, while the current mix loses less. That is a decoding
 * problem, which Gaussian elimination modulo 2 solves well enough: it spares the heaviest losses first, for as long as
 * some sum stays odd.
 *
 * <p>A row, or a sum of rows, is a set of bits: one for each loss that it brings, and {@link #ODD}. The first losses are
 * the rows' own slacks, so those bits name the rows of a sum.
 */
final class OddSums {

    static final int ODD = 0;

    /** Row i's slack is bit {@code FIRST_ROW + i}. */
    static final int FIRST_ROW = 1;

    private record Found(BitSet sum, double depth) {}

    private static final double LEAST_VIOLATION = 0.15;
    private static final int PASSES = 4;
    private static final double WEIGHTLESS = 1e-6;

    long work;

    private final List<BitSet> rows;
    private final double[] loss;
    private final List<Found> found = new ArrayList<>();

    /** @param loss by bit: what the mix loses in a sum that has it */
    OddSums(List<BitSet> rows, double[] loss) {
        this.rows = rows;
        this.loss = loss;
    }

    /** Those that the mix breaks most, for their number of rows, come first. */
    List<BitSet> find(SplittableRandom random) {
        for (int pass = 0; pass < PASSES; pass++) {
            eliminate(heaviestFirst(pass == 0 ? 1e-3 : 1, random));
        }
        found.sort(Comparator.comparingDouble(each -> -each.depth()));
        return found.stream().map(Found::sum).distinct().toList();
    }

    /** The bits that have a loss, each in the low half of a number that sorts it. The noise blurs the order. */
    private long[] heaviestFirst(double noise, SplittableRandom random) {
        long[] order = new long[loss.length];
        int count = 0;
        for (int bit = FIRST_ROW; bit < loss.length; bit++) {
            if (loss[bit] > WEIGHTLESS) {
                order[count++] = ((long) (-1e6 * loss[bit] * (1 - noise * random.nextDouble())) << Integer.SIZE) + bit;
            }
        }
        Arrays.sort(order, 0, count);
        return Arrays.copyOf(order, count);
    }

    private void eliminate(long[] order) {
        List<BitSet> sums = new ArrayList<>();
        rows.forEach(row -> sums.add((BitSet) row.clone()));
        for (long ranked : order) {
            int bit = (int) ranked;
            BitSet pivot = shortestWith(bit, sums);
            work += 6L * sums.size();
            if (pivot != null && leavesOddSum(sums, bit, pivot)) {
                test(pivot);
                sums.remove(pivot);
                for (BitSet sum : sums) {
                    if (sum.get(bit)) {
                        sum.xor(pivot);
                    }
                }
            }
        }
        sums.forEach(this::test);
    }

    private static @Nullable BitSet shortestWith(int bit, List<BitSet> sums) {
        BitSet shortest = null;
        for (BitSet sum : sums) {
            if (sum.get(bit) && (shortest == null || sum.cardinality() < shortest.cardinality())) {
                shortest = sum;
            }
        }
        return shortest;
    }

    private static boolean leavesOddSum(List<BitSet> sums, int bit, BitSet pivot) {
        for (BitSet sum : sums) {
            if (sum.get(ODD) != (sum.get(bit) && pivot.get(ODD))) {
                return true;
            }
        }
        return false;
    }

    private void test(BitSet sum) {
        double violation = sum.get(ODD) ? 1 : 0;
        int length = 0;
        for (int bit = sum.nextSetBit(FIRST_ROW); bit >= 0 && violation > 0; bit = sum.nextSetBit(bit + 1)) {
            violation -= loss[bit];
            length += bit < FIRST_ROW + rows.size() ? 1 : 0;
        }
        if (violation > LEAST_VIOLATION) {
            found.add(new Found(sum, violation / Math.sqrt(length)));
        }
    }
}
