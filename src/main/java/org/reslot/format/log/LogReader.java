package org.reslot.format.log;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.nio.charset.Charset;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.reslot.domain.Fault;
import org.reslot.domain.InputException;
import org.reslot.format.DateOrder;
import org.reslot.format.bookings.BookingSheet;
import org.reslot.format.bookings.LogSheet;
import org.reslot.format.bookings.SheetOptions;
import org.reslot.format.table.CsvSheet;
import org.reslot.format.table.Sheet;
import org.reslot.format.table.SheetFile;
import org.reslot.format.table.SheetRow;
import org.reslot.format.text.EncodedText;
import org.reslot.format.text.Findings;
import org.reslot.format.text.SizeLimits;
import org.reslot.format.time.Times;

/** Reads a gate log from its first row to its last. */
public final class LogReader {

    private static final int MAX_ROWS = 3_000_000;
    private static final int ROWS_BETWEEN_REPORTS = 100_000;
    private static final double MOST_LEFT_OUT = 0.2;
    private static final int FAULTS_SHOWN = 5;

    private final LogColumns columns;
    private final LogRows rows;
    private final Findings findings;
    private final IntConsumer progress;
    private final int maxCells;
    private final List<LoggedBooking> bookings = new ArrayList<>();
    private final List<Fault> faults = new ArrayList<>();
    private int leftOut;

    private LogReader(LogColumns columns, LogRows rows, int maxCells, Findings findings, IntConsumer progress) {
        this.columns = columns;
        this.rows = rows;
        this.maxCells = maxCells;
        this.findings = findings;
        this.progress = progress;
    }

    /**
     * Reads a whole log.
     *
     * @param progress is told now and then how many rows have been read
     * @throws InputException if it is no log, or too many of its rows cannot be read
     */
    public static GateLog read(LogFile file, LogTerminal terminal, IntConsumer progress) {
        Findings findings = terminal.findings();
        SheetOptions options = terminal.sheetOptions();
        ZoneId zone = requireNonNullElse(terminal.statedZone(), terminal.fallbackZone());
        LocalDate today = LocalDate.now(terminal.options().clock());
        Times anyOrder = Times.ofSheet(zone, null, today);
        LogSheet reader = new LogSheet(options, anyOrder, id -> terminal.windowNamed(id) != null);
        try (file) {
            BookingSheet found = open(file, reader, options.encoding(), findings);
            LogColumns columns = new LogColumns(reader, found.header(), terminal.columns(), anyOrder, findings);
            DateOrder order = options.dateOrder() != null
                    ? options.dateOrder()
                    : LogDates.order(found.sheet(), columns, anyOrder, findings);
            Times times = Times.ofSheet(zone, order, today);
            LogClock clock = new LogClock(times, terminal.statedZone(), zone);
            LogReader reading = new LogReader(
                    columns,
                    new LogRows(reader, columns, terminal, times, clock, found.pointIsDecimal()),
                    found.sheet() instanceof CsvSheet ? LogSheet.maxCells(found.header()) : SizeLimits.MAX_COLUMNS,
                    findings,
                    progress);
            found.sheet().read(reading::take);
            List<LoggedBooking> bookings = reading.distinctBookings();
            ZoneId shown = clock.zone(findings);
            return new GateLog(bookings, shown, columns.headings(), reading.leftOut, findings.warnings());
        }
    }

    private static BookingSheet open(LogFile file, LogSheet reader, @Nullable Charset encoding, Findings findings) {
        byte[] sample = file.sample();
        if (!SheetFile.looksLikeJson(sample)) {
            return reader.choose(
                    SheetFile.openLong(sample, file::stream, file::whole, encoding, reader::sense, findings));
        }
        // The sample of a file in one line may end inside a character.
        EncodedText marked = EncodedText.marked(sample);
        EncodedText text = marked != null ? marked : new EncodedText(sample, 0, requireNonNullElse(encoding, UTF_8));
        Sheet sheet = new JsonRows(() -> text.reader(file.stream()));
        return new BookingSheet(sheet, reader.header(sheet), true);
    }

    private boolean take(SheetRow row) {
        if (row.number() <= columns.header().row().number()) {
            return true;
        }
        if (row.cells().size() > maxCells) {
            leaveOut("row " + row.number(), "has more cells than there are headings");
            return true;
        }
        try {
            bookings.add(rows.booking(row));
            if (bookings.size() % ROWS_BETWEEN_REPORTS == 0) {
                progress.accept(bookings.size());
            }
        } catch (LogRows.Unreadable e) {
            if (!LogSheet.isNoBooking(row, columns.header())) {
                leaveOut(columns.place(row.number(), e.position), e.reason);
            }
        }
        if (bookings.size() + leftOut > MAX_ROWS) {
            throw SizeLimits.exceeded("", MAX_ROWS, "rows");
        }
        return true;
    }

    private void leaveOut(String place, String reason) {
        if (++leftOut <= FAULTS_SHOWN) {
            faults.add(new Fault(place, reason));
        }
        findings.warn("IGNORED_ROW", "", () -> place, () -> reason + "; the row is left out");
    }

    /** Exports that overlap repeat their rows, and a dual move has two. The most telling one stands for them. */
    private List<LoggedBooking> distinctBookings() {
        int all = leftOut + bookings.size();
        if (leftOut > MOST_LEFT_OUT * all) {
            faults.add(new Fault(
                    "",
                    "has " + SizeLimits.grouped(leftOut) + " of " + SizeLimits.grouped(all)
                            + " rows that cannot be read, too many to learn from the rest"));
            throw new InputException(InputException.Kind.INVALID, faults);
        }
        if (all == 0) {
            throw new InputException(InputException.Kind.INVALID, "", "has no bookings below its headings");
        }
        bookings.sort(Comparator.comparingLong(LoggedBooking::booked)
                .thenComparingLong(LoggedBooking::key)
                .thenComparing(LoggedBooking::said, Comparator.reverseOrder()));
        List<LoggedBooking> distinct = new ArrayList<>(bookings.size());
        LoggedBooking last = null;
        for (LoggedBooking booking : bookings) {
            if (last == null
                    || booking.key() == 0
                    || booking.key() != last.key()
                    || booking.booked() != last.booked()) {
                distinct.add(booking);
            }
            last = booking;
        }
        if (distinct.size() < bookings.size()) {
            findings.warn(
                    "REPEATED_ROWS",
                    "",
                    SizeLimits.grouped(bookings.size() - distinct.size())
                            + " rows repeat the id or visit and the booked time of another, and count once");
        }
        return distinct;
    }
}
