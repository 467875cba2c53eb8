package org.reslot.solver.bound;

import java.util.Set;
import org.reslot.model.Tours;
import org.reslot.solver.Budget;
import org.reslot.solver.Incumbent;
import org.reslot.solver.Part;
import org.reslot.solver.auction.Opening;
import org.reslot.solver.master.Relaxation;
import org.reslot.solver.pricing.Blocks;
import org.reslot.solver.tree.SearchTree;

/** Proves a lower bound, and offers the incumbent the plans that it finds on the way. */
public final class BranchAndPrice {

    final SearchTree tree;
    private boolean hasStarted;

    public BranchAndPrice(Tours tours, Incumbent incumbent, Set<Part> parts) {
        tree = new SearchTree(new Blocks(tours), incumbent, parts, Relaxation.Aim.PROOF);
    }

    /** No valid plan costs less. */
    public double lowerBound() {
        return tree.lowerBound();
    }

    public boolean isFinished() {
        return tree.isFinished();
    }

    /** Solves the linear programme with no branches, and rounds it to a plan. */
    public void solveRoot(Budget budget) {
        if (!hasStarted) {
            hasStarted = true;
            Opening opening = new Opening(tree.schedule.tours, tree.rounding(), budget);
            tree.relaxation.startAt(opening.prices, opening.solutions);
        }
        tree.solveRoot(Long.MAX_VALUE / 2, budget);
    }

    /** Each tour's route with the largest share in the current mix. It may break capacities. */
    public int[] rounding() {
        return tree.rounding();
    }

    /** Goes on for about this much work, in units of roughly a nanosecond, or until it has so many nodes. */
    public void advance(long work, long mostNodes, Budget budget) {
        hasStarted = true;
        tree.advance(work, mostNodes, budget);
    }
}
