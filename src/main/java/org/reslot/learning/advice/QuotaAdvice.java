package org.reslot.learning.advice;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.reslot.simulation.day.Estimate;

/**
 * The quota to publish for each window.
 *
 * @param risk what was allowed: the share of trucks that queue for long or, if the gate's rate is not known, the share
 *     of windows for which too many come
 * @param longQueueMinutes null if the gate's rate is not known
 * @param test null if there were too few days
 */
public record QuotaAdvice(
        List<Quota> quotas,
        Basis basis,
        double risk,
        @Nullable Double longQueueMinutes,
        @Nullable Test test) {

    /** What sets the room in a window. */
    public enum Basis {
        /** The gate's rate. */
        GATE,
        /** The terminal's quota, taken as the trucks that it means to serve. */
        STATED_QUOTA,
        /** The most trucks that have come for it. */
        BUSIEST_DAY,
        /** Nothing: the log does not say who came, so the quotas stay. */
        NONE
    }

    /** One window's advice: {@code room} is the trucks that it is to take; the rest of the quota is overbooking */
    public record Quota(SlotUse use, int room, int quota) {}

    /** The risk on days that were held out, with every slot booked. */
    public record Test(int days, Estimate advised, Estimate present) {}

    /** Whether the test found the risk no higher than was allowed, as far as its days can tell. */
    public boolean holds() {
        return test != null && test.advised().low() <= risk;
    }

    /** Whether the quotas are fit for the terminal file. */
    public boolean isAdopted() {
        return test != null
                && (holds() || test.advised().mean() < test.present().mean());
    }
}
