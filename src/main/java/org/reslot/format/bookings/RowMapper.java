package org.reslot.format.bookings;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.reslot.domain.Appointment;
import org.reslot.domain.Window;
import org.reslot.format.snapshot.BookingTimes;
import org.reslot.format.snapshot.TerminalSetup;
import org.reslot.format.snapshot.WindowFinder;
import org.reslot.format.text.BadValue;
import org.reslot.format.text.Findings;
import org.reslot.format.text.Range;
import org.reslot.format.text.Text;
import org.reslot.format.text.Values;
import org.reslot.format.time.Times;

/** Turns one row of bookings into an appointment. */
final class RowMapper {

    private static final Pattern SHORTENED_NUMBER = Pattern.compile("\\d(?:[.,]\\d+)?[eE]\\+(?:1[1-9]|[2-9]\\d)");
    private static final Map<String, List<String>> LANGUAGE_NAMES = Map.of(
            "en", List.of("english", "englisch", "engels", "ingles", "angielski", "英语"),
            "de", List.of("german", "deutsch", "duits", "aleman", "alemao", "niemiecki"),
            "nl", List.of("dutch", "nederlands", "niederlandisch"),
            "es", List.of("spanish", "espanol", "spanisch", "spaans", "espanhol"),
            "pt", List.of("portuguese", "portugues", "portugiesisch"),
            "pl", List.of("polish", "polski", "polnisch", "pools", "polaco"),
            "zh", List.of("chinese", "chinesisch", "中文", "汉语"));

    /** A row's appointment, and the truck visit that it may share with other rows. */
    record Booking(BookingRow row, @Nullable String visit, Appointment appointment) {}

    private final Findings findings;
    private final BookingSheet sheet;
    private final SheetOptions options;
    private final BookedSlots slots;
    private final WindowFinder finder;
    private final BookingTimes times;
    private final EtaMapper etas;
    private final UsesMapper uses;
    private final Spellings trucks;
    private final Spellings companies;

    RowMapper(
            TerminalSetup terminal,
            BookingSheet sheet,
            SheetOptions options,
            BookedSlots slots,
            WindowFinder finder,
            Times zoned) {
        this.sheet = sheet;
        this.options = options;
        this.slots = slots;
        this.finder = finder;
        findings = terminal.findings();
        times = new BookingTimes(zoned, terminal.schedule(), terminal.empty().now());
        etas = new EtaMapper(slots, times, sheet.pointIsDecimal(), findings);
        uses = new UsesMapper(terminal, sheet.header(), options, sheet.pointIsDecimal());
        trucks = new Spellings(BookingField.TRUCK, findings);
        companies = new Spellings(BookingField.COMPANY, findings);
        terminal.empty().companies().forEach(company -> companies.prefer(company.id()));
    }

    /** Null if the row has a fault that leaves nothing to compare with other rows, or is for another day. */
    @Nullable
    Booking booking(BookingRow row) {
        WindowFinder.Slot slot = slot(row);
        Window window = slot == null ? null : slot.window();
        if (slot != null && window == null) {
            return null;
        }
        BookingField idField = sheet.header().idField();
        if (!row.has(idField)) {
            row.fault(idField, "is empty, but every booking needs an id");
        }
        String id = row.parse(idField, RowMapper::name);
        String visit = idField == BookingField.VISIT ? id : row.parse(BookingField.VISIT, RowMapper::name);
        Window etaWindow = row.parse(BookingField.ETA_WINDOW, this::etaWindow);
        Appointment appointment = new Appointment(
                Objects.requireNonNullElse(id, ""),
                window == null ? "" : window.id(),
                trucks.of(row),
                companies.of(row),
                status(row),
                slot == null ? null : etas.of(row, slot.time()),
                etaWindow == null ? null : etaWindow.id(),
                slot == null
                        ? null
                        : EtaMapper.unlessZero(row, BookingField.REPORTED_AT, text -> times.past(text, slot.time())),
                slot == null
                        ? null
                        : EtaMapper.unlessZero(row, BookingField.DEADLINE, text -> times.near(text, slot.time())),
                Objects.requireNonNullElse(row.parse(BookingField.PRIORITY, this::priority), 1.0),
                isSet(row, BookingField.LOCKED),
                uses.of(row),
                row.parse(BookingField.LANGUAGE, RowMapper::language),
                null,
                null,
                null);
        if (appointment.eta() != null && etaWindow != null) {
            row.fault(BookingField.ETA_WINDOW, "cannot be given together with an ETA or a delay; keep one");
        }
        // A number column holds 0 where there is no visit.
        return id == null || window == null
                ? null
                : new Booking(row, "0".equals(visit) ? null : visit, PlanRows.withOutcome(appointment, row, window));
    }

    static String name(String text) {
        // Data frames turn a column of whole numbers with gaps into decimals.
        if (text.endsWith(".0") && Values.isDigits(text.substring(0, text.length() - 2))) {
            return Text.name(text.substring(0, text.length() - 2));
        }
        if (text.indexOf('+') > 0 && SHORTENED_NUMBER.matcher(text).matches()) {
            throw BadValue.of(
                    text,
                    "is a long number whose last digits Excel dropped; format the column as text and export it again");
        }
        return Text.name(text.indexOf('\n') < 0 && text.indexOf('\r') < 0 ? text : Text.oneLine(text));
    }

    /** A tag, or the name of a language that messages come in. */
    static String language(String text) {
        String key = Text.plainKey(text);
        for (Map.Entry<String, List<String>> language : LANGUAGE_NAMES.entrySet()) {
            if (language.getValue().contains(key)) {
                return language.getKey();
            }
        }
        return Values.language(text);
    }

    private WindowFinder.@Nullable Slot slot(BookingRow row) {
        BookedSlots.Said said = slots.of(row);
        if (said == null) {
            return null;
        }
        try {
            WindowFinder.Slot slot = finder.find(said.booked());
            if (slot.window() == null) {
                otherDay(row, slot, said.booked().date() != null);
            }
            return slot;
        } catch (BadValue e) {
            row.fault(said.column(), e.reason());
            return null;
        }
    }

    /** Leaving the row out would lose a booking if its date is misread, so that remedy comes last. */
    private void otherDay(BookingRow row, WindowFinder.Slot slot, boolean hasDateColumn) {
        String day = times.times().local(slot.time()).toLocalDate().toString();
        if (options.ignoreOtherDays()) {
            findings.warn("IGNORED_ROW", day, () -> "row " + row.number(), () -> "is ignored, since it is for " + day);
            return;
        }
        SheetColumn date = hasDateColumn && row.has(BookingField.DATE)
                ? sheet.header().columns().get(sheet.header().position(BookingField.DATE))
                : null;
        Meaning meaning = date == null ? null : date.meaning();
        String fault = "is on " + day + ", but " + finder.hours();
        if (date != null && meaning != null && meaning.isAtMost(Meaning.DOUBTFUL)) {
            throw new BadValue(
                    fault + "; check --now or, if " + Text.quote(date.heading())
                            + " is the day on which the booking was made, list it under \"spreadsheet\": {\"ignoreColumns\": ...} in the terminal file");
        }
        throw new BadValue(fault
                + "; check the date and --now, or plan more days with the pattern's \"date\" and \"days\". Only if it"
                + " is not to be planned, set \"spreadsheet\": {\"ignoreOtherDays\": true} in the terminal file");
    }

    private Window etaWindow(String text) {
        Window window = finder.find(text).window();
        if (window == null) {
            throw BadValue.of(text, "is in no window; " + finder.hours());
        }
        return window;
    }

    /** A column of yes and no for one status outweighs the column of statuses. */
    private Appointment.Status status(BookingRow row) {
        Appointment.Status stated = row.parse(BookingField.STATUS, this::status);
        if (isSet(row, BookingField.CANCELLED)) {
            return Appointment.Status.CANCELLED;
        }
        if (isSet(row, BookingField.ARRIVED)) {
            return Appointment.Status.ARRIVED;
        }
        return isSet(row, BookingField.NO_SHOW)
                ? Appointment.Status.NO_SHOW
                : Objects.requireNonNullElse(stated, Appointment.Status.BOOKED);
    }

    private Appointment.Status status(String text) {
        Appointment.Status status = StatusWords.of(text, options);
        try {
            return status != null ? status : Values.status(text);
        } catch (BadValue e) {
            throw new BadValue(e.reason() + "; map it under \"spreadsheet\": {\"statuses\": ...} in the terminal file");
        }
    }

    private static boolean isSet(BookingRow row, BookingField flag) {
        return Boolean.TRUE.equals(row.parse(flag, Values::flag));
    }

    private double priority(String text) {
        return Range.PRIORITY.check(Values.number(text, sheet.pointIsDecimal()));
    }
}
