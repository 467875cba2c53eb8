package org.reslot.format.time;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.reslot.format.text.BadValue;
import org.reslot.format.text.Text;
import org.reslot.format.text.Values;

/** The many ways in which people, spreadsheets and booking systems write dates and times. */
public final class TimeSpellings {

    /** Day 0 of Excel's usual date system, allowing for the 29 February 1900 that it believes in. */
    public static final LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);

    private static final int MAX_LENGTH = 80;
    private static final int SECONDS_PER_DAY = 86_400;
    private static final String THEN = "(?:$|t|,? (?:at )?)";
    private static final Pattern WEEKDAY = Pattern.compile("(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\\.?,? ");
    private static final Pattern YEAR_FIRST =
            Pattern.compile("(\\d{4})(?:[-/.年](\\d\\d?)[-/.月](\\d\\d?)日?|(\\d\\d)(\\d\\d))" + THEN);
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d\\d?)([-/.])(\\d\\d?)\\2(\\d{4}|\\d\\d)" + THEN);
    private static final Pattern DAY_THEN_NAME =
            Pattern.compile("(\\d\\d?)(?:st|nd|rd|th)?[-/. ]*([a-z]{3,9})[-/., ]*(\\d{4}|\\d\\d)" + THEN);
    private static final Pattern NAME_THEN_DAY =
            Pattern.compile("([a-z]{3,9})[-/. ]*(\\d\\d?)(?:st|nd|rd|th)?[-/, ]+(\\d{4}|\\d\\d)" + THEN);
    private static final Pattern CLOCK = Pattern.compile("(?<hour>\\d\\d?)"
            + "(?:(?<mark>[:.h]?)(?<minute>\\d\\d)(?:\\k<mark>(?<second>\\d\\d)(?:[.,](?<fraction>\\d{1,9}))?)?)?"
            + " ?(?:(?<half>[ap])\\.?m\\.?|(?<unit>h|hrs|uhr))?"
            + " ?(?<offset>z|(?:utc|gmt)?(?:(?<sign>[+-])(?<hours>\\d\\d?)(?::?(?<minutes>\\d\\d))?)?)"
            + "(?:(?<=[\\dz])\\[[\\w/+-]+\\])?");
    private static final Pattern SERIAL = Pattern.compile("(?:\\d{5}(?:[.,]\\d+)?|0|0[.,]\\d+)");
    private static final Pattern SERIAL_OR_CLOCK = Pattern.compile("0\\.[0-5]\\d");

    private TimeSpellings() {}

    public static WrittenTime parse(String original, boolean numbersAreTimes) {
        if (original.length() > MAX_LENGTH) {
            throw notATime(original);
        }
        String text = Text.fold(original).replace("  ", " ");
        if (numbersAreTimes && SERIAL.matcher(text).matches()) {
            if (SERIAL_OR_CLOCK.matcher(text).matches()) {
                throw BadValue.of(original, "could be a share of a day or minutes after midnight; write it as 06:00");
            }
            return serial(Double.parseDouble(text.replace(',', '.')));
        }
        Matcher match = WEEKDAY.matcher(text);
        if (match.lookingAt()) {
            text = text.substring(match.end());
            match.reset(text);
        }
        WrittenTime date = date(match.reset());
        if (date != null && match.end() == text.length()) {
            return date;
        }
        Matcher clock = CLOCK.matcher(date == null ? text : text.substring(match.end()));
        if (!clock.matches() || (date == null && !numbersAreTimes && Values.isDigits(text))) {
            throw notATime(original);
        }
        boolean hourAlone = clock.group("minute") == null && clock.group("half") == null && clock.group("unit") == null;
        ZoneOffset offset = offset(clock);
        // Without a date, 08:00-09:00 is a span of time and not a time with an offset.
        if (hourAlone || (date == null && offset != null)) {
            throw notATime(original);
        }
        WrittenTime time = new WrittenTime(null, null, clock(clock), offset);
        return date == null ? time : time.onDateOf(date);
    }

    private static WrittenTime serial(double days) {
        long seconds = Math.round(days * SECONDS_PER_DAY);
        LocalDate date = days < 1 ? null : SERIAL_ZERO.plusDays(seconds / SECONDS_PER_DAY);
        return new WrittenTime(date, date, Duration.ofSeconds(seconds % SECONDS_PER_DAY), null);
    }

    /** The date that the text starts with, if any; the matcher is left at its end. */
    private static @Nullable WrittenTime date(Matcher match) {
        if (match.usePattern(YEAR_FIRST).lookingAt()) {
            int month = match.group(2) != null ? 2 : 4;
            return on(LocalDate.of(number(match.group(1)), number(match.group(month)), number(match.group(month + 1))));
        }
        if (match.usePattern(YEAR_LAST).lookingAt()) {
            int year = year(match.group(4));
            LocalDate dayFirst = dateOrNull(year, number(match.group(3)), number(match.group(1)));
            LocalDate monthFirst = dateOrNull(year, number(match.group(1)), number(match.group(3)));
            if (dayFirst == null && monthFirst == null) {
                throw new DateTimeException("no such date");
            }
            return new WrittenTime(dayFirst, monthFirst, null, null);
        }
        if (match.usePattern(DAY_THEN_NAME).lookingAt()) {
            return named(match.group(3), match.group(2), match.group(1));
        }
        return match.usePattern(NAME_THEN_DAY).lookingAt()
                ? named(match.group(3), match.group(1), match.group(2))
                : null;
    }

    private static @Nullable WrittenTime named(String year, String monthName, String day) {
        for (Month month : Month.values()) {
            if (month.name().startsWith(monthName.toUpperCase(Locale.ROOT))) {
                return on(LocalDate.of(year(year), month, number(day)));
            }
        }
        return null;
    }

    private static WrittenTime on(LocalDate date) {
        return new WrittenTime(date, date, null, null);
    }

    private static @Nullable LocalDate dateOrNull(int year, int month, int day) {
        boolean exists = month >= 1 && month <= 12 && YearMonth.of(year, month).isValidDay(day);
        return exists ? LocalDate.of(year, month, day) : null;
    }

    private static Duration clock(Matcher clock) {
        int hour = number(clock.group("hour"));
        String half = clock.group("half");
        if (half != null) {
            if (hour > 12 && half.equals("a")) {
                throw new DateTimeException("no such hour");
            }
            hour = hour > 12 ? hour : hour % 12 + (half.equals("p") ? 12 : 0);
        }
        String fraction = clock.group("fraction");
        int nano = fraction == null ? 0 : number((fraction + "00000000").substring(0, 9));
        return WrittenTime.clock(hour, number(clock.group("minute")), number(clock.group("second")), nano);
    }

    private static @Nullable ZoneOffset offset(Matcher clock) {
        if (clock.group("offset").isEmpty()) {
            return null;
        }
        int sign = "-".equals(clock.group("sign")) ? -1 : 1;
        return ZoneOffset.ofHoursMinutes(sign * number(clock.group("hours")), sign * number(clock.group("minutes")));
    }

    private static int year(String digits) {
        return number(digits) + (digits.length() == 2 ? 2000 : 0);
    }

    private static int number(@Nullable String digits) {
        return digits == null ? 0 : Integer.parseInt(digits);
    }

    private static BadValue notATime(String text) {
        return BadValue.of(text, "is not a time; write it like 2026-03-02T08:30:00+01:00");
    }
}
