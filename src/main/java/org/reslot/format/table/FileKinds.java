package org.reslot.format.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import org.reslot.domain.InputException;
import org.reslot.format.bookings.Headings;
import org.reslot.format.bookings.SheetOptions;
import org.reslot.format.text.EncodedText;
import org.reslot.format.text.Findings;

/** Tells the kinds of file apart by their content, since names and content types often mislead. */
public final class FileKinds {

    private static final int SNIFFED_BYTES = 4096;

    private FileKinds() {}

    public static SheetRows open(byte[] file, SheetOptions options, Headings headings, Findings findings) {
        if (EncodedText.startsWith(file, 'P', 'K', 3, 4)) {
            return XlsxRows.open(file, options.sheet(), headings);
        }
        if (EncodedText.startsWith(file, 0xd0, 0xcf, 0x11, 0xe0)) {
            throw unsupported("an Excel 97-2003 file, or a workbook with a password");
        }
        String start = start(file);
        if (start.startsWith("%PDF")) {
            throw unsupported("a PDF file");
        }
        if (start.startsWith("<")) {
            throw unsupported("HTML or XML");
        }
        return CsvRows.open(EncodedText.ofTable(file, options.encoding(), findings), headings);
    }

    public static boolean looksLikeJson(byte[] file) {
        String start = start(file);
        return start.startsWith("{") || (start.startsWith("[") && start.matches("(?s)\\[\\s*[{\\]].*"));
    }

    /** Whether a file that was given as a snapshot is more likely a table of bookings. */
    public static boolean looksLikeTable(byte[] file) {
        String start = start(file);
        return !start.isEmpty() && "{[/`".indexOf(start.charAt(0)) < 0 && start.matches("(?s)(PK|.*[,;\\t|]).*");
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
}
