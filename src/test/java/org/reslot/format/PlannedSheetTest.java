package org.reslot.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.reslot.format.Inputs.DAY;
import static org.reslot.format.Inputs.WINDOWS;
import static org.reslot.format.Inputs.bookings;
import static org.reslot.format.Inputs.example;
import static org.reslot.format.Inputs.json;
import static org.reslot.format.Inputs.read;
import static org.reslot.format.Inputs.sample;
import static org.reslot.format.Inputs.withAppointments;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.time.Clock;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.reslot.domain.Assignment;
import org.reslot.domain.Plan;
import org.reslot.domain.Snapshot;
import org.reslot.domain.Warning;
import org.reslot.format.table.SheetFile;
import org.reslot.format.text.Findings;
import org.reslot.planning.Planner;

class PlannedSheetTest {

    private static final String TERMINAL = new String(example("terminal.json"), UTF_8);
    private static final String MOVED =
            "{'appointment': 'B1', 'from': '08:00', 'window': '09:00', 'start': '2026-03-02T09:00+01:00', 'message': '=1+1 <_x0041_>'}, {'appointment': 'gone'}";

    private static Plan plan(Snapshot snapshot) {
        return new Planner(Clock.systemUTC(), () -> 0, 1).plan(snapshot);
    }

    private static JsonNode planned(byte[] file, String assignments) throws IOException {
        return new ObjectMapper()
                .readTree(Sheets.planned(
                        json("{'bookings': {'name': 'a/day.xls', 'base64': '"
                                + Base64.getEncoder().encodeToString(file) + "'}, 'assignments': [" + assignments
                                + "]}"),
                        null));
    }

    private static List<List<String>> cells(byte[] file) {
        List<List<String>> rows = new ArrayList<>();
        SheetFile.open(file, null, sheet -> 0, new Findings()).sheets().get(0).read(row -> rows.add(row.cells()));
        return rows;
    }

    @Test
    void aCsvFileKeepsItsSeparatorAndItsTextStaysText() throws IOException {
        JsonNode answer = planned(json("Plan\nid;time;delay;note\nB1;08:00;-30;@x\n007;9:00;;\nSumme;;-30;"), MOVED);

        assertThat(answer.get("name").asText()).isEqualTo("day-planned.csv");
        assertThat(new String(answer.get("base64").binaryValue(), UTF_8).split("\r\n"))
                .containsExactly(
                        "\ufeffPlan",
                        "id;time;delay;note;Reslot outcome;Reslot window;Reslot start;Reslot end;Reslot reason;Reslot message",
                        "B1;08:00;-30;'@x;MOVED;09:00;2026-03-02 09:00;;;'=1+1 <_x0041_>",
                        "'007;9:00;;;;;;;;",
                        "Summe;;-30");
    }

    @ParameterizedTest
    @ValueSource(strings = {"german-totals-row.xlsx", "strict.xlsx", "excel-97.xls", "calc.ods", "html-named-xls.xls"})
    void aWorkbookGetsTheColumnsOnceAndStillReadsAsBefore(String name) throws IOException {
        byte[] once = planned(sample(name), "{'appointment': 'B2', 'window': '10:00'}")
                .get("base64")
                .binaryValue();
        JsonNode twice = planned(once, MOVED);
        byte[] file = twice.get("base64").binaryValue();

        assertThat(twice.get("name").asText()).isEqualTo("day-planned.xlsx");
        assertThat(cells(file).get(0)).hasSize(13).endsWith("Reslot message");
        assertThat(cells(file).get(1)).endsWith("MOVED", "09:00", "2026-03-02 09:00", "", "", "=1+1 <_x0041_>");
        assertThat(cells(file).get(2)).doesNotContain("KEPT");
        assertThat(bookings(DAY, file)).isEqualTo(bookings(DAY, sample(name)));
    }

    @Test
    void eachRowOfADualMoveGetsItsWindow() throws IOException {
        byte[] file = planned(json("id,visit,time\n71,V,8:00\n72,V,8:00"), "{'appointment': '71+72', 'window': 'W'}")
                .get("base64")
                .binaryValue();

        assertThat(cells(file).subList(1, 3)).allSatisfy(row -> assertThat(row).endsWith("KEPT", "W"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "{'now': '07:40', 'timeZone': 'Europe/Berlin', 'windowPattern': {'quota': 3}}"})
    void aPlansCsvReadsBackAsTheDayAfterIt(String terminal) {
        Plan first = plan(bookings(TERMINAL, example("bookings.csv")).value());

        Parsed<Snapshot> again = bookings(terminal.isEmpty() ? TERMINAL : terminal, CsvOutput.plan(first));

        assertThat(plan(again.value()).assignments())
                .extracting(Assignment::appointment, Assignment::truck, Assignment::start)
                .containsExactlyElementsOf(first.assignments().stream()
                        .map(row -> tuple(row.appointment(), row.truck(), row.start()))
                        .toList());
        assertThat(again.warnings()).extracting(Warning::code).doesNotContain("UNKNOWN_COLUMN", "IGNORED_COLUMN");
    }

    @Test
    void textThatAPlansCsvShieldsComesBackAsItWas() {
        Snapshot day = read(withAppointments("{'id': '007', 'window': 'W2', 'truck': '=1+1', 'company': 'a;=2'}"))
                .value();

        assertThat(bookings("{" + WINDOWS + "}", CsvOutput.plan(plan(day)))
                        .value()
                        .appointments())
                .isEqualTo(day.appointments());
    }
}
