package org.reslot.lambda;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.reslot.lambda.support.TestEvents.body;
import static org.reslot.lambda.support.TestEvents.bytes;
import static org.reslot.lambda.support.TestEvents.day;
import static org.reslot.lambda.support.TestEvents.get;
import static org.reslot.lambda.support.TestEvents.gzip;
import static org.reslot.lambda.support.TestEvents.lateTrucksWindow;
import static org.reslot.lambda.support.TestEvents.pointer;
import static org.reslot.lambda.support.TestEvents.post;
import static org.reslot.lambda.support.TestEvents.read;
import static org.reslot.lambda.support.TestEvents.sampleCase;
import static org.reslot.lambda.support.TestEvents.schedule;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.reslot.api.Door;
import org.reslot.api.HttpContract;
import org.reslot.lambda.support.Deployment;
import org.reslot.lambda.support.FunctionProcess;
import org.reslot.lambda.support.GatewayDoor;
import org.reslot.lambda.support.LocalAws;
import org.reslot.lambda.support.TestEvents;
import org.reslot.lambda.support.TlsFront;

/**
 * Runs target/lambda/function.zip, native or JVM: the whole HTTP contract, the other three kinds of event, and each
 * thing that a native image is known to leave out. Started by infra/test-package.sh.
 */
class PackagedFunctionIT extends HttpContract {

    private static Path folder;
    private static Deployment deployment;
    private static FunctionProcess function;

    @BeforeAll
    static void start() throws IOException {
        folder = FunctionProcess.lastPackage();
        deployment = LocalAws.newDeployment();
        function = new FunctionProcess(folder, deployment.environment());
    }

    @AfterAll
    static void stop() {
        function.close();
    }

    @Override
    protected Door door() {
        return new GatewayDoor(deployment, function::invoke);
    }

    @ParameterizedTest
    @ValueSource(strings = {"dcqga", "dcqga-plain", "ga", "tabu", "fcfs"})
    void plansAsTheTestedCodeDoes(String algorithm) {
        ObjectNode day = (ObjectNode) read(sampleCase("paper-157"));
        day.putObject("solver")
                .put("algorithm", algorithm)
                .put("maxIterations", 5)
                .put("timeLimitMs", 100_000);

        assertThat(answer(day).required("assignments"))
                .isEqualTo(new TestFunction(Map.of()).answer(day).required("assignments"));
    }

    @Test
    void followsAPointerFromTheQueue() {
        deployment.put("snapshots/day.json.gz", gzip(bytes(day("uploaded"))));
        String id = deployment.send(pointer("snapshots/day.json.gz"));

        deployment.drain(function::invoke);

        assertThat(lateTrucksWindow(read(deployment.get("plans/" + id + ".json"))))
                .isEqualTo("W3");
        assertThat(deployment.takeNotices())
                .anyMatch(notice -> notice.path("jobId").asText().equals(id));
    }

    @Test
    void runsASchedule() {
        deployment.put("snapshots/north/latest.json", bytes(day("monday")));

        JsonNode notice = read(function.invoke(schedule("north", "2026-03-02T08:40:00Z")));

        assertThat(notice.get("reconfirm")).extracting(JsonNode::asText).containsExactly("punctual");
    }

    @Test
    void reachesTheStoreOverTls(@TempDir Path keys) throws Exception {
        deployment.put("snapshots/west/latest.json", bytes(day("monday")));
        Map<String, String> environment = deployment.environment();
        try (var front = new TlsFront(keys, environment.get("AWS_ENDPOINT_URL_S3"))) {
            environment.put("AWS_ENDPOINT_URL_S3", front.endpoint());
            try (var secure = new FunctionProcess(folder, environment, List.of(), front.optionsToTrust())) {
                JsonNode notice = read(secure.invoke(schedule("west", "2026-03-02T07:00:00Z")));

                assertThat(lateTrucksWindow(
                                read(deployment.get(notice.required("planKey").asText()))))
                        .isEqualTo("W3");
            }
        }
    }

    @Test
    void knowsTimeZones() {
        ObjectNode day = (ObjectNode) read(day("zoned"));
        day.put("timeZone", "Asia/Kolkata").put("now", "2026-03-02T12:30:00");

        assertThat(answer(day).get("now").asText()).isEqualTo("2026-03-02T12:30:00+05:30");
    }

    @Test
    void readsTheClockWhenItRunsAndNotWhenItWasBuilt() {
        ObjectNode day = (ObjectNode) read(day("timeless"));
        day.remove("now");
        Instant before = Instant.now().minusSeconds(1);

        assertThat(Instant.parse(answer(day).get("now").asText())).isBetween(before, Instant.now());
    }

    @Test
    void servesThePageAndAllThatItLinks() {
        assertThat(TestEvents.filesLinkedFrom(answer(get("/"))))
                .isNotEmpty()
                .allSatisfy(file ->
                        assertThat(answer(get(file)).get("statusCode").asInt()).isEqualTo(200));
    }

    @Test
    void leavesThePageBesideTheZipWithEveryFileThatItNames() throws IOException {
        Path page = Path.of("target/lambda/function.page");
        Pattern named = Pattern.compile("(?:src=|href=|from )[\"']([\\w./-]+\\.(?:js|css|svg))[\"']");
        try (var files = Files.walk(page)) {
            for (Path file :
                    files.filter(it -> it.toString().matches(".*\\.(html|js)")).toList()) {
                named.matcher(Files.readString(file))
                        .results()
                        .forEach(name ->
                                assertThat(file.resolveSibling(name.group(1))).exists());
            }
        }
        assertThat(page.resolve("webjars")).isNotEmptyDirectory();
    }

    @Test
    void logsMetricsOnABareLine() throws IOException {
        answer(day("monday"));

        assertThat(function.logLines()).anyMatch(line -> line.startsWith("{\"time\"") && line.contains("\"_aws\""));
        assertThat(function.logLines()).noneMatch(line -> line.contains("PLATE") || line.contains("WARN"));
    }

    @Test
    void givesOtherJobIdsInAnotherProcess() throws IOException {
        List<String> ids = new ArrayList<>();
        for (int process = 0; process < 2; process++) {
            try (var fresh = new FunctionProcess(folder, deployment.environment())) {
                JsonNode result = read(fresh.invoke(bytes(post("/v1/jobs", day("monday")))));
                ids.add(read(body(result)).required("id").asText());
            }
        }

        assertThat(ids).doesNotHaveDuplicates();
    }

    @Test
    void primesItselfForSnapStartAndThenFindsItsCredentials() throws IOException {
        assumeFalse(FunctionProcess.isNative(folder), "SnapStart is for the JVM");
        Map<String, String> environment = deployment.environment();
        environment.put("AWS_LAMBDA_INITIALIZATION_TYPE", "snap-start");

        try (var primed = new FunctionProcess(folder, environment)) {
            primed.awaitSnapshotPoint();
            assertThat(primed.logLines())
                    .anyMatch(line -> line.contains("Primed with"))
                    .noneMatch(line -> line.contains("\"_aws\""));
            deployment.put("snapshots/east/latest.json", bytes(day("monday")));
            JsonNode notice = read(primed.invoke(schedule("east", "2026-03-02T08:40:00Z")));
            assertThat(notice.get("status").asText()).isEqualTo("DONE");
        }
    }

    @Test
    void holdsNoHttpServerAndFitsADirectUpload() throws IOException {
        try (var files = Files.walk(folder)) {
            assertThat(files.map(file -> folder.relativize(file).toString()))
                    .noneMatch(name -> name.matches(".*(vertx|netty|resteasy|picocli|org/reslot/(rest|cli)).*"));
        }
        assertThat(Files.size(Path.of("target/lambda/function.zip"))).isLessThan(50_000_000);
    }

    private static JsonNode answer(Object event) {
        return read(function.invoke(bytes(event)));
    }
}
