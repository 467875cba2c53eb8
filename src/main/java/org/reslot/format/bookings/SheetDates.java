package org.reslot.format.bookings;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.reslot.format.DateOrder;
import org.reslot.format.table.SheetRow;
import org.reslot.format.text.BadValue;
import org.reslot.format.text.Values;
import org.reslot.format.time.Times;
import org.reslot.format.time.WrittenSpan;
import org.reslot.format.time.WrittenTime;

/** Settles which of day, month and year comes first in a sheet's dates. */
final class SheetDates {

    /** Swapping day and month moves a date by 27 days or more, so at most one reading is this near to a window. */
    private static final int NEAR_DAYS = 7;

    private static final int YEAR_DAYS = 366;
    private static final Pattern DOTTED = Pattern.compile("\\D*\\d\\d?\\. ?\\d\\d?\\.");
    private static final Pattern FROM_CLOCK_ON =
            Pattern.compile("(?<=\\d\\d[./-]\\d\\d[./-]\\d{2,4}),? \\d\\d?:\\d\\d.*");

    private final LocalDate first;
    private final LocalDate last;
    private final Set<DateOrder> proven = EnumSet.noneOf(DateOrder.class);
    private final Set<DateOrder> near = EnumSet.noneOf(DateOrder.class);
    private boolean yearFirstIsLikelier;
    private boolean yearLastIsNear;
    private boolean isDotted;

    private SheetDates(LocalDate first, LocalDate last) {
        this.first = first;
        this.last = last;
    }

    /**
     * The order that the file's own dates prove or, failing that, the only one that puts them near the given days.
     * Failing that too, dates with full stops have the day first. Null if nothing settles it.
     */
    static @Nullable DateOrder order(List<BookingRow> rows, Times times, LocalDate first, LocalDate last) {
        SheetDates dates = new SheetDates(first, last);
        for (BookingField field : BookingField.values()) {
            Set<String> seen = new HashSet<>();
            for (int i = 0; i < rows.size() && field.mayHoldDate(); i++) {
                String text = rows.get(i).text(field);
                if (text != null && mayBeDoubtful(text, field)) {
                    String date = FROM_CLOCK_ON.matcher(text).replaceFirst("");
                    if (seen.add(date)) {
                        dates.weigh(date, written(date, field, times));
                    }
                }
            }
        }
        if (dates.yearFirstIsLikelier && !dates.yearLastIsNear) {
            return DateOrder.YMD;
        }
        Set<DateOrder> settled = dates.proven.isEmpty() ? dates.near : dates.proven;
        return settled.size() == 1
                ? settled.iterator().next()
                : settled.isEmpty() && dates.isDotted ? DateOrder.DMY : null;
    }

    private static boolean mayBeDoubtful(String text, BookingField field) {
        boolean isIso = text.length() > 4 && text.charAt(4) == '-' && Values.isDigits(text.substring(0, 4));
        return !isIso && (text.length() > "08:00".length() || isDate(field));
    }

    private static boolean isDate(BookingField field) {
        return field == BookingField.DATE || field == BookingField.ETA_DATE;
    }

    private static @Nullable WrittenTime written(String text, BookingField field, Times times) {
        try {
            return isDate(field) ? times.day(text) : times.written(text);
        } catch (BadValue e) {
            WrittenSpan span = WrittenSpan.of(text, times);
            return span == null ? null : span.from(); // or else reported when its row is read
        }
    }

    private void weigh(String text, @Nullable WrittenTime time) {
        if (time == null || !time.hasDate()) {
            return;
        }
        isDotted |= DOTTED.matcher(text).lookingAt();
        for (DateOrder order : List.of(DateOrder.DMY, DateOrder.MDY)) {
            LocalDate date = time.date(order);
            LocalDate swapped = time.date(order == DateOrder.DMY ? DateOrder.MDY : DateOrder.DMY);
            if (date != null && swapped == null) {
                proven.add(order);
            } else if (date != null && !date.equals(swapped) && daysAway(date) < NEAR_DAYS) {
                near.add(order);
            }
        }
        LocalDate yearFirst = time.yearFirst();
        if (yearFirst != null) {
            long own = daysAway(yearFirst);
            long other = Math.min(daysAway(time.dayFirst()), daysAway(time.monthFirst()));
            yearFirstIsLikelier |=
                    (own < NEAR_DAYS && other >= NEAR_DAYS) || (own < YEAR_DAYS && other > 2 * YEAR_DAYS);
            yearLastIsNear |= other < NEAR_DAYS && own >= NEAR_DAYS;
        }
    }

    private long daysAway(@Nullable LocalDate date) {
        return date == null
                ? Long.MAX_VALUE
                : Math.max(0, Math.max(ChronoUnit.DAYS.between(date, first), ChronoUnit.DAYS.between(last, date)));
    }

    /** The one date that a title above the headings gives, unless it is that of printing. */
    static @Nullable LocalDate inTitle(Header header, Times times) {
        Pattern printed =
                Pattern.compile("(?i)print|creat|generat|export|run |druck|erstellt|stand|impres|wydruk|打印|导出");
        Pattern date = Pattern.compile(
                "\\d{1,4}[-./]\\d\\d?[-./]\\d{2,4}|\\d\\d?\\.? \\p{L}{3,12} \\d{4}|\\d{4}年\\d\\d?月\\d\\d?日");
        Set<LocalDate> dates = new HashSet<>();
        for (SheetRow row : header.above()) {
            String line = String.join(" ", row.cells());
            Matcher found = date.matcher(printed.matcher(line).find() ? "" : line);
            while (found.find()) {
                try {
                    dates.add(times.date(found.group(), times.day(found.group())));
                } catch (BadValue e) {
                    return null;
                }
            }
        }
        return dates.size() == 1 ? dates.iterator().next() : null;
    }
}
