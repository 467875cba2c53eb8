package org.reslot.format.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.reslot.format.text.SizeLimits;

/** One worksheet of an xlsx file, read row by row. A formula gives its saved result. */
final class XlsxSheet implements Sheet {

    private static final int EXCEL_COLUMNS = 16_384;
    private static final Pattern RANGE = Pattern.compile("([A-Z]+)(\\d+):[A-Z]+(\\d+)");

    private final XlsxWorkbook workbook;
    private final String part;
    private final String name;
    private final boolean isVisible;
    private @Nullable List<MergedCells.Merge> merges;

    XlsxSheet(XlsxWorkbook workbook, String part, String name, boolean isVisible) {
        this.workbook = workbook;
        this.part = part;
        this.name = name;
        this.isVisible = isVisible;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public boolean isVisible() {
        return isVisible;
    }

    String part() {
        return part;
    }

    Archive archive() {
        return workbook.archive();
    }

    @Override
    public void read(Predicate<SheetRow> taker) {
        MergedCells merged = new MergedCells(merges());
        XmlCursor xml = archive().xml(part);
        int number = 0;
        long characters = 0;
        while (xml.nextWithin(0)) {
            if (!xml.is("row") || xml.depth() != 3) {
                continue;
            }
            number = rowNumber(xml, number);
            SheetRow row = merged.row(number, cells(xml));
            if (row != null && !taker.test(row)) {
                return;
            }
            // Many cells can show one long text, so a small file could take long to read.
            for (String cell : row == null ? List.<String>of() : row.cells()) {
                characters += cell.length();
            }
            if (characters > 4 * archive().maxBytes()) {
                throw SizeLimits.exceeded("", 4 * archive().maxBytes(), "characters in its cells");
            }
        }
    }

    static int rowNumber(XmlCursor row, int previous) {
        return Math.max(previous + 1, row.count("r", 0));
    }

    static int column(XmlCursor cell, int previous) {
        String address = cell.attribute("r");
        return address.isEmpty() ? previous + 1 : column(address);
    }

    private static int column(String address) {
        int column = 0;
        for (int i = 0; i < address.length() && column <= EXCEL_COLUMNS; i++) {
            char letter = Character.toUpperCase(address.charAt(i));
            column = letter >= 'A' && letter <= 'Z' ? 26 * column + letter - 'A' + 1 : column;
        }
        if (column == 0) {
            throw SheetFile.damaged();
        }
        if (column > EXCEL_COLUMNS) {
            throw SizeLimits.exceeded("", EXCEL_COLUMNS, "columns");
        }
        return column - 1;
    }

    private String[] cells(XmlCursor xml) {
        String[] cells = new String[0];
        int depth = xml.depth();
        int column = -1;
        while (xml.nextWithin(depth)) {
            if (xml.is("c")) {
                column = column(xml, column);
                String text = cell(xml);
                cells = text.isEmpty() ? cells : SheetRow.with(cells, column, text);
            }
        }
        return cells;
    }

    private String cell(XmlCursor xml) {
        String type = xml.attribute("t");
        int style = xml.count("s", 0);
        int depth = xml.depth();
        String stored = "";
        String inline = null;
        boolean hasFormula = false;
        while (xml.nextWithin(depth)) {
            switch (xml.name()) {
                case "v" -> stored = xml.text();
                case "is" -> inline = XlsxWorkbook.richText(xml);
                case "f" -> hasFormula = true;
                default -> {}
            }
        }
        if (inline != null) {
            return inline;
        }
        if (stored.isBlank()) {
            return hasFormula && !type.equals("str") ? SheetRow.UNCALCULATED : "";
        }
        return workbook.value(stored, type, style);
    }

    /** They are listed after the rows, so they take a pass of their own. */
    private List<MergedCells.Merge> merges() {
        if (merges == null) {
            merges = new ArrayList<>();
            XmlCursor xml = archive().mentions(part, "mergeCell") ? archive().xml(part) : null;
            while (xml != null && xml.nextWithin(0)) {
                Matcher range = xml.is("mergeCell") ? RANGE.matcher(workbook.hold(xml.attribute("ref"))) : null;
                if (range != null && range.matches() && !range.group(2).equals(range.group(3))) {
                    merges.add(new MergedCells.Merge(
                            XmlCursor.count(range.group(2)), XmlCursor.count(range.group(3)), column(range.group(1))));
                }
            }
        }
        return merges;
    }
}
