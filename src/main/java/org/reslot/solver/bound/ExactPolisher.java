package org.reslot.solver.bound;

import java.util.Set;
import org.reslot.solver.Budget;
import org.reslot.solver.Incumbent;
import org.reslot.solver.Part;
import org.reslot.solver.lns.NeighbourhoodSearch;

/** Improves the incumbent by branch and price over a few companies at a time, with the rest held still. */
public final class ExactPolisher {

    private final NeighbourhoodSearch search;

    /** Searches the same blocks as a tree. */
    public ExactPolisher(BranchAndPrice tree, Incumbent incumbent, Set<Part> parts, long seed) {
        search = new NeighbourhoodSearch(tree.tree.relaxation.blocks, incumbent, parts, seed);
    }

    /** Goes on for about this much work. Each observed plan, in turn, may start one new search. */
    public void advance(long work, int[][] observed, Budget budget) {
        search.advance(work, observed, budget);
    }
}
