package org.reslot.simulation.generator;

import java.time.LocalTime;
import org.jspecify.annotations.Nullable;
import org.reslot.domain.Internal;
import org.reslot.domain.Rules;
import org.reslot.domain.Window;

/** The trouble that takes capacity from a generated day. */
@Internal
public enum CapacityCut {
    NONE(null),
    /** The quotas from 12:00 to 14:00 are halved. */
    OUTAGE(LocalTime.of(10, 20)),
    /** The gate takes no truck from 10:00 to 12:00, but for those that are under way. */
    CLOSURE(LocalTime.of(9, 40)),
    /** One yard block is closed from 10:00 to 13:00. */
    BLOCK(LocalTime.of(8, 15)),
    /** Quotas and lanes are halved from 11:00 to 14:00. */
    HALVED(LocalTime.of(10, 0));

    private final @Nullable LocalTime knownAt;

    CapacityCut(@Nullable LocalTime knownAt) {
        this.knownAt = knownAt;
    }

    @Nullable
    LocalTime knownAt() {
        return knownAt;
    }

    Window applyTo(Window window, Timetable.Period period, int lanes) {
        return switch (this) {
            case NONE -> window;
            case OUTAGE -> period.overlapsHours(12, 14) ? window.withQuota(window.quota() / 2) : window;
            case CLOSURE -> period.overlapsHours(10, 12) ? window.withQuota(0) : window;
            case BLOCK -> period.overlapsHours(10, 13) ? Cargo.closeBlock(window) : window;
            case HALVED ->
                period.overlapsHours(11, 14)
                        ? window.withQuota(window.quota() / 2)
                                .withLanes(lanes % 2 == 0 ? Integer.valueOf(lanes / 2) : null)
                        : window;
        };
    }

    Rules applyTo(Rules rules) {
        return rules.withEnforceQuotas(this != NONE).withCutNoticeMinutes(this == CLOSURE ? Double.valueOf(30) : null);
    }
}
