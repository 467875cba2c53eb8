package org.reslot.solver;

import org.reslot.domain.Internal;

/**
 * The settings of the default search, by the part that reads them. None can make a bound untrue or a plan invalid.
 * They were chosen on mixed days with seeds 1 to 120, and on outage days. Work is counted in units of one to two nanoseconds, and a share
 * "of the scale" is one of the best plan's cost without its unplaced part.
 */
@Internal
public final class Tuning {

    private Tuning() {}

    /** How a market's firmness changes over so many passes, and what share of its effect each update keeps. */
    public record Ramp(double from, double to, int passes, double step) {

        public double firmnessAfter(double shareOfPasses) {
            return from * StrictMath.pow(to / from, shareOfPasses);
        }
    }

    /** The auction. A firmness of 1 prices a unit over a limit like a move by one window. */
    public static final class Bidding {
        /** The opening's two stages: prices climb to any height, and then settle finely. */
        public static final Ramp CLIMB = new Ramp(100, 2, 30, 0.4);

        public static final Ramp SETTLE = new Ramp(4, 0.25, 40, 0.4);

        /** A stage has all its passes from so many priced slots up, and fewer on a day of more stops than this. */
        public static final double PRICED_SLOTS = 75;

        public static final double USUAL_STOPS = 2500;

        /** A company with few tours is one block. So is a middling one that ends within some windows of its cap. */
        public static final int FEW_TOURS = 6;

        public static final int MIDDLING_TOURS = 14;
        public static final double NEAR_CAP = 10;

        /** The way to a plan. It may take so many times its passes, and goes on stiffening. */
        public static final Ramp STIFFEN = new Ramp(1, 8, 60, 0.15);

        public static final double LONGEST = 2.5;

        /** Every so many passes, the stops are kept to the windows that cost them at most about so many moves more. */
        public static final int PASSES_PER_NARROWING = 20;

        public static final double REACH = 5;

        /** A slot is stiffer by this share of its price. In the opening, one of this size is half as stiff. */
        public static final double STIFFER_BY_PRICE = 0.005;

        public static final double LARGE_SLOT = 60;

        /** A multiplier's steps grow by this factor, up to a limit, for as long as they go the same way. */
        public static final double HASTE = 1.4;

        public static final double MOST_HASTE = 16;

        /** The gate's prices go this share of the way in each pass, and answer a move with this share of its effect. */
        public static final double GATE_STEP = 0.1;

        public static final double GATE_STIFFNESS = 0.3;
    }

    /** Column generation at one node. */
    public static final class Master {
        /** The share of the scale that each source of error may take from the bound. */
        public static final double PRECISION = 1e-5;

        /** Pricing at a node stops once its error is this share of what keeps the node from being closed. */
        public static final double EARLY_STOP = 0.02;

        /** A poor incumbent leaves much room, but a dive needs its nodes priced well. So no more than this share counts. */
        public static final double MOST_ROOM = 0.03;

        /** Before the first round of pricing, pivots may leave this share of the scale. */
        public static final double FIRST_ROUGHNESS = 0.03;

        /** The dual simplex method first tries the columns within this share of a stop's mean cost from their key. */
        public static final double NEAR_REACH = 0.85;

        public static final int COLUMNS_PER_BLOCK = 12;
    }

    /** Branching and cutting planes. */
    public static final class Tree {
        public static final int ROOT_CUT_ROUNDS = 8;
        public static final int CUTS_PER_ROUND = 10;

        /** Cutting at the root goes on while a round adds this share of the scale. */
        public static final double LEAST_CUT_GAIN = 1e-5;

        /** After so many nodes, a proof leaves a dive that has used this share of the gap. */
        public static final int DIVING_NODES = 100;

        public static final double LONGEST_DIVE = 0.5;

        /** With more than this share of the scale to a proof, narrowing would rule out too little. */
        public static final double MOST_SLACK = 0.1;

        /** So many splits are probed at a node, with so many dual pivots on each side. */
        public static final int PROBES = 12;

        public static final int PROBE_PIVOTS = 7;
    }

    /** The exact polish, and the population that guides it. */
    public static final class Polish {
        /** Its span in windows, which grows after a search that finished without gain, and shrinks after one that did not finish. */
        public static final double FIRST_WIDTH = 14;

        public static final double LEAST_WIDTH = 3;
        public static final double GROWTH = 1.08;
        public static final double SHRINKING = 1.15;
        public static final double CHOICES_PER_WINDOW = 50;
        public static final int MOST_NODES = 30;
        public static final int POPULATION = 4;

        /** A choice whose reduced cost is this share of a stop's mean cost has half the weight of one that costs nothing. */
        public static final double REACH = 0.5;
    }

    /** How the work is shared out. */
    public static final class Pace {
        /** The root has the machine to itself for so much work. After that the improver gets a share until it is solved. */
        public static final long ROOT_ALONE = 100_000_000;

        public static final double SHARE_BESIDE_ROOT = 0.5;

        /** Most days are proven for less work than one auction takes, so the improver first waits for that long. */
        public static final double WAIT = 1e7;

        public static final double WAIT_PER_CHOICE = 2000;

        /** Generations start short, since most proofs come early, and lengthen so that threads seldom wait. */
        public static final double FIRST_WORK = 1e6;

        public static final double STEADY_WORK = 1e7;
        public static final double WORK_PER_CHOICE = 400;

        /** From then on they lengthen just enough for the default number of them to outlast any time limit. */
        public static final double STEADY_GROWTH = 1.007;

        /** The improver's work against the tree's: the most once it closes a share of the gap, and less each time it does not. */
        public static final double MOST_SHARE = 3;

        public static final double LEAST_SHARE = 0.1;
        public static final double GAIN = 0.05;
        public static final double DECAY = 0.7;

        /** Near a proof the tree needs the work, so the improver gets at most one share for each so much gap. */
        public static final double GAP_PER_SHARE = 0.0025;

        /** The auctions' part of that work, which decays in the same way. */
        public static final double AUCTION_SHARE = 0.5;
    }
}
