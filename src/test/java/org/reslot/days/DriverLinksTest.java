package org.reslot.days;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reslot.days.DayClient.eta;
import static org.reslot.days.DayClient.export;
import static org.reslot.days.DayClient.ok;
import static org.reslot.days.DayClient.quota;
import static org.reslot.days.DayClient.row;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.reslot.api.Caller;
import org.reslot.api.Door.Reply;
import org.reslot.planning.messages.Messages;

class DriverLinksTest extends OnALiveDay {
    private static final String ON_TIME = "{'answer': 'ON_TIME', 'window': 'W8'}";

    private final DayClient phone = process(DayListener.NONE);
    private String link;

    @BeforeEach
    void startADay() {
        desk.caller = Caller.inTeam("ann", "north");
        desk.put(export(
                "2111",
                row("A", "W8", "'truck': 'HH 8142'", "'language': 'pl'"),
                row("OTHER", "W9", "'truck': 'B 77'")));
        link = desk.get("/desk")
                .at("/bookings/0/link")
                .asText()
                .replace("https://gate.example.com/driver/index.html#", "/v1/driver/");
    }

    @Test
    void aLateDriverGetsTheNewWindowAndCountsAsTold() {
        String late = "{'answer': 'LATE', 'delayMinutes': 70, 'window': 'W8', 'appointment': 'OTHER'}";

        JsonNode answer = ok(phone.send("POST", link, late));

        assertThat(answer.get("start").asText()).isEqualTo("2026-03-02T10:00:00+01:00");
        assertThat(answer.get("language").asText()).isEqualTo("pl");
        assertThat(answer.toString()).contains("HH 8142").doesNotContain("OTHER", "B 77");
        assertThat(phone.send("POST", link, late).status()).isEqualTo(409);
        assertThat(desk.windows()).isEqualTo("A:W10 OTHER:W9");
        assertThat(desk.get("/desk").get("toTell")).isEmpty();
        assertThat(phone.log.toString()).doesNotContain(link.substring(link.lastIndexOf('/') + 1));
    }

    @Test
    void confirmsAndCancels() {
        assertThat(ok(phone.send("POST", link, ON_TIME)).get("status").asText()).isEqualTo("CONFIRMED");
        assertThat(ok(phone.send("POST", link, "{'answer': 'CANCEL'}"))
                        .get("window")
                        .isNull())
                .isTrue();
        assertThat(phone.send("POST", link, ON_TIME).status()).isEqualTo(409);
    }

    @Test
    void aDriverCannotConfirmAWindowThatHasBeenCut() {
        desk.events(quota("W8", 0));

        assertThat(phone.send("POST", link, ON_TIME).status()).isEqualTo(409);

        assertThat(desk.get("/desk").get("toTell")).hasSize(1);
    }

    @Test
    void refusesBadAnswers() {
        for (String answer :
                List.of("{}", "{'answer': 'PICK'}", "{'answer': 'LATE'}", "{'answer': 'LATE', 'eta': 'soon'}")) {
            assertThat(phone.send("POST", link, answer).status()).as(answer).isEqualTo(422);
        }
        assertThat(phone.send("POST", link, ON_TIME + " ".repeat(1024)).status())
                .isEqualTo(413);
    }

    @Test
    void noTokenWithAChangedCharacterOpensAnything() {
        for (int i = link.lastIndexOf('/') + 1; i < link.length(); i++) {
            String changed = link.substring(0, i) + (link.charAt(i) == 'B' ? 'C' : 'B') + link.substring(i + 1);
            assertThat(phone.send("GET", changed, "").status()).isEqualTo(404);
        }
    }

    @Test
    void endsTwoHoursAfterTheLastWindow() {
        clock.advance(Duration.ofHours(7));
        ok(phone.send("GET", link, ""));

        clock.advance(Duration.ofSeconds(1));

        assertThat(phone.send("GET", link, "").status()).isEqualTo(404);
    }

    @Test
    void isOffUnlessTurnedOn() {
        DayClient plain = new DayClient(store, clock, DaySettings.DEFAULT, DayListener.NONE);
        plain.caller = desk.caller;

        assertThat(plain.send("GET", link, "").status()).isEqualTo(404);
        assertThat(plain.events(eta("A", "09:10")).findValues("link")).isEmpty();
    }

    @Test
    void limitsAnswersAcrossProcessesAndCallsInEach() {
        for (int answers = 0; answers < 5; answers++) {
            ok(process(DayListener.NONE).send("POST", link, ON_TIME));
        }
        Reply sixth = phone.send("POST", link, ON_TIME);
        assertThat(sixth.status()).isEqualTo(429);
        assertThat(sixth.header("Retry-After")).isEqualTo("600");

        clock.advance(Duration.ofMinutes(10));
        ok(phone.send("POST", link, ON_TIME));
        for (int calls = 1; calls < 30; calls++) {
            ok(phone.send("GET", link, ""));
        }
        assertThat(phone.send("GET", link, "").status()).isEqualTo(429);
    }

    @Test
    void thePhonePageSpeaksEveryLanguageOfTheMessages() throws IOException {
        String words = Files.readString(Path.of("src/main/resources/META-INF/resources/driver/words.js"));

        assertThat(Messages.SHIPPED_LANGUAGES)
                .allMatch(tag -> words.contains("\n  " + tag + ": {") || words.contains("\n  " + tag + ","));
    }
}
