package org.reslot.solver.cuts;

import java.util.BitSet;

/**
 * A zero-half cut: a sum of rows, halved and rounded down on both sides. Each stop takes exactly one choice, so a 1 may
 * first be added to both sides for any stop. The result is linear in the stops' windows, so pricing stays exact.
 */
public final class ZeroHalfCut {

    /** By cell of {@link Demands}: what the sum of rows counts. */
    public final byte[] weight;

    /** The stops for which 1 is added. */
    public final BitSet raised = new BitSet();

    public final long limit;

    /**
     * @param sumLimit the most that the sum of rows can be
     * @param exactAt by stop: the choice at which the rounding is to lose nothing
     */
    public ZeroHalfCut(byte[] weight, long sumLimit, Demands demands, int[] exactAt) {
        this.weight = weight;
        for (int stop = exactAt.length - 1; stop >= 0; stop--) {
            if (weight[demands.cell(stop, exactAt[stop])] % 2 != 0) {
                raised.set(stop);
            }
        }
        limit = Math.floorDiv(sumLimit + raised.cardinality(), 2);
    }

    public long bytes() {
        return 100L + raised.size() / Byte.SIZE + weight.length;
    }
}
