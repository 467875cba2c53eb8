package org.reslot.format.log;

/**
 * One booking and what was recorded of it. A log may have a million, so all but the first time are seconds after the
 * booked one, or {@link #UNKNOWN}.
 *
 * @param key a hash of its id, or of the visit that it is part of; 0 if it has neither
 * @param booked in epoch seconds
 * @param minutes the length of its window; 0 if the log gives none
 * @param company empty if the log names none
 * @param saidLate whether its status says so, in a log without arrival times
 * @param reported when its driver gave the ETA
 */
public record LoggedBooking(
        long key,
        long booked,
        int minutes,
        String company,
        Said said,
        boolean saidLate,
        int arrival,
        int entry,
        int departure,
        int eta,
        int reported) {

    public static final int UNKNOWN = Integer.MIN_VALUE;

    /** What its status says, from the least telling to the most. */
    public enum Said {
        NOTHING,
        UNKNOWN_WORD,
        CANCELLED,
        NO_SHOW,
        CAME
    }

    public boolean hasArrival() {
        return arrival != UNKNOWN;
    }
}
