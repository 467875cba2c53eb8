package org.reslot.format.bookings;

import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.reslot.domain.Appointment;
import org.reslot.domain.Appointment.Status;
import org.reslot.domain.Eta;
import org.reslot.domain.Window;
import org.reslot.format.snapshot.BookingTimes;
import org.reslot.format.snapshot.TerminalSetup;
import org.reslot.format.snapshot.WindowFinder;
import org.reslot.format.snapshot.WindowFinder.Slot;
import org.reslot.format.text.BadValue;
import org.reslot.format.text.Findings;
import org.reslot.format.text.Range;
import org.reslot.format.text.Text;
import org.reslot.format.text.Values;
import org.reslot.format.time.Times;
import org.reslot.format.time.WrittenTime;

/** Turns one row of bookings into an appointment. */
final class RowMapper {

    /** What booking systems call each status. Navis N4 keeps a LATE appointment usable, and an EXPIRED one not. */
    private static final Map<String, Status> STATUS_WORDS = Map.ofEntries(
            Map.entry("created", Status.BOOKED),
            Map.entry("scheduled", Status.BOOKED),
            Map.entry("open", Status.BOOKED),
            Map.entry("late", Status.BOOKED),
            Map.entry("reconfirmed", Status.CONFIRMED),
            Map.entry("used", Status.ARRIVED),
            Map.entry("usedlate", Status.ARRIVED),
            Map.entry("gatein", Status.ARRIVED),
            Map.entry("completed", Status.ARRIVED),
            Map.entry("cancel", Status.CANCELLED),
            Map.entry("expired", Status.NO_SHOW));

    private static final Pattern SHORTENED_NUMBER = Pattern.compile("\\d(?:[.,]\\d+)?[eE]\\+(?:1[1-9]|[2-9]\\d)");
    private static final Duration FURTHEST_ETA = Duration.ofDays(7);

    /** A row's appointment, and the truck visit that it may share with other rows. */
    record Booking(BookingRow row, @Nullable String visit, Appointment appointment) {}

    private final Findings findings;
    private final Header header;
    private final SheetOptions options;
    private final Times times;
    private final boolean pointIsDecimal;
    private final WindowFinder finder;
    private final BookingTimes bookingTimes;
    private final UsesMapper uses;
    private final Spellings trucks;
    private final Spellings companies;

    RowMapper(TerminalSetup terminal, Header header, SheetOptions options, Times times, boolean pointIsDecimal) {
        this.header = header;
        this.options = options;
        this.times = times;
        this.pointIsDecimal = pointIsDecimal;
        findings = terminal.findings();
        finder = new WindowFinder(terminal.schedule(), times);
        bookingTimes =
                new BookingTimes(times, terminal.schedule(), terminal.empty().now());
        uses = new UsesMapper(terminal, header, options, pointIsDecimal);
        trucks = new Spellings(BookingField.TRUCK, findings);
        companies = new Spellings(BookingField.COMPANY, findings);
        terminal.empty().companies().forEach(company -> companies.prefer(company.id()));
    }

    /** Null if the row has a fault that leaves nothing to compare with other rows, or is for another day. */
    @Nullable
    Booking booking(BookingRow row) {
        Slot slot = slot(row);
        Window window = slot == null ? null : slot.window();
        if (slot != null && window == null) {
            return null;
        }
        BookingField idColumn = header.has(BookingField.ID) ? BookingField.ID : BookingField.VISIT;
        if (!row.has(idColumn)) {
            row.fault(idColumn, "is empty, but every booking needs an id");
        }
        String id = row.parse(idColumn, RowMapper::name);
        String visit = idColumn == BookingField.VISIT ? id : row.parse(BookingField.VISIT, RowMapper::name);
        Window etaWindow = row.parse(BookingField.ETA_WINDOW, this::etaWindow);
        Appointment appointment = new Appointment(
                Objects.requireNonNullElse(id, ""),
                window == null ? "" : window.id(),
                trucks.of(row),
                companies.of(row),
                Objects.requireNonNullElse(row.parse(BookingField.STATUS, this::status), Status.BOOKED),
                slot == null ? null : eta(row, slot.time()),
                etaWindow == null ? null : etaWindow.id(),
                slot == null ? null : row.parse(BookingField.REPORTED_AT, text -> bookingTimes.past(text, slot.time())),
                slot == null ? null : row.parse(BookingField.DEADLINE, text -> bookingTimes.near(text, slot.time())),
                Objects.requireNonNullElse(row.parse(BookingField.PRIORITY, this::priority), 1.0),
                Boolean.TRUE.equals(row.parse(BookingField.LOCKED, Values::flag)),
                uses.of(row),
                row.parse(BookingField.LANGUAGE, Values::language),
                null,
                null,
                null);
        if (appointment.eta() != null && etaWindow != null) {
            row.fault(BookingField.ETA_WINDOW, "cannot be given together with an ETA or a delay; keep one");
        }
        // A number column holds 0 where there is no visit.
        return id == null || window == null ? null : new Booking(row, "0".equals(visit) ? null : visit, appointment);
    }

    static String name(String text) {
        // Data frames turn a column of whole numbers with gaps into decimals.
        if (text.endsWith(".0") && Values.isDigits(text.substring(0, text.length() - 2))) {
            return Text.name(text.substring(0, text.length() - 2));
        }
        if (text.indexOf('+') > 0 && SHORTENED_NUMBER.matcher(text).matches()) {
            throw BadValue.of(
                    text,
                    "is a long number whose last digits Excel dropped; format the column as text and"
                            + " export it again");
        }
        return Text.name(text);
    }

    private @Nullable Slot slot(BookingRow row) {
        BookingField column = row.has(BookingField.WINDOW)
                ? BookingField.WINDOW
                : row.has(BookingField.TIME) ? BookingField.TIME : BookingField.DATE;
        BookingField usual = header.has(BookingField.WINDOW)
                ? BookingField.WINDOW
                : header.has(BookingField.TIME) ? BookingField.TIME : BookingField.DATE;
        // Beside an empty time, a date that is stored as midnight does not book midnight.
        if (column == BookingField.DATE && (usual != BookingField.DATE || !row.has(column))) {
            row.fault(usual, "is empty, but every booking needs a window or a time");
            return null;
        }
        String date = column == BookingField.DATE ? null : row.parse(BookingField.DATE, this::isoDate);
        if (date == null && column != BookingField.DATE && row.has(BookingField.DATE)) {
            return null;
        }
        return row.parse(column, text -> {
            Slot slot = finder.find(text, date, column == BookingField.WINDOW);
            if (slot.window() == null) {
                otherDay(row, slot);
            }
            return slot;
        });
    }

    private String isoDate(String text) {
        WrittenTime written = times.written(text);
        if (!written.hasDate()) {
            throw BadValue.of(text, "is not a date");
        }
        return times.date(text, written).toString();
    }

    private void otherDay(BookingRow row, Slot slot) {
        String day = times.local(slot.time()).toLocalDate().toString();
        if (!options.ignoreOtherDays()) {
            throw new BadValue("is on " + day + ", but " + finder.hours() + "; check the date and --now, or set"
                    + " \"spreadsheet\": {\"ignoreOtherDays\": true} in the terminal file");
        }
        findings.warn("IGNORED_ROW", day, () -> "row " + row.number(), () -> "is ignored, since it is for " + day);
    }

    private Window etaWindow(String text) {
        Window window = finder.find(text, null, true).window();
        if (window == null) {
            throw BadValue.of(text, "is in no window; " + finder.hours());
        }
        return window;
    }

    private Status status(String text) {
        String key = SheetOptions.key(text);
        Status status = options.statuses().getOrDefault(key, STATUS_WORDS.get(key));
        try {
            return status != null ? status : Values.status(text);
        } catch (BadValue e) {
            throw new BadValue(e.reason() + "; map it under \"spreadsheet\": {\"statuses\": ...} in the terminal file");
        }
    }

    private double priority(String text) {
        return Range.PRIORITY.check(Values.number(text, pointIsDecimal));
    }

    private @Nullable Eta eta(BookingRow row, OffsetDateTime booked) {
        int faultsBefore = findings.faultCount();
        String date = row.parse(BookingField.ETA_DATE, this::isoDate);
        OffsetDateTime stated = row.parse(BookingField.ETA, text -> arrival(text, date, booked));
        OffsetDateTime delayed = row.parse(
                BookingField.DELAY,
                text -> bookingTimes.delayed(booked, Range.DELAY.check(Values.minutes(text, pointIsDecimal))));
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
        OffsetDateTime earliest = row.parse(BookingField.ETA_EARLIEST, text -> arrival(text, null, anchor));
        OffsetDateTime latest = row.parse(BookingField.ETA_LATEST, text -> arrival(text, null, anchor));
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

    private OffsetDateTime arrival(String text, @Nullable String date, OffsetDateTime booked) {
        WrittenTime written = times.written(text);
        OffsetDateTime time = date == null || written.hasDate()
                ? bookingTimes.near(text, booked)
                : Times.only(text, times.readings(text, written.onDateOf(times.written(date))));
        if (Duration.between(booked, time).abs().compareTo(FURTHEST_ETA) > 0) {
            throw BadValue.of(text, "reads as " + Times.format(time) + ", more than a week from the booking");
        }
        return time;
    }
}
