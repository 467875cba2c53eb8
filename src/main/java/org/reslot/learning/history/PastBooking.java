package org.reslot.learning.history;

import org.reslot.format.log.LoggedBooking;

/**
 * A booking in its window.
 *
 * @param slot its index among the day's; -1 if it is in none of the terminal's
 * @param lead seconds from its window's start to its booked time
 * @param minutes its window's length
 * @param hour the local hour in which its window starts
 * @param arrival seconds after its window's start, or {@link LoggedBooking#UNKNOWN}
 */
public record PastBooking(LoggedBooking row, Outcome outcome, int slot, int lead, int minutes, int hour, int arrival) {

    /** Empty if the log names none. */
    public String company() {
        return row.company();
    }

    public boolean isTimed() {
        return outcome == Outcome.CAME && arrival != LoggedBooking.UNKNOWN;
    }

    public double arrivalMinutes() {
        return arrival / 60.0;
    }

    public boolean isLate(double graceMinutes) {
        return arrivalMinutes() >= minutes + graceMinutes;
    }

    public boolean isEarly(double graceMinutes) {
        return arrivalMinutes() < -graceMinutes;
    }

    /** In epoch seconds. */
    public long windowStart() {
        return row.booked() - lead;
    }
}
