package org.reslot.format.log;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.reslot.domain.Appointment;
import org.reslot.domain.Window;
import org.reslot.format.bookings.BookingField;
import org.reslot.format.bookings.LogSheet;
import org.reslot.format.log.LoggedBooking.Said;
import org.reslot.format.table.SheetRow;
import org.reslot.format.text.BadValue;
import org.reslot.format.text.Findings;
import org.reslot.format.text.Range;
import org.reslot.format.text.SizeLimits;
import org.reslot.format.text.Text;
import org.reslot.format.text.Values;
import org.reslot.format.time.Times;
import org.reslot.format.time.WrittenSpan;
import org.reslot.format.time.WrittenTime;

/** Turns one row of a log into a booking. */
final class LogRows {

    private static final int WEEK_SECONDS = 7 * 86_400;
    private static final int MAX_CACHED = 20_000;
    private static final int MAX_COMPANIES = 50_000;

    /** A stay is seldom over a day, so a departure without a date is the one nearest to this long after the arrival. */
    private static final int STAY_SECONDS = 11 * 3600;

    /** Why a row has no booked time. */
    static final class Unreadable extends RuntimeException {
        private static final long serialVersionUID = 1;
        final int position;
        final String reason;

        Unreadable(int position, String reason) {
            super(reason, null, false, false);
            this.position = position;
            this.reason = reason;
        }
    }

    /** What the cell of a booked window or time says; the length is 0 if it gives none. */
    private record Start(WrittenTime time, long minutes) {}

    private final LogSheet reader;
    private final LogColumns columns;
    private final LogTerminal terminal;
    private final Times times;
    private final Stamps stamps;
    private final LogClock clock;
    private final Findings findings;
    private final boolean pointIsDecimal;
    private final boolean[] isUtc;
    private final Map<String, Start> starts = new HashMap<>();
    private final Map<String, Said> statuses = new HashMap<>();
    private final Map<String, String> companies = new HashMap<>();

    LogRows(
            LogSheet reader,
            LogColumns columns,
            LogTerminal terminal,
            Times times,
            LogClock clock,
            boolean pointIsDecimal) {
        this.reader = reader;
        this.columns = columns;
        this.terminal = terminal;
        this.times = times;
        this.clock = clock;
        this.pointIsDecimal = pointIsDecimal;
        findings = terminal.findings();
        stamps = new Stamps(times);
        isUtc = new boolean[columns.header().columns().size()];
        for (int position = 0; position < isUtc.length; position++) {
            isUtc[position] = LogWords.saysUtc(columns.heading(position));
        }
        terminal.companyIds().forEach(id -> companies.putIfAbsent(folded(id), id));
    }

    /** @throws Unreadable without a booked time; any other bad cell earns a warning and counts as empty */
    LoggedBooking booking(SheetRow row) {
        int position = bookedColumn(row);
        String text = LogColumns.text(row, position);
        if (text == null) {
            throw new Unreadable(position, "is empty, but every booking needs a window or a time");
        }
        Start start;
        OffsetDateTime booked;
        try {
            start = start(text);
            booked = clock.booked(
                    text, dated(start.time, row, columns.of(BookingField.DATE), position), isUtc[position]);
        } catch (BadValue e) {
            throw new Unreadable(position, e.reason());
        }
        int arrival = moment(row, booked, columns.of(LogField.ARRIVAL), columns.of(LogField.ARRIVAL_DATE), 0);
        int later = arrival == LoggedBooking.UNKNOWN ? 0 : arrival + STAY_SECONDS;
        int departure = moment(row, booked, columns.of(LogField.DEPARTURE), columns.of(LogField.DEPARTURE_DATE), later);
        int eta = moment(row, booked, columns.of(BookingField.ETA), columns.of(BookingField.ETA_DATE), 0);
        return new LoggedBooking(
                key(row),
                booked.toEpochSecond(),
                (int) (start.minutes > 0 ? start.minutes : minutes(row, start.time)),
                cell(row, columns.of(BookingField.COMPANY), this::company, ""),
                said(row, arrival != LoggedBooking.UNKNOWN || departure != LoggedBooking.UNKNOWN),
                isJudgedByStatus() && cell(row, columns.of(BookingField.STATUS), LogWords::saysLate, false),
                arrival,
                moment(row, booked, columns.of(LogField.ENTRY), -1, later),
                departure,
                eta != LoggedBooking.UNKNOWN ? eta : cell(row, columns.of(BookingField.DELAY), this::delay, eta),
                moment(row, booked, columns.of(BookingField.REPORTED_AT), -1, 0));
    }

    private int bookedColumn(SheetRow row) {
        int window = columns.of(BookingField.WINDOW);
        int time = columns.of(BookingField.TIME);
        if (window >= 0 && (time < 0 || LogColumns.text(row, window) != null)) {
            return window;
        }
        return time >= 0 ? time : columns.of(BookingField.DATE);
    }

    private Start start(String text) {
        Start known = starts.get(text);
        if (known == null) {
            if (starts.size() == MAX_CACHED) {
                starts.clear();
            }
            known = parseStart(text);
            starts.put(text, known);
        }
        return known;
    }

    private Start parseStart(String text) {
        Window named = terminal.windowNamed(text);
        if (named != null) {
            OffsetDateTime start = times.local(named.start());
            WrittenTime time =
                    WrittenTime.at(Duration.ofSeconds(start.toLocalTime().toSecondOfDay()), null, null);
            return new Start(
                    columns.of(BookingField.DATE) >= 0
                            ? time
                            : time.onDateOf(WrittenTime.on(start.toLocalDate(), start.toLocalDate(), null)),
                    Duration.between(named.start(), named.end()).toMinutes());
        }
        WrittenSpan span = WrittenSpan.of(text, times);
        // "08:00-05:00" after a date is an offset, since no window lasts that long.
        if (span != null
                && !(span.mayBeOffset()
                        && (span.length().toHours() > 4 || text.matches(".*:\\d\\d:\\d\\d ?-[\\d:]{2,5}")))) {
            return new Start(span.from(), span.length().toMinutes());
        }
        return new Start(times.start(text), 0);
    }

    private WrittenTime dated(WrittenTime time, SheetRow row, int datePosition, int position) {
        String date = datePosition == position || time.hasDate() ? null : LogColumns.text(row, datePosition);
        return date == null ? time : time.onDateOf(times.day(date));
    }

    private long minutes(SheetRow row, WrittenTime start) {
        long toEnd = cell(
                row,
                columns.of(BookingField.END),
                end -> WrittenSpan.between(Times.clock(end, start), Times.clock(end, start(end).time))
                        .toMinutes(),
                0L);
        return toEnd > 0
                ? toEnd
                : cell(
                        row,
                        columns.of(BookingField.LENGTH),
                        text -> (long) LogTerminal.WINDOW_MINUTES.check(Values.minutes(text, true)),
                        (long) terminal.windowMinutes());
    }

    private int moment(SheetRow row, OffsetDateTime booked, int position, int datePosition, int near) {
        return cell(
                row,
                position,
                text -> {
                    WrittenTime time = stamps.read(text);
                    if (time == null) {
                        return LoggedBooking.UNKNOWN;
                    }
                    long seconds = clock.secondsAfter(
                            booked, text, dated(time, row, datePosition, position), isUtc[position], near);
                    if (Math.abs(seconds) > WEEK_SECONDS) {
                        throw BadValue.of(text, "is more than a week from the booked time");
                    }
                    return (int) seconds;
                },
                LoggedBooking.UNKNOWN);
    }

    private int delay(String text) {
        return (int) (60 * Range.DELAY.check(Values.minutes(text, pointIsDecimal)));
    }

    /** A truck with a time at the gate came, though its booking may have expired by then. */
    private Said said(SheetRow row, boolean wasSeen) {
        String word = LogColumns.text(row, columns.of(BookingField.STATUS));
        Said stated = word == null ? Said.NOTHING : status(word);
        if (stated == Said.CANCELLED || isSet(row, BookingField.CANCELLED)) {
            return Said.CANCELLED;
        }
        if (wasSeen || isSet(row, BookingField.ARRIVED)) {
            return Said.CAME;
        }
        if (isSet(row, BookingField.NO_SHOW)) {
            return Said.NO_SHOW;
        }
        // An arrival that cannot be read still shows that there was one.
        String arrival = LogColumns.text(row, columns.of(LogField.ARRIVAL));
        if (stated == Said.NOTHING && arrival != null && Stamps.isMeantAsTime(arrival)) {
            return Said.CAME;
        }
        if (stated == Said.UNKNOWN_WORD) {
            findings.warn(
                    "UNKNOWN_STATUS",
                    String.valueOf(word),
                    () -> columns.place(row.number(), columns.of(BookingField.STATUS)),
                    () -> Text.quote(String.valueOf(word)) + " is not a known status, so its bookings count in no rate;"
                            + " map it under \"spreadsheet\": {\"statuses\": ...} in the terminal file");
        }
        return stated;
    }

    /** On a day's sheet, "late" is a truck still awaited. In a log with no arrivals, it tells how the truck came. */
    private boolean isJudgedByStatus() {
        return columns.of(LogField.ARRIVAL) < 0;
    }

    private Said status(String word) {
        Said known = statuses.get(word);
        if (known != null) {
            return known;
        }
        boolean tellsHow = isJudgedByStatus() && (LogWords.saysLate(word) || LogWords.saysInTime(word));
        Appointment.Status status = tellsHow ? Appointment.Status.ARRIVED : reader.status(word);
        Said said = status == null
                ? LogWords.status(word)
                : switch (status) {
                    case ARRIVED -> Said.CAME;
                    case CANCELLED -> Said.CANCELLED;
                    case NO_SHOW -> Said.NO_SHOW;
                    default -> Said.NOTHING;
                };
        if (statuses.size() < MAX_CACHED) {
            statuses.put(word, said);
        }
        return said;
    }

    /** Such a column may hold a yes, or the time at which it happened. */
    private boolean isSet(SheetRow row, BookingField flag) {
        return cell(
                row,
                columns.of(flag),
                text -> requireNonNullElse(Values.flagOrNull(text), stamps.readOrNull(text) != null),
                false);
    }

    private String company(String text) {
        String known = companies.get(text);
        if (known != null || text.equals("0")) {
            return requireNonNullElse(known, "");
        }
        if (companies.size() > 2 * MAX_COMPANIES) {
            throw SizeLimits.exceeded("", MAX_COMPANIES, "hauliers");
        }
        String name = LogSheet.name(text);
        String spelling = companies.computeIfAbsent(folded(name), key -> name);
        companies.put(text, spelling);
        return spelling;
    }

    private static String folded(String name) {
        return Text.oneLine(Text.fold(name));
    }

    /** FNV-1a. With 64 bits, two ids at one booked time will not share it. */
    private long key(SheetRow row) {
        String visit = LogColumns.text(row, columns.of(BookingField.VISIT));
        boolean isVisit = visit != null && !visit.equals("0");
        String id = isVisit ? visit : LogColumns.text(row, columns.of(BookingField.ID));
        // Excel's 1.23457E+11 stands for many ids.
        if (id == null || id.contains("E+")) {
            return 0;
        }
        long hash = isVisit ? 1 : 0xcbf29ce484222325L;
        for (int i = 0; i < id.length(); i++) {
            hash = (hash ^ id.charAt(i)) * 0x100000001b3L;
        }
        return hash;
    }

    private <T> T cell(SheetRow row, int position, Function<String, T> parser, T otherwise) {
        String text = LogColumns.text(row, position);
        try {
            return text == null ? otherwise : parser.apply(text);
        } catch (BadValue e) {
            findings.warn(
                    "IGNORED_CELL",
                    Integer.toString(position),
                    () -> columns.place(row.number(), position),
                    () -> "counts as empty, since " + e.reason());
            return otherwise;
        }
    }
}
