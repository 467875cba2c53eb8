package org.reslot.solver.lns;

import org.reslot.solver.tree.SearchTree;

/** Tells the exact polish where to look. */
public interface Guide {

    /** Takes note of where the tree is, and of the gap that is left. Only while the tree stands still. */
    void follow(SearchTree tree, double gapLeft);

    /** Admits choices until the neighbourhood is full, or there are no more worth a look. */
    void widen(Neighbourhood neighbourhood);

    /** The search of that neighbourhood is over, and took this much off the cost. */
    default void learn(double gain) {}
}
