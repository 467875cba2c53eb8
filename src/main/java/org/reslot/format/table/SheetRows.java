package org.reslot.format.table;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.reslot.format.bookings.Header;
import org.reslot.format.text.SizeLimits;
import org.reslot.format.text.Text;

/** The rows of a CSV file or a worksheet, as text. */
public interface SheetRows {

    /**
     * A row with at least one filled cell.
     *
     * @param number as a spreadsheet shows it
     * @param cells tidied, with "" for an empty one and none after the last filled one
     */
    record Row(int number, List<String> cells) {

        public String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }

        /** Null if no cell is filled. */
        static @Nullable Row of(int number, String[] raw) {
            int width = 0;
            for (int i = 0; i < raw.length; i++) {
                String cell = Text.clean(raw[i]);
                raw[i] = cell == null ? "" : cell;
                width = cell == null ? width : i + 1;
            }
            if (width > SizeLimits.MAX_COLUMNS) {
                throw SizeLimits.exceeded("row " + number, SizeLimits.MAX_COLUMNS, "columns");
            }
            return width == 0 ? null : new Row(number, List.of(raw).subList(0, width));
        }
    }

    Header header();

    /** The next row below the header; null after the last. */
    @Nullable
    Row next();

    /** A row with more cells than this has slipped out of its columns. */
    int maxCells();

    /** Whether "1.200" can only mean 1.2 here. */
    boolean pointIsDecimal();
}
