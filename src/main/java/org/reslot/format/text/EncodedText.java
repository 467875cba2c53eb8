package org.reslot.format.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.reslot.domain.InputException;
import org.reslot.domain.InputException.Kind;

/**
 * Bytes that are known to be valid text in an encoding.
 *
 * @param start where the text begins, after any byte-order mark
 */
public record EncodedText(byte[] bytes, int start, Charset charset) {

    private static final String NAME_IT =
            "save the file as UTF-8, or name its encoding (--encoding, or \"encoding\"), such as GBK or windows-1251";

    /** What bytes 0x80 to 0xBF of Windows-1252 stand for in Western text; the others there suggest another code page. */
    private static final String WESTERN_SIGNS = "€…ŠŒŽ‘’“”„•–—™šœžŸ\u00a0£§ª®°´·º";

    public static Charset charsetNamed(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw BadValue.of(name, "is not a known encoding; examples are UTF-8, windows-1252, GBK and Shift_JIS");
        }
    }

    public static EncodedText ofJson(byte[] bytes, @Nullable Charset declared, Findings findings) {
        // Clients declare ISO-8859-1 by default while they send UTF-8, so valid UTF-8 wins.
        EncodedText utf8 = new EncodedText(bytes, 0, UTF_8);
        return marked(bytes) == null && utf8.isValid() ? utf8 : ofTable(bytes, declared, findings);
    }

    /** HTML or XML, which may name its encoding. That counts only if it is not valid UTF-8, as for JSON. */
    public static EncodedText ofMarkup(byte[] bytes, @Nullable Charset declared, Findings findings) {
        Matcher named = Pattern.compile("(?i)(?:charset|encoding) ?= ?[\"']?([a-z][\\w-]{2,30})")
                .matcher(new EncodedText(bytes, 0, ISO_8859_1).head(4096));
        if (declared != null || isUnicode(bytes) || !named.find() || !Charset.isSupported(named.group(1))) {
            return ofTable(bytes, declared, findings);
        }
        // As in a browser, these names stand for the Windows code pages that extend them.
        Charset own = Charset.forName(named.group(1));
        String name = switch (own.name()) {
            case "ISO-8859-1", "US-ASCII" -> "windows-1252";
            case "GB2312" -> "GB18030";
            default -> own.name();
        };
        return ofTable(bytes, name.startsWith("UTF") ? null : Charset.forName(name), findings);
    }

    public static boolean isUnicode(byte[] bytes) {
        return marked(bytes) != null || new EncodedText(bytes, 0, UTF_8).isValid();
    }

    public boolean isValid() {
        return firstBadByte() < 0;
    }

    public static EncodedText ofTable(byte[] bytes, @Nullable Charset declared, Findings findings) {
        EncodedText marked = marked(bytes);
        if (marked != null) {
            return marked.checked("the file is damaged or mixes two encodings");
        }
        if (declared != null) {
            return new EncodedText(bytes, 0, declared).checked("check the encoding that you named");
        }
        EncodedText utf8 = new EncodedText(bytes, 0, UTF_8);
        int notUtf8 = utf8.firstBadByte();
        if (notUtf8 < 0) {
            return utf8;
        }
        EncodedText western = new EncodedText(bytes, 0, Charset.forName("windows-1252"));
        if (!western.looksWestern()) {
            throw new InputException(
                    Kind.UNREADABLE, utf8.lineAt(notUtf8), "is neither UTF-8 nor Western European text; " + NAME_IT);
        }
        findings.warn(
                "ASSUMED_ENCODING",
                utf8.lineAt(notUtf8),
                "is not UTF-8 and was read as Windows-1252; if names look wrong, " + NAME_IT);
        return western;
    }

    /** The encoding that a byte-order mark shows, or the zero bytes of UTF-16 without one. */
    public static @Nullable EncodedText marked(byte[] bytes) {
        if (startsWith(bytes, 0xef, 0xbb, 0xbf)) {
            return new EncodedText(bytes, 3, UTF_8);
        }
        if (startsWith(bytes, 0xff, 0xfe, 0, 0)) {
            return new EncodedText(bytes, 4, Charset.forName("UTF-32LE"));
        }
        if (startsWith(bytes, 0xff, 0xfe) || startsWith(bytes, 0xfe, 0xff)) {
            return new EncodedText(bytes, 2, bytes[0] == (byte) 0xff ? UTF_16LE : UTF_16BE);
        }
        if (bytes.length >= 4 && (bytes[0] == 0) != (bytes[1] == 0) && (bytes[2] == 0) != (bytes[3] == 0)) {
            return new EncodedText(bytes, 0, bytes[0] == 0 ? UTF_16BE : UTF_16LE);
        }
        return null;
    }

    public static boolean startsWith(byte[] bytes, int... prefix) {
        for (int i = 0; i < prefix.length; i++) {
            if (i == bytes.length || bytes[i] != (byte) prefix[i]) {
                return false;
            }
        }
        return true;
    }

    public boolean isUtf8() {
        return charset.equals(UTF_8);
    }

    public Reader reader() {
        return new InputStreamReader(new ByteArrayInputStream(bytes, start, bytes.length - start), charset);
    }

    /** The text of a longer file of which these bytes are a sample. */
    public Reader reader(InputStream file) {
        try {
            file.skipNBytes(start);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new InputStreamReader(file, charset);
    }

    /** The text of at most so many bytes from the start. */
    public String head(int length) {
        return new String(bytes, start, Math.min(length, bytes.length - start), charset);
    }

    private EncodedText checked(String advice) {
        int bad = firstBadByte();
        if (bad >= 0) {
            throw new InputException(Kind.UNREADABLE, lineAt(bad), "is not valid " + charset.name() + "; " + advice);
        }
        return this;
    }

    private int firstBadByte() {
        CharsetDecoder decoder = charset.newDecoder();
        int from = start;
        int plainUntil = isUtf8() ? bytes.length : start;
        while (from < plainUntil && bytes[from] >= 0) {
            from++;
        }
        ByteBuffer in = ByteBuffer.wrap(bytes, from, bytes.length - from);
        CharBuffer out = CharBuffer.allocate(4096);
        CoderResult result = CoderResult.OVERFLOW;
        while (result.isOverflow()) {
            result = decoder.decode(in, out.clear(), true);
        }
        return result.isError() ? in.position() : -1;
    }

    /** Western words have an accent or two among plain letters; other scripts, misread, give runs of them. */
    private boolean looksWestern() {
        int run = 0;
        for (int i = 0; i <= bytes.length; i++) {
            if (i < bytes.length && bytes[i] < 0) {
                boolean isLetter = (bytes[i] & 0xff) >= 0xc0;
                if (!isLetter && !WESTERN_SIGNS.contains(new String(bytes, i, 1, charset))) {
                    return false;
                }
                boolean isUtf8Accent = run > 0 && !isLetter && (bytes[i - 1] & 0xfe) == 0xc2;
                if (isUtf8Accent) {
                    return false;
                }
                run = bytes[i] == (byte) 0xa0 ? 0 : run + 1;
                continue;
            }
            if (run > 3 || (run > 1 && !isPlainLetter(i) && !isPlainLetter(i - run - 1))) {
                return false;
            }
            run = 0;
        }
        return true;
    }

    private boolean isPlainLetter(int at) {
        return at >= 0 && at < bytes.length && bytes[at] > 0 && Character.isLetter(bytes[at]);
    }

    private String lineAt(int position) {
        int line = 1;
        for (int i = 0; i < position; i++) {
            line += bytes[i] == '\n' ? 1 : 0;
        }
        return "line " + line;
    }
}
