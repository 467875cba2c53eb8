package org.reslot.format.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.jspecify.annotations.Nullable;
import org.reslot.format.text.SizeLimits;
import org.reslot.format.text.Values;
import org.reslot.format.time.TimeSpellings;

/** Writes a worksheet's cells as text that cannot be misread: dates with the year first, numbers with a point. */
final class CellText {

    private static final int SECONDS_PER_DAY = 86_400;
    private static final int LAST_SERIAL = 200_000;
    private static final MathContext EXCEL_PRECISION = new MathContext(15);
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+\\])[^\\]]*\\]|general");

    /** What a number format shows; {@code digits} is the width that a format such as 00000 pads to. */
    private record Shows(boolean date, boolean time, int digits) {}

    private final LocalDate dayZero;
    private final Map<Integer, Shows> formats = new HashMap<>();

    CellText(boolean date1904) {
        dayZero = date1904 ? LocalDate.of(1904, 1, 1) : TimeSpellings.SERIAL_ZERO;
    }

    String of(Cell cell) {
        Object value = cell.getValue();
        if (!(value instanceof BigDecimal number)) {
            return value == null ? "" : value.toString();
        }
        Integer id = cell.getDataFormatId();
        Shows shows = formats.computeIfAbsent(id == null ? 0 : id, key -> shows(key, cell.getDataFormatString()));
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
            long span = Math.abs(seconds);
            return (seconds < 0 ? "-" : "") + span / 3600 + ":" + pair(span / 60 % 60) + ":" + pair(span % 60);
        }
        LocalDateTime time = dayZero.atStartOfDay().plusSeconds(seconds);
        return !shows.time && seconds % SECONDS_PER_DAY == 0
                ? time.toLocalDate().toString()
                : time.toLocalDate() + " " + time.toLocalTime();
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
