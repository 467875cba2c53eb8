package org.reslot.format.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.reslot.format.text.SizeLimits;

/** Holds the cells of a file that cannot be read row by row, within a limit on memory. */
public final class CellStore {

    private static final int MAX_SHARED_TEXTS = 20_000;
    private static final int BYTES_PER_TEXT = 48;
    private static final int BYTES_PER_ROW = 80;

    private final Map<String, String> sharedTexts = new HashMap<>();
    private int sheets;
    private long bytes;

    /** The text to keep for a cell. Most cells repeat, so they share their texts. */
    public String keep(String text) {
        String shared = sharedTexts.get(text);
        charge(Integer.BYTES + (shared == null ? BYTES_PER_TEXT + 2L * text.length() : 0));
        if (shared != null) {
            return shared;
        }
        if (sharedTexts.size() == MAX_SHARED_TEXTS) {
            sharedTexts.clear();
        }
        sharedTexts.put(text, text);
        return text;
    }

    private void charge(long more) {
        bytes += more;
        if (bytes > SizeLimits.MAX_KEPT_BYTES) {
            throw SizeLimits.exceeded("", SizeLimits.MAX_KEPT_BYTES, "bytes of different cells");
        }
    }

    StoredSheet newSheet(String name) {
        if (++sheets > SheetFile.MAX_SHEETS) {
            throw SizeLimits.exceeded("", SheetFile.MAX_SHEETS, "sheets");
        }
        return new StoredSheet(name);
    }

    /** Takes its cells in any order. Rows count from 1 and columns from 0. */
    final class StoredSheet implements Sheet {

        private final String name;
        private final Map<Integer, String[]> rows = new TreeMap<>();
        private final List<MergedCells.Merge> merges = new ArrayList<>();
        private boolean isVisible = true;

        private StoredSheet(String name) {
            this.name = name;
        }

        void put(int row, int column, String text) {
            if (text.isBlank()) {
                return;
            }
            String[] before = rows.getOrDefault(row, new String[0]);
            String[] after = SheetRow.with(before, column, keep(text));
            if (after.length > before.length) {
                charge((before.length == 0 ? BYTES_PER_ROW : 0)
                        + (long) Integer.BYTES * (after.length - before.length));
                rows.put(row, after);
            }
            // Tidying a long text takes time in each cell that shows it, though they share its memory.
            charge(text.length() > SizeLimits.MAX_NAME ? text.length() : 0);
        }

        void merge(int firstRow, int lastRow, int column) {
            if (lastRow > firstRow) {
                charge(BYTES_PER_TEXT);
                merges.add(new MergedCells.Merge(firstRow, lastRow, column));
            }
        }

        void hide() {
            isVisible = false;
        }

        @Override
        public String name() {
            return name;
        }

        @Override
        public boolean isVisible() {
            return isVisible;
        }

        @Override
        public void read(Predicate<SheetRow> taker) {
            MergedCells merged = new MergedCells(merges);
            for (Map.Entry<Integer, String[]> cells : rows.entrySet()) {
                SheetRow row = merged.row(cells.getKey(), cells.getValue());
                if (row != null && !taker.test(row)) {
                    return;
                }
            }
        }
    }
}
