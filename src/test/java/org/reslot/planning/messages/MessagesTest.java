package org.reslot.planning.messages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.reslot.model.SmallDay.PLANNER;
import static org.reslot.model.SmallDay.arriving;
import static org.reslot.model.SmallDay.at;
import static org.reslot.model.SmallDay.booked;
import static org.reslot.model.SmallDay.day;
import static org.reslot.model.SmallDay.quotas;
import static org.reslot.model.SmallDay.window;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.reslot.domain.Appointment;
import org.reslot.domain.Assignment;
import org.reslot.domain.Company;
import org.reslot.domain.Eta;
import org.reslot.domain.InputException;
import org.reslot.domain.Snapshot;
import org.reslot.domain.Window;

class MessagesTest {

    @TempDir
    Path folder;

    private static List<String> messages(Snapshot day) {
        return PLANNER.plan(day).assignments().stream().map(Assignment::message).toList();
    }

    @Test
    void everyShippedLanguageHasEveryMessageWithTheSamePlaceholders() {
        Map<String, Template> english = Messages.shipped("en");
        for (String language : Messages.SHIPPED_LANGUAGES) {
            Map<String, Template> translated = Messages.shipped(language);
            assertThat(translated).as(language).containsOnlyKeys(english.keySet());
            translated.forEach((key, template) -> assertThat(template.names())
                    .as("%s, %s", language, key)
                    .containsExactlyInAnyOrderElementsOf(english.get(key).names()));
        }
    }

    @Test
    void theNearestLanguageWins() {
        Snapshot day = day(
                        quotas(3, 3),
                        arriving("A", "W8", "09:10").withTruck("HH 8142"),
                        arriving("B", "W8", "09:10").withCompany("C"),
                        arriving("C", "W8", "09:10").withCompany("C").withLanguage("zh-CN"))
                .withLanguage("de")
                .withCompanies(List.of(new Company("C", 0, "pl")));

        assertThat(messages(day))
                .containsExactly(
                        "Buchung A, Lkw HH 8142: Ihre erwartete Ankunft, 09:10, ist zu spät für 08:00-09:00. Ihr neues Zeitfenster ist 09:00-10:00.",
                        "Awizacja B: Przewidywany przyjazd, 09:10, wypada za późno na okno 08:00-09:00. Nowe okno czasowe: 09:00-10:00.",
                        "预约 C：您预计 09:10 到达，赶不上 08:00-09:00 时段。您的新时段为 09:00-10:00。");
    }

    @Test
    void aDriverHearsTheEtaThatTheyGave() {
        Snapshot day = day(
                quotas(3, 3, 3, 3),
                booked("A", "W9").withEta(new Eta(at("09:10"), at("09:30"), at("10:30"))),
                booked("B", "W8").withEtaWindow("W10"));

        assertThat(messages(day))
                .containsExactly(
                        "Booking A: Your expected arrival, 09:10-10:30, may be too late for 09:00-10:00. Your new window is 10:00-11:00.",
                        "Booking B: Your expected arrival, 10:00-11:00, is too late for 08:00-09:00. Your new window is 10:00-11:00.");
    }

    @Test
    void usersTextIsNeverReadAsAPlaceholder() {
        assertThat(messages(day(quotas(1, 1), arriving("{text}", "W8", "09:10").withTruck("{window}$1"))))
                .singleElement()
                .asString()
                .startsWith("Booking {text}, truck {window}$1: Your expected");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Europe/Berlin | 2026-10-25T02:00+02:00 | 2026-10-25T02:00+01:00 | 02:00 (before the clocks change)-02:00 (after the clocks change)",
                "Europe/Berlin | 2026-10-25T02:00+01:00 | 2026-10-25T03:00+01:00 | 02:00 (after the clocks change)-03:00",
                "Europe/London | 2026-10-25T08:00Z | 2026-10-25T09:00Z | 08:00-09:00",
                "UTC | 2026-10-25T08:00Z | 2026-10-25T09:00Z | 08:00-09:00 UTC",
                "| 2026-10-25T08:00Z | 2026-10-25T09:00Z | 08:00-09:00 UTC",
                "| 2026-10-25T08:00+01:00 | 2026-10-25T09:00+01:00 | 08:00-09:00",
                "| 2026-10-26T08:00+01:00 | 2026-10-26T09:00+01:00 | 08:00-09:00 on 2026-10-26",
                "| 2026-10-25T08:00+01:00 | 2026-10-26T08:00+01:00 | 08:00 on 2026-10-25 - 08:00 on 2026-10-26"
            })
    void aWindowIsWrittenSoThatItCanMeanOnlyOneTime(
            String zone, OffsetDateTime start, OffsetDateTime end, String label) {
        Window window = Window.of("W", start, end, 1);
        Snapshot day = day(List.of(window)).withTimeZone(zone == null ? null : ZoneId.of(zone));

        assertThat(new TerminalClock(day, OffsetDateTime.parse("2026-10-25T00:00Z")).inEnglish(Span.of(window)))
                .isEqualTo(label);
    }

    @Test
    void withoutAZoneMixedOffsetsAreNamed() {
        Window summer = Window.of(
                "S", OffsetDateTime.parse("2026-10-25T02:00+02:00"), OffsetDateTime.parse("2026-10-25T02:00+01:00"), 1);
        Window winter = Window.of("W", summer.end(), summer.end().plusHours(1), 1);
        TerminalClock clock = new TerminalClock(day(List.of(summer, winter)), summer.start());

        assertThat(clock.inEnglish(Span.of(summer))).isEqualTo("02:00 UTC+02:00-02:00 UTC+01:00");
        assertThat(clock.inEnglish(Span.of(winter))).isEqualTo("02:00-03:00 UTC+01:00");
    }

    @Test
    void aTerminalAddsALanguageOrRewordsOneAndTheRestFallsBack() throws IOException {
        Files.writeString(folder.resolve("fr.properties"), "\uFEFFreconfirm=Serez-vous là pour {booked} ?");
        Files.writeString(folder.resolve("pt_BR.properties"), "reconfirm=Você chega em {booked}?");
        DriverMessages messages = new DriverMessages(day(quotas(1)), at("07:00"), Messages.with(folder));
        Appointment booking = booked("A", "W8");

        assertThat(messages.reconfirm(booking.withLanguage("fr-BE"), window(8, 1)))
                .isEqualTo("Booking A: Serez-vous là pour 08:00-09:00 ?");
        assertThat(messages.reconfirm(booking.withLanguage("pt-BR"), window(8, 1)))
                .isEqualTo("Agendamento A: Você chega em 08:00-09:00?");
    }

    @ParameterizedTest
    @CsvSource({
        "reconfrim=x, no message \"reconfrim\"",
        "reconfirm={plate}, only the placeholders [booked]",
        "reconfirm=é, UTF-8"
    })
    void aBadMessageFileIsRefusedByName(String line, String cause) throws IOException {
        Files.writeString(folder.resolve("fr.properties"), line, StandardCharsets.ISO_8859_1);

        assertThatThrownBy(() -> Messages.with(folder))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("fr.properties", cause);
    }
}
