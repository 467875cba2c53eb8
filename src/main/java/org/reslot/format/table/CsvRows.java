package org.reslot.format.table;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import org.reslot.domain.InputException;
import org.reslot.format.bookings.Header;
import org.reslot.format.bookings.Headings;
import org.reslot.format.text.EncodedText;
import org.reslot.format.text.SizeLimits;

/** Reads separated text. Its separator is the one that Excel's "sep=" line names, or under which headings appear. */
final class CsvRows implements SheetRows {

    private static final String SEPARATORS = ",;\t|";
    private static final int HEAD_BYTES = 1 << 16;
    /** Excel's own number of rows, since it may write a line for each formatted one. */
    private static final int MAX_LINES = 1 << 20;

    private static final Pattern SEPARATOR_LINE = Pattern.compile("(?i)\"?sep=([^\"\\r\\n\\w])");
    /** How exports stop Excel from dropping leading zeros or running a formula: ="007" and '007. */
    private static final Pattern PROTECTED = Pattern.compile("(?s)=\"([^\"]*)\"|'([\\d=+@-].*)");

    private final RowReader reader;
    private final Iterator<CSVRecord> records;
    private final char separator;
    private final Header header;
    private final int headerCells;
    private int number;
    private int lastCells;

    private CsvRows(Reader text, char separator, Headings headings, boolean isTrial) {
        this.separator = separator;
        reader = new RowReader(text);
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .get();
        try {
            records = format.parse(reader).iterator();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        header = headings.find(isTrial ? this::nextIfReadable : this::next);
        headerCells = lastCells;
    }

    static CsvRows open(EncodedText text, Headings headings) {
        return new CsvRows(text.reader(), separator(text.head(HEAD_BYTES), headings), headings, false);
    }

    private static char separator(String head, Headings headings) {
        Matcher declared = SEPARATOR_LINE.matcher(head);
        if (declared.lookingAt()) {
            return declared.group(1).charAt(0);
        }
        CsvRows best = new CsvRows(new StringReader(head), SEPARATORS.charAt(0), headings, true);
        for (int i = 1; i < SEPARATORS.length(); i++) {
            CsvRows trial = new CsvRows(new StringReader(head), SEPARATORS.charAt(i), headings, true);
            best = trial.header.isBetterThan(best.header) ? trial : best;
        }
        return best.separator;
    }

    @Override
    public Header header() {
        return header;
    }

    @Override
    public @Nullable Row next() {
        try {
            while (records.hasNext()) {
                reader.sinceLastRow = 0;
                if (++number > MAX_LINES) {
                    throw SizeLimits.exceeded("", MAX_LINES, "lines");
                }
                String[] cells = records.next().values();
                lastCells = cells.length;
                for (int i = 0; i < cells.length; i++) {
                    cells[i] = unprotected(cells[i]);
                }
                Row row = Row.of(number, cells);
                if (row != null) {
                    return row;
                }
            }
            return null;
        } catch (UncheckedIOException e) {
            throw new InputException(
                    InputException.Kind.UNREADABLE,
                    "row " + (number + 1),
                    "has a quotation mark that is never closed, or text after a closing one; inside a quoted cell,"
                            + " write the mark twice");
        }
    }

    /** Under the wrong separator, quoted cells look broken. */
    private @Nullable Row nextIfReadable() {
        try {
            return next();
        } catch (InputException e) {
            return null;
        }
    }

    private static String unprotected(String cell) {
        if (!cell.startsWith("=") && !cell.startsWith("'")) {
            return cell;
        }
        Matcher match = PROTECTED.matcher(cell);
        return match.matches() ? match.group(match.group(1) != null ? 1 : 2) : cell;
    }

    @Override
    public int maxCells() {
        return headerCells;
    }

    @Override
    public boolean pointIsDecimal() {
        return separator == ',';
    }

    /** Stops the parser from gathering a row without end. */
    private final class RowReader extends FilterReader {

        private static final int READ_AHEAD = 8192;

        private int sinceLastRow;

        RowReader(Reader text) {
            super(text);
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            int count = super.read(buffer, offset, Math.min(length, READ_AHEAD));
            sinceLastRow += count;
            if (sinceLastRow > SizeLimits.MAX_TEXT + READ_AHEAD) {
                throw new InputException(
                        InputException.Kind.TOO_LARGE,
                        "row " + (number + 1),
                        "has more than " + SizeLimits.grouped(SizeLimits.MAX_TEXT)
                                + " characters, the limit; is a quotation mark left open?");
            }
            return count;
        }
    }
}
