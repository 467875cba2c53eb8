package org.reslot.format.bookings;

import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.reslot.format.json.Fields;
import org.reslot.format.table.SheetRow;
import org.reslot.format.text.BadValue;
import org.reslot.format.text.Findings;
import org.reslot.format.text.Text;

/** Typed access to a row of bookings. As in {@link Fields}, a bad value is a fault and then counts as absent. */
final class BookingRow {

    private static final Pattern SPREADSHEET_ERROR = Pattern.compile("#(N/?[ADBV]|#+|[A-Z/0]+[!?])");

    private final int number;
    private final String[] cells;
    private final Header header;
    private final @Nullable Findings findings;

    BookingRow(int number, String[] cells, Header header, @Nullable Findings findings) {
        this.number = number;
        this.cells = cells;
        this.header = header;
        this.findings = findings;
    }

    /** The same row for a first look, which reports no fault. */
    BookingRow quietly() {
        return new BookingRow(number, cells, header, null);
    }

    static boolean isError(String text) {
        return text.startsWith("#") && SPREADSHEET_ERROR.matcher(text).matches();
    }

    /** Says that a cell counts as empty, since it holds what a lookup gives for nothing. */
    void warnOfEmptyLookup(BookingField column) {
        if (findings != null) {
            findings.warn(
                    "EMPTY_LOOKUP",
                    column.field(),
                    () -> place(column),
                    () -> Text.quote(String.valueOf(text(column)))
                            + " counts as empty, since a formula shows that when it finds nothing"
                            + (column.mayHoldDate() ? "; for midnight write 00:01" : ""));
        }
    }

    int number() {
        return number;
    }

    String place(BookingField column) {
        return header.place(number, header.position(column));
    }

    void fault(BookingField column, String message) {
        fault(header.position(column), message);
    }

    private void fault(int position, String message) {
        if (findings != null) {
            findings.fault(header.place(number, position), message);
        }
    }

    boolean has(BookingField column) {
        return text(column) != null;
    }

    /** Null if the column is absent, or its cell is empty or only says so. */
    @Nullable
    String text(BookingField column) {
        return text(header.position(column));
    }

    private @Nullable String text(int position) {
        String cell = position < 0 ? "" : cells[header.slot(position)];
        return cell.isEmpty() || Text.isPlaceholder(cell) ? null : cell;
    }

    <T> @Nullable T parse(BookingField column, Function<String, @Nullable T> parser) {
        return parse(header.position(column), parser);
    }

    <T> @Nullable T parse(int position, Function<String, @Nullable T> parser) {
        String text = text(position);
        if (text == null) {
            return null;
        }
        try {
            if (text.equals(SheetRow.UNCALCULATED)) {
                throw new BadValue(
                        "is a formula that was saved without its result; open the file in Excel and save it");
            }
            if (isError(text)) {
                throw BadValue.of(text, "is a spreadsheet's error value; mend or empty the cell");
            }
            return parser.apply(text);
        } catch (BadValue e) {
            fault(position, e.reason());
            return null;
        }
    }
}
