package org.reslot.model;

import org.jspecify.annotations.Nullable;

/**
 * When a truck can be there for one visit, and what that makes of the visit. {@link Visit} describes the fields.
 *
 * @param report null without an ETA, or with a stale one
 */
record Arrival(
        Kind kind,
        @Nullable DriverReport report,
        boolean stale,
        double time,
        double ready,
        int heldUpBy,
        double error,
        boolean inDoubt) {}
