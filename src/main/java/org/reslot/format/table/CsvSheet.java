package org.reslot.format.table;

import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import org.reslot.domain.InputException;
import org.reslot.format.text.EncodedText;
import org.reslot.format.text.Findings;
import org.reslot.format.text.SizeLimits;

/** Separated text. Its separator is the one that Excel's "sep=" line names, or under which it makes most sense. */
public final class CsvSheet implements Sheet {

    private static final String SEPARATORS = ",;\t|";
    /** Tried for text that is not Unicode, and taken if more headings are known in it than in Windows-1252. */
    private static final List<String> CODE_PAGES = List.of("GB18030", "Big5", "windows-1250");

    private static final int HEAD_BYTES = 1 << 16;
    /** Excel's own number of rows, since it may write a line for each formatted one. */
    private static final int MAX_LINES = 1 << 20;

    private static final Pattern SEPARATOR_LINE = Pattern.compile("(?i)\"?sep=([^\"\\r\\n\\w])");
    /** How exports stop Excel from dropping leading zeros or running a formula: ="007" and '007. */
    private static final Pattern PROTECTED = Pattern.compile("(?s)=\"([^\"]*)\"|'(\\s*[\\d=+@＝＋－＠-].*)");

    private static final Pattern PROTECTED_AFTER_BREAK = Pattern.compile("([;\\t\\r\\n])'(?=[ \"]*[=+\\-@])");

    private final Supplier<Reader> text;
    private final char separator;
    /** A trial reads the file's head, in which quoted cells look broken under the wrong separator. */
    private final boolean isTrial;

    private final int maxLines;

    private CsvSheet(Supplier<Reader> text, char separator, boolean isTrial, int maxLines) {
        this.maxLines = maxLines;
        this.text = text;
        this.separator = separator;
        this.isTrial = isTrial;
    }

    public static CsvSheet open(
            byte[] file, @Nullable Charset declared, ToIntFunction<Sheet> sense, Findings findings) {
        EncodedText text = decoded(file, declared, sense, findings);
        return new CsvSheet(text::reader, bestTrial(text, sense).separator, false, MAX_LINES);
    }

    /** Text of any length, whose encoding and separator a sample shows. */
    static CsvSheet streamed(
            byte[] sample,
            Supplier<InputStream> file,
            @Nullable Charset declared,
            ToIntFunction<Sheet> sense,
            Findings findings) {
        EncodedText text = decoded(sample, declared, sense, findings);
        return new CsvSheet(() -> text.reader(file.get()), bestTrial(text, sense).separator, false, Integer.MAX_VALUE);
    }

    private static EncodedText decoded(
            byte[] file, @Nullable Charset declared, ToIntFunction<Sheet> sense, Findings findings) {
        Charset charset = declared == null && !EncodedText.isUnicode(file) ? codePage(file, sense, findings) : declared;
        return EncodedText.ofTable(file, charset, findings);
    }

    private static @Nullable Charset codePage(byte[] file, ToIntFunction<Sheet> sense, Findings findings) {
        int most = sense.applyAsInt(bestTrial(new EncodedText(file, 0, Charset.forName("windows-1252")), sense));
        Charset best = null;
        for (String name : CODE_PAGES) {
            EncodedText text = new EncodedText(file, 0, Charset.forName(name));
            int found = sense.applyAsInt(bestTrial(text, sense));
            if (found > most && text.isValid()) {
                most = found;
                best = text.charset();
            }
        }
        if (best != null) {
            findings.warn(
                    "ASSUMED_ENCODING",
                    "",
                    "is not UTF-8 and was read as " + best.name() + ", in which its headings are known");
        }
        return best;
    }

    private static CsvSheet bestTrial(EncodedText text, ToIntFunction<Sheet> sense) {
        String head = text.head(HEAD_BYTES);
        Matcher declared = SEPARATOR_LINE.matcher(head);
        String separators = declared.lookingAt() ? declared.group(1) : SEPARATORS;
        CsvSheet best = null;
        long most = Long.MIN_VALUE;
        for (int i = 0; i < separators.length(); i++) {
            CsvSheet trial = new CsvSheet(() -> new StringReader(head), separators.charAt(i), true, MAX_LINES);
            long found = (long) sense.applyAsInt(trial) * (SizeLimits.MAX_COLUMNS + 1) + trial.firstWidth();
            if (found > most) {
                most = found;
                best = trial;
            }
        }
        return Objects.requireNonNull(best);
    }

    private int firstWidth() {
        int[] width = {0};
        read(row -> (width[0] = row.cells().size()) < 0);
        return width[0];
    }

    char separator() {
        return separator;
    }

    boolean namesItsSeparator() {
        char[] head = new char[8];
        try (Reader reader = text.get()) {
            return SEPARATOR_LINE
                    .matcher(new String(head, 0, Math.max(0, reader.read(head))))
                    .lookingAt();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public String name() {
        return "";
    }

    @Override
    public boolean isVisible() {
        return true;
    }

    @Override
    public void read(Predicate<SheetRow> taker) {
        try {
            readRows(taker);
        } catch (InputException e) {
            if (!isTrial) {
                throw e;
            }
        }
    }

    private void readRows(Predicate<SheetRow> taker) {
        RowReader reader = new RowReader(text.get());
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .get();
        try {
            for (CSVRecord record : format.parse(reader)) {
                reader.sinceLastRow = 0;
                if (++reader.rows > maxLines) {
                    throw SizeLimits.exceeded("", maxLines, "lines");
                }
                String[] cells = record.values();
                for (int i = 0; i < cells.length; i++) {
                    cells[i] = unprotected(cells[i]);
                }
                SheetRow row = SheetRow.of(reader.rows, cells);
                if (row != null && !taker.test(row)) {
                    return;
                }
            }
        } catch (IOException | UncheckedIOException e) {
            throw new InputException(
                    InputException.Kind.UNREADABLE,
                    "row " + (reader.rows + 1),
                    "has a quotation mark that is never closed, or text after a closing one; inside a quoted cell,"
                            + " write the mark twice");
        }
    }

    /** The text without what shields it from Excel, or what a conversion from xlsx left in it. */
    static String unprotected(String written) {
        String cell = written.replace("_x000D_", "\r");
        if (cell.lastIndexOf('\'') > 0) {
            cell = PROTECTED_AFTER_BREAK.matcher(cell).replaceAll("$1");
        }
        if (!cell.startsWith("=") && !cell.startsWith("'")) {
            return cell;
        }
        Matcher match = PROTECTED.matcher(cell);
        return match.matches() ? match.group(match.group(1) != null ? 1 : 2) : cell;
    }

    /** Stops the parser from gathering a row without end. */
    private static final class RowReader extends FilterReader {

        private static final int READ_AHEAD = 8192;

        private int rows;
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
                        "row " + (rows + 1),
                        "has more than " + SizeLimits.grouped(SizeLimits.MAX_TEXT)
                                + " characters, the limit; is a quotation mark left open?");
            }
            return count;
        }
    }
}
