package org.reslot.solver.lns;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.reslot.model.Problem;
import org.reslot.model.Tours;
import org.reslot.solver.pricing.Blocks;
import org.reslot.solver.tree.SearchTree;

/** Admits the windows of some other plan, and then frees whole tours at random. It is the population's control. */
public final class ChanceGuide implements Guide {

    private final Tours tours;
    private final SplittableRandom random;
    private final int[] order;
    private int[][] plans = {};
    private int turn;

    public ChanceGuide(Tours tours, long seed) {
        this.tours = tours;
        random = new SplittableRandom(seed);
        order = new int[tours.count];
        Arrays.setAll(order, tour -> tour);
    }

    /** The other plans, which take turns. They need not be valid. */
    public void follow(int[]... others) {
        plans = others;
    }

    @Override
    public void follow(SearchTree tree, double gapLeft) {
        follow(tree.rounding().clone());
    }

    @Override
    public void widen(Neighbourhood neighbourhood) {
        Blocks.shuffle(order, random);
        if (plans.length > 0) {
            turn = (turn + 1) % plans.length;
            for (int i = 0; i < order.length && !neighbourhood.isFull(); i++) {
                for (int stop = tours.firstStop[order[i]]; stop < tours.firstStop[order[i] + 1]; stop++) {
                    if (tours.cost(stop, plans[turn][stop]) < Double.POSITIVE_INFINITY) {
                        neighbourhood.admit(stop, plans[turn][stop]);
                    }
                }
            }
        }
        for (int i = 0; i < order.length && !neighbourhood.isFull(); i++) {
            for (int stop = tours.firstStop[order[i]]; stop < tours.firstStop[order[i] + 1]; stop++) {
                neighbourhood.admit(stop, Problem.UNPLACED);
                for (int t = tours.first[stop]; t <= tours.last[stop]; t++) {
                    neighbourhood.admit(stop, t);
                }
            }
        }
    }
}
