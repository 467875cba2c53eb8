package org.reslot.format.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.reslot.format.text.SizeLimits;
import org.reslot.format.text.Values;
import org.reslot.format.time.TimeSpellings;

/** Writes a worksheet's cells as text that cannot be misread: dates with the year first, numbers with a point. */
final class CellText {

    private static final int SECONDS_PER_DAY = 86_400;
    private static final int LAST_SERIAL = 200_000;
    private static final MathContext EXCEL_PRECISION = new MathContext(15);
    private static final int MAX_NUMBER_LENGTH = 100;
    private static final Pattern ISO_TIME =
            Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)?T?(?:(\\d\\d):(\\d\\d)(?::(\\d\\d(?:\\.\\d+)?))?)?Z?");
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+\\])[^\\]]*\\]|general");

    /** What a number format shows; {@code digits} is the width that a format such as 00000 pads to. */
    private record Shows(boolean date, boolean time, int digits) {}

    private final LocalDate dayZero;
    private final Map<Integer, Shows> formats = new HashMap<>();
    private final Map<Integer, String> codes;

    /** Takes the codes of the file's own number formats, by their ids. */
    CellText(boolean date1904, Map<Integer, String> codes) {
        this.codes = codes;
        dayZero = date1904 ? LocalDate.of(1904, 1, 1) : TimeSpellings.SERIAL_ZERO;
    }

    String number(String literal, int format) {
        try {
            return number(new BigDecimal(literal.length() > MAX_NUMBER_LENGTH ? "" : literal.strip()), shows(format));
        } catch (NumberFormatException e) {
            throw SheetFile.damaged();
        }
    }

    String number(double value, int format) {
        return Double.isFinite(value) ? number(BigDecimal.valueOf(value), shows(format)) : "#NUM!";
    }

    /** A date, a time of day, both or a duration in ISO 8601. A cell has no zone, whatever it ends in. */
    String iso(String text, int format) {
        try {
            if (text.startsWith("P") || text.startsWith("-P")) {
                Duration span = Duration.parse(text.replace("P0Y0M", "P").replaceFirst("(\\.\\d{9})\\d+", "$1"));
                return span(Math.round(span.toMillis() / 1000.0));
            }
            Matcher iso = ISO_TIME.matcher(text);
            if (text.isEmpty() || !iso.matches()) {
                return text;
            }
            long seconds = iso.group(2) == null
                    ? 0
                    : 3600L * Integer.parseInt(iso.group(2))
                            + 60L * Integer.parseInt(iso.group(3))
                            + (iso.group(4) == null ? 0 : Math.round(Double.parseDouble(iso.group(4))));
            LocalDate date = iso.group(1) == null ? dayZero : LocalDate.parse(iso.group(1));
            // A time alone is stored on the first day of one date system or another.
            return date.getYear() <= 1904
                    ? span(seconds)
                    : time(SECONDS_PER_DAY * ChronoUnit.DAYS.between(dayZero, date) + seconds, shows(format));
        } catch (DateTimeException | ArithmeticException e) {
            return text; // reported with its place if its column is read
        }
    }

    private Shows shows(int format) {
        return formats.computeIfAbsent(format, id -> shows(id, codes.get(id)));
    }

    private String number(BigDecimal number, Shows shows) {
        if ((shows.date || shows.time) && Math.abs(number.doubleValue()) < LAST_SERIAL) {
            return time(Math.round(number.doubleValue() * SECONDS_PER_DAY), shows);
        }
        // Excel keeps 15 digits, so a longer number stays in the form that tells of the loss.
        if (Math.abs((long) number.precision() - number.scale()) > EXCEL_PRECISION.getPrecision()) {
            return Double.toString(number.doubleValue()).replaceFirst("E(?!-)", "E+");
        }
        String plain = number.round(EXCEL_PRECISION).stripTrailingZeros().toPlainString();
        return Values.isDigits(plain) ? "0".repeat(Math.max(0, shows.digits - plain.length())) + plain : plain;
    }

    private String time(long seconds, Shows shows) {
        if (seconds < 7L * SECONDS_PER_DAY) {
            return span(seconds);
        }
        LocalDateTime time = dayZero.atStartOfDay().plusSeconds(seconds);
        return !shows.time && seconds % SECONDS_PER_DAY == 0
                ? time.toLocalDate().toString()
                : time.toLocalDate() + " " + time.toLocalTime();
    }

    private static String span(long seconds) {
        long span = Math.abs(seconds);
        return (seconds < 0 ? "-" : "") + span / 3600 + ":" + pair(span / 60 % 60) + ":" + pair(span % 60);
    }

    private static String pair(long number) {
        return number < 10 ? "0" + number : Long.toString(number);
    }

    /** The ids below 164 are the formats built into Excel (ECMA-376, 18.8.30), whose codes a file need not list. */
    private static Shows shows(int id, @Nullable String code) {
        if (code == null || code.length() > SizeLimits.MAX_NAME) {
            boolean time = (id >= 18 && id <= 22) || id == 32 || id == 33 || (id >= 45 && id <= 47);
            return new Shows((id >= 14 && id <= 17) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58), time, 0);
        }
        String letters = LITERALS.matcher(code.toLowerCase(Locale.ROOT)).replaceAll("");
        return new Shows(
                letters.contains("y") || letters.contains("d"),
                letters.contains("h") || letters.contains("s") || letters.contains("[m"),
                code.matches("0+") ? code.length() : 0);
    }
}
