package org.reslot.format.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.codec.DecoderException;
import org.apache.commons.codec.net.QuotedPrintableCodec;
import org.jspecify.annotations.Nullable;
import org.reslot.format.text.EncodedText;
import org.reslot.format.text.Findings;

/** Takes the page with the table out of a web archive (MHTML), which some systems export under the name .xls. */
final class WebArchive {

    private static final int MAX_HEADER = 4096;
    private static final Pattern START = Pattern.compile("(?im)\\A(?:[\\w-]{1,40}:.*\\R){0,8}MIME-Version:");
    private static final Pattern BOUNDARY = Pattern.compile("(?i)boundary=\"?([^\"\\r\\n;]{1,70})");
    private static final Pattern CHARSET = Pattern.compile("(?i)charset=\"?([a-z][\\w-]{2,30})");
    private static final Pattern BLANK_LINE = Pattern.compile("\\r?\\n\\r?\\n");
    private static final Pattern ROW = Pattern.compile("(?i)<tr[\\s>]");

    private WebArchive() {}

    static boolean startsAsOne(String start) {
        return START.matcher(start).find();
    }

    /** Each page that has rows is a sheet, named by its place. */
    static List<Sheet> sheets(byte[] file, @Nullable Charset declared, Findings findings) {
        String text = new String(file, ISO_8859_1);
        Matcher boundary = BOUNDARY.matcher(text).region(0, Math.min(text.length(), MAX_HEADER));
        String[] parts = boundary.find()
                ? text.split(Pattern.quote("\n--" + boundary.group(1)), SheetFile.MAX_SHEETS)
                : new String[] {text};
        List<Sheet> sheets = new ArrayList<>();
        CellStore store = new CellStore();
        for (String part : parts) {
            Matcher end = BLANK_LINE.matcher(part).region(0, Math.min(part.length(), MAX_HEADER));
            String header = end.find() ? part.substring(0, end.start()).toLowerCase(Locale.ROOT) : "";
            byte[] page = header.contains("text/html") ? decoded(header, part.substring(end.end())) : new byte[0];
            if (ROW.matcher(new String(page, ISO_8859_1)).find()) {
                EncodedText markup =
                        EncodedText.ofMarkup(page, declared != null ? declared : charset(header, page), findings);
                sheets.add(HtmlTables.sheet(markup, store.newSheet("Page " + (sheets.size() + 1))));
            }
        }
        if (sheets.isEmpty()) {
            throw SheetFile.unsupported("a web archive without a table");
        }
        return sheets;
    }

    private static byte[] decoded(String header, String body) {
        try {
            if (header.contains("quoted-printable")) {
                // The library drops every line break, though a hard one may be all that parts two words.
                String lines = body.replaceAll("=\\r?\\n", "").replace("\n", "=0A");
                return QuotedPrintableCodec.decodeQuotedPrintable(lines.getBytes(ISO_8859_1));
            }
            return header.contains("base64") ? Base64.getMimeDecoder().decode(body) : body.getBytes(ISO_8859_1);
        } catch (DecoderException | IllegalArgumentException e) {
            throw SheetFile.damaged();
        }
    }

    private static @Nullable Charset charset(String header, byte[] page) {
        Matcher named = CHARSET.matcher(header);
        boolean isNeeded = !EncodedText.isUnicode(page) && named.find() && Charset.isSupported(named.group(1));
        return isNeeded && !named.group(1).equals("us-ascii") ? Charset.forName(named.group(1)) : null;
    }
}
