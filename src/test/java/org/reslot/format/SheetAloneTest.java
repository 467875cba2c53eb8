package org.reslot.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reslot.format.Inputs.DAY;
import static org.reslot.format.Inputs.WINDOWS;
import static org.reslot.format.Inputs.at;
import static org.reslot.format.Inputs.example;
import static org.reslot.format.Inputs.fault;
import static org.reslot.format.Inputs.json;
import static org.reslot.format.Inputs.refusal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.reslot.domain.Fault;
import org.reslot.domain.Snapshot;
import org.reslot.domain.Warning;
import org.reslot.domain.Window;

/** A sheet with no more than a quota and a time zone. */
class SheetAloneTest {

    private static final String ASKED = "{'timeZone': 'Europe/Berlin', 'windowPattern': {'quota': 3}}";
    private static final Clock MORNING = Clock.fixed(at("05:00").toInstant(), ZoneOffset.UTC);
    private static final Clock MONTHS_LATER = Clock.offset(MORNING, Duration.ofDays(200));

    private static Parsed<Snapshot> alone(String terminal, String now, Clock clock, String file) {
        return InputFiles.terminal(json(terminal), new ReadOptions(now, null, null, null, clock))
                .withBookings(json(file.replace(" / ", "\n")));
    }

    private static String slots(String slots) {
        String[] each = slots.split(";");
        return "id,slot"
                + IntStream.range(0, each.length)
                        .mapToObj(i -> " / B" + i + "," + each[i].strip())
                        .collect(Collectors.joining());
    }

    private static JsonNode described(String terminal, byte[] file) throws IOException {
        byte[] body = json("{" + terminal + "'bookings': {'base64': '"
                + Base64.getEncoder().encodeToString(file) + "'}}");
        return new ObjectMapper()
                .readTree(Sheets.describe(body, null, new ReadOptions(null, null, null, null, MORNING)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            08:00; 10:00                                          | 3  | 02T08:00 | 02T11:00
            08:00; 08:30; 10:00                                   | 5  | 02T08:00 | 02T10:30
            07:30; 09:30                                          | 3  | 02T07:30 | 02T10:30
            06:00; 08:00; 10:00; 14:00                            | 5  | 02T06:00 | 02T16:00
            08:07; 08:52; 10:31                                   | 3  | 02T08:00 | 02T11:00
            08:00-08:30; 10:00-10:30                              | 5  | 02T08:00 | 02T10:30
            08:00-09:00; 08:30-09:30; 09:00-09:30                 | 3  | 02T08:00 | 02T09:30
            22:00; 23:00; 03:00                                   | 6  | 02T22:00 | 03T04:00
            2026-03-04 20:00; 2026-03-05 05:00                    | 10 | 04T20:00 | 05T06:00
            2026-03-06 08:00; 2026-03-06 09:00; 2026-03-09 08:00  | 4  | 06T08:00 | 09T10:00
            2026-03-02 08:00-09:00; 2026-03-02 09:00-10:00        | 2  | 02T08:00 | 02T10:00
            2026-03-02T07:00Z; 2026-03-02T08:00Z                  | 2  | 02T08:00 | 02T10:00
            03/02/2026 08:00                                      | 1  | 02T08:00 | 02T09:00
            """)
    void worksOutTheWindows(String slots, int count, String opening, String closing) {
        Parsed<Snapshot> parsed = alone(ASKED, null, MORNING, slots(slots));

        List<Window> windows = parsed.value().windows();
        assertThat(windows).hasSize(count).allMatch(window -> window.quota() == 3);
        assertThat(windows.get(0).start()).hasToString("2026-03-" + opening + "+01:00");
        assertThat(windows.get(count - 1).end()).hasToString("2026-03-" + closing + "+01:00");
        assertThat(parsed.warnings()).extracting(Warning::code).contains("ASSUMED_WINDOWS");
    }

    @Test
    void whatTheTerminalDoesSayHolds() {
        assertThat(alone(ASKED.replace("3}", "3, 'close': '12:00', 'minutes': 120}"), null, MORNING, slots("09:00"))
                        .value()
                        .windows())
                .extracting(Window::id)
                .containsExactly("08:00", "10:00");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            08:10 | id,slot / A,02.03.2026 09:00                        | 2026-03-02T08:10+01:00
            00:30 | id,slot / A,2026-03-02 23:00 / B,2026-03-03 01:00   | 2026-03-03T00:30+01:00
            08:10 | Gate plan for 2026-03-02 / id,slot / A,09:00        | 2026-03-02T08:10+01:00
            08:10 | Printed 2026-03-02 / id,slot / A,09:00              | 2026-09-18T08:10+02:00
            """)
    void aTimeOfDayIsOnTheSheetsDate(String now, String file, OffsetDateTime expected) {
        assertThat(alone(ASKED, now, MONTHS_LATER, file).value().now()).isEqualTo(expected);
    }

    @Test
    void aTimeOfDayServesEveryKindOfTerminal() {
        ReadOptions options = new ReadOptions("08:10", null, null, null, MONTHS_LATER);
        String undated = DAY.replace("'now': '2026-03-02 05:00',", "");

        assertThat(InputFiles.snapshot(json("{" + WINDOWS + "}"), options)
                        .value()
                        .now())
                .isEqualTo(at("08:10"));
        assertThat(alone(DAY, "08:10", MONTHS_LATER, slots("09:00")).value().now())
                .isEqualTo(at("08:10"));
        assertThat(alone(undated, "08:10", MONTHS_LATER, slots("2026-03-02 09:00"))
                        .value()
                        .now())
                .isEqualTo(at("08:10"));
    }

    @Test
    void saysWhatItCannotWorkOut() {
        assertThat(alone(ASKED, null, MONTHS_LATER, slots("2026-03-02 09:00")).warnings())
                .extracting(Warning::code)
                .contains("PAST_WINDOWS");
        assertThat(refusal(() -> alone(ASKED, null, MONTHS_LATER, slots("02/03/2026 09:00")))
                        .getMessage())
                .contains("--date-order");
        assertThat(refusal(() -> alone(ASKED, null, MORNING, slots("W1"))).faults())
                .anyMatch(fault -> fault.message().contains("terminal file"));
        assertThat(fault(() ->
                        alone(ASKED, null, MORNING, slots("2026-03-02 09:00; 2026-03-02 10:00; 2062-03-02 09:00"))))
                .startsWith("row 4");
        assertThat(refusal(() -> alone("{}", null, MORNING, slots("09:00"))).faults())
                .extracting(Fault::path)
                .containsExactly("/windowPattern/quota", "/timeZone");
    }

    @Test
    void describesASheetBeforeAnythingIsAsked() throws IOException {
        JsonNode answer = described("", example("bookings.xlsx"));

        assertThat(answer.get("ready").asBoolean()).isFalse();
        assertThat(answer.get("needs")).hasToString("[\"quota\",\"timeZone\"]");
        assertThat(answer.at("/columns/2").toString().replace('"', '\''))
                .isEqualTo(
                        "{'index':2,'letter':'C','heading':'Truck','key':'Truck','field':'truck','by':'heading','samples':['NF 101','NF 102','EC 201']}");
        assertThat(answer.get("windows").toString().replace('"', '\''))
                .isEqualTo(
                        "{'workedOut':true,'dates':['2026-03-02'],'open':'08:00','close':'14:00','minutes':60,'busiest':3}");
        assertThat(answer.get("terminal").isNull()).isTrue();
        assertThat(answer.get("errors")).isEmpty();
    }

    @Test
    void describesWhatKeepsASheetFromBeingRead() throws IOException {
        JsonNode unmapped = described("", json("Kayit;Saat;Varis\nA;08:00;09:00"));
        JsonNode unknown = described("'terminal': " + ASKED + ",", json("id,time,status\nA,08:00,waitlist"));

        assertThat(unmapped.get("columns").findValuesAsText("key")).containsExactly("Kayit", "Saat", "Varis");
        assertThat(unmapped.get("errors")).hasSize(2);
        assertThat(unknown.get("unknownStatuses")).hasToString("[\"waitlist\"]");
        assertThat(unknown.get("ready").asBoolean()).isFalse();
    }

    @Test
    void theTerminalToSaveServesTheNextDay() throws IOException {
        JsonNode answer = described(
                "'terminal': " + ASKED.replace("{'time", "{'now': '07:40', 'time") + ",", example("bookings.csv"));

        Parsed<Snapshot> tomorrow = alone(
                answer.get("terminal").toString(), null, Clock.offset(MORNING, Duration.ofDays(1)), slots("09:00"));

        assertThat(answer.get("ready").asBoolean()).isTrue();
        assertThat(tomorrow.value().now()).isNull();
        assertThat(tomorrow.value().windows())
                .hasSize(6)
                .first()
                .extracting(Window::start)
                .isEqualTo(at("08:00").plusDays(1));
    }
}
