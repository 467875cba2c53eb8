package org.reslot.format.table;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import org.reslot.format.text.SizeLimits;

/** A cell that is merged over several rows stores its value in the first, but shows it for all. Serves one reading. */
final class MergedCells {

    /** Rows count from 1 and columns from 0. */
    record Merge(int firstRow, int lastRow, int column) {}

    private final PriorityQueue<Merge> ahead = new PriorityQueue<>(Comparator.comparingInt(Merge::firstRow));
    private final String[] values = new String[SizeLimits.MAX_COLUMNS];
    private final int[] until = new int[SizeLimits.MAX_COLUMNS];
    private int width;

    MergedCells(List<Merge> merges) {
        ahead.addAll(merges);
    }

    /** The next row, with what merged cells above show in it; null if it has nothing of its own. */
    @Nullable
    SheetRow row(int number, String[] cells) {
        SheetRow own = SheetRow.of(number, cells);
        if (own == null) {
            return null;
        }
        while (!ahead.isEmpty() && ahead.element().firstRow <= number) {
            Merge merge = ahead.remove();
            if (merge.firstRow == number && merge.column < SizeLimits.MAX_COLUMNS) {
                values[merge.column] = own.cell(merge.column);
                until[merge.column] = merge.lastRow;
                width = Math.max(width, merge.column + 1);
            }
        }
        if (width == 0) {
            return own;
        }
        String[] filled = Arrays.copyOf(cells, Math.max(cells.length, width));
        for (int column = 0; column < width; column++) {
            if (number <= until[column] && own.cell(column).isEmpty()) {
                filled[column] = values[column];
            }
        }
        return SheetRow.of(number, filled);
    }
}
