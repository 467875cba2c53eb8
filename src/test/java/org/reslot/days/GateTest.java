package org.reslot.days;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reslot.days.DayClient.changes;
import static org.reslot.days.DayClient.eta;
import static org.reslot.days.DayClient.event;
import static org.reslot.days.DayClient.export;
import static org.reslot.days.DayClient.quota;
import static org.reslot.days.DayClient.row;
import static org.reslot.days.DayClient.verdicts;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The gate's answer. */
class GateTest extends OnALiveDay {
    private static String atGate(String id) {
        return event("AT_GATE", id);
    }

    private void open(String rules, String quotas, String... rows) {
        desk.put(export(quotas, rows).replace("'rules': {", "'rules': {" + rules));
    }

    @Test
    void aTruckComesInWithItsWindowOrIntoAFreePlace() {
        open("", "211", row("A", "W8"), row("B", "W10"));

        JsonNode answer = desk.at("08:10", atGate("A"), atGate("B"));

        assertThat(verdicts(answer)).containsExactly("A ADMIT OWN_WINDOW", "B ADMIT PLACE_FREE");
        assertThat(changes(answer)).containsExactly("B W10>W8 TERMINAL_CALLED_IN");
        assertThat(verdicts(desk.events(atGate("B")))).containsExactly("B ADMIT PLACE_FREE");
    }

    @Test
    void anEarlyTruckWaitsForItsWindowAndTimeCallsItIn() {
        open("", "11", row("A", "W8"), row("B", "W9"));

        JsonNode answer = desk.at("08:10", event("ARRIVED", "A"), atGate("B"));

        assertThat(verdicts(answer)).containsExactly("B WAIT WINDOW_LATER");
        assertThat(answer.at("/gate/0/until").asText()).contains("T09:00");
        assertThat(verdicts(desk.at("08:50"))).isEmpty();
        assertThat(verdicts(desk.at("09:00"))).containsExactly("B ADMIT OWN_WINDOW");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {"'priority': 1|A", "'priority': 2|B", "'deadline': '11:00'|B"})
    void aFreedPlaceGoesToTheLongestWaitUnlessAnotherIsMorePressing(String ofB, String first) {
        open("", "2199", row("A", "W8"), row("B", "W8", ofB), row("C", "W9"));
        desk.at("09:05", atGate("A"));
        desk.at("09:15", atGate("B"));

        assertThat(verdicts(desk.events(event("CANCEL", "C")))).containsExactly(first + " ADMIT PLACE_FREE");
    }

    @Test
    void aTruckAtTheGateGoesBeforeOneThatWaitsAtHome() {
        open("", "21", row("A", "W8"), row("B", "W8"), row("C", "W9"));
        desk.events(eta("A", "09:10"));
        assertThat(verdicts(desk.at("09:05", atGate("B")))).containsExactly("B WAIT PLACE_UNCERTAIN");

        desk.events(event("CANCEL", "C"));

        assertThat(desk.windows()).isEqualTo("A:null B:W9 C:null");
    }

    @Test
    void aTruckIsRefusedOnceNothingCanLetItIn() {
        open("", "31", row("A", "W8"), row("B", "W8", "'deadline': '09:00'"), row("C", "W9"), row("D", "W8"));

        assertThat(verdicts(desk.at("09:05", atGate("A"), atGate("B"))))
                .containsExactlyInAnyOrder("A WAIT PLACE_UNCERTAIN", "B REFUSE DEADLINE");
        assertThat(verdicts(desk.events(event("ARRIVED", "C")))).containsExactly("A REFUSE FULL");
        desk.events(event("CANCEL", "A"));
        assertThat(verdicts(desk.at("10:05", atGate("D")))).containsExactly("D REFUSE CLOSED");
    }

    @Test
    void aCallThatNobodyFollowsLapsesAndItsPlaceGoesToTheNext() {
        open("", "21", row("A", "W8"), row("B", "W8"));
        desk.at("09:05", atGate("A"));
        desk.at("09:06", atGate("B"));

        assertThat(verdicts(desk.at("09:21"))).containsExactly("A REFUSE CALL_LAPSED", "B ADMIT PLACE_FREE");
    }

    @Test
    void aPressThatIsSentLateCountsFromWhenTheTruckCame() {
        open("", "10", row("A", "W8"));

        assertThat(verdicts(desk.at("09:10", "{'type': 'AT_GATE', 'appointment': 'A', 'at': '08:55'}")))
                .containsExactly("A ADMIT OWN_WINDOW");
    }

    @Test
    void aCutMovesNoTruckThatHasBeenCalled() {
        open("", "11", row("A", "W8"));
        desk.at("08:05", atGate("A"));

        assertThat(changes(desk.events(quota("W8", 0)))).isEmpty();
    }

    @Test
    void anIdleGateTakesTrucksBeyondTheQuotaEvenAfterClosing() {
        open("'maxInside': 1, ", "31", row("A", "W8"), row("B", "W8"), row("C", "W9"), row("D", "W8"));
        assertThat(verdicts(desk.at("09:40", atGate("A")))).containsExactly("A ADMIT GATE_IDLE");
        assertThat(verdicts(desk.at("09:41", event("ARRIVED", "A"), atGate("B"), atGate("C"))))
                .containsExactly("C ADMIT OWN_WINDOW", "B WAIT NO_PLACE_YET");
        assertThat(desk.at("09:50", event("DEPARTED", "A"), event("ARRIVED", "C"))
                        .get("gate")
                        .findValuesAsText("verdict"))
                .doesNotContain("ADMIT");

        assertThat(verdicts(desk.at("10:10", event("DEPARTED", "C"), atGate("D"))))
                .containsExactly("B ADMIT GATE_IDLE", "D REFUSE CLOSED");
    }

    @Test
    void anIdleGatePassesNoLimitAndOpensNoClosedWindow() {
        desk.put(export("2012", row("A", "W8"), row("B", "W8", "'uses': {'crane': 1}"))
                .replace("'rules': {", "'rules': {'maxInside': 5, ")
                .replace("'quota': 1", "'quota': 1, 'limits': {'crane': 0}"));

        assertThat(desk.at("09:10", atGate("A"), atGate("B")).get("gate").findValuesAsText("verdict"))
                .containsOnly("WAIT");
        assertThat(verdicts(desk.at("10:00"))).containsExactly("A ADMIT OWN_WINDOW");
    }

    @Test
    void withoutDeparturesTrucksAreTakenToLeave() {
        open("'maxInside': 1, ", "11", row("A", "W8"), row("B", "W9"));
        assertThat(verdicts(desk.at("08:05", event("ARRIVED", "A"), atGate("B")))
                        .get(0))
                .startsWith("B WAIT");

        assertThat(verdicts(desk.at("08:25"))).containsExactly("B ADMIT GATE_IDLE");
    }

    @Test
    void theForecastFollowsArrivalsAndDepartures() {
        List<String> ids = IntStream.range(0, 30).mapToObj(i -> "A" + i).toList();
        desk.put(export("99", ids.stream().map(id -> row(id, "W8")).toArray(String[]::new))
                .replace("'quota': 9", "'quota': 30"));

        desk.at("08:01", ids.stream().map(id -> event("ARRIVED", id)).toArray(String[]::new));
        assertThat(desk.get("/desk").at("/figures/windows/0/peakQueue").asDouble())
                .isEqualTo(30);
        desk.at("08:21");
        assertThat(desk.get("/desk").at("/figures/queue/0/trucks").asDouble()).isEqualTo(20);
        desk.events(event("DEPARTED", "A0"), event("DEPARTED", "A1"));
        assertThat(desk.get("/desk").at("/figures/queue/0/trucks").asDouble()).isEqualTo(28);
    }

    @Test
    void aFullWaitingRoomSendsTrucksAway() {
        desk.put(export("311", row("A", "W8"), row("B", "W8"), row("C", "W8"), row("D", "W9"), row("E", "W10"))
                .replace("'rules'", "'gate': {'bufferPlaces': 1}, 'rules'"));
        desk.at("09:05", atGate("A"));

        assertThat(verdicts(desk.events(atGate("B"), atGate("E"))))
                .containsExactly("B REFUSE NO_ROOM_TO_WAIT", "E WAIT COME_BACK");
    }

    @Test
    void aTruckThatWasSentAwayIsNotCalledInUntilItIsBack() {
        desk.put(export("111", row("A", "W8"), row("D", "W9"), row("E", "W10"))
                .replace("'rules'", "'gate': {'bufferPlaces': 0}, 'rules'"));
        assertThat(verdicts(desk.at("09:05", atGate("E")))).containsExactly("E WAIT COME_BACK");

        assertThat(verdicts(desk.events(event("CANCEL", "D")))).isEmpty();
        assertThat(verdicts(desk.at("09:20", atGate("E")))).containsExactly("E ADMIT PLACE_FREE");
    }

    @Test
    void onlyATruckThatHasComeCanLeave() {
        open("", "11", row("A", "W8"), row("B", "W9"));
        desk.at("08:05", atGate("A"));

        assertThat(desk.post(event("DEPARTED", "B")).status()).isEqualTo(409);
        desk.at("08:15", event("DEPARTED", "A"));
        assertThat(desk.get("/desk").at("/bookings/0/arrivedAt").asText()).contains("T08:05");
        assertThat(desk.post(atGate("A")).status()).isEqualTo(409);
    }
}
