package org.reslot.days;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.reslot.days.DayClient.DAY;
import static org.reslot.days.DayClient.book;
import static org.reslot.days.DayClient.eta;
import static org.reslot.days.DayClient.event;
import static org.reslot.days.DayClient.export;
import static org.reslot.days.DayClient.ok;
import static org.reslot.days.DayClient.pick;
import static org.reslot.days.DayClient.row;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.reslot.api.Caller;
import org.reslot.api.Samples;
import org.reslot.format.json.JsonWriter;
import org.reslot.learning.LogReports;

class HandingBackTest extends OnALiveDay {

    private static final String A = row(
            "A",
            "W8",
            "'truck': 'T1'",
            "'company': 'Acme'",
            "'phone': '+31 6 1111 1111'",
            "'email': 'a@acme.example'",
            "'details': {'Container': 'MSKU1234565', 'Remarks': '=1+1'}");

    /** A is on time, B comes late with notice, C never comes, D cancels, E is overdue, F comes after closing, and G walks in. */
    private void playAShift() {
        desk.put(export(
                "3333",
                A,
                row("B", "W8", "'company': 'Acme'", "'phone': '0622222222'"),
                row("C", "W9", "'company': 'Bolt'", "'phone': '+1-555-0100'"),
                row("D", "W9", "'company': 'Bolt'"),
                row("E", "W10"),
                row("F", "W11", "'company': 'Bolt'")));
        desk.at("07:30", eta("B", "10:10"), event("CANCEL", "D"));
        desk.at("08:10", event("AT_GATE", "A"));
        desk.at("08:14", event("ARRIVED", "A"));
        desk.at("08:40", event("DEPARTED", "A"));
        desk.at("10:10", event("ARRIVED", "B"), event("NO_SHOW", "C"), book(row("G", "W10")), event("ARRIVED", "G"));
        desk.at("11:00", event("DEPARTED", "B"));
        desk.at("13:00", event("AT_GATE", "F"));
    }

    private List<String> lines(String below) {
        return desk.send("GET", DAY + below, "").text().lines().toList();
    }

    @Test
    void learnReadsTheLogWithOnlyTheTimeZone() {
        playAShift();
        byte[] log = desk.send("GET", DAY + "/log", "").body();
        byte[] request = JsonWriter.document(out -> out.object(
                        "terminal", terminal -> terminal.text("timeZone", "Europe/Berlin"))
                .object("log", file -> file.text("name", "log.csv").copy("base64", log)));
        JsonNode report = Samples.object(LogReports.answer(request, null));

        assertThat(Stream.of("bookings", "arrivals", "noShows", "cancelled", "unrecorded", "rowsLeftOut")
                        .map(name -> report.get(name).asInt()))
                .containsExactly(7, 4, 1, 1, 1, 0);
        assertThat(report.get("meanLateMinutes").asDouble()).isEqualTo(65);
        assertThat(report.at("/gate/meanTurnMinutes").asDouble()).isEqualTo(40);
        assertThat(report.get("companies").findValuesAsText("id")).containsExactly("Acme", "Bolt");
        assertThat(report.get("warnings").findValuesAsText("code"))
                .doesNotContain("IGNORED_CELL", "UNKNOWN_STATUS", "DOUBTFUL_COLUMN");
        assertThat(new String(log, UTF_8))
                .doesNotContain("1111", "acme.example", "MSKU")
                .contains("B,Acme,,2026-03-02T08:00:00+01:00,2026-03-02T09:00:00+01:00,ARRIVED,");
    }

    @Test
    void theFileHoldsArrivalsWalkInsAndPhoneNumbersAsTheyCame() {
        playAShift();
        List<String> file = lines("/bookings");

        assertThat(file.get(0)).endsWith("At gate,Arrived,Departed,Walk-in,Phone,Email,Container,Remarks");
        assertThat(file.get(1))
                .containsSubsequence("08:10", "08:14", "08:40")
                .endsWith(",+31 6 1111 1111,a@acme.example,MSKU1234565,'=1+1");
        assertThat(file.get(2)).contains(",0622222222,");
        assertThat(file.get(3)).contains(",'+1-555-0100,");
        assertThat(file.get(7)).startsWith("G,").contains(",yes,");
    }

    @Test
    void theFileOfChangesStartsAfterARevisionAndNamesAWalkInThatWasUndone() {
        desk.put(export("3333", A, row("B", "W8"), row("C", "W9")));
        desk.events(pick("A", "W9"));
        desk.events(book(row("G", "W10")));
        String since =
                desk.send("GET", DAY + "/bookings?after=1", "").header("ETag").replace("\"", "");
        ok(desk.send("POST", DAY + "/undo", "{'revision': 3}"));
        desk.events(event("TOLD", "A"), pick("C", "W11"));

        assertThat(lines("/bookings?after=" + since).stream()
                        .skip(1)
                        .map(line -> line.replaceFirst(",,,(\\w+),(\\w*).*", " $1 $2")))
                .containsExactly("G CANCELLED ", "C BOOKED W11");
    }

    @Test
    void reportsTheShift() {
        playAShift();
        JsonNode report = desk.get("/report");

        assertThat(report.get("totals").toString().replace("\"", ""))
                .isEqualTo(
                        "{bookings:7,served:3,turnedAway:1,noShows:1,cancelled:1,walkIns:1,movedByTerminal:0,onTime:1,early:0,late:2}");
        assertThat(report.get("turnMinutes").toString().replace("\"", ""))
                .isEqualTo("{trucks:2,mean:40.0,median:40.0,p90:50.0,longest:50.0}");
        assertThat(report.at("/waitMinutes/mean").asDouble()).isEqualTo(4);
        assertThat(report.at("/open/overdue").toString()).isEqualTo("[\"E\"]");
        assertThat(report.get("hauliers").findValuesAsText("company")).containsExactly("Bolt", "null", "Acme");
        assertThat(desk.get("/report?from=08:00&until=10%3A00")
                        .at("/totals/served")
                        .asInt())
                .isEqualTo(1);
        assertThat(desk.send("GET", DAY + "/report?from=soon", "").status()).isEqualTo(422);
    }

    @Test
    void aTruckThatComesBeforeItsWindowIsEarlyWhereverItIsLetIn() {
        desk.put(export("3333", row("A", "W8"), row("B", "W9"), row("C", "W10"), row("D", "W11")));
        desk.events(pick("D", "W9"));
        desk.at("08:10", event("ARRIVED", "A"), event("ARRIVED", "B"), event("AT_GATE", "C"));
        desk.at("09:10", event("ARRIVED", "D"));

        assertThat(desk.get("/report").get("totals").toString()).endsWith("\"onTime\":2,\"early\":2,\"late\":0}");
    }

    @Test
    void aHistorySaysWhatWhenAndByWhom() {
        desk.caller = Caller.of("dispatcher");
        desk.put(export("3333", row("A 1", "W8")));
        desk.at("07:30", eta("A 1", "10:10"));
        String link = desk.get("/changes").at("/changes/0/link").asText();
        ok(desk.send("POST", "/v1/driver/" + link.split("#")[1], "{'answer': 'CANCEL'}"));
        JsonNode history = desk.get("/history?appointment=A%201").get("history");

        assertThat(history.valueStream()
                        .map(step ->
                                step.get("type").asText() + " " + step.get("by").asText()))
                .containsExactly("ETA dispatcher", "CHANGE dispatcher", "CANCEL (driver)", "CHANGE (driver)");
        assertThat(history.at("/0/eta").asText()).contains("10:10");
        assertThat(history.at("/0/at").asText()).contains("07:30");
        assertThat(desk.send("GET", DAY + "/history?appointment=Z", "").status())
                .isEqualTo(404);
        assertThat(desk.send("GET", DAY + "/history", "").status()).isEqualTo(400);
    }

    @Test
    void overtimeTakesATruckThatHadNoWindowAndOutlastsAnExport() {
        String export = export("11", row("A", "W8"), row("B", "W9"));
        desk.put(export);
        desk.events(eta("A", "10:20"));
        assertThat(desk.windows()).isEqualTo("A:null B:W9");

        desk.events("{'type': 'OVERTIME'}");
        desk.put(export);
        JsonNode more = desk.events("{'type': 'OVERTIME', 'minutes': 90, 'quota': 4}");

        assertThat(desk.windows()).isEqualTo("A:Overtime 10:00 B:W9");
        assertThat(desk.get("")
                        .at("/snapshot/windows")
                        .valueStream()
                        .skip(2)
                        .map(window -> window.get("end").asText().substring(11, 16) + " " + window.get("quota")))
                .containsExactly("11:00 1", "12:00 4", "12:30 4");
        ok(desk.send("POST", DAY + "/undo", "{'revision': " + more.get("revision") + "}"));
        assertThat(desk.get("").at("/snapshot/windows")).hasSize(3);
    }

    @Test
    void overtimeIsAppliedAsItWasPreviewedOrNotAtAll() {
        desk.put(export("11", row("A", "W8"), row("B", "W9")));
        String events = "{'events': [{'type': 'OVERTIME'}, " + eta("A", "10:20") + "]";
        String changes = ok(desk.send("POST", DAY + "/events?preview=true", events + "}"))
                .get("changes")
                .toString();

        assertThat(desk.send(
                                "POST",
                                DAY + "/events",
                                events + ", 'accept': [{'appointment': 'A', 'window': 'Overtime 23:00'}]}")
                        .status())
                .isEqualTo(409);
        ok(desk.send("POST", DAY + "/events", events + ", 'accept': " + changes + "}"));
        assertThat(desk.windows()).isEqualTo("A:Overtime 10:00 B:W9");
    }

    @Test
    void overtimeOpensAClosedWindowInPlace() {
        desk.put(export("200", row("A", "W8")));
        desk.events("{'type': 'OVERTIME'}");

        assertThat(desk.get("").at("/snapshot/windows").findValuesAsText("quota"))
                .containsExactly("2", "2", "0");
    }

    @Test
    void keepsContactsWithTheDayButNotForAnotherTruck() {
        desk.put(export("33", A));
        desk.events(book(row("G", "W9", "'phone': 612345678")));
        JsonNode kept = desk.get("").at("/snapshot/appointments/0");
        assertThat(kept.get("phone").asText()).isEqualTo("+31 6 1111 1111");
        assertThat(kept.get("details").toString()).isEqualTo("{\"Container\":\"MSKU1234565\",\"Remarks\":\"=1+1\"}");

        desk.put(export(
                "33", row("A", "W8", "'truck': 'T2'", "'company': 'Acme'"), row("G", "W9", "'company': 'Bolt'")));

        assertThat(desk.get("").at("/snapshot/appointments").findValuesAsText("phone"))
                .containsExactly("612345678");
        assertThat(desk.get("").findValues("email")).isEmpty();
        assertThat(desk.log).noneMatch(line -> line.contains("6 1111") || line.contains("MSKU"));
    }

    @Test
    void aBadContactRefusesNothing() {
        JsonNode answer = desk.put(export(
                "33",
                row("A", "W8", "'phone': {'mobile': 1}", "'details': 'none'", "'email': '" + "x".repeat(600) + "'")));

        assertThat(answer.get("warnings").findValuesAsText("code"))
                .containsExactly("IGNORED_DETAIL", "IGNORED_DETAIL", "IGNORED_DETAIL");
    }
}
