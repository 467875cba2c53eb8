package org.reslot.format.bookings;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.reslot.domain.Appointment;
import org.reslot.format.table.Sheet;
import org.reslot.format.table.SheetFile;
import org.reslot.format.table.SheetRow;
import org.reslot.format.time.Times;

/** Lends the reader of gate logs what this package knows of headings, rows and statuses. */
public final class LogSheet {

    private final Headings headings;
    private final ColumnEvidence.Known known;
    private final HeaderFinder finder;

    public LogSheet(SheetOptions options, Times times, Predicate<String> isWindowId) {
        headings = new Headings(options, Set.of());
        known = new ColumnEvidence.Known(options, times, null, isWindowId);
        finder = new HeaderFinder(headings, known);
    }

    public int sense(Sheet sheet) {
        return finder.sense(sheet);
    }

    public BookingSheet choose(SheetFile file) {
        return BookingSheet.choose(file, headings.options().sheet(), finder);
    }

    public Header header(Sheet sheet) {
        return finder.find(sheet);
    }

    /** The headings as they are understood once some columns are known to hold something else. */
    public Header without(Header header, Collection<Integer> positions) {
        List<String> names = header.columns().stream()
                .map(column -> positions.contains(column.position()) ? "" : column.heading())
                .toList();
        return new Header(
                header.row(),
                header.above(),
                ColumnChooser.choose(names, header.sample(), headings, known),
                header.sample());
    }

    /** Whether the terminal has said what a column holds, or that it is to be passed over. */
    public boolean isSettled(SheetColumn column) {
        return headings.isIgnored(column.heading())
                || headings.isCorrected(column.key())
                || "terminal".equals(column.decidedBy());
    }

    /** Whether a column is read for more than a guess at its heading. */
    public static boolean isSure(SheetColumn column) {
        Meaning meaning = column.meaning();
        return meaning != null && !meaning.isAtMost(Meaning.GUESS);
    }

    /** Whether a row that has no booked time is a title, a total or a note. */
    public static boolean isNoBooking(SheetRow row, Header header) {
        BookingRow booking = new BookingRow(row.number(), header.readCells(row, cell -> cell), header, null);
        return RowKinds.other(row, booking, header) != null;
    }

    public static int maxCells(Header header) {
        return header.maxCells();
    }

    public static List<String> words(String heading) {
        return Headings.words(heading);
    }

    public static boolean isError(String cell) {
        return BookingRow.isError(cell);
    }

    public static String name(String cell) {
        return RowMapper.name(cell);
    }

    public Appointment.@Nullable Status status(String word) {
        return StatusWords.of(word, headings.options());
    }
}
