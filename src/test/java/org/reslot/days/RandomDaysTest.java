package org.reslot.days;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reslot.days.DayClient.DAY;
import static org.reslot.days.RandomDay.start;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.reslot.api.Door.Reply;

/** Plays random days of events and exports, and holds every answer to the day's promises, from the JSON alone. */
class RandomDaysTest extends OnALiveDay {
    private static final int UPDATES = 70;

    /** By booking, its window as the changes add up. */
    private final Map<String, String> held = new LinkedHashMap<>();

    private final Map<String, JsonNode> rows = new HashMap<>();
    private final Map<String, JsonNode> windows = new HashMap<>();
    /** By booking, the last ETA that an event gave and no export has put in doubt. */
    private final Map<String, Integer> etas = new HashMap<>();

    private final List<String> story = new ArrayList<>();
    private RandomDay day;

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("reslot.randomDays", 12));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyUpdateKeepsThePromises(int seed) {
        Random random = new Random(seed * 7919L);
        day = new RandomDay(random);
        day.export.get("appointments").forEach(this::noteBooked);
        story.add(day.export.toString());
        check(desk.put(day.export.toString()), null, null);
        try {
            for (int update = 0; update < UPDATES; update++) {
                if (random.nextInt(6) == 0) {
                    export(random);
                } else {
                    event(day.event(List.copyOf(held.keySet())));
                }
            }
        } catch (AssertionError broken) {
            throw new AssertionError(broken.getMessage() + "\n" + String.join("\n", story), broken);
        }
    }

    private void event(ObjectNode event) {
        String body = "{'now': '%s', 'events': [%s]}".formatted(RandomDay.time(day.now), event);
        Reply preview = desk.send("POST", DAY + "/events?preview=true", body);
        Reply reply = desk.send("POST", DAY + "/events", body);
        assertThat(preview.status()).isEqualTo(reply.status());
        if (reply.status() == 409) {
            return;
        }
        story.add(body + " " + DayClient.changes(DayClient.ok(reply)));
        assertThat(DayClient.changes(preview.json())).isEqualTo(DayClient.changes(reply.json()));
        String subject = event.path("appointment").textValue();
        String cut = null;
        switch (event.get("type").asText()) {
            case "BOOK" -> subject = noteBooked(event.get("booking"));
            case "ETA" -> {
                String truck = truck(subject);
                etas.keySet().removeIf(other -> truck(other).equals(truck));
                etas.put(subject, minutes(event.get("eta")));
            }
            case "CAPACITY" -> cut = isCut(event) ? event.get("window").asText() : null;
            case "ARRIVED", "UNDO" -> etas.remove(subject);
            case "CONFIRM" -> subject = null;
            default -> {}
        }
        check(reply.json(), subject, cut);
        if (event.get("type").asText().equals("PICK")) {
            assertThat(held.get(subject)).isEqualTo(event.get("window").asText());
        }
    }

    /** The booking system has caught up with some of the day's moves, and has at most one piece of news. */
    private void export(Random random) {
        for (JsonNode row : day.export.get("appointments")) {
            String window = held.get(row.get("id").asText());
            if (window != null && random.nextInt(3) == 0) {
                ((ObjectNode) row).put("window", window);
            }
        }
        JsonNode edited = random.nextBoolean() ? day.editExport() : null;
        String subject = edited == null ? null : edited.get("id").asText();
        if (subject != null && !held.containsKey(subject)) {
            noteBooked(edited);
        }
        etas.keySet().removeIf(other -> subject != null && truck(other).equals(truck(subject)));
        JsonNode answer =
                desk.put(day.export.put("now", RandomDay.time(day.now)).toString());
        story.add("export at " + RandomDay.time(day.now) + " " + edited + " " + DayClient.changes(answer));
        check(answer, subject, null);
    }

    private String noteBooked(JsonNode row) {
        rows.put(row.get("id").asText(), row);
        held.put(row.get("id").asText(), row.get("window").asText());
        return row.get("id").asText();
    }

    private boolean isCut(JsonNode event) {
        String figure = event.has("quota") ? "/quota" : "/limits/reefer";
        return event.at(figure).asInt()
                <= windows.get(event.get("window").asText()).at(figure).asInt();
    }

    private void check(JsonNode answer, String subject, String cut) {
        JsonNode state = desk.get("");
        state.at("/snapshot/windows").forEach(one -> windows.put(one.get("id").asText(), one));
        state.at("/snapshot/appointments").forEach(one -> rows.put(one.get("id").asText(), one));
        Set<String> trucksWithNews = new HashSet<>();
        held.forEach((id, window) -> {
            if (id.equals(subject) || (cut != null && cut.equals(window))) {
                trucksWithNews.add(truck(id));
            }
        });
        for (JsonNode change : answer.get("changes")) {
            String id = change.get("appointment").asText();
            String to = change.get("window").textValue();
            String from = held.put(id, to);
            assertThat(change.get("from").textValue()).isEqualTo(from).isNotEqualTo(to);
            assertThat(change.get("message").asText()).contains(id, truck(id));
            assertThat(from == null || trucksWithNews.contains(truck(id)))
                    .as("the promise to %s holds", id)
                    .isTrue();
        }
        for (JsonNode change : answer.get("changes")) {
            if (!change.get("window").isNull()) {
                checkNewWindow(change);
            }
        }
        Map<String, String> standing = new HashMap<>();
        state.get("assignments")
                .forEach(one -> standing.put(
                        one.get("appointment").asText(), one.get("window").textValue()));
        assertThat(standing).isEqualTo(held);
        held.keySet().stream().filter(this::isExpected).forEach(this::checkExpected);
    }

    private void checkNewWindow(JsonNode change) {
        String id = change.get("appointment").asText();
        String window = change.get("window").asText();
        if (start(window) + 60 > day.now) {
            assertThat(room(id, window))
                    .as("room after %s joined %s", id, window)
                    .isNotNegative();
        } else {
            assertThat(change.get("reason").asText())
                    .as("%s gets a window that is over", id)
                    .isEqualTo("HAULIER_REBOOKED");
            assertThat(change.get("from").isNull() || start(change.get("from").asText()) + 60 <= day.now)
                    .as("%s loses an open window for one that is over", id)
                    .isTrue();
        }
    }

    private void checkExpected(String id) {
        String window = held.get(id);
        int ready = etas.getOrDefault(id, 0);
        if (window != null) {
            assertThat(start(window) + 60).as("%s can make its window", id).isGreaterThan(ready);
        } else if (truck(id).startsWith("ONE")) {
            JsonNode row = rows.get(id);
            int from = Math.max(day.now, row.has("settledEta") ? minutes(row.get("settledEta")) : 0);
            for (String other : windows.keySet()) {
                if (start(other) + 60 > from
                        && start(other) >= start(row.get("window").asText())) {
                    assertThat(room(id, other))
                            .as("room in %s while %s waits", other, id)
                            .isNotPositive();
                }
            }
        }
    }

    /** What is left of the scarcest thing that the booking needs there. */
    private long room(String id, String window) {
        List<String> holders = held.keySet().stream()
                .filter(other -> window.equals(held.get(other)))
                .toList();
        long room = windows.get(window).get("quota").asInt() - holders.size();
        long plugs = windows.get(window).at("/limits/reefer").asInt()
                - holders.stream().filter(other -> rows.get(other).has("uses")).count();
        return rows.get(id).has("uses") ? Math.min(room, plugs) : room;
    }

    private boolean isExpected(String id) {
        return List.of("BOOKED", "CONFIRMED")
                .contains(rows.get(id).path("status").asText("BOOKED"));
    }

    private String truck(String id) {
        return rows.get(id).get("truck").asText();
    }

    private static int minutes(JsonNode time) {
        return OffsetDateTime.parse(time.asText()).toLocalTime().toSecondOfDay() / 60;
    }
}
