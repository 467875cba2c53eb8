package org.reslot.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.reslot.format.Inputs.DAY;
import static org.reslot.format.Inputs.at;
import static org.reslot.format.Inputs.bookings;
import static org.reslot.format.Inputs.fault;
import static org.reslot.format.Inputs.inline;
import static org.reslot.format.Inputs.json;
import static org.reslot.format.Inputs.refusal;
import static org.reslot.format.Inputs.sample;
import static org.reslot.format.Inputs.workbookWithRows;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.reslot.domain.Appointment;
import org.reslot.domain.Eta;
import org.reslot.domain.InputException;

class OlderFilesTest {

    private static List<Appointment> appointments(byte[] file) {
        return bookings(DAY, file).value().appointments();
    }

    private static byte[] openDocument(String rows) throws IOException {
        return Inputs.zip(Map.of(
                "content.xml",
                json("<o:document-content xmlns:o='o' xmlns:t='t'><t:table t:name='A'>" + "<t:table-row>" + text("id")
                        + text("time") + text("truck") + text("company") + "</t:table-row>" + rows
                        + "</t:table></o:document-content>")));
    }

    private static String text(String text) {
        return "<t:table-cell><t:p>" + text + "</t:p></t:table-cell>";
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "excel-97.xls",
                "calc.ods",
                "html-named-xls.xls",
                "xml-named-xls.xls",
                "strict.xlsx",
                "iso-date-cells.xlsx"
            })
    void everyKindOfFileGivesTheSameBookings(String name) {
        assertThat(appointments(sample(name)))
                .containsExactly(
                        Appointment.of("B1", "08:00")
                                .withTruck("T1")
                                .withCompany("Alpha")
                                .withEta(Eta.at(at("09:20"))),
                        Appointment.of("B2", "10:00").withTruck("T2").withCompany("Beta"),
                        Appointment.of("B3", "11:00")
                                .withTruck("T3")
                                .withCompany("Beta")
                                .withStatus(Appointment.Status.CANCELLED));
    }

    /** Apache POI wrote it, with a hidden sheet, formulas, merged cells, and rich texts that run over several records. */
    @Test
    void readsEveryKindOfCellInAnXlsFile() {
        assertThat(appointments(sample("many-records.xls")))
                .containsExactlyElementsOf(IntStream.rangeClosed(1, 200)
                        .mapToObj(i -> {
                            OffsetDateTime start = at("08:00").plusHours(i % 6);
                            return Appointment.of(
                                            String.format("%05d", i),
                                            start.toLocalTime().toString())
                                    .withTruck((i % 3 == 0 ? "沪A" : "Ü-") + i + "x".repeat(i % 97))
                                    .withCompany("Co" + (i - 1 + i % 2))
                                    .withLocked(i % 4 == 0)
                                    .withEta(i % 2 == 0 ? null : Eta.at(start.plusMinutes(30)));
                        })
                        .toList());
        assertThat(fault(() -> appointments(sample("password.xls")))).contains("password");
    }

    @Test
    void readsTheBareSheetThatScriptsWrite() {
        ByteBuffer file = ByteBuffer.allocate(200).order(ByteOrder.LITTLE_ENDIAN);
        IntStream.of(0x809, 8, 0, 0x10, 0, 0).forEach(value -> file.putShort((short) value));
        String[] cells = {"id", "time", "Ä", "08:00"};
        for (int i = 0; i < cells.length; i++) {
            IntStream.of(0x204, 8 + cells[i].length(), i / 2, i % 2, 0, cells[i].length())
                    .forEach(value -> file.putShort((short) value));
            file.put(cells[i].getBytes(ISO_8859_1));
        }
        file.putInt(0x0a);

        assertThat(appointments(Arrays.copyOf(file.array(), file.position())))
                .containsExactly(Appointment.of("Ä", "08:00"));
    }

    @Test
    void readsHtmlAsExportsWriteIt() {
        String page = """
                <HTML><head><meta http-equiv=Content-Type content="text/html; charset=windows-1250">
                <style>td { mso-number-format: "\\@" }</style><script>if (a<b) { x = "<td>no</td>" }</script></head>
                <table><tr><td colspan=3>Gate plan</table><!-- <tr><td>X<td>08:00 -->
                <TABLE><TR><TH>Id<TH>Slot<br>time<TH nowrap>Company<th>Truck
                <tr><td><a href=x?a=1&b=2>007</a><td rowspan="2">08:00<td>Łódź &amp;
                    S&ouml;hne<td>&nbsp;
                <tr><td>8</td><td/><td>a < b</td></tr></table>""";

        assertThat(appointments(page.getBytes(Charset.forName("windows-1250"))))
                .containsExactly(
                        Appointment.of("007", "08:00").withCompany("Łódź & Söhne"),
                        Appointment.of("8", "08:00").withTruck("a < b"));
    }

    @Test
    void readsRepeatedAndMergedCellsOfOpenDocument() throws IOException {
        String rows = "<t:table-row><t:table-cell o:value-type='float' o:value='7'><t:p>007</t:p></t:table-cell>"
                + "<t:table-cell t:number-rows-spanned='2' o:value-type='date' o:date-value='2026-03-02T08:00:00'/>"
                + "<t:table-cell t:number-columns-repeated='2'><o:annotation><t:p>note</t:p></o:annotation><t:p>A<t:s/>B</t:p></t:table-cell></t:table-row>"
                + "<t:table-row>" + text("8") + "<t:covered-table-cell/></t:table-row>";

        assertThat(appointments(openDocument(rows)))
                .containsExactly(
                        Appointment.of("007", "08:00").withTruck("A B").withCompany("A B"),
                        Appointment.of("8", "08:00"));
    }

    @Test
    void aCellRepeatedWithoutEndIsPastALimit() {
        String rows = "<t:table-row t:number-rows-repeated='999999999'>" + text("A") + "</t:table-row>";

        assertThat(refusal(() -> appointments(openDocument(rows))).kind()).isEqualTo(InputException.Kind.TOO_LARGE);
    }

    @Test
    void undoesExcelsEscapesAndRoundsItsIsoTimes() throws IOException {
        String row = "<row>" + inline("_x005F_x0041_") + "<c t='d'><v>07:59:59.99999999999041</v></c>"
                + inline("NF_x0020_1_x000D_\n") + "</row>";

        assertThat(appointments(workbookWithRows(row)))
                .containsExactly(Appointment.of("_x0041_", "08:00").withTruck("NF 1"));
    }
}
