package org.reslot.solver.lns;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.reslot.solver.pricing.Blocks;

/** Chooses which blocks a search sets free. */
final class Neighbourhoods {

    private final Blocks blocks;
    private final SplittableRandom random;
    private final int[] order;
    private final int[] free;

    Neighbourhoods(Blocks blocks, long seed) {
        this.blocks = blocks;
        random = new SplittableRandom(~seed);
        order = new int[blocks.count];
        Arrays.setAll(order, block -> block);
        free = new int[blocks.count];
    }

    /** Blocks with about so many stops, in order: those on which two plans differ, and then others at random. */
    int[] choose(int stops, int[] observed, int[] best) {
        Blocks.shuffle(order, random);
        int count = 0;
        int left = stops;
        for (int round = 0; round < 2; round++) {
            for (int i = 0; i < order.length && left > 0; i++) {
                int from = blocks.firstStop[order[i]];
                int until = blocks.firstStop[order[i] + 1];
                if (Arrays.equals(observed, from, until, best, from, until) == (round == 1)) {
                    free[count++] = order[i];
                    left -= until - from;
                }
            }
        }
        int[] chosen = Arrays.copyOf(free, count);
        Arrays.sort(chosen);
        return chosen;
    }
}
