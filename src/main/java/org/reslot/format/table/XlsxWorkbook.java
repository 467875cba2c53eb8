package org.reslot.format.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.reslot.format.text.SizeLimits;
import org.reslot.format.text.Text;

/** What the sheets of an xlsx file share: their texts and number formats. Strict and Transitional files read alike. */
final class XlsxWorkbook {

    private static final int MAX_HELD_CHARACTERS = 16 << 20;
    private static final int MAX_HELD_ITEMS = 500_000;
    private static final Pattern ESCAPE = Pattern.compile("_x([0-9A-Fa-f]{4})_");

    private final Archive archive;
    private final List<String> texts = new ArrayList<>();
    private final List<Integer> formatOfStyle = new ArrayList<>();
    private final Map<Integer, String> formatCodes = new HashMap<>();
    private CellText cellText = new CellText(false, formatCodes);
    private int heldItems;
    private long heldCharacters;

    /** A link from one part to another. */
    private record Link(String id, String type, String part) {}

    private XlsxWorkbook(Archive archive) {
        this.archive = archive;
    }

    static List<XlsxSheet> sheets(Archive archive) {
        return new XlsxWorkbook(archive).read();
    }

    private List<XlsxSheet> read() {
        String main = part(links(""), "/officeDocument", "xl/workbook.xml");
        if (!main.endsWith(".xml") || !archive.has(main)) {
            throw SheetFile.unsupported("a binary workbook, or another kind of Office file");
        }
        List<Link> links = links(main);
        readTexts(part(links, "/sharedStrings", "xl/sharedStrings.xml"));
        readStyles(part(links, "/styles", "xl/styles.xml"));
        Map<String, String> worksheets = new HashMap<>();
        links.stream()
                .filter(link -> link.type.endsWith("/worksheet"))
                .forEach(link -> worksheets.put(link.id, link.part));
        Map<String, XlsxSheet> sheets = new LinkedHashMap<>();
        XmlCursor xml = archive.xml(main);
        while (xml.nextWithin(0)) {
            if (xml.is("workbookPr") && List.of("1", "true").contains(xml.attribute("date1904"))) {
                cellText = new CellText(true, formatCodes);
            }
            String part = xml.is("sheet") ? worksheets.get(xml.attribute("id")) : null;
            if (part != null && archive.has(part)) {
                boolean isVisible = !xml.attribute("state").endsWith("idden");
                sheets.putIfAbsent(part, new XlsxSheet(this, part, unescaped(xml.attribute("name")), isVisible));
            }
            if (sheets.size() > SheetFile.MAX_SHEETS) {
                throw SizeLimits.exceeded("", SheetFile.MAX_SHEETS, "sheets");
            }
        }
        return List.copyOf(sheets.values());
    }

    private static String part(List<Link> links, String type, String usual) {
        return links.stream()
                .filter(link -> link.type.endsWith(type))
                .map(Link::part)
                .findFirst()
                .orElse(usual);
    }

    private List<Link> links(String from) {
        String folder = from.substring(0, from.lastIndexOf('/') + 1);
        String list = folder + "_rels/" + from.substring(folder.length()) + ".rels";
        List<Link> links = new ArrayList<>();
        if (!archive.has(list)) {
            return links;
        }
        XmlCursor xml = archive.xml(list);
        while (xml.nextWithin(0)) {
            String target = xml.attribute("Target");
            String part =
                    target.startsWith("/") ? target : target.startsWith("../") ? target.substring(2) : folder + target;
            links.add(new Link(hold(xml.attribute("Id")), hold(xml.attribute("Type")), hold(Archive.key(part))));
        }
        return links;
    }

    private void readTexts(String part) {
        if (archive.has(part)) {
            XmlCursor xml = archive.xml(part);
            while (xml.nextWithin(0)) {
                if (xml.is("si")) {
                    String text = Text.clean(richText(xml));
                    texts.add(hold(text == null ? "" : text));
                }
            }
        }
    }

    private void readStyles(String part) {
        if (!archive.has(part)) {
            return;
        }
        XmlCursor xml = archive.xml(part);
        String section = "";
        while (xml.nextWithin(0)) {
            section = xml.depth() == 2 ? xml.name() : section;
            if (xml.is("numFmt") && section.equals("numFmts")) {
                formatCodes.put(xml.count("numFmtId", 0), hold(xml.attribute("formatCode")));
            } else if (xml.is("xf") && section.equals("cellXfs")) {
                hold("");
                formatOfStyle.add(xml.count("numFmtId", 0));
            }
        }
    }

    /** Counts something that stays in memory. */
    String hold(String text) {
        heldCharacters += text.length();
        if (++heldItems > archive.room() * MAX_HELD_ITEMS) {
            throw SizeLimits.exceeded("", archive.room() * (long) MAX_HELD_ITEMS, "texts and styles");
        }
        if (heldCharacters > archive.room() * (long) MAX_HELD_CHARACTERS) {
            throw SizeLimits.exceeded(
                    "", archive.room() * (long) MAX_HELD_CHARACTERS, "characters of texts and styles");
        }
        return text;
    }

    /** The runs of a text, without its phonetic hints. */
    static String richText(XmlCursor xml) {
        StringBuilder text = new StringBuilder();
        int depth = xml.depth();
        while (xml.nextWithin(depth)) {
            if (xml.is("t")) {
                XmlCursor.append(text, xml.text());
            } else if (xml.is("rPh")) {
                xml.skip();
            }
        }
        return unescaped(text.toString());
    }

    /** Excel writes a control character as _x000D_, and the start of such a text as _x005F_ (ECMA-376, 22.9.2.19). */
    static String unescaped(String text) {
        return !text.contains("_x")
                ? text
                : ESCAPE.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(String.valueOf((char) Integer.parseInt(code.group(1), 16))));
    }

    /** The text as a cell must store it to show it unchanged. */
    static String escaped(String text) {
        StringBuilder escaped = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean looksEscaped =
                    c == '_' && ESCAPE.matcher(text).region(i, text.length()).lookingAt();
            boolean isLoneHalf = Character.isSurrogate(c)
                    && !Character.isSupplementaryCodePoint(
                            Character.isHighSurrogate(c) ? text.codePointAt(i) : text.codePointBefore(i + 1));
            if ((c < ' ' && c != '\n' && c != '\t') || c >= 0xfffe || looksEscaped || isLoneHalf) {
                escaped.append(String.format(Locale.ROOT, "_x%04X_", (int) c));
            } else {
                escaped.append(c);
            }
        }
        return escaped.toString();
    }

    Archive archive() {
        return archive;
    }

    /** A cell's stored value as text, by the cell's type and style. */
    String value(String stored, String type, int style) {
        int format = style < formatOfStyle.size() ? formatOfStyle.get(style) : 0;
        return switch (type) {
            case "s" -> sharedText(XmlCursor.count(stored.strip()));
            case "b" -> Boolean.toString(stored.equals("1") || stored.equals("true"));
            case "d" -> cellText.iso(stored.strip(), format);
            case "", "n" -> cellText.number(stored, format);
            default -> unescaped(stored);
        };
    }

    private String sharedText(int index) {
        if (index >= texts.size()) {
            throw SheetFile.damaged();
        }
        return texts.get(index);
    }
}
