package org.reslot.format.log;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reslot.format.DateOrder;
import org.reslot.format.bookings.BookingField;
import org.reslot.format.table.Sheet;
import org.reslot.format.text.BadValue;
import org.reslot.format.text.Findings;
import org.reslot.format.text.Text;
import org.reslot.format.time.Times;
import org.reslot.format.time.WrittenSpan;
import org.reslot.format.time.WrittenTime;

/** Settles which of day, month and year comes first in a log's dates. */
final class LogDates {

    /** More different dates than this cannot all have a day of 12 or less within a few months. */
    private static final int DATES_NEEDED = 60;

    private static final int ROWS_WITHOUT_DOUBT = 300;

    private final Set<List<@Nullable LocalDate>> seen = new HashSet<>();
    private final List<WrittenTime> dates = new ArrayList<>();
    private boolean isDoubtful;
    private boolean isDotted;
    private boolean isSpelledOut = true;
    private int rows;

    private LogDates() {}

    /**
     * The order in which most booked dates exist and, among several, the one in which they lie closest together: a log
     * has twelve days of March, and not the third of each month. Null if nothing is in doubt, or nothing settles it.
     */
    static @Nullable DateOrder order(Sheet sheet, LogColumns columns, Times times, Findings findings) {
        LogDates found = new LogDates();
        Stamps stamps = new Stamps(times);
        int position = Stream.of(BookingField.DATE, BookingField.WINDOW, BookingField.TIME)
                .mapToInt(columns::of)
                .filter(column -> column >= 0)
                .findFirst()
                .orElseThrow();
        sheet.read(row -> {
            String text = row.number() > columns.header().row().number() ? LogColumns.text(row, position) : null;
            return text == null || found.add(text, date(text, stamps, times));
        });
        return found.isDoubtful ? found.likeliest(findings) : null;
    }

    private static @Nullable WrittenTime date(String text, Stamps stamps, Times times) {
        WrittenTime time = stamps.readOrNull(text);
        if (time != null && time.hasDate()) {
            return time;
        }
        try {
            WrittenSpan span = WrittenSpan.of(text, times);
            return span != null ? span.from() : times.day(text);
        } catch (BadValue e) {
            return null; // reported when its row is read
        }
    }

    /** Tells whether more rows are needed. */
    private boolean add(String text, @Nullable WrittenTime time) {
        if (time != null
                && time.hasDate()
                && seen.add(Arrays.asList(time.dayFirst(), time.monthFirst(), time.yearFirst()))) {
            dates.add(time);
            isDoubtful |= time.yearFirst() != null || !Objects.equals(time.dayFirst(), time.monthFirst());
            isDotted |= text.matches("\\d\\d?\\. ?\\d\\d?\\..*");
            isSpelledOut &= !text.matches(".*(?<![\\d./-])\\d\\d?[./-] ?\\d\\d?\\b.*") || isDoubtful;
        }
        return dates.size() < DATES_NEEDED && (isDoubtful || !isSpelledOut || ++rows < ROWS_WITHOUT_DOUBT);
    }

    private @Nullable DateOrder likeliest(Findings findings) {
        long most = Arrays.stream(DateOrder.values())
                .mapToLong(order -> in(order).count())
                .max()
                .orElse(0);
        List<DateOrder> possible = Arrays.stream(DateOrder.values())
                .filter(order -> in(order).count() == most)
                .sorted(Comparator.comparingLong(this::span))
                .toList();
        DateOrder best = possible.get(0);
        if (possible.size() == 1 || (isDotted && best == DateOrder.DMY)) {
            return best;
        }
        if (span(best) == span(possible.get(1))) {
            return null;
        }
        findings.warn(
                "ASSUMED_DATE_ORDER",
                "--date-order",
                "is not given, so dates are read as " + Text.fold(best.name())
                        + ", in which they lie closest together");
        return best;
    }

    private Stream<LocalDate> in(DateOrder order) {
        return dates.stream().map(time -> time.date(order)).filter(Objects::nonNull);
    }

    private long span(DateOrder order) {
        LongSummaryStatistics days = in(order).mapToLong(LocalDate::toEpochDay).summaryStatistics();
        return days.getMax() - days.getMin();
    }
}
