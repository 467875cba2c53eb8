package org.reslot.format.snapshot;

import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.reslot.format.text.BadValue;
import org.reslot.format.time.Times;
import org.reslot.format.time.WrittenTime;

/** Reads the times of one booking, and finds the day for those that are only a time of day. */
public record BookingTimes(
        Times times, WindowIndex schedule, @Nullable OffsetDateTime now) {

    private static final Duration NEAR = Duration.ofHours(6);
    private static final Duration HALF_DAY = Duration.ofHours(12);
    /** A day, on the night when the clocks go back. */
    private static final Duration LONGEST_DAY = Duration.ofHours(25);

    private static final Duration CLOCK_SLACK = Duration.ofHours(1);

    /** A time that belongs with the booked one, such as an ETA or a deadline. */
    public OffsetDateTime near(String text, OffsetDateTime booked) {
        WrittenTime time = times.written(text);
        if (time.hasDate()) {
            return times.instant(text);
        }
        List<OffsetDateTime> close = times.occurrences(text, time, booked.minus(NEAR), booked.plus(NEAR));
        if (!close.isEmpty()) {
            return Times.only(text, close);
        }
        List<OffsetDateTime> earlier = times.occurrences(text, time, booked.minusDays(1), booked);
        List<OffsetDateTime> later = times.occurrences(text, time, booked, booked.plusDays(1));
        if (earlier.isEmpty() || later.isEmpty()) {
            throw BadValue.of(text, "is skipped when the clocks go forward; add the date");
        }
        OffsetDateTime before = earlier.get(earlier.size() - 1);
        OffsetDateTime after = later.get(0);
        if (mayMeanAfternoon(text, before, after, booked)) {
            throw BadValue.of(text, "is outside the opening hours, and could mean the afternoon; add PM, or the date");
        }
        boolean isPast = now != null && before.isBefore(now.minus(CLOCK_SLACK));
        int nearerToOpenHours = outsideHours(before).compareTo(outsideHours(after));
        if (isPast || nearerToOpenHours > 0) {
            return Times.only(text, later);
        }
        if (nearerToOpenHours < 0 && !before.isBefore(booked.minus(HALF_DAY))) {
            return Times.only(text, earlier);
        }
        throw BadValue.of(text, "could be " + Times.format(before) + " or " + Times.format(after) + "; add the date");
    }

    /** People who use the 12-hour clock leave out PM, as in 2:30 for a booking at 1 PM. */
    private boolean mayMeanAfternoon(String text, OffsetDateTime before, OffsetDateTime after, OffsetDateTime booked) {
        return text.matches("([1-9]|1[01])[:.]\\d\\d(:00)?")
                && !outsideHours(before).isZero()
                && !outsideHours(after).isZero()
                && Duration.between(before.plus(HALF_DAY), booked).abs().compareTo(NEAR) <= 0;
    }

    /** The time of something that has happened. */
    public OffsetDateTime past(String text, OffsetDateTime booked) {
        WrittenTime time = times.written(text);
        if (time.hasDate() || now == null) {
            return near(text, booked);
        }
        OffsetDateTime latest = now.plus(CLOCK_SLACK);
        List<OffsetDateTime> recent = times.occurrences(text, time, latest.minus(LONGEST_DAY), latest);
        if (recent.isEmpty()) {
            return near(text, booked);
        }
        OffsetDateTime last = recent.get(recent.size() - 1);
        recent.removeIf(other -> other.isBefore(last.minus(NEAR)));
        return Times.only(text, recent);
    }

    public boolean isOpen(OffsetDateTime time) {
        return !schedule.holding(time).isEmpty();
    }

    private Duration outsideHours(OffsetDateTime time) {
        return Times.distance(time, schedule.opening(), schedule.closing());
    }

    /** The arrival after a delay in minutes; null for none, since 0 in a column of delays reports nothing. */
    public @Nullable OffsetDateTime delayed(OffsetDateTime booked, double minutes) {
        return minutes == 0 ? null : times.local(booked.plusSeconds(Math.round(60 * minutes)));
    }

    public static boolean isInOrder(OffsetDateTime earliest, OffsetDateTime likely, OffsetDateTime latest) {
        return !earliest.isAfter(likely) && !likely.isAfter(latest);
    }
}
