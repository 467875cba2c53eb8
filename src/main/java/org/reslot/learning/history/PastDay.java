package org.reslot.learning.history;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A working day's bookings, in order of booked time. */
public record PastDay(LocalDate date, List<PastBooking> bookings) {

    /** Those that were not cancelled and are in one of the day's windows. */
    public Stream<PastBooking> held() {
        return bookings.stream().filter(booking -> booking.outcome() != Outcome.CANCELLED && booking.slot() >= 0);
    }

    public int[] countBySlot(int slots, Predicate<PastBooking> counts) {
        int[] counted = new int[slots];
        held().filter(counts).forEach(booking -> counted[booking.slot()]++);
        return counted;
    }

    /** Whether the day is over, and the log says what became of nearly all its bookings. */
    boolean isWhole() {
        long known = held().filter(booking -> booking.outcome().isKnown()).count();
        return known > 0
                && known >= 0.8 * held().count()
                && held().noneMatch(booking -> booking.outcome() == Outcome.STILL_TO_COME);
    }
}
