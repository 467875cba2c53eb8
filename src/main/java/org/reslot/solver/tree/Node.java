package org.reslot.solver.tree;

import org.reslot.solver.pricing.Branch;
import org.reslot.solver.pricing.Relaxation;

/**
 * A part of the search that waits.
 *
 * @param promise the lower it is, the likelier a dive from here ends in a good plan
 * @param from the solved node that it starts from
 * @param branch what sets it apart from that one; the rest is for learning from it
 */
record Node(
        double bound,
        double promise,
        long number,
        Relaxation.Saved from,
        Branch branch,
        Brancher.Split split,
        double shareMoved,
        double objectiveBefore) {

    /** The same node, to wait again with what solving it has shown. */
    Node again(double newBound, double newPromise, long newNumber) {
        return new Node(newBound, newPromise, newNumber, from, branch, split, shareMoved, objectiveBefore);
    }
}
