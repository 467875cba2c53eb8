package org.reslot.format.table;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.reslot.format.text.SizeLimits;
import org.reslot.format.text.Text;

/**
 * A row with at least one filled cell.
 *
 * @param number as a spreadsheet shows it
 * @param cells tidied, with "" for an empty one and none after the last filled one
 * @param written how many cells the file had for it, filled or not
 */
public record SheetRow(int number, List<String> cells, int written) {

    /** Stands for a formula that was saved without its result. */
    public static final String UNCALCULATED = "#UNCALCULATED!";

    public String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    /** A column's name in a spreadsheet, from A for 0. */
    public static String letters(int column) {
        return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }

    /** Null if no cell is filled. */
    public static @Nullable SheetRow of(int number, String[] raw) {
        String[] cells = new String[raw.length];
        int width = 0;
        for (int i = 0; i < raw.length; i++) {
            String cell = raw[i] == null ? null : Text.clean(raw[i]);
            cells[i] = cell == null ? "" : cell;
            width = cell == null ? width : i + 1;
        }
        if (width > SizeLimits.MAX_COLUMNS) {
            throw SizeLimits.exceeded("row " + number, SizeLimits.MAX_COLUMNS, "columns");
        }
        return width == 0 ? null : new SheetRow(number, List.of(Arrays.copyOf(cells, width)), raw.length);
    }

    /** The cells with one more, growing as needed. All that lie past the limit on columns share one place. */
    public static String[] with(String[] cells, int column, String text) {
        int place = Math.min(column, SizeLimits.MAX_COLUMNS);
        String[] grown = place < cells.length ? cells : Arrays.copyOf(cells, place + 4);
        grown[place] = text;
        return grown;
    }
}
