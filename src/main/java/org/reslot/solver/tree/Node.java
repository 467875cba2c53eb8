package org.reslot.solver.tree;

import org.reslot.solver.pricing.Branch;
import org.reslot.solver.pricing.Relaxation;

/**
 * A part of the search that waits.
 *
 * @param promise the lower it is, the likelier a dive from here ends in a good plan
 * @param from the solved node that it starts from
 * @param step the branch that sets it apart from that one
 */
record Node(double bound, double promise, long number, Relaxation.Saved from, Step step) {

    /** A branch, with what is needed to learn from it. */
    record Step(Branch branch, Brancher.Split split, double shareMoved, double objectiveBefore) {}
}
