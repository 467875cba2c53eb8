package org.reslot.format.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.reslot.format.text.Values;

/** Reads an OpenDocument spreadsheet (.ods, .fods). */
final class OpenDocument {

    private static final int BEYOND_ANY_SHEET = 1 << 25;
    private static final Set<String> NO_CELL_TEXT = Set.of("annotation", "frame", "custom-shape", "shapes");

    private final XmlCursor xml;
    private final CellText text = new CellText(false, Map.of());

    private OpenDocument(XmlCursor xml) {
        this.xml = xml;
    }

    static List<Sheet> sheets(XmlCursor xml) {
        OpenDocument document = new OpenDocument(xml);
        CellStore store = new CellStore();
        List<Sheet> sheets = new ArrayList<>();
        Set<String> hiddenStyles = new HashSet<>();
        String style = "";
        while (xml.nextWithin(0)) {
            if (xml.is("style")) {
                style = xml.attribute("name");
            } else if (xml.is("table-properties") && xml.attribute("display").equals("false")) {
                hiddenStyles.add(store.keep(style));
            } else if (xml.is("table")) {
                CellStore.StoredSheet sheet = store.newSheet(xml.attribute("name"));
                if (hiddenStyles.contains(xml.attribute("style-name"))) {
                    sheet.hide();
                }
                document.table(sheet);
                sheets.add(sheet);
            }
        }
        return sheets;
    }

    private void table(CellStore.StoredSheet sheet) {
        int depth = xml.depth();
        int row = 1;
        while (xml.nextWithin(depth)) {
            if (xml.is("table-row")) {
                int rows = xml.count("number-rows-repeated", 1);
                row(sheet, row, rows);
                row = Math.min(BEYOND_ANY_SHEET, row + rows);
            } else if (NO_CELL_TEXT.contains(xml.name())) {
                xml.skip();
            }
        }
    }

    /** Equal rows and cells are stored once with a count, and the empty rest of a sheet is one of them. */
    private void row(CellStore.StoredSheet sheet, int first, int rows) {
        int depth = xml.depth();
        int column = 0;
        while (xml.nextWithin(depth)) {
            int columns = xml.count("number-columns-repeated", 1);
            sheet.merge(first, first + xml.count("number-rows-spanned", 1) - 1, column);
            boolean isCovered = xml.is("covered-table-cell");
            String value = cell();
            for (int i = 0; i < columns && !isCovered && !value.isBlank(); i++) {
                for (int row = first; row < first + Math.max(1, rows); row++) {
                    sheet.put(row, column + i, value);
                }
            }
            column = Math.min(BEYOND_ANY_SHEET, column + columns);
        }
    }

    private String cell() {
        String value = switch (xml.attribute("value-type")) {
            case "float", "percentage", "currency" ->
                xml.attribute("value").isEmpty() ? "" : text.number(xml.attribute("value"), 0);
            case "date" -> text.iso(xml.attribute("date-value"), 0);
            case "time" -> text.iso(xml.attribute("time-value"), 0);
            case "boolean" -> xml.attribute("boolean-value");
            default -> "";
        };
        StringBuilder lines = new StringBuilder();
        int depth = xml.depth();
        while (xml.nextWithin(depth)) {
            if (xml.is("p")) {
                XmlCursor.append(lines, (lines.isEmpty() ? "" : "\n") + xml.text());
            } else if (NO_CELL_TEXT.contains(xml.name())) {
                xml.skip();
            }
        }
        String shown = lines.toString();
        // Only the shown text has an error's name, or the zeros that a format puts before an id.
        boolean isPadded = Values.isDigits(value) && Values.isDigits(shown) && shown.endsWith(value);
        boolean isError = shown.startsWith("#") && !shown.startsWith("##");
        return value.isEmpty() || isPadded || isError ? shown : value;
    }
}
