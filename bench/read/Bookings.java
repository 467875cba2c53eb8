import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A made-up day of 96 windows with one truck in five late, as an export would hold it. */
final class Bookings {

    static final byte[] TERMINAL = """
            {"now": "2026-03-02 00:00", "timeZone": "Europe/Berlin", "rules": {"turnaroundMinutes": 60},
             "windowPattern": {"open": "00:00", "close": "24:00", "minutes": 15, "quota": 700,
                               "limits": {"import": 400, "export": 400}}}""".getBytes(UTF_8);

    private static final String OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
    private static final List<String> HEADINGS = List.of("appointment-nbr", "appointment-date", "appointment-time",
            "license-nbr", "trucking-co-id", "tran-type", "state", "ETA", "Reported At", "Priority");

    /** A cell as CSV writes it, and the number and style that Excel stores for it. */
    private record Cell(String text, double number, int style) {
        Cell(String text) {
            this(text, Double.NaN, 0);
        }
    }

    private final List<List<Cell>> rows = new ArrayList<>();

    Bookings(int count) {
        Random random = new Random(1);
        rows.add(HEADINGS.stream().map(Cell::new).toList());
        for (int i = 0; i < count; i++) {
            int booked = 15 * random.nextInt(96);
            boolean late = random.nextInt(5) == 0;
            rows.add(List.of(
                    new Cell(String.format(Locale.ROOT, "%08d", i)),
                    new Cell("02/03/2026", 46083, 1),
                    new Cell(clock(60 * booked), booked / 1440.0, 2),
                    new Cell("HH-T " + i / 2),
                    new Cell("Haulier " + i / 2 % 400),
                    new Cell(random.nextBoolean() ? "PUI" : "DOE"),
                    new Cell("CREATED"),
                    late ? moment(60 * (booked + 20) + random.nextInt(7200)) : new Cell(""),
                    late ? moment(random.nextInt(3600)) : new Cell(""),
                    new Cell("1", 1, 0)));
        }
    }

    private static Cell moment(int second) {
        return new Cell("0" + (2 + second / 86_400) + "/03/2026 " + clock(second % 86_400), 46083 + second / 86_400.0, 3);
    }

    private static String clock(int second) {
        return String.format(Locale.ROOT, "%02d:%02d:%02d", second / 3600, second / 60 % 60, second % 60);
    }

    byte[] csv() {
        StringBuilder text = new StringBuilder();
        for (List<Cell> row : rows) {
            text.append(String.join(";", row.stream().map(Cell::text).toList())).append("\r\n");
        }
        return text.toString().getBytes(UTF_8);
    }

    byte[] html() {
        return markup("<table>", "<tr>", "<td>%s</td>", "</tr>", "</table>");
    }

    byte[] xmlSpreadsheet() {
        return markup("<Workbook xmlns:ss='s'><Worksheet ss:Name='Day'><Table>", "<Row>",
                "<Cell><Data ss:Type='String'>%s</Data></Cell>", "</Row>", "</Table></Worksheet></Workbook>");
    }

    byte[] ods() throws IOException {
        byte[] content = markup("<o:document-content xmlns:o='o' xmlns:t='t'><t:table t:name='Day'>", "<t:table-row>",
                "<t:table-cell o:value-type='string'><t:p>%s</t:p></t:table-cell>", "</t:table-row>",
                "</t:table></o:document-content>");
        return zip(Map.of("content.xml", new String(content, UTF_8)));
    }

    private byte[] markup(String start, String rowStart, String cell, String rowEnd, String end) {
        StringBuilder text = new StringBuilder(start);
        for (List<Cell> row : rows) {
            text.append(rowStart);
            row.forEach(each -> text.append(cell.replace("%s", each.text)));
            text.append(rowEnd);
        }
        return text.append(end).toString().getBytes(UTF_8);
    }

    /** A bare Excel 97 worksheet of text cells: a start record, one for each cell, and an end. */
    byte[] xls() {
        ByteBuffer file = ByteBuffer.allocate(400 * rows.size()).order(ByteOrder.LITTLE_ENDIAN);
        file.putShort((short) 0x809).putShort((short) 4).putShort((short) 0x600).putShort((short) 0x10);
        for (int r = 0; r < rows.size(); r++) {
            for (int c = 0; c < HEADINGS.size(); c++) {
                byte[] text = rows.get(r).get(c).text.getBytes(UTF_8);
                file.putShort((short) 0x204).putShort((short) (9 + text.length));
                file.putShort((short) r).putShort((short) c).putShort((short) 0);
                file.putShort((short) text.length).put((byte) 0).put(text);
            }
        }
        return Arrays.copyOf(file.putInt(0x0a).array(), file.position());
    }

    byte[] xlsx() throws IOException {
        Map<String, Integer> shared = new LinkedHashMap<>();
        StringBuilder sheet = new StringBuilder();
        for (int r = 1; r <= rows.size(); r++) {
            sheet.append("<row r='" + r + "'>");
            char column = 'A';
            for (Cell cell : rows.get(r - 1)) {
                String start = "<c r='" + column++ + r;
                if (!Double.isNaN(cell.number)) {
                    sheet.append(start + "' s='" + cell.style + "'><v>" + cell.number + "</v></c>");
                } else if (!cell.text.isEmpty()) {
                    int index = shared.computeIfAbsent(cell.text, text -> shared.size());
                    sheet.append(start + "' t='s'><v>" + index + "</v></c>");
                }
            }
            sheet.append("</row>");
        }
        return workbook(sheet.toString(), "<si><t>" + String.join("</t></si><si><t>", shared.keySet()) + "</t></si>");
    }

    static byte[] workbook(String rows, String sharedTexts) throws IOException {
        Map<String, String> parts = new LinkedHashMap<>();
        parts.put("[Content_Types].xml", "<Types>"
                + "<Override PartName='/xl/workbook.xml' ContentType='" + TYPE + "sheet.main+xml'/>"
                + "<Override PartName='/xl/texts.xml' ContentType='" + TYPE + "sharedStrings+xml'/>"
                + "<Override PartName='/xl/styles.xml' ContentType='" + TYPE + "styles+xml'/></Types>");
        parts.put("xl/workbook.xml",
                "<workbook xmlns:r='" + OFFICE + "'><sheets><sheet name='Day' sheetId='1' r:id='a'/></sheets></workbook>");
        parts.put("xl/_rels/workbook.xml.rels", "<Relationships>"
                + "<Relationship Id='a' Type='" + OFFICE + "/worksheet' Target='day.xml'/>"
                + "<Relationship Id='b' Type='" + OFFICE + "/sharedStrings' Target='texts.xml'/></Relationships>");
        parts.put("xl/styles.xml", "<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='14'/><xf numFmtId='20'/>"
                + "<xf numFmtId='22'/></cellXfs></styleSheet>");
        parts.put("xl/texts.xml", "<sst>" + sharedTexts + "</sst>");
        parts.put("xl/day.xml", "<worksheet><sheetData>" + rows + "</sheetData></worksheet>");
        return zip(parts);
    }

    static byte[] zip(Map<String, String> parts) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }
}
