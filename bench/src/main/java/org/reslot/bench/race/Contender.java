package org.reslot.bench.race;

/** A solver in the race. */
public interface Contender {

    String label();

    /**
     * Solves a case and reports each better plan to the trace. It starts the trace once it has done what a server would
     * do only once, and before it looks at the case.
     */
    void solve(Case day, long seed, RunTrace trace);
}
