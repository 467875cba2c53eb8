package org.reslot.format.log;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reslot.format.bookings.BookingField;
import org.reslot.format.bookings.Header;
import org.reslot.format.bookings.LogSheet;
import org.reslot.format.bookings.SheetOptions;
import org.reslot.format.table.SheetRow;
import org.reslot.format.text.Findings;
import org.reslot.format.text.Text;
import org.reslot.format.text.Values;
import org.reslot.format.time.Times;
import org.reslot.format.time.WrittenTime;

/** Where a log has each field. Its own columns are found first, so that an arrival is never taken for the booked time. */
final class LogColumns {

    private static final List<BookingField> READ = List.of(
            BookingField.ID,
            BookingField.VISIT,
            BookingField.WINDOW,
            BookingField.DATE,
            BookingField.TIME,
            BookingField.END,
            BookingField.LENGTH,
            BookingField.COMPANY,
            BookingField.STATUS,
            BookingField.CANCELLED,
            BookingField.NO_SHOW,
            BookingField.ARRIVED,
            BookingField.ETA,
            BookingField.ETA_DATE,
            BookingField.DELAY,
            BookingField.REPORTED_AT);
    private static final int HEADINGS_SHOWN = 12;

    private final LogSheet reader;
    private final Header header;
    private final Findings findings;
    private final List<TimeColumn> columns;
    private final Map<LogField, Integer> own = new EnumMap<>(LogField.class);
    private final Map<BookingField, Integer> booking = new EnumMap<>(BookingField.class);
    private final Set<Integer> taken = new HashSet<>();

    /** @param told the user's choice of a heading for some of a log's own fields */
    LogColumns(LogSheet reader, Header header, Map<LogField, String> told, Times times, Findings findings) {
        this.reader = reader;
        this.header = header;
        this.findings = findings;
        Stamps stamps = new Stamps(times);
        columns = header.columns().stream()
                .map(column -> TimeColumn.of(column, header.sample(), stamps, times))
                .toList();
        told.forEach(this::takeAsTold);
        takeByHeading();
        Header rest = reader.without(header, own.values());
        rest.columns().stream()
                .filter(column -> column.field() != null)
                .forEach(column -> taken.add(column.position()));
        READ.stream().filter(rest::has).forEach(field -> booking.put(field, rest.position(field)));
        findBookedTime();
        findings.refuseIfFaulty();
        takeByValues();
        findCancellations();
    }

    /** Null if the column is absent, or its cell is empty or only says so. */
    static @Nullable String text(SheetRow row, int position) {
        String cell = position < 0 ? "" : row.cell(position);
        return cell.isEmpty() || Text.isPlaceholder(cell) || LogSheet.isError(cell) ? null : cell;
    }

    Header header() {
        return header;
    }

    /** -1 if the field has no column. */
    int of(LogField field) {
        return own.getOrDefault(field, -1);
    }

    int of(BookingField field) {
        return booking.getOrDefault(field, -1);
    }

    String heading(int position) {
        return position < 0 ? "" : Text.oneLine(columns.get(position).heading());
    }

    String place(int row, int position) {
        return "row " + row + ", column " + SheetRow.letters(position) + " (" + Text.brief(heading(position)) + ")";
    }

    /** The heading of each field that is read, from left to right. */
    Map<String, String> headings() {
        Map<Integer, String> fields = new TreeMap<>();
        booking.forEach((field, position) -> fields.put(position, field.field()));
        own.forEach((field, position) -> fields.put(position, field.field()));
        Map<String, String> headings = new LinkedHashMap<>();
        fields.forEach((position, field) -> headings.put(field, heading(position)));
        return headings;
    }

    private void take(LogField field, TimeColumn column) {
        if (own.putIfAbsent(field, column.position()) == null) {
            taken.add(column.position());
        }
    }

    private void takeAsTold(LogField field, String heading) {
        columns.stream()
                .filter(column -> Stream.of(column.heading(), "column " + SheetRow.letters(column.position()))
                        .anyMatch(name -> SheetOptions.key(name).equals(SheetOptions.key(heading))))
                .findFirst()
                .ifPresentOrElse(
                        column -> take(field, column),
                        () -> findings.fault(headingRow(), "has no column " + Text.quote(heading) + among()));
    }

    private void takeByHeading() {
        List<TimeColumn> arrivals = new ArrayList<>();
        for (TimeColumn column : free().filter(TimeColumn::mayHoldTimes).toList()) {
            LogField event =
                    LogSheet.isSure(column.column()) && !isFlag(column) ? null : LogWords.event(column.heading());
            if (event == null) {
                continue;
            }
            if (column.holdsDatesAlone()) {
                take(event == LogField.DEPARTURE ? LogField.DEPARTURE_DATE : LogField.ARRIVAL_DATE, column);
            } else if (event == LogField.ARRIVAL) {
                arrivals.add(column);
            } else {
                take(event, column);
            }
        }
        // Of "Arrival" and "Gate in", the earlier is the arrival and the other is when the truck was let in.
        for (TimeColumn column : arrivals) {
            boolean isLater = arrivals.stream().anyMatch(column::follows) || column.filled() == 0;
            if (!isLater) {
                take(LogField.ARRIVAL, column);
            }
        }
        arrivals.stream()
                .filter(column -> !taken.contains(column.position()))
                .forEach(column -> take(own.containsKey(LogField.ARRIVAL) ? LogField.ENTRY : LogField.ARRIVAL, column));
        if (!own.containsKey(LogField.ARRIVAL)) {
            move(LogField.ENTRY, LogField.ARRIVAL);
        }
        if (!own.containsKey(LogField.ARRIVAL)) {
            // With no time beside it, "Arrival date" is more likely the booked day.
            taken.remove(own.remove(LogField.ARRIVAL_DATE));
        }
    }

    private static boolean isFlag(TimeColumn column) {
        return BookingField.ARRIVED.field().equals(column.column().field());
    }

    private void move(LogField from, LogField to) {
        Integer position = own.remove(from);
        if (position != null) {
            own.put(to, position);
        }
    }

    private void findBookedTime() {
        TimeColumn date = column(BookingField.DATE);
        if (!booking.containsKey(BookingField.WINDOW)
                && !booking.containsKey(BookingField.TIME)
                && (date == null || date.holdsDatesAlone())) {
            free().filter(column -> column.surelyHoldsTimes() && column.isRound())
                    .findFirst()
                    .ifPresent(column -> booking.put(BookingField.TIME, guessed(column, "the booked time")));
        }
        TimeColumn time = bookedTime();
        if (time == null) {
            findings.fault(
                    columns.isEmpty() ? "" : headingRow(),
                    columns.isEmpty()
                            ? "is empty: it has not even a row of headings"
                            : "has no heading for the booked window or time" + among()
                                    + "; rename the column, or name it with --column HEADING=time");
            return;
        }
        if (date == null && time.times().values().stream().noneMatch(WrittenTime::hasDate)) {
            // If "Arrival date" is the only date, it is the booked one.
            taken.remove(own.remove(LogField.ARRIVAL_DATE));
            free().filter(column -> column.mayHoldTimes() && column.holdsDatesAlone())
                    .filter(column -> column.times().keySet().stream()
                            .noneMatch(row -> Values.isDigits(row.cell(column.position()))))
                    .findFirst()
                    .ifPresent(column -> booking.put(BookingField.DATE, guessed(column, "the booked date")));
        }
        if (!booking.containsKey(BookingField.END) && !booking.containsKey(BookingField.LENGTH) && time.isRound()) {
            free().filter(column -> column.surelyHoldsTimes() && column.isRound() && column.follows(time))
                    .filter(column ->
                            Arrays.stream(column.minutesAfter(time)).distinct().count() <= 4)
                    .findFirst()
                    .ifPresent(column -> booking.put(BookingField.END, guessed(column, "the window's end")));
        }
    }

    /** Under headings that are not known, recorded moments near the booked time can only be arrival and departure. */
    private void takeByValues() {
        TimeColumn time = requireNonNull(bookedTime());
        List<TimeColumn> stamps = free().filter(column -> column.surelyHoldsTimes()
                        && !column.isRound()
                        && column.isNear(time)
                        && !LogWords.isForeseen(column.heading()))
                .toList();
        if (!own.containsKey(LogField.ARRIVAL)) {
            stamps.stream()
                    .filter(column -> stamps.stream().noneMatch(column::follows))
                    .max(Comparator.comparingInt(TimeColumn::filled))
                    .ifPresent(column -> own.put(LogField.ARRIVAL, guessed(column, "the arrival")));
        }
        if (own.containsKey(LogField.ARRIVAL) && !own.containsKey(LogField.DEPARTURE)) {
            stamps.stream()
                    .filter(column -> column.follows(columns.get(of(LogField.ARRIVAL))))
                    .reduce((one, other) -> other.follows(one) ? other : one)
                    .ifPresent(column -> own.put(LogField.DEPARTURE, guessed(column, "the departure")));
        }
    }

    /** Some logs have no status, but the moment of cancelling. */
    private void findCancellations() {
        columns.stream()
                .filter(column -> !taken.contains(column.position()) && !reader.isSettled(column.column()))
                .filter(column -> LogWords.saysCancelled(column.heading()) && !LogWords.isForeseen(column.heading()))
                .filter(column -> column.mayHoldTimes()
                        && column.filled() < 0.9 * header.sample().size())
                .findFirst()
                .ifPresent(column -> booking.putIfAbsent(BookingField.CANCELLED, column.position()));
    }

    private int guessed(TimeColumn column, String what) {
        taken.add(column.position());
        findings.warn(
                "GUESSED_COLUMN",
                place(header.row().number(), column.position()),
                "is read as " + what + ", going by its values; if it is not, say what it is with --column");
        return column.position();
    }

    private Stream<TimeColumn> free() {
        return columns.stream()
                .filter(column -> !taken.contains(column.position())
                        && !reader.isSettled(column.column())
                        && !LogWords.isClerical(column.heading()));
    }

    private @Nullable TimeColumn bookedTime() {
        return Stream.of(BookingField.TIME, BookingField.WINDOW, BookingField.DATE)
                .filter(booking::containsKey)
                .map(field -> columns.get(of(field)))
                .findFirst()
                .orElse(null);
    }

    private @Nullable TimeColumn column(BookingField field) {
        return of(field) < 0 ? null : columns.get(of(field));
    }

    private String headingRow() {
        return "row " + header.row().number();
    }

    private String among() {
        return columns.stream()
                .map(column -> Text.quote(column.heading()))
                .limit(HEADINGS_SHOWN)
                .collect(Collectors.joining(", ", " among ", columns.size() > HEADINGS_SHOWN ? ", ..." : ""));
    }
}
