package org.reslot.solver.master;

import java.util.stream.IntStream;
import org.reslot.solver.lp.Basis;
import org.reslot.solver.pricing.Blocks;
import org.reslot.solver.pricing.Ranges;

/**
 * What holds for a node of the tree and all below it, besides its branches. Nothing in it changes.
 *
 * @param blocks those that may still change: the blocks of tours that have a choice, then all windows of the gate
 * @param reach the reduced cost above which choices were left out of the ranges
 */
public record Scope(Ranges ranges, int[] blocks, double reach) {

    /** A block is left out only if its key is all that it has, in the basis and in the ranges. */
    static Scope of(Ranges ranges, double reach, Blocks blocks, Basis basis) {
        int[] active = IntStream.range(0, basis.key.length)
                .filter(block -> block >= blocks.count
                        || basis.extras[block] > 0
                        || ranges.freedom(blocks.firstStop[block], blocks.firstStop[block + 1]) > 0
                        || !ranges.allow(blocks.firstStop[block], basis.key[block].route))
                .toArray();
        return new Scope(ranges, active, reach);
    }

    /** A scope serves several nodes, so each answers for a part. */
    long bytes() {
        return 3L * ranges.first.length + blocks.length;
    }
}
