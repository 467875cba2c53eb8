package org.reslot.simulation.day;

import static java.util.Objects.requireNonNull;

import org.reslot.domain.Gate;
import org.reslot.domain.Snapshot;

/** Describes a gate as one fast lane, which the planner then treats as the single queue that drivers make of it. */
public final class OneLane {

    private OneLane() {}

    /** The snapshot must state {@code gate.lanes}, and no window its own. */
    public static Snapshot of(Snapshot snapshot) {
        Gate gate = snapshot.gate();
        int lanes = requireNonNull(gate.lanes());
        Double maxQueuePerLane = gate.maxQueuePerLane();
        return snapshot.withGate(gate.withLanes(1)
                .withTrucksPerLaneHour(lanes * gate.trucksPerLaneHour())
                .withMaxQueuePerLane(maxQueuePerLane == null ? null : lanes * maxQueuePerLane));
    }
}
