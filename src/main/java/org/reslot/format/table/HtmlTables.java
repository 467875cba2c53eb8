package org.reslot.format.table;

import java.util.Arrays;
import java.util.Locale;
import org.attoparser.AbstractMarkupHandler;
import org.attoparser.MarkupParser;
import org.attoparser.ParseException;
import org.attoparser.ParseStatus;
import org.attoparser.config.ParseConfiguration;
import org.reslot.domain.InputException;
import org.reslot.format.text.EncodedText;
import org.reslot.format.text.SizeLimits;
import org.reslot.format.text.Text;
import org.reslot.format.text.Values;
import org.unbescape.html.HtmlEscape;

/** Reads the tables of a web page one below the other, as Excel does. End tags may be missing. */
final class HtmlTables extends AbstractMarkupHandler {

    private static final int MAX_SPAN = 65_534;

    private final CellStore.StoredSheet sheet;
    private final StringBuilder cell = new StringBuilder();
    /** The last row that a cell from above reaches, in each column. */
    private final int[] coveredUntil = new int[SizeLimits.MAX_COLUMNS];

    private ParseStatus status = new ParseStatus();
    private boolean inCell;
    private boolean inCode;
    private boolean rowIsOpen;
    private String element = "";
    private int row;
    private int column;
    private int columnSpan;
    private int rowSpan;

    private HtmlTables(CellStore.StoredSheet sheet) {
        this.sheet = sheet;
    }

    static Sheet sheet(EncodedText page, CellStore.StoredSheet empty) {
        // The parser's HTML mode remembers every element name for good, so tags are only split here, not balanced.
        ParseConfiguration lenient = ParseConfiguration.htmlConfiguration();
        lenient.setMode(ParseConfiguration.ParsingMode.XML);
        lenient.setElementBalancing(ParseConfiguration.ElementBalancing.NO_BALANCING);
        HtmlTables tables = new HtmlTables(empty);
        try {
            new MarkupParser(lenient).parse(page.reader(), tables);
        } catch (ParseException e) {
            throw e.getCause() instanceof InputException refusal
                    ? refusal
                    : new InputException(
                            InputException.Kind.UNREADABLE, "", "is HTML that is damaged or cut off; export it again");
        }
        tables.endCell();
        if (tables.row == 0) {
            throw SheetFile.unsupported("HTML or XML without a table");
        }
        return tables.sheet;
    }

    @Override
    public void setParseStatus(ParseStatus value) {
        status = value;
    }

    @Override
    public void handleOpenElementStart(char[] buffer, int offset, int length, int line, int col) {
        element = name(buffer, offset, length);
        switch (element) {
            case "td", "th" -> startCell();
            case "tr" -> {
                endRow();
                startRow();
            }
            case "table" -> endTable();
            case "br", "p", "div", "li" -> cell.append(inCell ? " " : "");
            default -> {}
        }
    }

    @Override
    public void handleOpenElementEnd(char[] buffer, int offset, int length, int line, int col) {
        if (element.equals("script") || element.equals("style")) {
            inCode = true;
            status.setParsingDisabled(("</" + new String(buffer, offset, length) + ">").toCharArray());
        }
    }

    @Override
    public void handleStandaloneElementStart(
            char[] buffer, int offset, int length, boolean minimized, int line, int col) {
        handleOpenElementStart(buffer, offset, length, line, col);
    }

    @Override
    public void handleCloseElementStart(char[] buffer, int offset, int length, int line, int col) {
        inCode = false;
        switch (name(buffer, offset, length)) {
            case "td", "th" -> endCell();
            case "tr" -> endRow();
            case "table" -> endTable();
            default -> {}
        }
    }

    @Override
    public void handleAttribute(
            char[] buffer,
            int nameOffset,
            int nameLength,
            int nameLine,
            int nameCol,
            int operatorOffset,
            int operatorLength,
            int operatorLine,
            int operatorCol,
            int valueOffset,
            int valueLength,
            int outerOffset,
            int outerLength,
            int valueLine,
            int valueCol) {
        if ((element.equals("td") || element.equals("th")) && valueLength > 0 && valueLength < 6) {
            String name = name(buffer, nameOffset, nameLength);
            String value = new String(buffer, valueOffset, valueLength);
            int span = Values.isDigits(value) ? Math.max(1, Math.min(MAX_SPAN, Integer.parseInt(value))) : 1;
            columnSpan = name.equals("colspan") ? span : columnSpan;
            rowSpan = name.equals("rowspan") ? span : rowSpan;
        }
    }

    @Override
    public void handleText(char[] buffer, int offset, int length, int line, int col) {
        if (inCell && !inCode) {
            XmlCursor.append(cell, new String(buffer, offset, length));
        }
    }

    private static String name(char[] buffer, int offset, int length) {
        return new String(buffer, offset, length).toLowerCase(Locale.ROOT);
    }

    private void startRow() {
        row++;
        column = 0;
        rowIsOpen = true;
    }

    private void startCell() {
        endCell();
        if (!rowIsOpen) {
            startRow();
        }
        while (column < coveredUntil.length && coveredUntil[column] >= row) {
            column++;
        }
        inCell = true;
        columnSpan = 1;
        rowSpan = 1;
    }

    private void endCell() {
        if (!inCell) {
            return;
        }
        sheet.put(row, column, CsvSheet.unprotected(HtmlEscape.unescapeHtml(Text.oneLine(cell.toString()))));
        sheet.merge(row, row + rowSpan - 1, column);
        int end = Math.min(coveredUntil.length, column + columnSpan);
        if (rowSpan > 1) {
            Arrays.fill(coveredUntil, column, end, row + rowSpan - 1);
        }
        column = end;
        cell.setLength(0);
        inCell = false;
    }

    private void endRow() {
        endCell();
        rowIsOpen = false;
    }

    private void endTable() {
        endRow();
        Arrays.fill(coveredUntil, 0);
    }
}
