package org.reslot.solver.lns;

/** Tells the exact polish where to look. */
public interface Guide {

    /** Admits choices until the neighbourhood is full, or there are no more worth a look. */
    void widen(Neighbourhood neighbourhood);

    /** The search of that neighbourhood is over, and took this much off the cost. */
    default void learn(double gain) {}
}
