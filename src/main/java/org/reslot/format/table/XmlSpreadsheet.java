package org.reslot.format.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.reslot.format.text.EncodedText;

/** Reads Excel's XML Spreadsheet 2003, which many systems export under the name .xls. */
final class XmlSpreadsheet {

    private static final int BEYOND_ANY_SHEET = 1 << 25;
    private static final int MAX_STYLES = 65_536;
    private static final int FIRST_OWN_FORMAT = 164;

    private final XmlCursor xml;
    private final Map<String, Integer> formatOfStyle = new HashMap<>();
    private final Map<Integer, String> codes = new HashMap<>();
    private final CellText text = new CellText(false, codes);

    private XmlSpreadsheet(XmlCursor xml) {
        this.xml = xml;
    }

    static List<Sheet> sheets(EncodedText file) {
        return new XmlSpreadsheet(new XmlCursor(file)).read();
    }

    private List<Sheet> read() {
        CellStore store = new CellStore();
        List<Sheet> sheets = new ArrayList<>();
        String style = "";
        while (xml.nextWithin(0)) {
            if (xml.is("Style")) {
                style = xml.attribute("ID");
            } else if (xml.is("NumberFormat") && codes.size() < MAX_STYLES) {
                formatOfStyle.put(style, FIRST_OWN_FORMAT + codes.size());
                codes.put(FIRST_OWN_FORMAT + codes.size(), code(xml.attribute("Format")));
            } else if (xml.is("Worksheet")) {
                CellStore.StoredSheet sheet = store.newSheet(xml.attribute("Name"));
                worksheet(sheet);
                sheets.add(sheet);
            }
        }
        return sheets;
    }

    /** The usual formats go by names, whose letters would read as a code. */
    private static String code(String format) {
        return switch (format) {
            case "General Date" -> "yyyy-mm-dd hh:mm";
            case "Short Date", "Medium Date", "Long Date" -> "yyyy-mm-dd";
            case "Short Time", "Medium Time", "Long Time" -> "hh:mm";
            case "General Number",
                    "Fixed",
                    "Standard",
                    "Scientific",
                    "Currency",
                    "Euro Currency",
                    "Yes/No",
                    "True/False" -> "";
            default -> format;
        };
    }

    private void worksheet(CellStore.StoredSheet sheet) {
        int depth = xml.depth();
        int row = 0;
        while (xml.nextWithin(depth)) {
            if (xml.is("Row")) {
                row = Math.min(BEYOND_ANY_SHEET, xml.count("Index", row + 1));
                int alike = xml.count("Span", 0);
                row(sheet, row);
                row += alike;
            } else if (xml.is("Visible") && xml.text().endsWith("Hidden")) {
                sheet.hide();
            }
        }
    }

    private void row(CellStore.StoredSheet sheet, int row) {
        int depth = xml.depth();
        int column = 0;
        int next = 0;
        int format = 0;
        while (xml.nextWithin(depth)) {
            if (xml.is("Cell")) {
                column = Math.max(next, xml.count("Index", 0) - 1);
                next = Math.min(BEYOND_ANY_SHEET, column + 1 + xml.count("MergeAcross", 0));
                format = formatOfStyle.getOrDefault(xml.attribute("StyleID"), 0);
                sheet.merge(row, row + xml.count("MergeDown", 0), column);
            } else if (xml.is("Data")) {
                sheet.put(row, column, value(xml.attribute("Type"), xml.text().strip(), format));
            } else {
                xml.skip();
            }
        }
    }

    private String value(String type, String stored, int format) {
        return switch (stored.isEmpty() ? "" : type) {
            case "Number" -> text.number(stored, format);
            case "DateTime" -> text.iso(stored, format);
            case "Boolean" -> Boolean.toString(!stored.equals("0"));
            default -> stored;
        };
    }
}
