package org.reslot.lambda;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.reslot.lambda.support.TestEvents.body;
import static org.reslot.lambda.support.TestEvents.bytes;
import static org.reslot.lambda.support.TestEvents.day;
import static org.reslot.lambda.support.TestEvents.get;
import static org.reslot.lambda.support.TestEvents.gzip;
import static org.reslot.lambda.support.TestEvents.lateTrucksWindow;
import static org.reslot.lambda.support.TestEvents.pointer;
import static org.reslot.lambda.support.TestEvents.post;
import static org.reslot.lambda.support.TestEvents.put;
import static org.reslot.lambda.support.TestEvents.read;
import static org.reslot.lambda.support.TestEvents.schedule;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.reslot.format.Limits;
import org.reslot.lambda.support.Deployment;
import org.reslot.lambda.support.FunctionProcess;
import org.reslot.lambda.support.LocalAws;
import org.reslot.lambda.support.S3Server.Fate;
import org.reslot.lambda.support.TlsFront;
import org.reslot.planning.messages.Messages;

/** Takes the package down each way in which it can fail. A native image may lack what only a failure needs. */
class PackagedErrorsIT {

    private static final String TIME = "2026-03-02T08:40:00Z";
    private static final int LARGE_DAY = 35_000;

    private final Deployment deployment = LocalAws.newDeployment();
    private FunctionProcess function;

    @AfterEach
    void stop() throws IOException {
        function.close();
        assertThat(function.logLines())
                .noneMatch(
                        line -> line.matches(
                                ".*(PLATE|MissingRe\\w+Error|UnsupportedFeatureError|NoClassDefFoundError|ClassNotFoundException).*"));
    }

    @Test
    void reportsEachWrongEventAndGoesOn() throws IOException {
        start(Map.of());
        Map.of(
                        schedule("north", "noon"), "/time",
                        bytes("{\"source\": \"aws.events\"}"), "reslot.schedule",
                        bytes("{\"Records\": [{\"eventSource\": \"aws:s3\"}]}"), "SQS messages")
                .forEach((event, reason) -> assertThatThrownBy(() -> function.invoke(event))
                        .hasMessageContainingAll("\"errorType\"", "\"errorMessage\"", reason));

        assertStillPlans();
    }

    @Test
    void answersWhatIsNoSnapshotWithAProblem() throws IOException {
        start(Map.of());
        for (String event :
                new String[] {"null", "[]", "7", "\"text\"", "{}", "{\"windows\": [", "{\"a\":" + "[".repeat(5000)}) {
            assertThat(answer(event).path("status").asInt()).as(event).isBetween(400, 422);
        }

        assertThat(status("{\"requestContext\": {}}")).isEqualTo(500);
        assertThat(status(post("/v1/plans", "{ }").put("isBase64Encoded", true)))
                .isEqualTo(400);
        assertStillPlans();
    }

    @Test
    void takesACallWithAClientContextAndACognitoIdentity() throws IOException {
        start(Map.of());
        Map<String, String> headers = Map.of(
                "Lambda-Runtime-Client-Context", "{\"client\": {\"app_title\": \"TAS\"}, \"custom\": {\"a\": \"b\"}}",
                "Lambda-Runtime-Cognito-Identity",
                        "{\"cognitoIdentityId\": \"eu:1\", \"cognitoIdentityPoolId\": \"eu:2\"}");

        assertThat(lateTrucksWindow(read(function.invoke(bytes(day("monday")), headers))))
                .isEqualTo("W3");
    }

    @Test
    void namesAWrongSettingAndExits() throws IOException {
        start(Map.of("RESLOT_TIMEOUT_SECONDS", "soon"));

        assertThat(function.awaitExit()).isNotZero();
        assertThat(function.logLines()).anyMatch(line -> line.contains("RESLOT_TIMEOUT_SECONDS must be"));
    }

    @Test
    void namesAFaultyMessageFileAndExits(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("fr.properties"), "no.such.message=Bonjour");
        start(Map.of(Messages.FOLDER_VARIABLE, folder.toString()));

        assertThat(function.awaitExit()).isNotZero();
        assertThat(function.logLines()).anyMatch(line -> line.contains("no.such.message"));
    }

    @Test
    void refusesAStoreWhoseCertificateItDoesNotTrust(@TempDir Path folder) throws Exception {
        try (var front = new TlsFront(folder, deployment.environment().get("AWS_ENDPOINT_URL_S3"))) {
            start(Map.of("AWS_ENDPOINT_URL_S3", front.endpoint()));

            assertThatThrownBy(() -> function.invoke(schedule("north", TIME)))
                    .hasMessageContaining("SdkClientException");
            assertThat(function.logLines()).anyMatch(line -> line.contains("SSLHandshakeException"));
            assertStillPlans();
        }
    }

    @Test
    void failsAtEveryDoorWhileTheStoreIsDown() throws IOException {
        start(Map.of());
        deployment.store().decide((method, path) -> Fate.REFUSED);
        deployment.send(day("monday"));

        deployment.drain(function::invoke);

        assertThat(deployment.takeDeadLetters()).hasSize(1);
        assertThat(status(post("/v1/jobs", day("monday")))).isEqualTo(503);
        assertThat(status(get("/v1/jobs/any"))).isEqualTo(503);
        assertThat(status(put("/v1/days/monday", day("monday")))).isEqualTo(503);
        assertThat(status(get("/v1/days"))).isEqualTo(503);
        assertThatThrownBy(() -> function.invoke(schedule("north", TIME))).hasMessageContaining("S3Exception");
        assertStillPlans();
    }

    @ParameterizedTest
    @EnumSource(names = {"REPLY_LOST", "CONFLICT", "CUT_SHORT"})
    void finishesAJobAfterOneBrokenRequest(Fate fate) throws IOException {
        start(Map.of());
        deployment.put("snapshots/day.json", bytes(day("monday")));
        String id = deployment.send(pointer("snapshots/day.json"));
        var broken = new AtomicBoolean();
        String victim = fate == Fate.CUT_SHORT ? "GET.*/snapshots/.*" : "PUT.*/plans/.*";
        deployment
                .store()
                .decide((method, path) ->
                        (method + path).matches(victim) && !broken.getAndSet(true) ? fate : Fate.SERVED);

        deployment.drain(function::invoke);

        assertThat(broken).isTrue();
        assertThat(lateTrucksWindow(read(deployment.get("plans/" + id + ".json"))))
                .isEqualTo("W3");
    }

    @Test
    void reportsAMissingBucketAndAMissingQueue() throws IOException {
        start(Map.of("RESLOT_BUCKET", "no-such-bucket"));
        assertThatThrownBy(() -> function.invoke(schedule("north", TIME)))
                .hasMessageContaining("NoSuchBucketException");
        function.close();

        start(Map.of("RESLOT_RESULT_QUEUE_URL", deployment.environment().get("RESLOT_RESULT_QUEUE_URL") + "-gone"));
        assertThatThrownBy(() -> function.invoke(schedule("north", TIME))).hasMessageContaining("awssdk.services.sqs");
    }

    @Test
    void refusesAPlanTooLargeToReturnAndLinksToItAsAJob() throws IOException {
        start(Map.of());
        ObjectNode day = (ObjectNode) read(day("large"));
        day.withObject("/windows/1").put("quota", LARGE_DAY + 1);
        day.putObject("solver").put("algorithm", "fcfs");
        for (int i = 0; i < LARGE_DAY; i++) {
            day.withArray("appointments")
                    .addObject()
                    .put("id", "%060d".formatted(i))
                    .put("window", "W2");
        }

        assertThat(answer(day).path("status").asInt()).isEqualTo(413);

        String job = answer(post("/v1/jobs", day.toString()))
                .requiredAt("/headers/Location")
                .asText();
        deployment.drain(function::invoke);
        URI link = URI.create(read(body(answer(get(job)))).required("planUrl").asText());
        assertThat(link).hasHost("127.0.0.1").hasParameter("X-Amz-Signature");
        try (InputStream plan = link.toURL().openStream()) {
            assertThat(read(plan.readAllBytes()).get("assignments").size()).isEqualTo(LARGE_DAY + 2);
        }
    }

    @Test
    void outlivesRunningOutOfMemory() throws IOException {
        start(Map.of(FunctionProcess.MEMORY, "64"));
        deployment.put("snapshots/north/latest.json", gzip(new byte[Limits.MAX_BYTES]));

        assertThatThrownBy(() -> function.invoke(schedule("north", TIME))).hasMessageContaining("OutOfMemoryError");
        assertStillPlans();
    }

    private void start(Map<String, String> changes) throws IOException {
        Map<String, String> environment = deployment.environment();
        environment.putAll(changes);
        function = new FunctionProcess(FunctionProcess.lastPackage(), environment);
    }

    private void assertStillPlans() {
        assertThat(lateTrucksWindow(answer(day("monday")))).isEqualTo("W3");
    }

    private int status(Object event) {
        return answer(event).required("statusCode").asInt();
    }

    private JsonNode answer(Object event) {
        return read(function.invoke(bytes(event)));
    }
}
