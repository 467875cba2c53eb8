package org.reslot.simulation.day;

import org.reslot.domain.Gate;

/** How a truck finds its lane. */
public enum LaneChoice {
    /** It joins the lane with the fewest trucks. */
    SHORTEST,
    /** One queue feeds all lanes. */
    SHARED,
    /** It is sent to a lane whatever the queues, as the paper's gate assumes. */
    RANDOM;

    /** What drivers do at a gate that is described so. */
    public static LaneChoice at(Gate gate) {
        return gate.queue() == Gate.Queue.SEPARATE ? RANDOM : SHORTEST;
    }
}
