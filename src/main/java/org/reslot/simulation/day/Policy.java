package org.reslot.simulation.day;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.reslot.domain.Algorithm;
import org.reslot.domain.Lookahead;

/**
 * How a terminal deals with missed appointments. Unless it is strict, the gate gives a truck that turns up outside its
 * window the first window with room.
 *
 * @param algorithm what plans the drivers' answers; null if they are never asked
 * @param asOneLane whether the planner is told of one lane as fast as all of the gate's together
 * @param yardstick null for a policy that Reslot offers, and for the gate alone
 * @param lookahead takes the place of the snapshot's own; null leaves that
 */
public record Policy(
        @Nullable Algorithm algorithm,
        boolean asOneLane,
        @Nullable Yardstick yardstick,
        @Nullable Lookahead lookahead) {

    /** The two ends between which policies lie. */
    public enum Yardstick {
        /** The gate gives out no windows: an early truck waits for its own, and a late one is turned away. */
        STRICT,
        /** One plan, made as the day begins, knows who will come and when. */
        CLAIRVOYANT
    }

    public static final Policy STRICT = new Policy(null, false, Yardstick.STRICT, null);
    public static final Policy GATE_ONLY = new Policy(null, false);
    public static final Policy FCFS = of(Algorithm.FCFS);
    public static final Policy DCQGA = of(Algorithm.DCQGA);
    public static final Policy CLAIRVOYANT = new Policy(Algorithm.DCQGA, false, Yardstick.CLAIRVOYANT, Lookahead.OFF);
    public static final List<Policy> USUAL = List.of(GATE_ONLY, FCFS, DCQGA);

    public Policy(@Nullable Algorithm algorithm, boolean asOneLane) {
        this(algorithm, asOneLane, null, null);
    }

    public static Policy of(Algorithm algorithm) {
        return new Policy(algorithm, false);
    }

    public Policy withLookahead(Lookahead value) {
        return new Policy(algorithm, asOneLane, yardstick, value);
    }

    public String label() {
        if (yardstick != null) {
            return yardstick == Yardstick.STRICT ? "strict" : "clairvoyant";
        }
        return algorithm == null
                ? "gate-only"
                : algorithm.label() + (asOneLane ? "-as-one-lane" : "") + (lookahead == null ? "" : "-lookahead");
    }
}
