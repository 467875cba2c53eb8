package org.reslot.days;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reslot.days.DayClient.DAY;
import static org.reslot.days.DayClient.eta;
import static org.reslot.days.DayClient.event;
import static org.reslot.days.DayClient.ok;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.reslot.api.Samples;
import org.reslot.jobs.FolderStore;
import org.reslot.jobs.MovableClock;

/**
 * Eight days of a gate that never closes, under one id. The test keeps its own book of who was promised what, which has
 * every date's bookings from the start, as the booking system does. Each date uses the same ids again.
 */
@Tag("slow")
class WeekTest {
    private static final ZoneId ZONE = ZoneId.of("Europe/Berlin");
    private static final LocalDate MONDAY = LocalDate.parse("2026-03-02");
    private static final int DATES = 8;
    private static final int HOURS = 2;
    private static final int QUOTA = 3;

    enum Form {
        LISTED_WINDOWS,
        SHEET_WITH_DATES,
        SHEET_WITHOUT_DATES
    }

    private static final class Trip {
        String id;
        String truck;
        String company;
        LocalDateTime booked;
        LocalDateTime promised;
        LocalDateTime eta;
        String link;
        boolean isDone;
    }

    private final MovableClock clock =
            new MovableClock(MONDAY.atStartOfDay(ZONE).toInstant());
    private final Map<String, Trip> trips = new HashMap<>();
    private final List<Trip> inOrder = new ArrayList<>();
    private final Map<String, Integer> lateByCompany = new HashMap<>();
    private int offeredTomorrow;

    @ParameterizedTest
    @CsvSource({"LISTED_WINDOWS, 1", "SHEET_WITH_DATES, 2", "SHEET_WITHOUT_DATES, 3"})
    void noPlaceIsPromisedTwice(Form form, int seed, @TempDir Path folder) throws IOException {
        Random random = new Random(seed);
        book(random);
        FolderStore store = new FolderStore(folder);
        DaySettings settings = DaySettings.DEFAULT.withDriverLinks("https://gate.example.com");
        DaySweeper sweeper = new DaySweeper(store, clock, fault -> {
            throw new AssertionError(fault);
        });
        DayClient desk = new DayClient(store, clock, settings, DayListener.NONE);
        for (int hour = 0; hour < 24 * DATES; hour += HOURS, clock.advance(Duration.ofHours(HOURS))) {
            LocalDate today = now().toLocalDate();
            sweeper.run();
            desk = hour % 14 == 0 ? new DayClient(store, clock, settings, DayListener.NONE) : desk;
            // Rows without dates cannot come early, and on some dates the others do not either.
            boolean comesEarly = form != Form.SHEET_WITHOUT_DATES && today.getDayOfMonth() % 3 != 0;
            if (hour % 24 == 18 && comesEarly && hour < 24 * (DATES - 1)) {
                take(desk.put(export(form, today.plusDays(1))));
            }
            if (hour % 24 == 0 || hour % 24 == 20) {
                take(desk.put(export(form, today)));
            }
            for (Trip trip : inOrder) {
                play(desk, trip, random);
            }
            JsonNode state = ok(desk.send("GET", DAY + "/desk", ""));
            compare(state);
            assertThat(state.get("bookings").size()).isLessThan(3 * inOrder.size() / DATES);
            assertThat(state.at("/snapshot/windows").size()).isLessThanOrEqualTo(3 * 24 / HOURS + 3);
        }

        assertThat(offeredTomorrow).isGreaterThan(2);
        JsonNode end = desk.get("");
        Map<String, Integer> records = new HashMap<>();
        end.at("/snapshot/companies")
                .forEach(one -> records.put(
                        one.get("id").asText(), one.get("pastDeviations").asInt()));
        assertThat(records).isEqualTo(lateByCompany);
        assertThat(ok(desk.send("GET", "/v1/days", "")).at("/days/0/end").asText())
                .startsWith(MONDAY.plusDays(DATES).toString());
        int ended = 0;
        for (Trip trip : inOrder.stream().filter(one -> one.link != null).toList()) {
            var reply = desk.send("GET", trip.link, "");
            if (reply.status() == 200) {
                assertThat(reply.json().get("truck").asText()).isEqualTo(trip.truck);
                assertThat(trip.booked).isAfter(now().minusDays(2));
            } else {
                ended++;
            }
        }
        assertThat(ended).isBetween(inOrder.size() * 3 / 4, inOrder.size() - 5);
    }

    /** Each date's first windows are full, so any place given there is given twice. */
    private void book(Random random) {
        for (int date = 0; date < DATES; date++) {
            List<LocalDateTime> times = new ArrayList<>();
            for (int hour = 0; hour < 24; hour += HOURS) {
                for (int n = hour < 4 || hour > 18 ? QUOTA : 1 + random.nextInt(QUOTA); n > 0; n--) {
                    times.add(
                            random.nextInt(times.size() + 1),
                            MONDAY.plusDays(date).atTime(hour, 0));
                }
            }
            for (int row = 0; row < times.size(); row++) {
                Trip trip = new Trip();
                trip.id = "B" + row;
                trip.truck = "T" + inOrder.size();
                trip.company = "C" + random.nextInt(3);
                trip.booked = times.get(row);
                trip.promised = trip.booked;
                trips.put(trip.truck, trip);
                inOrder.add(trip);
            }
        }
    }

    /** A trip's own date knows it by its plain id. */
    private void play(DayClient desk, Trip trip, Random random) {
        if (trip.isDone || !now().equals(trip.promised)) {
            return;
        }
        LocalDate date = trip.booked.toLocalDate();
        boolean isPlain = date.equals(now().toLocalDate())
                && inOrder.stream()
                        .noneMatch(other -> other != trip
                                && other.id.equals(trip.id)
                                && other.eta != null
                                && other.booked.toLocalDate().isBefore(date)
                                && !other.isDone);
        String id = isPlain ? trip.id : date + " " + trip.id;
        if (trip.eta == null && random.nextInt(trip.booked.getHour() > 18 ? 2 : 8) == 0) {
            trip.eta = now().plusMinutes(170 + random.nextInt(60));
            lateByCompany.merge(trip.company, 1, Integer::sum);
            take(desk.events(eta(id, trip.eta.toString())));
        } else {
            trip.isDone = true;
            take(desk.events(event("ARRIVED", id)));
        }
    }

    private void take(JsonNode answer) {
        assertThat(answer.get("conflicts")).as("at %s", now()).isEmpty();
        for (JsonNode change : answer.get("changes")) {
            Trip trip = trips.get(change.get("truck").asText());
            assertThat(trip.eta).as("only a late truck moves: %s", change).isNotNull();
            trip.promised = timeOf(change.get("start"));
            offeredTomorrow +=
                    trip.promised != null && trip.promised.toLocalDate().isAfter(trip.booked.toLocalDate()) ? 1 : 0;
        }
        Map<LocalDateTime, Long> promised = inOrder.stream()
                .map(trip -> trip.promised)
                .filter(Objects::nonNull)
                .collect(Collectors.groupingBy(time -> time, Collectors.counting()));
        assertThat(promised)
                .as("at %s", now())
                .allSatisfy((time, count) -> assertThat(count).isLessThanOrEqualTo(QUOTA));
    }

    private void compare(JsonNode desk) {
        Map<String, LocalDateTime> starts = new HashMap<>();
        desk.at("/snapshot/windows")
                .forEach(window -> starts.put(window.get("id").asText(), timeOf(window.get("start"))));
        for (JsonNode booking : desk.get("bookings")) {
            Trip trip = trips.get(booking.get("truck").asText());
            trip.link = booking.get("link").asText().replaceAll(".*#", "/v1/driver/");
            assertThat(starts.get(booking.get("window").asText()))
                    .as(trip.truck)
                    .isEqualTo(trip.promised);
            assertThat(booking.get("status").asText().equals("ARRIVED"))
                    .as(trip.truck)
                    .isEqualTo(trip.isDone);
        }
    }

    private String export(Form form, LocalDate date) {
        List<Trip> rows = inOrder.stream()
                .filter(trip -> trip.booked.toLocalDate().equals(date))
                .toList();
        if (form == Form.LISTED_WINDOWS) {
            return "{'timeZone': 'Europe/Berlin', 'windows': [%s], 'appointments': [%s]}"
                    .formatted(
                            IntStream.range(0, 24 / HOURS)
                                    .mapToObj(t -> "{'id': 'W%d', 'start': '%s', 'end': '%s', 'quota': %d}"
                                            .formatted(
                                                    t,
                                                    date.atTime(t * HOURS, 0),
                                                    date.atTime(t * HOURS, 0).plusHours(HOURS),
                                                    QUOTA))
                                    .collect(Collectors.joining(",")),
                            rows.stream()
                                    .map(trip -> "{'id': '%s', 'window': 'W%d', 'truck': '%s', 'company': '%s'}"
                                            .formatted(
                                                    trip.id, trip.booked.getHour() / HOURS, trip.truck, trip.company))
                                    .collect(Collectors.joining(",")));
        }
        String sheet = rows.stream()
                .map(trip -> String.join(
                        ",",
                        trip.id,
                        (form == Form.SHEET_WITH_DATES ? date + " " : "") + trip.booked.toLocalTime(),
                        trip.truck,
                        trip.company))
                .collect(Collectors.joining("\n", "id,window,truck,company\n", "\n"));
        return ("{'terminal': {'timeZone': 'Europe/Berlin', 'windowPattern': {'open': '00:00', 'close': '24:00',"
                        + " 'minutes': %d, 'quota': %d}}, 'bookings': {'base64': '%s'}}")
                .formatted(60 * HOURS, QUOTA, Base64.getEncoder().encodeToString(Samples.bytes(sheet)));
    }

    private LocalDateTime now() {
        return LocalDateTime.ofInstant(clock.instant(), ZONE);
    }

    private static LocalDateTime timeOf(JsonNode time) {
        return time.isNull() ? null : OffsetDateTime.parse(time.asText()).toLocalDateTime();
    }
}
