package org.reslot.days;

import java.time.OffsetDateTime;
import org.jspecify.annotations.Nullable;
import org.reslot.domain.Assignment;
import org.reslot.domain.Reason;

/**
 * A booking's window has changed.
 *
 * @param at the day's time
 * @param from the window that it had, or null; {@code window} is the one that it has now
 */
record Change(
        int revision,
        OffsetDateTime at,
        String appointment,
        @Nullable String from,
        @Nullable String window,
        Reason reason,
        String message) {

    Assignment.Outcome outcome() {
        if (window != null) {
            return Assignment.Outcome.MOVED;
        }
        return reason == Reason.HAULIER_CANCELLED || reason == Reason.HAULIER_NO_SHOW
                ? Assignment.Outcome.RELEASED
                : Assignment.Outcome.UNPLACED;
    }

    /** A cancellation comes from the haulier, who need not be told of it. */
    boolean isKnownTo(Booking booking) {
        return reason == Reason.HAULIER_CANCELLED || booking.contact().told() >= revision;
    }
}
