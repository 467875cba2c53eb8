package org.reslot.format.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.codehaus.stax2.XMLInputFactory2;
import org.jspecify.annotations.Nullable;
import org.reslot.domain.InputException;
import org.reslot.format.text.EncodedText;
import org.reslot.format.text.SizeLimits;
import org.reslot.format.text.Values;

/** Walks through XML by local names, so that every edition of a format reads alike. It takes no DTD or entity. */
final class XmlCursor {

    private static final int MAX_DEPTH = 64;
    private static final int MAX_CELL_BYTES = 256 << 10;
    /** The parser's table of names is searched slowly once it is large, and no workbook has a tenth of these. */
    private static final int MAX_NAMES = 5_000;

    private static final Pattern DECLARATIONS = Pattern.compile("(?:<\\?xml [^>]*>\\s*){1,9}");
    private static final Set<String> SPACES = Set.of("s", "tab", "line-break");

    private final XMLStreamReader xml;
    private final Set<String> names = new HashSet<>();
    private int depth;
    private int sinceLastEvent;

    XmlCursor(InputStream source) {
        this(source, null);
    }

    /** Exports often begin with blank lines, which XML forbids, or declare another encoding than they have. */
    XmlCursor(EncodedText text) {
        this(new ByteArrayInputStream(withoutDeclaration(text)), "UTF-8");
    }

    private XmlCursor(InputStream source, @Nullable String encoding) {
        XMLInputFactory factory = new InputFactoryImpl();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
        try {
            xml = factory.createXMLStreamReader(new Bounded(source), encoding);
        } catch (XMLStreamException e) {
            throw SheetFile.damaged();
        }
    }

    private static byte[] withoutDeclaration(EncodedText text) {
        byte[] bytes =
                text.isUtf8() ? text.bytes() : text.head(text.bytes().length).getBytes(UTF_8);
        String head = new String(bytes, 0, Math.min(bytes.length, 4096), ISO_8859_1);
        int start = Math.max(0, head.indexOf('<'));
        Matcher declarations = DECLARATIONS.matcher(head).region(start, head.length());
        return Arrays.copyOfRange(bytes, declarations.lookingAt() ? declarations.end() : start, bytes.length);
    }

    /** Moves on by one event, and returns its type. */
    int advance() {
        try {
            sinceLastEvent = 0;
            int event = xml.hasNext() ? xml.next() : XMLStreamConstants.END_DOCUMENT;
            if (event == XMLStreamConstants.START_ELEMENT) {
                depth++;
                checkElement();
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                depth--;
            }
            return event;
        } catch (XMLStreamException e) {
            throw SheetFile.damaged();
        }
    }

    private void checkElement() {
        names.add(xml.getLocalName());
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            names.add(xml.getAttributeLocalName(i));
        }
        if (depth > MAX_DEPTH) {
            throw SizeLimits.exceeded("", MAX_DEPTH, "levels of nesting");
        }
        if (names.size() > MAX_NAMES) {
            throw SizeLimits.exceeded("", MAX_NAMES, "names in its XML");
        }
    }

    /** Moves to the next element inside the one at this depth, and tells whether there was one. 0 is the document. */
    boolean nextWithin(int outer) {
        while (true) {
            int event = advance();
            if (event == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
            if (depth < outer || event == XMLStreamConstants.END_DOCUMENT) {
                return false;
            }
        }
    }

    int depth() {
        return depth;
    }

    String name() {
        return xml.getLocalName();
    }

    boolean is(String name) {
        return name().equals(name);
    }

    /** Empty if the element has none. */
    String attribute(String name) {
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            if (xml.getAttributeLocalName(i).equals(name)) {
                return xml.getAttributeValue(i);
            }
        }
        return "";
    }

    int count(String attribute, int fallback) {
        String text = attribute(attribute);
        return text.isEmpty() ? fallback : count(text);
    }

    static int count(String digits) {
        if (digits.length() > 9 || !Values.isDigits(digits)) {
            throw SheetFile.damaged();
        }
        return Integer.parseInt(digits);
    }

    /** All the text inside this element, with a space for each of OpenDocument's marks for one. */
    String text() {
        StringBuilder text = new StringBuilder();
        int own = depth;
        while (depth >= own) {
            int event = advance();
            if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                append(text, xml.getText());
            } else if (event == XMLStreamConstants.START_ELEMENT && SPACES.contains(name())) {
                append(text, " ");
            }
        }
        return text.toString();
    }

    static void append(StringBuilder cell, String more) {
        if (cell.append(more).length() > MAX_CELL_BYTES) {
            throw cellTooLarge();
        }
    }

    void skip() {
        int own = depth;
        while (depth >= own) {
            advance();
        }
    }

    /** For copying the current event. */
    XMLStreamReader reader() {
        return xml;
    }

    private static InputException cellTooLarge() {
        return SizeLimits.exceeded("", MAX_CELL_BYTES, "bytes in one cell");
    }

    private final class Bounded extends FilterInputStream {

        Bounded(InputStream in) {
            super(in);
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int count = super.read(buffer, offset, length);
            sinceLastEvent += count;
            if (sinceLastEvent > MAX_CELL_BYTES) {
                throw cellTooLarge();
            }
            return count;
        }
    }
}
