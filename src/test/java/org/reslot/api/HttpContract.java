package org.reslot.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.reslot.api.Samples.bytes;
import static org.reslot.api.Samples.gzip;
import static org.reslot.api.Samples.lateTruck;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.reslot.api.Door.Reply;
import org.reslot.format.Limits;

/** What every door must answer. Each reply is also held to the OpenAPI document. */
public abstract class HttpContract {
    private static final Map<String, String> JSON = Map.of("Content-Type", "application/json");
    private static final Map<String, String> GZIPPED =
            Map.of("Content-Type", "application/json", "Content-Encoding", "gzip");
    private static final List<String> SNAPSHOT_ROUTES = List.of("/v1/plans", "/v1/snapshots", "/v1/jobs");
    private static final int MAX_POLLS = 1200;

    protected abstract Door door();

    @Test
    void plansTheReadmeExample() {
        ObjectNode day = Samples.file("examples/small-day.json");

        JsonNode plan = expect(200, post("/v1/plans", day)).json();

        assertThat(plan.get("assignments").findValuesAsText("appointment"))
                .isEqualTo(day.get("appointments").findValuesAsText("id"));
        assertThat(plan.at("/summary/moved").asInt()).isPositive();
        assertThat(plan.at("/cost/total").asDouble())
                .isBetween(
                        plan.get("lowerBound").asDouble() - 1e-6,
                        plan.at("/baseline/cost/total").asDouble() + 1e-6);
    }

    @Test
    void movesALateTruckAndKeepsItsNameIntact() {
        JsonNode plan = expect(200, post("/v1/plans", lateTruck())).json();

        assertThat(plan.get("id").asText()).isEqualTo("late-truck");
        assertThat(plan.at("/assignments/0/window").asText()).isEqualTo("W3");
        assertThat(plan.at("/assignments/0/reason").asText()).isEqualTo("HAULIER_LATE");
        assertThat(plan.at("/assignments/0/company").asText()).isEqualTo("Søby Fragt 港");
    }

    @Test
    void plansAnEmptyDayAndADayThatIsOver() {
        ObjectNode empty = lateTruck();
        empty.putArray("appointments");
        assertThat(expect(200, post("/v1/plans", empty)).json().get("assignments"))
                .isEmpty();

        JsonNode over = expect(200, post("/v1/plans", lateTruck().put("now", "2026-03-03T00:00:00Z")))
                .json();
        assertThat(over.get("assignments").findValuesAsText("outcome")).containsExactly("UNPLACED", "KEPT");
    }

    @Test
    void passesOnTheReadersWarnings() {
        ObjectNode day = lateTruck().put("timezome", "Europe/Paris");
        ObjectNode evaluation = about(day);
        evaluation.putArray("assignments");

        for (Reply reply : List.of(
                post("/v1/plans", day),
                post("/v1/snapshots", day),
                post("/v1/evaluations", evaluation),
                post("/v1/alternatives", about(day).put("appointment", "A1")))) {
            assertThat(expect(200, reply).json().get("warnings").findValuesAsText("path"))
                    .filteredOn(path -> path.endsWith("/timezome"))
                    .hasSize(1);
        }
    }

    @Test
    void answersInCsvOnlyWhenThatIsPreferred() {
        Reply csv = expect(200, planAccepting("application/json;q=0.5, text/csv"));
        assertThat(csv.header("Content-Type")).startsWith("text/csv");
        assertThat(csv.text().lines()).hasSize(3);
        assertThat(csv.text().lines().toList().get(1)).contains("A1", "MOVED", "W3", "Søby Fragt 港");

        for (String accept : List.of("*/*", "text/csv;q=0.2, */*", "text/html", "text/csv;q=0", "no;such=/;;type")) {
            assertThat(expect(200, planAccepting(accept)).header("Content-Type"))
                    .as(accept)
                    .startsWith("application/json");
        }
    }

    @Test
    void readsJsonUnderCurlsDefaultContentType() {
        Map<String, String> form = Map.of("Content-Type", "application/x-www-form-urlencoded");
        Reply reply =
                expect(200, send("POST", "/v1/plans", form, bytes(lateTruck().put("id", "100% a&b=c"))));
        assertThat(reply.json().get("id").asText()).isEqualTo("100% a&b=c");
    }

    @Test
    void takesGzipAndGivesItWhenAsked() {
        byte[] day = gzip(bytes(Samples.quickCase("paper-157")));
        Map<String, String> both =
                Map.of("Content-Type", "application/json", "Content-Encoding", "gzip", "Accept-Encoding", "br, gzip");

        Reply plain = expect(200, send("POST", "/v1/plans", GZIPPED, day));
        Reply packed = expect(200, send("POST", "/v1/plans", both, day));

        assertThat(plain.header("Content-Encoding")).isNull();
        assertThat(packed.header("Content-Encoding")).isEqualTo("gzip");
        assertThat(packed.json().get("assignments"))
                .hasSize(157)
                .isEqualTo(plain.json().get("assignments"));
    }

    @Test
    void turnsASpreadsheetIntoASnapshotThatPlansTheSame() {
        ObjectNode envelope = Samples.object("{}");
        envelope.set("terminal", lateTruck().without("appointments"));
        String rows = "id,window,eta\nA1,W1,2026-03-02T09:10:00+01:00\nA2,W2,\n";
        envelope.putObject("bookings")
                .put("name", "bookings.csv")
                .put("base64", Base64.getEncoder().encodeToString(bytes(rows)));

        JsonNode snapshot = expect(200, post("/v1/snapshots", envelope)).json().get("snapshot");

        JsonNode direct = expect(200, post("/v1/plans", envelope)).json().get("assignments");
        assertThat(direct.findValuesAsText("window")).containsExactly("W3", "W2");
        assertThat(post("/v1/plans", snapshot).json().get("assignments")).isEqualTo(direct);
        assertThat(finished(post("/v1/jobs", envelope)).at("/plan/assignments")).isEqualTo(direct);
    }

    @Test
    void evaluatesAPlanAtItsOwnCostAndNamesABrokenRule() {
        double planned = post("/v1/plans", lateTruck()).json().at("/cost/total").asDouble();

        JsonNode same = evaluateWithLateTruckIn("W3");
        assertThat(same.get("valid").asBoolean()).isTrue();
        assertThat(same.at("/cost/total").asDouble()).isCloseTo(planned, within(1e-6));

        JsonNode overfull = evaluateWithLateTruckIn("W2");
        assertThat(overfull.get("valid").asBoolean()).isFalse();
        assertThat(overfull.get("brokenRules").findValuesAsText("rule")).containsExactly("QUOTA");
    }

    @Test
    void offersAlternativesCheapestFirst() {
        JsonNode answer = expect(
                        200, post("/v1/alternatives", about(lateTruck()).put("appointment", "A1")))
                .json();

        assertThat(answer.get("alternatives").findValuesAsText("window")).containsExactly("W3", "W4");
        assertThat(answer.get("refused").findValuesAsText("rule")).containsExactly("BEFORE_ARRIVAL", "QUOTA");
        assertThat(problem(422, post("/v1/alternatives", about(lateTruck()).put("appointment", "A9"))))
                .containsExactly("/appointment");
    }

    @Test
    void listsEveryFaultOfAnInvalidSnapshot() {
        ObjectNode day = lateTruck();
        day.withObject("/windows/0").put("quota", -1);
        day.withObject("/appointments/0").put("window", "W9");
        day.withObject("/appointments/1").put("id", "A1");

        for (String path : SNAPSHOT_ROUTES) {
            assertThat(problem(422, post(path, day)))
                    .containsExactlyInAnyOrder("/windows/0/quota", "/appointments/0/window", "/appointments/1/id");
        }
    }

    @Test
    void settlesAPlanSoThatTheNextMovesNobody() {
        ObjectNode request = about(lateTruck());
        request.set("assignments", post("/v1/plans", lateTruck()).json().get("assignments"));

        JsonNode next = expect(200, post("/v1/settlements", request)).json().get("snapshot");

        JsonNode again = expect(200, post("/v1/plans", next)).json().get("assignments");
        assertThat(again.findValuesAsText("window")).containsExactly("W3", "W2");
        assertThat(again.findValues("message")).isEmpty();
    }

    @Test
    void saysHowASheetIsUnderstoodAndWritesThePlanIntoIt() {
        ObjectNode envelope = Samples.object("{}");
        String rows = "Booking,Slot,ETA\nA1,2026-03-02 08:00,09:10\nA2,2026-03-02 09:00,\nA3,2026-03-02 10:00,\n";
        envelope.putObject("bookings").put("base64", Base64.getEncoder().encodeToString(bytes(rows)));
        assertThat(expect(200, post("/v1/sheets", envelope)).json().get("needs"))
                .hasSize(2);

        envelope.putObject("terminal")
                .put("timeZone", "Europe/Berlin")
                .put("now", "07:30")
                .putObject("windowPattern")
                .put("quota", 2);
        OpenApiDocument.assertFits(OpenApiDocument.ROOT.at("/components/schemas/Day"), envelope);
        assertThat(expect(200, post("/v1/sheets", envelope)).json().get("ready").asBoolean())
                .isTrue();
        envelope.set(
                "assignments", expect(200, post("/v1/plans", envelope)).json().get("assignments"));
        OpenApiDocument.assertFits(OpenApiDocument.ROOT.at("/components/schemas/PlannedSheetRequest"), envelope);
        JsonNode planned = expect(200, post("/v1/sheets/planned", envelope)).json();

        assertThat(Base64.getDecoder().decode(planned.get("base64").asText()))
                .asString(StandardCharsets.UTF_8)
                .contains("A1,2026-03-02 08:00,09:10,MOVED");
    }

    @Test
    void keepsALiveDay() {
        String id = UUID.randomUUID().toString();
        String day = "/v1/days/" + id;
        byte[] news = bytes(OpenApiDocument.ROOT.at("/components/examples/lateCall/value"));
        problem(404, get(day));

        assertThat(expect(200, send("PUT", day, JSON, bytes(lateTruck()))).header("ETag"))
                .isEqualTo("\"1\"");
        expect(200, send("POST", day + "/events?preview=true&desk=true", JSON, news));
        expect(304, send("GET", day, Map.of("If-None-Match", "\"1\""), new byte[0]));
        expect(200, send("POST", day + "/events", Map.of("If-Match", "\"1\""), news));
        problem(412, send("POST", day + "/events", Map.of("If-Match", "\"1\""), news));

        assertThat(get(day).json().get("assignments").findValuesAsText("window"))
                .containsExactly("W3", "W4");
        assertThat(get(day + "/changes?after=1").json().get("changes").findValuesAsText("appointment"))
                .containsExactly("A2");
        assertThat(get("/v1/days").json().get("days").findValuesAsText("id")).contains(id);
        assertAllows("GET, HEAD, PUT", send("POST", day, JSON, news));
        problem(400, send("PUT", "/v1/days/.hidden", JSON, bytes(lateTruck())));
        problem(404, get("/v1/driver/" + "A".repeat(44)));
    }

    @Test
    void refusesWhatItCannotRead() {
        for (Route route : Route.values()) {
            String method = route.method();
            String path = route.path().replace("{day}", "unread");
            // Only the server learns from logs; the function has no simulator.
            if (!method.equals("GET") && !route.isOpen() && route != Route.LOG_REPORTS) {
                problem(400, send(method, path, JSON, bytes("{\"windows\": [")));
                problem(400, send(method, path, JSON, new byte[0]));
                problem(400, send(method, path, GZIPPED, bytes("not gzip")));
                problem(415, send(method, path, Map.of("Content-Type", "application/xml"), bytes("<a/>")));
                problem(415, send(method, path, Map.of("Content-Encoding", "br"), bytes("{}")));
            }
        }
    }

    @Test
    void refusesABodyThatUnpacksBeyondTheLimit() {
        problem(413, send("POST", "/v1/plans", GZIPPED, gzip(new byte[Limits.MAX_BYTES + 1])));
    }

    @Test
    void reportsUnknownRoutesAndMethodsAsProblems() {
        problem(404, get("/v1/plan"));
        problem(404, get("/q/nothing"));
        problem(404, post("/v2/plans", lateTruck()));
        problem(404, get("/v1/jobs/" + UUID.randomUUID()));
        problem(404, get("/v1/jobs/_keys"));
        problem(404, get("/v1/jobs/" + "a".repeat(300)));

        assertAllows("POST", get("/v1/plans"));
        assertAllows("POST", send("PUT", "/v1/jobs", JSON, bytes(lateTruck())));
        assertAllows("GET, HEAD", send("DELETE", "/v1/jobs/abc", Map.of(), new byte[0]));
        assertAllows("GET, HEAD", post("/q/health", lateTruck()));
    }

    @Test
    void runsAJobAtTheTimeOfItsSubmission() {
        Reply accepted = expect(202, post("/v1/jobs", lateTruck().without("now")));
        assertThat(accepted.header("Location"))
                .isEqualTo("/v1/jobs/" + accepted.json().get("id").asText());

        JsonNode job = finished(accepted);

        assertThat(job.get("status").asText()).isEqualTo("DONE");
        assertThat(job.at("/plan/assignments")).hasSize(2);
        assertThat(OffsetDateTime.parse(job.at("/plan/now").asText()).toInstant())
                .isEqualTo(Instant.parse(accepted.json().get("submittedAt").asText()));
    }

    @Test
    void givesOneJobForOneIdempotencyKey() {
        String key = "../plans/a b?*<&>" + UUID.randomUUID();
        Reply first = expect(202, submit(key, lateTruck()));
        JsonNode done = finished(first);

        Reply again = expect(202, submit(key, lateTruck()));

        assertThat(again.header("Location")).isEqualTo(first.header("Location"));
        assertThat(again.json().get("status").asText()).isEqualTo("DONE");
        assertThat(finished(again)).isEqualTo(done);
        Reply other = expect(202, submit(key + "2", lateTruck()));
        assertThat(finished(other).get("id")).isNotEqualTo(done.get("id"));
    }

    @Test
    void refusesAKeyThatIsReusedOrTooLong() {
        String key = UUID.randomUUID().toString();
        finished(submit(key, lateTruck()));

        Reply reused = submit(key, lateTruck().put("id", "another"));

        problem(422, reused);
        assertThat(reused.text()).contains("Idempotency-Key", "different body");
        problem(400, submit("k".repeat(256), lateTruck()));
    }

    @Test
    void reportsHealth() {
        for (String path : List.of("/q/health", "/q/health/ready")) {
            JsonNode health = expect(200, get(path)).json();
            assertThat(health.get("status").asText()).isEqualTo("UP");
            assertThat(health.get("checks").findValuesAsText("name")).contains("planner");
        }
        assertThat(expect(200, get("/q/health/live")).json().get("status").asText())
                .isEqualTo("UP");
    }

    @Test
    void servesTheOpenApiDocumentWhoseExamplesWork() {
        JsonNode served = expect(200, send("GET", "/q/openapi", Map.of("Accept", "application/json"), new byte[0]))
                .json();

        assertThat(served.get("paths").fieldNames())
                .toIterable()
                .containsExactlyInAnyOrderElementsOf(List.of(Route.values()).stream()
                        .map(Route::path)
                        .distinct()
                        .toList());
        for (Route route : List.of(Route.PLANS, Route.EVALUATIONS, Route.ALTERNATIVES, Route.SNAPSHOTS)) {
            JsonNode examples =
                    served.get("paths").get(route.path()).at("/post/requestBody/content/application~1json/examples");
            assertThat(examples).isNotEmpty();
            for (JsonNode example : examples) {
                JsonNode body = served.at(example.get("$ref").asText().substring(1) + "/value");
                JsonNode warnings = expect(200, post(route.path(), body)).json().get("warnings");
                // A busy machine can use up an example's time limit.
                assertThat(warnings.findValuesAsText("code")).isSubsetOf("SEARCH_CUT_SHORT");
            }
        }
    }

    private JsonNode evaluateWithLateTruckIn(String window) {
        ObjectNode request = about(lateTruck());
        request.putArray("assignments").addObject().put("appointment", "A1").put("window", window);
        return expect(200, post("/v1/evaluations", request)).json();
    }

    private JsonNode finished(Reply accepted) {
        String location = expect(202, accepted).header("Location");
        for (int poll = 0; poll < MAX_POLLS; poll++) {
            door().runQueuedJobs();
            JsonNode job = expect(200, get(location)).json();
            if (!job.get("status").asText().equals("QUEUED")) {
                return job;
            }
            try {
                Thread.sleep(50);
            } catch (InterruptedException e) {
                throw new AssertionError(e);
            }
        }
        throw new AssertionError(location + " never finished");
    }

    private static ObjectNode about(JsonNode snapshot) {
        return Samples.object("{}").set("snapshot", snapshot);
    }

    private Reply planAccepting(String accept) {
        return send(
                "POST", "/v1/plans", Map.of("Content-Type", "application/json", "Accept", accept), bytes(lateTruck()));
    }

    private Reply submit(String key, JsonNode snapshot) {
        return send(
                "POST",
                "/v1/jobs",
                Map.of("Content-Type", "application/json", "Idempotency-Key", key),
                bytes(snapshot));
    }

    private Reply post(String path, JsonNode body) {
        return send("POST", path, JSON, bytes(body));
    }

    private Reply get(String path) {
        return send("GET", path, Map.of(), new byte[0]);
    }

    private Reply send(String method, String path, Map<String, String> headers, byte[] body) {
        return OpenApiDocument.checked(method, path, door().send(method, path, headers, body));
    }

    private static Reply expect(int status, Reply reply) {
        assertThat(reply.status()).as(reply::text).isEqualTo(status);
        return reply;
    }

    private static void assertAllows(String methods, Reply reply) {
        problem(405, reply);
        assertThat(reply.header("Allow")).isEqualTo(methods);
    }

    /** Returns the paths of the problem's faults. */
    private static List<String> problem(int status, Reply reply) {
        assertThat(expect(status, reply).header("Content-Type")).startsWith("application/problem+json");
        assertThat(reply.json().get("status").asInt()).isEqualTo(status);
        assertThat(reply.json().get("errors")).isNotEmpty();
        assertThat(reply.text()).doesNotContain("Exception", "org.reslot", "com.fasterxml");
        return reply.json().get("errors").findValuesAsText("path");
    }
}
