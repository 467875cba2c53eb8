package org.reslot.days;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reslot.api.Samples.object;
import static org.reslot.days.DayClient.DAY;
import static org.reslot.days.DayClient.changes;
import static org.reslot.days.DayClient.event;
import static org.reslot.days.DayClient.export;
import static org.reslot.days.DayClient.ok;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.reslot.api.Door.Reply;

/** Seeded days of random news, held to {@link DayModel}, to their previews and to their undos. */
@Tag("slow")
class RandomDaysTest extends OnALiveDay {
    private static final int STEPS = 70;

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("randomDays", 25));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void eventsDoWhatADispatcherExpects(int seed) {
        Random random = new Random(seed);
        RandomDay day = start(random);
        DayModel model = new DayModel(day.export);
        int taken = 0;
        for (int step = 0; step < STEPS; step++) {
            ObjectNode event = day.event(List.copyOf(model.visits.keySet()));
            model.take(
                    object("{}"),
                    day.now,
                    ok(desk.send("POST", DAY + "/events", body(day, "").toString())));
            catchUp(model, event, false);
            Boolean allowed = model.allows(event, day.now);
            ObjectNode body = body(day, event.toString());
            Reply preview = desk.send("POST", DAY + "/events?preview=true", body.toString());
            assertThat(preview.status())
                    .as("%s: %s", event, preview.text())
                    .isIn(allowed == null ? List.of(200, 409) : List.of(allowed ? 200 : 409));
            if (preview.status() == 200) {
                if (random.nextInt(3) == 0) {
                    checkUndo(() -> desk.send("POST", DAY + "/events", body.toString()));
                }
                body.set("accept", preview.json().get("changes"));
                JsonNode answer =
                        ok(desk.send("POST", DAY + "/events", body.toString().replace("'", "")));
                assertThat(answer.get("changes").findValuesAsText("window"))
                        .isEqualTo(preview.json().get("changes").findValuesAsText("window"));
                catchUp(model, event, true);
                model.take(event, day.now, answer);
                taken++;
            }
        }
        assertThat(taken).isGreaterThan(STEPS / 2);
        assertThat(desk.windows())
                .isEqualTo(model.visits.values().stream()
                        .map(visit -> visit.id + ":" + visit.window)
                        .collect(Collectors.joining(" ")));
    }

    /** Exports are mixed with events. What they move shows in their answers, and sent twice they say the same. */
    @ParameterizedTest
    @MethodSource("seeds")
    void exportsOverbookNothingAndCanBeUndoneOrRepeated(int seed) {
        RandomDay day = start(new Random(seed));
        List<String> ids = day.export.get("appointments").findValuesAsText("id");
        for (int step = 0; step < STEPS / 4; step++) {
            desk.send(
                    "POST",
                    DAY + "/events",
                    body(day, day.event(ids).toString()).toString());
            day.editExport();
            day.editExport();
            String export = day.export.put("now", RandomDay.time(day.now)).toString();
            checkUndo(() -> desk.send("PUT", DAY, export));

            JsonNode merged = ok(desk.send("PUT", DAY + "?desk=true", export));

            for (JsonNode window : merged.at("/desk/figures/windows")) {
                boolean tookOne = merged.get("changes")
                        .findValuesAsText("window")
                        .contains(window.get("id").asText());
                boolean isOpen = RandomDay.start(window.get("id").asText()) > day.now;
                assertThat(tookOne
                                && isOpen
                                && window.get("loadAfter").asInt()
                                        > window.get("quota").asInt())
                        .as("%s", window)
                        .isFalse();
            }
            JsonNode again = desk.put(export);
            assertThat(changes(again)).isEmpty();
            assertThat(again.get("conflicts")).isEqualTo(merged.get("conflicts"));
        }
    }

    /** Any update may also be undone much later, and is then either refused or overbooks nothing. */
    @ParameterizedTest
    @MethodSource("seeds")
    void lateUndosOverbookNothing(int seed) {
        Random random = new Random(seed);
        RandomDay day = start(random);
        List<String> ids = day.export.get("appointments").findValuesAsText("id");
        int undone = 0;
        for (int step = 0; step < STEPS / 2; step++) {
            desk.send(
                    "POST",
                    DAY + "/events",
                    body(day, day.event(ids).toString()).toString());
            int latest = desk.get("").get("revision").asInt();
            Reply undo = desk.undo(Math.max(1, latest - 1 - random.nextInt(6)));
            assertThat(undo.status()).isIn(200, 409);
            undone += undo.status() == 200 ? 1 : 0;
            assertThat(desk.get("/desk").at("/figures/brokenRules"))
                    .as("%s", undo.text())
                    .isEmpty();
        }
        assertThat(undone).isGreaterThan(STEPS / 10);
    }

    private RandomDay start(Random random) {
        RandomDay day = new RandomDay(random);
        assertThat(changes(ok(desk.send("PUT", DAY + "?replay=true", day.export.toString()))))
                .isEmpty();
        return day;
    }

    private void checkUndo(Supplier<Reply> update) {
        ObjectNode before = state();
        ok(desk.undo(ok(update.get()).get("revision").asInt()));
        ObjectNode after = state();
        before.fieldNames()
                .forEachRemaining(part ->
                        assertThat(lines(after.get(part))).as(part).containsExactlyElementsOf(lines(before.get(part))));
    }

    private static List<String> lines(JsonNode part) {
        return List.of(part.toString().split("(?=\\{)"));
    }

    private ObjectNode state() {
        ObjectNode shown = ((ObjectNode) desk.get("/desk"))
                .retain("now", "snapshot", "bookings", "gate", "inside", "conflicts", "reconfirm", "figures");
        shown.withArray("bookings").forEach(booking -> ((ObjectNode) booking).remove("picked"));
        shown.findValues("standby").forEach(standby -> ((ObjectNode) standby).remove(List.of("revision", "told")));
        return shown;
    }

    /** The model does not follow which of a truck's last steps an UNDO takes back, nor when a refused truck has gone. */
    private void catchUp(DayModel model, JsonNode event, boolean afterEvent) {
        DayModel.Visit visit = model.visits.get(event.path("appointment").asText());
        if (visit == null
                || (afterEvent ? !event.get("type").asText().equals("UNDO") : !"REFUSE".equals(visit.verdict))) {
            return;
        }
        JsonNode shown = desk.get("/desk")
                .get("bookings")
                .get(List.copyOf(model.visits.keySet()).indexOf(visit.id));
        if (!shown.has("atGateSince") || afterEvent) {
            DayModel.set(
                    visit,
                    shown.get("status").asText().equals("ARRIVED")
                            ? "IN"
                            : visit.state.equals("GONE") && !afterEvent ? "GONE" : "EXPECTED");
        }
    }

    private static ObjectNode body(RandomDay day, String event) {
        return object("{\"events\": [" + event + "]}").put("now", RandomDay.time(day.now));
    }
}
