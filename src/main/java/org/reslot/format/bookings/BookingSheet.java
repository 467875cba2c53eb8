package org.reslot.format.bookings;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reslot.domain.InputException;
import org.reslot.format.table.CellStore;
import org.reslot.format.table.CsvSheet;
import org.reslot.format.table.Sheet;
import org.reslot.format.table.SheetFile;
import org.reslot.format.text.Findings;
import org.reslot.format.text.SizeLimits;
import org.reslot.format.text.Text;

/** The sheet of a file that holds the bookings, with its headings. */
public record BookingSheet(Sheet sheet, Header header, boolean pointIsDecimal) {

    /** The named sheet, or else the only visible one with bookings. */
    static BookingSheet choose(SheetFile file, @Nullable String wanted, HeaderFinder finder) {
        List<BookingSheet> candidates = new ArrayList<>();
        for (Sheet sheet : file.sheets()) {
            boolean isNamed = wanted != null && wanted.equalsIgnoreCase(Text.clean(sheet.name()));
            if (isNamed || sheet.name().isEmpty() || (wanted == null && sheet.isVisible())) {
                candidates.add(new BookingSheet(sheet, finder.find(sheet), file.pointIsDecimal()));
            }
            // Each holds its first rows, so only those that could still be chosen are kept.
            if (candidates.size() > 10) {
                candidates.remove(Collections.min(candidates, byPromise()));
            }
        }
        if (candidates.isEmpty()) {
            throw new InputException(
                    InputException.Kind.INVALID,
                    "",
                    wanted == null
                            ? "has no visible worksheet"
                            : "has no sheet " + Text.quote(wanted) + ", only " + names(file.sheets().stream()));
        }
        List<BookingSheet> filled =
                candidates.stream().filter(BookingSheet::hasBookings).toList();
        if (filled.size() > 1) {
            throw new InputException(
                    InputException.Kind.INVALID,
                    "",
                    "has bookings on the sheets " + names(filled.stream().map(BookingSheet::sheet))
                            + "; name one with --sheet (or \"sheet\")");
        }
        return Collections.max(candidates, byPromise());
    }

    private static Comparator<BookingSheet> byPromise() {
        return Comparator.comparing(BookingSheet::hasBookings)
                .thenComparing(sheet -> sheet.header.isComplete())
                .thenComparingInt(sheet -> sheet.header.fieldCount())
                .thenComparingInt(sheet -> sheet.header.columns().size());
    }

    private boolean hasBookings() {
        return header.isComplete()
                && !header.sample().isEmpty()
                && header.columns().stream().noneMatch(SheetColumn::isGuessed);
    }

    private static String names(Stream<? extends Sheet> sheets) {
        return sheets.limit(10).map(sheet -> Text.quote(sheet.name())).collect(Collectors.joining(", "));
    }

    /** The rows of bookings. Every other row below the headings gets a warning or a fault. */
    List<BookingRow> rows(Findings findings) {
        List<BookingRow> rows = new ArrayList<>();
        CellStore store = new CellStore();
        int maxCells = sheet instanceof CsvSheet ? header.maxCells() : SizeLimits.MAX_COLUMNS;
        int[] count = {0};
        sheet.read(row -> {
            if (row.number() <= header.row().number()) {
                return true;
            }
            if (++count[0] > SizeLimits.MAX_ROWS) {
                throw SizeLimits.exceeded("", SizeLimits.MAX_ROWS, "rows");
            }
            BookingRow booking = new BookingRow(row.number(), header.readCells(row, store::keep), header, findings);
            String kind = RowKinds.other(row, booking, header);
            if (kind != null) {
                findings.warn("IGNORED_ROW", kind, () -> "row " + row.number(), () -> "is ignored, since it " + kind);
            } else if (row.cells().size() > maxCells) {
                findings.fault(
                        "row " + row.number(),
                        "has " + row.cells().size() + " cells under " + maxCells
                                + " headings; a cell that holds the separator needs quotation marks around it");
            } else {
                rows.add(booking);
            }
            return true;
        });
        return rows;
    }
}
