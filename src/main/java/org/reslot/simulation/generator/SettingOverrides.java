package org.reslot.simulation.generator;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import org.reslot.domain.Gate;
import org.reslot.domain.Internal;
import org.reslot.domain.Rules;

/**
 * Settings of the snapshot that replace those of a kind of day. Null leaves the kind's own.
 *
 * @param spareLimits how far each of a window's limits lies above what is booked, as a share of that
 */
@Internal
public record SettingOverrides(
        Gate.@Nullable Queue queue,
        @Nullable Double arrivalCv,
        @Nullable Double cutNoticeMinutes,
        @Nullable Double bookingCloseMinutes,
        @Nullable Double spareLimits,
        Features features) {

    public static final SettingOverrides NONE = new SettingOverrides(null, null, null, null, null, Features.NONE);

    /** The paper's gate, at which each lane has a stream of its own. */
    public static final SettingOverrides PAPERS_GATE =
            new SettingOverrides(Gate.Queue.SEPARATE, null, null, null, null, Features.NONE);

    public SettingOverrides withSpareLimits(@Nullable Double value) {
        return new SettingOverrides(queue, arrivalCv, cutNoticeMinutes, bookingCloseMinutes, value, features);
    }

    public SettingOverrides withFeatures(Features value) {
        return new SettingOverrides(queue, arrivalCv, cutNoticeMinutes, bookingCloseMinutes, spareLimits, value);
    }

    Gate applyTo(Gate gate) {
        return gate.withQueue(requireNonNullElse(queue, gate.queue()))
                .withArrivalCv(requireNonNullElse(arrivalCv, gate.arrivalCv()));
    }

    Rules applyTo(Rules rules) {
        return rules.withCutNoticeMinutes(cutNoticeMinutes == null ? rules.cutNoticeMinutes() : cutNoticeMinutes)
                .withBookingCloseMinutes(requireNonNullElse(bookingCloseMinutes, rules.bookingCloseMinutes()));
    }
}
