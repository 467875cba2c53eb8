package org.reslot.format.bookings;

import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.reslot.format.json.Fields;
import org.reslot.format.table.XlsxRows;
import org.reslot.format.text.BadValue;
import org.reslot.format.text.Findings;

/** Typed access to a row of bookings. As in {@link Fields}, a bad value is a fault and then counts as absent. */
final class BookingRow {

    private static final Set<String> PLACEHOLDERS = Set.of(
            "-", "--", "\u2013", "\u2014", "?", "n/a", "n.a.", "null", "none", "nat", "tba", "tbc", "tbd", "unknown");
    private static final int LONGEST_PLACEHOLDER = 7;
    private static final Pattern SPREADSHEET_ERROR = Pattern.compile("#(N/A|NV|#+|[A-Z/0]+[!?])");

    private final int number;
    private final String[] cells;
    private final Header header;
    private final Findings findings;

    BookingRow(int number, String[] cells, Header header, Findings findings) {
        this.number = number;
        this.cells = cells;
        this.header = header;
        this.findings = findings;
    }

    int number() {
        return number;
    }

    String place(BookingField column) {
        return header.place(number, header.position(column));
    }

    void fault(BookingField column, String message) {
        findings.fault(place(column), message);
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
        boolean saysNothing =
                cell.length() <= LONGEST_PLACEHOLDER && PLACEHOLDERS.contains(cell.toLowerCase(Locale.ROOT));
        return cell.isEmpty() || saysNothing ? null : cell;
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
            if (text.equals(XlsxRows.UNCALCULATED)) {
                throw new BadValue(
                        "is a formula that was saved without its result; open the file in Excel and save it");
            }
            if (text.startsWith("#") && SPREADSHEET_ERROR.matcher(text).matches()) {
                throw BadValue.of(text, "is a spreadsheet's error value; mend or empty the cell");
            }
            return parser.apply(text);
        } catch (BadValue e) {
            findings.fault(header.place(number, position), e.reason());
            return null;
        }
    }
}
