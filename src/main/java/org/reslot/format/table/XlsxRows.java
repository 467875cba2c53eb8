package org.reslot.format.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.stream.Collectors;
import javax.xml.stream.XMLStreamException;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.reslot.domain.InputException;
import org.reslot.domain.InputException.Kind;
import org.reslot.format.bookings.Header;
import org.reslot.format.bookings.Headings;
import org.reslot.format.text.SizeLimits;
import org.reslot.format.text.Text;

/** Reads the worksheet of an xlsx file that holds the bookings. All of it is in memory, so nothing needs closing. */
public final class XlsxRows implements SheetRows {

    /** Stands for a formula that was saved without its result. */
    public static final String UNCALCULATED = "#UNCALCULATED!";

    private static final int MAX_SHEETS = 400;

    private final String name;
    private final Iterator<org.dhatim.fastexcel.reader.Row> rows;
    private final CellText text;
    private final WorkbookSurvey.Notes notes;
    private final Queue<CellRangeAddress> merges =
            new PriorityQueue<>(Comparator.comparingInt(CellRangeAddress::getFirstRow));
    private final String[] mergedValue = new String[SizeLimits.MAX_COLUMNS];
    private final int[] mergedUntil = new int[SizeLimits.MAX_COLUMNS];
    private final Header header;
    private int number;

    private XlsxRows(Sheet sheet, WorkbookSurvey.Notes notes, CellText text, Headings headings) throws IOException {
        this.notes = notes;
        this.text = text;
        name = sheet.getName();
        rows = sheet.openStream().iterator();
        merges.addAll(notes.merged);
        header = headings.find(this::next);
    }

    /** The named sheet, or else the only visible one with headings of bookings. */
    public static XlsxRows open(byte[] file, @Nullable String wanted, Headings headings) {
        try {
            WorkbookSurvey survey = WorkbookSurvey.of(file);
            ReadableWorkbook workbook =
                    new ReadableWorkbook(new ByteArrayInputStream(file), new ReadingOptions(survey.hasStyles(), true));
            List<Sheet> sheets = workbook.getSheets().toList();
            if (sheets.size() > MAX_SHEETS) {
                throw SizeLimits.exceeded("", MAX_SHEETS, "sheets");
            }
            CellText text = new CellText(workbook.isDate1904());
            List<XlsxRows> tables = new ArrayList<>();
            Set<WorkbookSurvey.Notes> seen = new HashSet<>();
            for (Sheet sheet : sheets) {
                WorkbookSurvey.Notes notes = survey.notes(sheet.getId());
                boolean isCandidate = wanted == null
                        ? sheet.getVisibility() == SheetVisibility.VISIBLE
                        : wanted.equalsIgnoreCase(Text.clean(sheet.getName()));
                if (isCandidate && notes != null && seen.add(notes)) {
                    tables.add(new XlsxRows(sheet, notes, text, headings));
                }
            }
            if (tables.isEmpty() && wanted != null) {
                throw new InputException(
                        Kind.INVALID,
                        "",
                        "has no sheet " + Text.quote(wanted) + ", only "
                                + names(sheets.stream().map(Sheet::getName).toList()));
            }
            return chosen(tables);
        } catch (IOException | XMLStreamException | RuntimeException e) {
            throw refusal(e);
        }
    }

    private static XlsxRows chosen(List<XlsxRows> tables) {
        List<String> complete = tables.stream()
                .filter(table -> table.header.isComplete())
                .map(table -> table.name)
                .toList();
        if (complete.size() > 1) {
            throw new InputException(
                    Kind.INVALID,
                    "",
                    "has bookings on the sheets " + names(complete) + "; name one with --sheet (or \"sheet\")");
        }
        return tables.stream()
                .reduce((best, table) -> table.header.isBetterThan(best.header) ? table : best)
                .orElseThrow(() -> FileKinds.unsupported("a document with no visible worksheet in the usual form"));
    }

    private static String names(List<String> sheets) {
        return sheets.stream().limit(10).map(Text::quote).collect(Collectors.joining(", "));
    }

    /** The library reports a damaged file with many kinds of unchecked exception. */
    private static InputException refusal(Exception cause) {
        return cause instanceof InputException refusal
                ? refusal
                : new InputException(Kind.UNREADABLE, "", "is a damaged xlsx file; open it in Excel and save it again");
    }

    @Override
    public Header header() {
        return header;
    }

    @Override
    public @Nullable Row next() {
        try {
            while (rows.hasNext()) {
                org.dhatim.fastexcel.reader.Row source = rows.next();
                number = Math.max(number + 1, source.getRowNum());
                String[] cells = cells(source);
                Row row = Row.of(number, withMerged(cells));
                if (row != null) {
                    return row;
                }
            }
            return null;
        } catch (RuntimeException e) {
            throw refusal(e);
        }
    }

    private String[] cells(org.dhatim.fastexcel.reader.Row source) {
        String[] cells = new String[source.getCellCount()];
        for (int i = 0; i < cells.length; i++) {
            Cell cell = source.getCell(i);
            cells[i] = cell == null ? "" : text.of(cell);
            if (cell != null && cells[i].isEmpty() && cell.getFormula() != null && notes.uncalculatedColumns.get(i)) {
                cells[i] = UNCALCULATED;
            }
        }
        return cells;
    }

    /** A cell merged over several rows stores its value in the first, but shows it for all. */
    private String[] withMerged(String[] cells) {
        if (notes.merged.isEmpty() || Arrays.stream(cells).allMatch(String::isEmpty)) {
            return cells;
        }
        String[] filled = Arrays.copyOf(cells, Math.max(cells.length, SizeLimits.MAX_COLUMNS));
        Arrays.fill(filled, cells.length, filled.length, "");
        while (!merges.isEmpty() && merges.element().getFirstRow() < number) {
            CellRangeAddress merge = merges.remove();
            int column = merge.getFirstColumn();
            if (merge.getFirstRow() + 1 == number && column >= 0 && column < SizeLimits.MAX_COLUMNS) {
                mergedValue[column] = filled[column];
                mergedUntil[column] = merge.getLastRow() + 1;
            }
        }
        for (int column = 0; column < SizeLimits.MAX_COLUMNS; column++) {
            if (number <= mergedUntil[column] && filled[column].isEmpty()) {
                filled[column] = mergedValue[column];
            }
        }
        return filled;
    }

    @Override
    public int maxCells() {
        return SizeLimits.MAX_COLUMNS;
    }

    @Override
    public boolean pointIsDecimal() {
        return true;
    }
}
