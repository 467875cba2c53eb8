package org.reslot.solver.tree;

import org.reslot.solver.master.Branch;
import org.reslot.solver.master.Relaxation;

/**
 * A part of the search that waits.
 *
 * @param from the solved node that it starts from
 * @param branch what sets it apart from that one; the rest is for learning from it
 */
record Node(
        double bound,

        long number,
        Relaxation.Saved from,
        Branch branch,
        Brancher.Split split,
        double shareMoved,
        double objectiveBefore) {}
