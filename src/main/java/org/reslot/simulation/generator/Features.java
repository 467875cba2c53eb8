package org.reslot.simulation.generator;

import org.jspecify.annotations.Nullable;
import org.reslot.domain.Internal;

/**
 * What can be added to a kind of day. Null leaves the kind's own.
 *
 * @param visits how many visits each truck makes, as far as the day has room for them
 * @param blocks yard blocks with limits of their own, beside the move types
 * @param waitingShare late trucks that an earlier plan left without a window, as on a live day
 */
@Internal
public record Features(
        @Nullable Integer visits,
        @Nullable Integer blocks,
        @Nullable CapacityCut cut,
        @Nullable Double waitingShare) {

    public static final Features NONE = new Features(null, null, null, null);
}
