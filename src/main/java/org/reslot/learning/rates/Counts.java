package org.reslot.learning.rates;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.reslot.domain.Rules;
import org.reslot.learning.history.History;
import org.reslot.learning.history.Outcome;
import org.reslot.learning.history.PastBooking;

/** Counts the outcomes of one day, hour or haulier. Not thread-safe. */
final class Counts {

    private final History history;
    private long bookings;
    private long known;
    private long noShows;
    private long judged;
    private long timed;
    private long late;
    private long early;
    private long afterWindow;

    private Counts(History history) {
        this.history = history;
    }

    static Counts of(List<PastBooking> bookings, History history) {
        Counts counts = new Counts(history);
        bookings.forEach(counts::add);
        return counts;
    }

    static <K extends Comparable<K>> SortedMap<K, Counts> by(History history, Function<PastBooking, K> group) {
        SortedMap<K, Counts> counts = new TreeMap<>();
        history.bookings()
                .forEach(booking -> counts.computeIfAbsent(group.apply(booking), key -> new Counts(history))
                        .add(booking));
        return counts;
    }

    private void add(PastBooking booking) {
        bookings++;
        known += booking.outcome().isKnown() ? 1 : 0;
        noShows += booking.outcome() == Outcome.NO_SHOW ? 1 : 0;
        if (history.isLateByStatus() && booking.outcome() == Outcome.CAME) {
            judged++;
            late += booking.row().saidLate() ? 1 : 0;
        } else if (booking.isTimed()) {
            Rules rules = history.rules();
            judged++;
            timed++;
            late += booking.isLate(rules.lateGraceMinutes()) ? 1 : 0;
            early += booking.isEarly(rules.earlyGraceMinutes()) ? 1 : 0;
            afterWindow += booking.isLate(0) ? 1 : 0;
        }
    }

    long bookings() {
        return bookings;
    }

    Share noShows() {
        return new Share(noShows, known);
    }

    Share late() {
        return new Share(late, judged);
    }

    Share early() {
        return new Share(early, timed);
    }

    Share afterWindow() {
        return new Share(afterWindow, timed);
    }
}
