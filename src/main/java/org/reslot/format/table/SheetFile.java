package org.reslot.format.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.reslot.domain.InputException;
import org.reslot.format.text.EncodedText;
import org.reslot.format.text.Findings;

/** A file of one or more sheets. Its content tells its kind, since names and content types often mislead. */
public final class SheetFile {

    static final int MAX_SHEETS = 400;

    /** A workbook of a million rows is about this many times as large as the largest that is planned. */
    private static final int ROOM_FOR_LOGS = 12;

    private static final int SNIFFED_BYTES = 4096;
    private static final Pattern JSON_START =
            Pattern.compile("(?s)(?:(?://[^\\n]*+|/\\*.*?\\*/)\\s*+){0,200}+(?:\\{|\\[\\s*[{\\]/]|$)");

    /** A script may print a title before its table. Markup in a cell of separated text comes after a separator. */
    private static final Pattern TABLE_AFTER_TEXT = Pattern.compile("(?i)[^,;\\t|\"]*<table[\\s>]");

    private final List<? extends Sheet> sheets;
    private final boolean pointIsDecimal;

    private SheetFile(List<? extends Sheet> sheets, boolean pointIsDecimal) {
        this.sheets = sheets;
        this.pointIsDecimal = pointIsDecimal;
    }

    /**
     * Opens a file of any kind.
     *
     * @param sense how much sense a sheet makes, which picks the separator and encoding of plain text
     */
    public static SheetFile open(
            byte[] file, @Nullable Charset encoding, ToIntFunction<Sheet> sense, Findings findings) {
        if (EncodedText.startsWith(file, 'P', 'K', 3, 4)) {
            return new SheetFile(zipped(new Archive(file, 1)), true);
        }
        if (XlsWorkbook.isOne(file)) {
            return new SheetFile(XlsWorkbook.sheets(file, encoding), true);
        }
        String start = start(file);
        if (start.startsWith("%PDF")) {
            throw unsupported("a PDF file");
        }
        if (WebArchive.startsAsOne(start)) {
            return new SheetFile(WebArchive.sheets(file, encoding, findings), false);
        }
        if (!isMarkup(start)) {
            CsvSheet sheet = CsvSheet.open(file, encoding, sense, findings);
            return new SheetFile(List.of(sheet), sheet.separator() == ',');
        }
        EncodedText markup = EncodedText.ofMarkup(file, encoding, findings);
        if (Pattern.compile("<(\\w+:)?Workbook[\\s>]").matcher(start).find()) {
            return new SheetFile(XmlSpreadsheet.sheets(markup), true);
        }
        return start.contains("<office:document")
                ? new SheetFile(OpenDocument.sheets(new XmlCursor(markup)), true)
                : new SheetFile(List.of(HtmlTables.sheet(markup, new CellStore().newSheet(""))), false);
    }

    /**
     * Opens a file that may be far longer than a day's bookings. Separated text is never held whole.
     *
     * @param sample the file's start and enough of the rest to show its encoding
     * @param whole all its bytes, for the kinds that cannot be read as a stream
     */
    public static SheetFile openLong(
            byte[] sample,
            Supplier<InputStream> stream,
            Supplier<byte[]> whole,
            @Nullable Charset encoding,
            ToIntFunction<Sheet> sense,
            Findings findings) {
        if (EncodedText.startsWith(sample, 'P', 'K', 3, 4)) {
            return new SheetFile(zipped(new Archive(whole.get(), ROOM_FOR_LOGS)), true);
        }
        String start = start(sample);
        if (XlsWorkbook.isOne(sample) || start.startsWith("%PDF") || WebArchive.startsAsOne(start) || isMarkup(start)) {
            return open(whole.get(), encoding, sense, findings);
        }
        CsvSheet sheet = CsvSheet.streamed(sample, stream, encoding, sense, findings);
        return new SheetFile(List.of(sheet), sheet.separator() == ',');
    }

    private static boolean isMarkup(String start) {
        return start.startsWith("<") || TABLE_AFTER_TEXT.matcher(start).lookingAt();
    }

    private static List<? extends Sheet> zipped(Archive archive) {
        if (archive.has("[Content_Types].xml")) {
            return XlsxWorkbook.sheets(archive);
        }
        if (!archive.has("content.xml")) {
            throw unsupported("a zip archive without a spreadsheet's parts");
        }
        if (archive.has("META-INF/manifest.xml") && archive.mentions("META-INF/manifest.xml", "encryption-data")) {
            throw locked();
        }
        return OpenDocument.sheets(archive.xml("content.xml"));
    }

    public List<? extends Sheet> sheets() {
        return sheets;
    }

    /** Whether "1.200" can only mean 1.2 here. */
    public boolean pointIsDecimal() {
        return pointIsDecimal;
    }

    public static boolean looksLikeJson(byte[] file) {
        String start = start(file);
        return !start.isEmpty() && JSON_START.matcher(start).lookingAt();
    }

    /** Whether a file that was given as a snapshot is more likely a table of bookings. */
    public static boolean looksLikeTable(byte[] file) {
        String start = start(file);
        return XlsWorkbook.isOne(file)
                || WebArchive.startsAsOne(start)
                || TABLE_AFTER_TEXT.matcher(start).lookingAt()
                || (!start.isEmpty()
                        && "{[/`".indexOf(start.charAt(0)) < 0
                        && start.matches("(?s)(PK|<|.*[,;\\t|]).*"));
    }

    private static String start(byte[] file) {
        EncodedText marked = EncodedText.marked(file);
        return (marked != null ? marked : new EncodedText(file, 0, ISO_8859_1))
                .head(SNIFFED_BYTES)
                .stripLeading();
    }

    static InputException unsupported(String kind) {
        return new InputException(
                InputException.Kind.UNSUPPORTED, "", "is " + kind + "; save it as an Excel workbook (.xlsx) or as CSV");
    }

    static InputException locked() {
        return new InputException(
                InputException.Kind.UNSUPPORTED, "", "is a workbook with a password; save it without one");
    }

    static InputException damaged() {
        return new InputException(
                InputException.Kind.UNREADABLE, "", "is a damaged workbook; open it in Excel and save it again");
    }
}
