package org.reslot.solver.bound;

import java.util.Set;
import org.reslot.solver.Budget;
import org.reslot.solver.Incumbent;
import org.reslot.solver.Part;
import org.reslot.solver.lns.ChanceGuide;
import org.reslot.solver.lns.NeighbourhoodSearch;

/** Improves the incumbent by branch and price over a few hours at a time, with the rest held still. */
public final class ExactPolisher {

    private final NeighbourhoodSearch search;
    private final ChanceGuide guide;

    /** Searches the same blocks as a tree. */
    public ExactPolisher(BranchAndPrice tree, Incumbent incumbent, Set<Part> parts, long seed) {
        search = new NeighbourhoodSearch(tree.tree.relaxation.blocks, incumbent, parts, seed);
        guide = new ChanceGuide(tree.tree.schedule.tours, seed);
    }

    /** Goes on for about this much work. The observed plans take turns at pointing to where a search looks. */
    public void advance(long work, int[][] observed, Budget budget) {
        guide.follow(observed);
        search.advance(work, guide, budget);
    }
}
