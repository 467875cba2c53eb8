package org.reslot.solver;

/** The parts of the hybrid search. The benchmark leaves them out one at a time to show what each contributes. */
public enum Part {
    /** The prices, the bound and the first rounding. Without them, the search is the paper's plain DCQGA. */
    PRICES,
    /** Branching below the root. */
    BRANCHING,
    /** A small tree over the choices that an observation admits. */
    EXACT_POLISH,
    /** The whole quantum population. Without it, the exact polish goes by the tree's rounding and by chance. */
    POPULATION,
    FUZZY_START,
    ROTATION,
    CROSSOVER,
    MUTATION,
    RISING_THRESHOLD,
    TOUR_MOVES,
    /** Has no effect, and is kept for programs that name it. */
    CHAINS,
    /** Zero-half cuts, at the root and below. */
    CUTS,
    /** The auctions that turn prices into plans. */
    AUCTION
}
