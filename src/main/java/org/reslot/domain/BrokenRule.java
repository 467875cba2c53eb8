package org.reslot.domain;

import org.jspecify.annotations.Nullable;

/** A hard rule that a choice of windows breaks, and where. */
public record BrokenRule(
        Rule rule, @Nullable String appointment, @Nullable String window, String message) {

    /** The names are stable codes. */
    public enum Rule {
        RELEASED,
        FROZEN,
        WINDOW_CLOSED,
        BEFORE_ARRIVAL,
        DEADLINE,
        TOUR_ORDER,
        RIGHT_TO_WINDOW,
        OVERBOOKED,
        QUOTA,
        LIMIT,
        BOOKING_CLOSED
    }
}
