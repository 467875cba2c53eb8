package org.reslot.format.bookings;

import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.reslot.domain.Appointment;
import org.reslot.domain.Window;
import org.reslot.format.DateOrder;
import org.reslot.format.snapshot.TerminalSetup;
import org.reslot.format.table.FileKinds;
import org.reslot.format.table.SheetRows;
import org.reslot.format.table.SheetRows.Row;
import org.reslot.format.text.BadValue;
import org.reslot.format.text.Findings;
import org.reslot.format.text.SizeLimits;
import org.reslot.format.text.Text;
import org.reslot.format.text.Values;
import org.reslot.format.time.Times;
import org.reslot.format.time.WrittenTime;

/** Reads a CSV or xlsx file of bookings into appointments. */
public final class BookingsReader {

    private static final Set<String> TOTALS =
            Set.of("total", "totals", "grandtotal", "subtotal", "sum", "summe", "gesamt");
    private static final int MAX_SHARED_TEXTS = 20_000;
    private static final int BYTES_PER_TEXT = 48;
    /** Swapping day and month moves a date by 27 days or more, so at most one reading is this near to a window. */
    private static final int NEAR_DAYS = 7;

    private final TerminalSetup terminal;
    private final Findings findings;
    private final Header header;
    private final Map<String, String> sharedTexts = new HashMap<>();
    private long keptBytes;

    private BookingsReader(TerminalSetup terminal, Header header) {
        this.terminal = terminal;
        this.header = header;
        findings = terminal.findings();
    }

    public static List<Appointment> read(byte[] file, TerminalSetup terminal, SheetOptions options) {
        Findings findings = terminal.findings();
        SheetRows table = FileKinds.open(
                file, options, new Headings(options, terminal.schedule().resources()), findings);
        table.header().check(findings);
        findings.refuseIfFaulty();
        BookingsReader reader = new BookingsReader(terminal, table.header());
        List<BookingRow> rows = reader.rows(table);
        DateOrder order = options.dateOrder() != null ? options.dateOrder() : reader.dateOrder(rows);
        ZoneId zone = reader.zone();
        Times times = new Times(zone, order, true);
        RowMapper mapper = new RowMapper(terminal, table.header(), options, times, table.pointIsDecimal());
        DualMoves moves = new DualMoves();
        for (BookingRow row : rows) {
            RowMapper.Booking booking = mapper.booking(row);
            if (booking != null) {
                moves.add(booking);
            }
        }
        if (terminal.empty().timeZone() == null && times.hasUsedZone()) {
            findings.warn(
                    "ASSUMED_OFFSET",
                    terminal.fields().path("timeZone"),
                    "is not set, so times without an offset are read at the windows' offset, " + zone);
        }
        List<Appointment> appointments = moves.appointments();
        if (appointments.isEmpty() && findings.faultCount() == 0) {
            findings.warn(
                    "NO_APPOINTMENTS", "", "the file has no bookings for these windows, so there is nothing to plan");
        }
        return appointments;
    }

    private List<BookingRow> rows(SheetRows table) {
        List<BookingRow> rows = new ArrayList<>();
        int count = 0;
        for (Row row = table.next(); row != null; row = table.next()) {
            if (++count > SizeLimits.MAX_ROWS) {
                throw SizeLimits.exceeded("", SizeLimits.MAX_ROWS, "rows");
            }
            BookingRow booking = new BookingRow(row.number(), kept(row), header, findings);
            String kind = otherKind(row, booking);
            if (kind != null) {
                findings.warn(
                        "IGNORED_ROW", kind, () -> "row " + booking.number(), () -> "is ignored, since it " + kind);
            } else if (row.cells().size() > table.maxCells()) {
                findings.fault(
                        "row " + row.number(),
                        "has " + row.cells().size() + " cells under " + table.maxCells()
                                + " headings; a cell that holds the separator needs quotation marks around it");
            } else {
                rows.add(booking);
            }
        }
        return rows;
    }

    /** Most cells repeat, so rows share their texts. */
    private String[] kept(Row row) {
        String[] cells = header.readCells(row);
        for (int i = 0; i < cells.length; i++) {
            String shared = sharedTexts.get(cells[i]);
            keptBytes += Integer.BYTES + (shared == null ? BYTES_PER_TEXT + 2L * cells[i].length() : 0);
            if (shared != null) {
                cells[i] = shared;
            } else {
                if (sharedTexts.size() == MAX_SHARED_TEXTS) {
                    sharedTexts.clear();
                }
                sharedTexts.put(cells[i], cells[i]);
            }
        }
        if (keptBytes > SizeLimits.MAX_KEPT_BYTES) {
            throw SizeLimits.exceeded("", SizeLimits.MAX_KEPT_BYTES, "bytes of different cells");
        }
        return cells;
    }

    /** What a row is if it is no booking; null if it is one. */
    private @Nullable String otherKind(Row row, BookingRow booking) {
        if (row.cells().equals(header.row().cells())) {
            return "repeats the headings";
        }
        String id = booking.text(header.has(BookingField.ID) ? BookingField.ID : BookingField.VISIT);
        boolean hasWindow =
                booking.has(BookingField.WINDOW) || booking.has(BookingField.TIME) || booking.has(BookingField.DATE);
        String first = "";
        int filled = 0;
        for (String cell : row.cells()) {
            first = first.isEmpty() ? cell : first;
            filled += cell.isEmpty() ? 0 : 1;
        }
        if ((id == null || !hasWindow || first.equals(id)) && TOTALS.contains(Text.key(first))) {
            return "holds totals";
        }
        boolean isNote = filled == 1 && (first.contains(" ") || Text.key(first).isEmpty());
        boolean namesNothing = id == null && !booking.has(BookingField.TRUCK) && !booking.has(BookingField.VISIT);
        return !hasWindow && (isNote || namesNothing) ? "names no booking" : null;
    }

    /**
     * The order that the file's own dates prove or, failing that, the only one that puts them near the windows. Null
     * if neither settles it.
     */
    private @Nullable DateOrder dateOrder(List<BookingRow> rows) {
        Set<DateOrder> proven = new HashSet<>();
        Set<DateOrder> near = new HashSet<>();
        Set<String> seen = new HashSet<>();
        for (BookingField column : BookingField.values()) {
            if (!column.mayHoldDate() || !header.has(column)) {
                continue;
            }
            for (BookingRow row : rows) {
                String text = row.text(column);
                if (text != null && startsWithDayOrMonth(text) && seen.add(datePart(text))) {
                    weigh(datePart(text), proven, near);
                }
            }
        }
        Set<DateOrder> settled = proven.isEmpty() ? near : proven;
        return settled.size() == 1 ? settled.iterator().next() : null;
    }

    private static boolean startsWithDayOrMonth(String text) {
        return text.length() >= "1/1/26".length() && !Values.isDigits(text.substring(0, 4));
    }

    /** The text before its time of day, which is all that tells of the order. */
    private static String datePart(String text) {
        int space = text.indexOf(' ', "1/1/26".length());
        return space < 0 ? text : text.substring(0, space);
    }

    private void weigh(String text, Set<DateOrder> proven, Set<DateOrder> near) {
        WrittenTime time;
        try {
            time = WrittenTime.parse(text, false);
        } catch (BadValue e) {
            return; // reported when its row is read
        }
        LocalDate first = terminal.schedule().opening().toLocalDate().minusDays(NEAR_DAYS);
        LocalDate last = terminal.schedule().closing().toLocalDate().plusDays(NEAR_DAYS);
        for (DateOrder order : DateOrder.values()) {
            LocalDate date = time.date(order);
            LocalDate swapped = time.date(order == DateOrder.DMY ? DateOrder.MDY : DateOrder.DMY);
            if (date != null && swapped == null) {
                proven.add(order);
            } else if (date != null && !date.equals(swapped) && date.isAfter(first) && date.isBefore(last)) {
                near.add(order);
            }
        }
    }

    /** Windows that all have one offset show the local time, unless it is UTC, which programs write anywhere. */
    private @Nullable ZoneId zone() {
        ZoneId zone = terminal.empty().timeZone();
        if (zone != null) {
            return zone;
        }
        ZoneOffset offset = terminal.schedule().opening().getOffset();
        for (Window window : terminal.schedule().listed()) {
            if (!window.start().getOffset().equals(offset)
                    || !window.end().getOffset().equals(offset)) {
                return null;
            }
        }
        return offset.equals(ZoneOffset.UTC) ? null : offset;
    }
}
