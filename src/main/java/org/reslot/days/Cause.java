package org.reslot.days;

import org.jspecify.annotations.Nullable;
import org.reslot.domain.Reason;
import org.reslot.domain.Window;

/**
 * Why a booking's window changes. What the driver is told can depend on where the booking ends up.
 *
 * @param message is given the window that it ends up with, or null
 */
record Cause(Reason placed, Reason unplaced, Wording message) {

    interface Wording {
        String endingIn(@Nullable Window window);
    }

    static Cause of(Reason reason, Wording message) {
        return new Cause(reason, reason, message);
    }
}
