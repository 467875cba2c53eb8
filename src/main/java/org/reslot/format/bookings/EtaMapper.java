package org.reslot.format.bookings;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.reslot.domain.Eta;
import org.reslot.format.snapshot.BookingTimes;
import org.reslot.format.text.BadValue;
import org.reslot.format.text.Findings;
import org.reslot.format.text.Range;
import org.reslot.format.text.Text;
import org.reslot.format.text.Values;
import org.reslot.format.time.TimeSpellings;
import org.reslot.format.time.Times;
import org.reslot.format.time.WrittenTime;

/** Reads a row's ETA from its time, its three points or its delay. */
final class EtaMapper {

    private static final Duration FURTHEST_ETA = Duration.ofDays(7);
    /** A booking further than this from midnight is not likely to have its truck come at midnight sharp. */
    private static final Duration NEAR_MIDNIGHT = Duration.ofHours(3);
    /** What spreadsheets and databases show for a missing time, in whatever format the cell has. */
    private static final Pattern ZERO = Pattern.compile("(?i)0([.,]0+)?|0{8,14}|#N/?[ADBV]|false|falsch"
            + "|(0000-00-00|0001-01-01|1970-01-01|0?[01][-./]0?[01][-./](1970|0000|0001))([ T].*)?"
            + "|(" + TimeSpellings.DAY_ZERO + "|00?-jan-(19)?00|1/0/00)([ T](00?:00(:00(\\.0+)?)?Z?|12:00(:00)? AM))?");

    /** How people hedge an ETA. */
    private static final Pattern HEDGE = Pattern.compile(
            "(?i)^(?:~|(?:ca|circa|approx|aprox|about|around|gegen|ok)\\b\\.?|[约約]) ?| ?(?:\\?|approx\\.?|aprox\\.?|左右)$");

    private static final Set<String> ON_TIME =
            Set.of("ontime", "punktlich", "optijd", "atiempo", "nohorario", "naczas", "准时");

    private final Findings findings;
    private final BookedSlots slots;
    private final BookingTimes bookingTimes;
    private final Times times;
    private final boolean pointIsDecimal;

    EtaMapper(BookedSlots slots, BookingTimes bookingTimes, boolean pointIsDecimal, Findings findings) {
        this.slots = slots;
        this.bookingTimes = bookingTimes;
        this.pointIsDecimal = pointIsDecimal;
        this.findings = findings;
        times = bookingTimes.times();
    }

    static boolean isZero(String text) {
        return ZERO.matcher(text).matches();
    }

    /** A cell's value, unless it is what a lookup gives when it finds nothing. */
    static <T> @Nullable T unlessZero(BookingRow row, BookingField column, Function<String, @Nullable T> parser) {
        String text = row.text(column);
        if (text != null && isZero(text)) {
            row.warnOfEmptyLookup(column);
            return null;
        }
        return row.parse(column, parser);
    }

    @Nullable
    Eta of(BookingRow row, OffsetDateTime booked) {
        int faultsBefore = findings.faultCount();
        String date = unlessZero(row, BookingField.ETA_DATE, slots::isoDate);
        OffsetDateTime stated = arrival(row, BookingField.ETA, date, booked);
        String delay = row.text(BookingField.DELAY);
        Function<String, @Nullable OffsetDateTime> delayReader =
                text -> bookingTimes.delayed(booked, Range.DELAY.check(Values.minutes(text, pointIsDecimal)));
        OffsetDateTime delayed = delay != null && delay.startsWith("#")
                ? unlessZero(row, BookingField.DELAY, delayReader)
                : row.parse(BookingField.DELAY, delayReader);
        if (stated != null
                && delayed != null
                && Duration.between(stated, delayed).abs().toMinutes() > 0) {
            row.fault(
                    BookingField.DELAY,
                    "means an arrival at " + Times.format(delayed) + ", but the ETA is " + Times.format(stated)
                            + "; keep one");
        }
        OffsetDateTime likely = stated != null ? stated : delayed;
        OffsetDateTime anchor = likely != null ? likely : booked;
        OffsetDateTime earliest = arrival(row, BookingField.ETA_EARLIEST, null, anchor);
        OffsetDateTime latest = arrival(row, BookingField.ETA_LATEST, null, anchor);
        if (findings.faultCount() > faultsBefore || (earliest == null && latest == null)) {
            return likely == null ? null : Eta.at(likely);
        }
        if (likely == null || earliest == null || latest == null) {
            row.fault(
                    earliest == null ? BookingField.ETA_LATEST : BookingField.ETA_EARLIEST,
                    "needs all three points of the ETA: the earliest, the likely and the latest");
            return null;
        }
        if (!BookingTimes.isInOrder(earliest, likely, latest)) {
            row.fault(
                    earliest.isAfter(likely) ? BookingField.ETA_EARLIEST : BookingField.ETA_LATEST,
                    "is on the wrong side of the likely ETA, " + Times.format(likely));
        }
        return new Eta(earliest, likely, latest);
    }

    private @Nullable OffsetDateTime arrival(
            BookingRow row, BookingField column, @Nullable String date, OffsetDateTime booked) {
        return unlessZero(row, column, cell -> {
            if (ON_TIME.contains(Text.plainKey(cell))) {
                return null;
            }
            String text = plain(cell, row);
            WrittenTime written = times.written(text);
            WrittenTime dated = date == null || written.hasDate() ? written : written.onDateOf(times.written(date));
            if (isZeroAsTime(text, dated, booked)) {
                row.warnOfEmptyLookup(column);
                return null;
            }
            OffsetDateTime time =
                    dated.hasDate() ? Times.only(text, times.readings(text, dated)) : bookingTimes.near(text, booked);
            if (Duration.between(booked, time).abs().compareTo(FURTHEST_ETA) > 0) {
                throw BadValue.of(text, "reads as " + Times.format(time) + ", more than a week from the booking");
            }
            return time;
        });
    }

    /** A number alone is an hour only in a row whose booked time is one too; elsewhere it may be a delay. */
    private static String plain(String eta, BookingRow row) {
        if (isHour(eta) && isHour(row.text(BookingField.TIME))) {
            return eta + ":00";
        }
        boolean isBare = Character.isDigit(eta.charAt(0)) && Character.isDigit(eta.charAt(eta.length() - 1));
        return isBare ? eta : HEDGE.matcher(eta).replaceAll("");
    }

    private static boolean isHour(@Nullable String text) {
        return text != null && text.length() <= 2 && Values.isDigits(text);
    }

    /** In a cell that is formatted as a time, or added to the booked date, zero shows as midnight. */
    private boolean isZeroAsTime(String text, WrittenTime time, OffsetDateTime booked) {
        if (!Duration.ZERO.equals(time.clock()) || time.offset() != null) {
            return false;
        }
        LocalDateTime local = times.local(booked).toLocalDateTime();
        Duration sinceMidnight = Duration.ofSeconds(local.toLocalTime().toSecondOfDay());
        if (time.hasDate()) {
            return times.date(text, time).equals(local.toLocalDate()) && sinceMidnight.compareTo(NEAR_MIDNIGHT) > 0;
        }
        // Before midnight it is a delay, which the gate must still be open for. After it, nothing is lost by staying.
        Duration untilMidnight = Duration.ofDays(1).minus(sinceMidnight);
        boolean isDelay =
                untilMidnight.compareTo(NEAR_MIDNIGHT) <= 0 && bookingTimes.isOpen(booked.plus(untilMidnight));
        return !isDelay && !sinceMidnight.isZero();
    }
}
