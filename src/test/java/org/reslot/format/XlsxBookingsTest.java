package org.reslot.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.reslot.format.Inputs.DAY;
import static org.reslot.format.Inputs.at;
import static org.reslot.format.Inputs.bookings;
import static org.reslot.format.Inputs.dayWith;
import static org.reslot.format.Inputs.example;
import static org.reslot.format.Inputs.fault;
import static org.reslot.format.Inputs.inline;
import static org.reslot.format.Inputs.json;
import static org.reslot.format.Inputs.refusal;
import static org.reslot.format.Inputs.terminal;
import static org.reslot.format.Inputs.workbookWithRows;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.reslot.domain.Appointment;
import org.reslot.domain.Eta;
import org.reslot.domain.InputException.Kind;

class XlsxBookingsTest {

    private static byte[] workbook(Consumer<Workbook> content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "test", "1.0")) {
            content.accept(workbook);
        }
        return bytes.toByteArray();
    }

    private static Worksheet sheet(Workbook workbook, String name, String... lines) {
        Worksheet sheet = workbook.newWorksheet(name);
        for (int row = 0; row < lines.length; row++) {
            String[] cells = lines[row].split(",");
            for (int column = 0; column < cells.length; column++) {
                sheet.value(row, column, cells[column]);
            }
        }
        return sheet;
    }

    private static void number(Worksheet sheet, int row, int column, double value, String format) {
        sheet.value(row, column, value);
        sheet.style(row, column).format(format).set();
    }

    private static List<Appointment> appointments(String terminal, byte[] file) {
        return bookings(terminal, file).value().appointments();
    }

    @Test
    void readsCellsAsTheirFormatsShowThem() throws IOException {
        byte[] file = workbook(workbook -> {
            Worksheet sheet = sheet(workbook, "Day", "Bookings", "", "id,date,time,delay,deadline,locked,priority");
            number(sheet, 3, 0, 42, "00000");
            number(sheet, 3, 1, 46083, "[$-409]mm/dd/yy;@");
            number(sheet, 3, 2, 0.333333333, "h:mm AM/PM");
            number(sheet, 3, 3, 0.0625, "[h]:mm");
            sheet.value(3, 4, LocalDateTime.of(2026, 3, 2, 17, 0));
            sheet.value(3, 5, true);
            number(sheet, 3, 6, 1.125, "0.000 \"days\"");
        });

        assertThat(appointments(DAY, file))
                .containsExactly(Appointment.of("00042", "08:00")
                        .withEta(Eta.at(at("09:30")))
                        .withDeadline(at("17:00"))
                        .withLocked(true)
                        .withPriority(1.125));
    }

    @Test
    void knowsThe1904DateSystem() throws IOException {
        Map<String, byte[]> parts = Inputs.workbookParts();
        parts.compute(
                "xl/workbook.xml",
                (name, xml) -> json(new String(xml, UTF_8).replace("<workbookPr/", "<workbookPr date1904='1'/")));
        parts.compute(
                "xl/worksheets/sheet1.xml", (name, xml) -> json(new String(xml, UTF_8).replace(">46083", ">44621")));

        assertThat(appointments(DAY, Inputs.zip(parts)))
                .hasSize(13)
                .isEqualTo(appointments(DAY, example("bookings.xlsx")));
    }

    @Test
    void aMergedCellHoldsForAllItsRows() throws IOException {
        byte[] file = workbook(workbook -> {
            Worksheet sheet = sheet(workbook, "Day", "id,time,company", "A,08:00,Acme", "B,,", "C,09:00,", "D,09:00");
            sheet.range(1, 1, 2, 1).merge();
            sheet.range(1, 2, 3, 2).merge();
        });

        assertThat(appointments(DAY, file))
                .extracting(Appointment::window, Appointment::company)
                .containsExactly(
                        tuple("08:00", "Acme"), tuple("08:00", "Acme"), tuple("09:00", "Acme"), tuple("09:00", null));
    }

    @Test
    void findsTheSheetOrAsksForIt() throws IOException {
        byte[] one = workbook(workbook -> {
            sheet(workbook, "Notes", "date,remark");
            sheet(workbook, "Old", "id,time", "X,08:00").setVisibilityState(VisibilityState.HIDDEN);
            sheet(workbook, "Monday", "id,time", "A,08:00");
        });
        byte[] two = workbook(workbook -> {
            sheet(workbook, "Monday", "id,time", "A,08:00");
            sheet(workbook, "Tuesday", "id,time", "B,08:00");
        });

        assertThat(appointments(DAY, one)).extracting(Appointment::id).containsExactly("A");
        assertThat(fault(() -> appointments(DAY, two))).contains("\"Monday\", \"Tuesday\"", "--sheet");
        assertThat(appointments(dayWith("{'sheet': 'tuesday'}"), two))
                .extracting(Appointment::id)
                .containsExactly("B");
        assertThat(fault(() -> appointments(dayWith("{'sheet': 'Friday'}"), two)))
                .contains("has no sheet \"Friday\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <c t='e'><f>VLOOKUP(A2,X,2)</f><v>#N/A</v></c> | row 7, column C (truck): "#N/A" is a spreadsheet's error value
            <c><f>A2</f><v/></c>                           | row 7, column C (truck): is a formula that was saved without
            <c><v>1.23456789012345E+17</v></c>             | whose last digits Excel dropped
            <c t='s'><v>9999</v></c>                       | is a damaged workbook
            """)
    void refusesACellWithoutAUsableValue(String cell, String expected) {
        assertThat(fault(() -> appointments(
                        DAY, workbookWithRows("<row r='7'>" + inline("A") + inline("08:00") + cell + "</row>"))))
                .contains(expected);
    }

    @Test
    void takesTheSavedResultOfAFormula() throws IOException {
        String row =
                "<row><c t='str'><f>D2</f><v>A</v></c>" + inline("08:00") + "<c t='str'><f>E2</f><v></v></c></row>";

        assertThat(appointments(DAY, workbookWithRows(row))).containsExactly(Appointment.of("A", "08:00"));
    }

    @Test
    void namesTheKindsOfFileThatItCannotRead() throws IOException {
        byte[] archive = Inputs.zip(Map.of("bookings.txt", json("id,time")));

        assertThat(fault(() -> appointments(DAY, json("%PDF-1.7")))).contains("is a PDF file");
        assertThat(refusal(() -> appointments(DAY, archive)).kind()).isEqualTo(Kind.UNSUPPORTED);
        assertThat(fault(() -> appointments(DAY, Arrays.copyOf(example("bookings.xlsx"), 2000))))
                .contains("damaged");
    }
}
