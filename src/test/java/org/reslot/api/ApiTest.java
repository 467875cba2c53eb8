package org.reslot.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reslot.api.Samples.bytes;
import static org.reslot.api.Samples.lateTruck;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.reslot.api.Door.Reply;
import org.reslot.jobs.JobId;
import org.reslot.jobs.JobQueue;
import org.reslot.jobs.JobWorker;
import org.reslot.jobs.Jobs;
import org.reslot.jobs.MemoryStore;
import org.reslot.jobs.MovableClock;
import org.reslot.planning.Planner;
import org.reslot.planning.Receipt;

/** What only shows with a clock, a store or a cap in the test's hands. */
class ApiTest {
    private static final Duration DAY = Duration.ofDays(1);

    private final MovableClock clock = new MovableClock(Instant.parse("2026-03-02T06:30:00Z"));
    private final AtomicLong nanos = new AtomicLong();
    private final MemoryStore store = new MemoryStore();
    private final List<JobId> queued = new ArrayList<>();
    private final List<String> lines = new ArrayList<>();

    private boolean plannerIsBroken;
    private boolean queueIsFull;
    private int maxResponseBytes = Integer.MAX_VALUE;

    private final Planner planner = new Planner(clock, this::nanoTime, 1);
    private Receipt receipt = planner.receive();

    @Test
    void countsTheTimeLimitFromTheReceipt() {
        nanos.set(Duration.ofSeconds(5).toNanos());

        JsonNode search = post("/v1/plans", endlessSearch(1000)).json().get("search");

        assertThat(search.get("stoppedBy").asText()).isEqualTo("TIME");
        assertThat(search.get("elapsedMs").asDouble()).isEqualTo(5000);
    }

    @Test
    void letsTheDoorCutTheTimeLimit() {
        nanos.set(Duration.ofSeconds(5).toNanos());
        assertThat(post("/v1/plans", endlessSearch(60_000))
                        .json()
                        .at("/search/stoppedBy")
                        .asText())
                .isNotEqualTo("TIME");

        receipt = receipt.within(100);

        assertThat(post("/v1/plans", endlessSearch(60_000))
                        .json()
                        .at("/search/stoppedBy")
                        .asText())
                .isEqualTo("TIME");
    }

    @Test
    void pointsToJobsWhenAPlanIsTooLargeAndThenLinksToThePlan() {
        maxResponseBytes = 20_000;
        ObjectNode day = Samples.quickCase("paper-157");

        Reply refused = post("/v1/plans", day);
        assertThat(refused.status()).isEqualTo(413);
        assertThat(refused.json().at("/errors/0/message").asText()).contains("POST /v1/jobs", "gzip");

        String location = post("/v1/jobs", day).header("Location");
        new JobWorker(store, planner).run(queued.get(0), 1000);
        JsonNode job = get(location).json();
        assertThat(job.has("plan")).isFalse();
        assertThat(job.get("planUrl").asText()).isEqualTo("https://store.example/plans/" + queued.get(0) + ".json");

        Map<String, String> gzip = Map.of("Accept-Encoding", "gzip");
        assertThat(send("GET", location, gzip, new byte[0]).json().at("/plan/assignments"))
                .hasSize(157);
        assertThat(send("POST", "/v1/plans", gzip, bytes(day)).status()).isEqualTo(200);
    }

    @Test
    void showsAJobAsQueuedThenFailedThenGone() {
        String location = submit("key").header("Location");
        assertThat(get(location).json().get("status").asText()).isEqualTo("QUEUED");
        assertThat(get(location).header("Retry-After")).isEqualTo("1");

        new JobWorker(store, planner).giveUp(queued.get(0));
        clock.advance(DAY.minusSeconds(1));
        assertThat(get(location).json().get("status").asText()).isEqualTo("FAILED");
        assertThat(get(location).json().at("/problem/status").asInt()).isEqualTo(500);

        clock.advance(Duration.ofSeconds(1));
        assertThat(get(location).status()).isEqualTo(404);
        assertThat(submit("key").status()).isEqualTo(409);
    }

    @Test
    void turnsNewJobsAwayWhileTheQueueIsFull() {
        submit("known");
        int stored = store.objects.size();
        queueIsFull = true;

        assertThat(submit("new").status()).isEqualTo(429);
        assertThat(post("/v1/jobs", lateTruck()).status()).isEqualTo(429);
        assertThat(submit("known").status()).isEqualTo(202);
        assertThat(store.objects).hasSize(stored);
    }

    @Test
    void doesNotAcceptAJobThatItCouldNotStore() {
        store.beforeCreate = key -> {
            throw new IllegalStateException("disk full");
        };

        assertThat(post("/v1/jobs", lateTruck()).status()).isEqualTo(503);
        assertThat(queued).isEmpty();
    }

    @Test
    void isAliveButNotReadyWhenItCannotPlan() {
        plannerIsBroken = true;

        assertThat(get("/q/health/live").status()).isEqualTo(200);
        assertThat(get("/q/health/ready").status()).isEqualTo(503);
        assertThat(get("/q/health").json().get("status").asText()).isEqualTo("DOWN");
    }

    @Test
    void logsOneLineWithEmbeddedMetrics() {
        JsonNode plan = post("/v1/plans", lateTruck().put("now", "2026-03-03T00:00:00Z"))
                .json();

        assertThat(lines).hasSize(1);
        JsonNode line = Samples.object(lines.get(0));
        assertThat(line.get("route").asText()).isEqualTo("POST /v1/plans");
        assertThat(line.get("status").asInt()).isEqualTo(200);
        assertThat(line.get("unplaced").asInt()).isEqualTo(1);
        assertThat(line.get("gap").asDouble()).isEqualTo(plan.get("gap").asDouble());
        assertThat(line.get("elapsedMs").asDouble()).isPositive();
        assertThat(line.get("_aws")).isEqualTo(Samples.object("""
                {"Timestamp": 1772433000000, "CloudWatchMetrics": [{"Namespace": "Reslot", "Dimensions": [["route"]],
                 "Metrics": [{"Name": "elapsedMs", "Unit": "Milliseconds"}, {"Name": "gap", "Unit": "None"},
                             {"Name": "unplaced", "Unit": "Count"}]}]}
                """));
    }

    @Test
    void keepsTheCallersTextOutOfTheLogAndItsOwnFaultsOutOfTheAnswer() {
        post("/v1/plans", lateTruck().put("id", "PLATE-3"));
        post("/v1/plans", lateTruck().put("now", "PLATE-4"));
        get("/PLATE-5");
        get("/v1/jobs/plate-6");
        submit("PLATE-7");
        plannerIsBroken = true;
        Reply broken = post("/v1/plans", lateTruck());

        assertThat(broken.status()).isEqualTo(500);
        assertThat(broken.text()).doesNotContain("PLATE", "Exception");
        assertThat(lines)
                .hasSize(6)
                .allSatisfy(line ->
                        assertThat(line).doesNotContainIgnoringCase("plate").doesNotContain("Fragt", "\n"));
        assertThat(Samples.object(lines.get(5)).at("/fault/0").asText()).isEqualTo("java.lang.IllegalStateException");
    }

    @Test
    void answersHeadWithoutABody() {
        ApiResponse response = api().handle(new ApiRequest("HEAD", "/q/health", Map.of(), new byte[0], receipt));

        assertThat(response.status()).isEqualTo(200);
        assertThat(response.body()).isEmpty();
    }

    private long nanoTime() {
        if (plannerIsBroken) {
            throw new IllegalStateException("broken at PLATE-1");
        }
        return nanos.get();
    }

    /** Plain DCQGA cannot prove this day optimal, so only iterations or time end it. */
    private static ObjectNode endlessSearch(int timeLimitMs) {
        ObjectNode day = Samples.quickCase("tight-120");
        day.putObject("solver")
                .put("algorithm", "dcqga-plain")
                .put("timeLimitMs", timeLimitMs)
                .put("maxIterations", 2);
        return day;
    }

    private Reply submit(String key) {
        return send("POST", "/v1/jobs", Map.of("Idempotency-Key", key), bytes(lateTruck()));
    }

    private Reply post(String path, JsonNode body) {
        return send("POST", path, Map.of(), bytes(body));
    }

    private Reply get(String path) {
        return send("GET", path, Map.of(), new byte[0]);
    }

    private Reply send(String method, String path, Map<String, String> headers, byte[] body) {
        ApiResponse response = api().handle(new ApiRequest(method, path, headers, body, receipt));
        return OpenApiDocument.checked(method, path, new Reply(response.status(), response.headers(), response.body()));
    }

    private Api api() {
        JobQueue queue = new JobQueue() {
            @Override
            public void send(JobId id) {
                queued.add(id);
            }

            @Override
            public boolean isFull() {
                return queueIsFull;
            }
        };
        return new Api(
                planner,
                clock,
                new Jobs(store, queue, clock, DAY),
                new RequestLog(lines::add, clock),
                maxResponseBytes);
    }
}
