import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;

/** Writes the costliest valid inputs (ok-*), and inputs past each limit. In JSON, ' stands for ". */
public final class LimitCases {

    private static final Instant START = Instant.parse("2026-03-02T00:00:00Z");
    private static final int MB = 1 << 20;

    private static Path folder;

    public static void main(String[] args) throws IOException {
        folder = Path.of(args[0]);
        Files.write(folder.resolveSibling("terminal.json"), Bookings.TERMINAL);
        valid();
        json();
        tables();
        olderFiles();
    }

    private static void valid() throws IOException {
        Files.write(folder.resolve("ok-60000-rows.csv"), new Bookings(60_000).csv());
        Files.write(folder.resolve("ok-60000-rows.xlsx"), new Bookings(60_000).xlsx());
        Files.write(folder.resolve("ok-60000-rows.xls"), new Bookings(60_000).xls());
        Files.write(folder.resolve("ok-60000-rows.ods"), new Bookings(60_000).ods());
        Files.write(folder.resolve("ok-60000-rows.html"), new Bookings(60_000).html());
        Files.write(folder.resolve("ok-60000-rows.xml"), new Bookings(60_000).xmlSpreadsheet());
        write("ok-all-late.json", day(100, 60_000, 700, "", i -> late(i, 100, i % 50)));
        write("ok-all-late-no-room.json", day(100, 60_000, 10, "", i -> late(i, 100, i % 50)));
        write("ok-1000-windows.json", day(1000, 6000, 7, "", i -> late(i, 1000, i % 500)));
        write("ok-50-visits.json", day(100, 60_000, 700, "'rules': {'turnaroundMinutes': 15},",
                i -> (i % 50 == 0 ? late(i, 100, 0) : "'window': " + i % 50) + ", 'truck': " + i / 50));
        write("ok-50-visits-1000-windows.json", day(1000, 6000, 130, "'rules': {'turnaroundMinutes': 15},",
                i -> late(i, 1000, i % 50) + ", 'truck': " + i / 50));
        write("ok-20000-steps.json", day(100, 60_000, 700, "'gate': {'intervalsPerWindow': 200},", i -> late(i, 100, i % 50)));
        write("ok-1000-resources.json", day(100, 30_000, 700, "",
                i -> late(i, 100, i % 50) + ", 'uses': {" + each(16, r -> "'r" + (i + 61 * r) % 1000 + "': 1") + "}")
                .replace("'quota'", "'limits': {" + each(1000, r -> "'r" + r + "': 9") + "}, 'quota'"));
        write("ok-longest-names.json", day(100, 45_000, 700, "",
                i -> late(i, 100, i % 50) + ", 'truck': '" + name(i) + "', 'company': '" + name(i) + "'")
                .replaceAll("'id': 'A", "'id': '" + "x".repeat(190)));
    }

    private static void json() throws IOException {
        write("bytes.json", " ".repeat(33 * MB));
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(folder.resolve("bomb.json.gz")))) {
            for (int i = 0; i < 300; i++) {
                out.write(new byte[MB]);
            }
        }
        write("nesting.json", "[".repeat(30 * MB));
        write("text.json", "{'id': '" + "x".repeat(30 * MB) + "'}");
        write("number.json", "{'id': " + "9".repeat(30 * MB) + "}");
        write("numbers.json", "[" + each(50, i -> "[" + each(50_000, j -> "" + (100_000_000 + j)) + "]") + "]");
        write("objects.json", "[" + each(50, i -> "[" + each(50_000, j -> "[[]]") + "]") + "]");
        write("keys.json", "[" + each(1200, i -> "{" + each(1000, j -> "'" + i + "-" + j + "': 123456789") + "}") + "]");
        write("appointments.json", day(10, 60_001, 1, "", i -> "'window': 0"));
        write("windows.json", day(1001, 0, 1, "", i -> ""));
        write("appointments-x-windows.json", day(1000, 60_000, 1, "", i -> "'window': 0"));
        write("resources.json", day(10, 60_000, 1, "", i -> "'window': 0, 'uses': {'r" + i + "': 1}"));
        write("visits.json", day(10, 60_000, 1, "", i -> "'window': 0, 'truck': 'T'"));
        write("pause.json", day(1, 0, 1, "", i -> "")
                .replace("'windows': [", "'windows': [{'id': 'old', 'start': '1970-01-01T00:00Z', 'end': '1970-01-01T00:01Z', 'quota': 1},"));
        write("time-limit.json", day(1, 0, 1, "'solver': {'timeLimitMs': 1e12},", i -> ""));
    }

    private static void tables() throws IOException {
        write("rows.csv", "id,time\n" + "A,8:00\n".repeat(4 * MB));
        write("empty-lines.csv", "id,time\n" + "\n".repeat(30 * MB));
        write("commas.csv", "id,time\n" + ",".repeat(30 * MB));
        write("open-quote.csv", "id,time\n'" + "A,8:00\n".repeat(4 * MB));
        write("cells.csv", "id,time," + each(200, c -> "uses.r" + c) + "\n"
                + each(20_000, r -> "\n" + each(200, c -> "" + (200 * r + c))));
        String headings = "<row><c t='s'><v>0</v></c><c t='s'><v>1</v></c></row>";
        String texts = "<si><t>id</t></si><si><t>time</t></si>";
        workbook("bomb.xlsx", headings + "<row/>".repeat(20 * MB), texts);
        workbook("texts.xlsx", headings + "<row><c t='s'><v>3000000</v></c></row>", texts + "<si><t>a</t></si>".repeat(3 * MB));
        workbook("cell.xlsx", headings + "<row><c t='str'><v>" + "x".repeat(60 * MB) + "</v></c></row>", texts);
        workbook("column.xlsx", headings + "<row><c r='ZZZZZZ2'><v>1</v></c></row>", texts);
        workbook("long-cells.xlsx", headings + each(2000, r -> "<row><c t='str'><v>港" + r + "x".repeat(30_000) + "</v></c></row>"), texts);
    }

    private static void olderFiles() throws IOException {
        write("rows.html", "<table><tr><td>id<td>time" + "<tr><td>A<td>8:00".repeat(MB + MB / 2));
        write("nesting.html", "<table><tr><td>".repeat(2 * MB));
        write("comment.html", "<table><!--" + "x".repeat(30 * MB));
        write("pages.mhtml", "MIME-Version: 1.0\nboundary=b\n" + "\n--b\ntext/html\n\n<tr><td>a".repeat(MB));
        write("nesting.xml", "<Workbook>" + "<a>".repeat(10 * MB));
        Files.write(folder.resolve("repeats.ods"), Bookings.zip(Map.of("content.xml", "<d><table>"
                + "<table-row number-rows-repeated='999999999'><table-cell number-columns-repeated='999999999'><p>a</p>"
                + "</table-cell></table-row></table></d>")));
    }

    private static String late(int i, int windows, int booked) {
        return "'window': " + booked + ", 'eta': '" + minute(15 * (booked + 1 + i % (windows / 10)) + 7) + "'";
    }

    private static String name(int i) {
        return "y".repeat(190) + i;
    }

    private static String day(int windows, int appointments, int quota, String settings, IntFunction<String> fields) {
        return "{'now': '" + START + "', " + settings + " 'windows': ["
                + each(windows, t -> "{'id': " + t + ", 'start': '" + minute(15 * t) + "', 'end': '" + minute(15 * t + 15)
                        + "', 'quota': " + quota + "}")
                + "], 'appointments': [" + each(appointments, i -> "{'id': 'A" + i + "', " + fields.apply(i) + "}") + "]}";
    }

    private static Instant minute(int minute) {
        return START.plusSeconds(60L * minute);
    }

    private static String each(int count, IntFunction<String> item) {
        return IntStream.range(0, count).mapToObj(item).collect(Collectors.joining(","));
    }

    private static void write(String name, String text) throws IOException {
        Files.write(folder.resolve(name), text.replace('\'', '"').getBytes(UTF_8));
    }

    private static void workbook(String name, String rows, String texts) throws IOException {
        Files.write(folder.resolve(name), Bookings.workbook(rows, texts));
    }
}
