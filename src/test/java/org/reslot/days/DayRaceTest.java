package org.reslot.days;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reslot.days.DayClient.DAY;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.regex.Matcher;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.reslot.api.Samples;
import org.reslot.jobs.MemoryStore;
import org.reslot.lambda.support.Deployment;
import org.reslot.lambda.support.LocalAws;
import org.reslot.lambda.support.Programs;
import org.reslot.lambda.support.S3Server.Fate;

/** Eight clients send 1,000 events to two processes that share a store, and that are killed as they work. */
@Timeout(600)
@Tag("slow")
class DayRaceTest {
    private static final int EVENTS = 1000;
    private static final int CLIENTS = 8;
    private static final int KILL_EVERY = 180;
    private static final int BOOKINGS = 60;
    private static final String QUOTAS = "777777777";
    private static final String EXPORT = DayClient.export(
                    QUOTAS,
                    IntStream.range(0, BOOKINGS)
                            .mapToObj(i -> DayClient.row(
                                    "A" + i,
                                    "W" + (8 + i % QUOTAS.length()),
                                    "'truck': 'T" + i % 50 + "'",
                                    "'company': 'C" + i % 4 + "'"))
                            .toArray(String[]::new))
            .replace("'rules'", "'solver': {'maxIterations': 2}, 'rules'");

    private record Server(Process process, int port) {}

    private record Accepted(JsonNode event, JsonNode answer) {}

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final AtomicReferenceArray<Server> servers = new AtomicReferenceArray<>(2);
    private final Map<Integer, Accepted> byRevision = new ConcurrentSkipListMap<>();
    private final AtomicInteger taken = new AtomicInteger();
    private final AtomicInteger brokenCalls = new AtomicInteger();
    private Callable<Server> launcher;

    @AfterEach
    void stopTheServers() throws InterruptedException {
        for (int i = 0; i < servers.length(); i++) {
            if (servers.get(i) != null) {
                servers.get(i).process().destroyForcibly().waitFor();
            }
        }
    }

    @Test
    void onAFolder(@TempDir Path folder) throws Exception {
        launcher = () -> launch(Map.of(), "folder", folder.toString());
        race();
    }

    @Test
    void onABucketThatAlsoLosesReplies() throws Exception {
        Deployment deployment = LocalAws.newDeployment();
        AtomicInteger writes = new AtomicInteger();
        deployment
                .store()
                .decide((method, path) ->
                        method.equals("PUT") && writes.incrementAndGet() % 97 == 0 ? Fate.REPLY_LOST : Fate.SERVED);
        launcher = () -> launch(
                deployment.environment(), "bucket", deployment.environment().get("RESLOT_BUCKET"));
        race();
    }

    private void race() throws Exception {
        servers.set(0, launcher.call());
        servers.set(1, launcher.call());
        assertThat(send("PUT", DAY, EXPORT, "start", new Random(0)).statusCode())
                .isEqualTo(200);
        ExecutorService clients = Executors.newFixedThreadPool(CLIENTS);
        try {
            List<Callable<Void>> runs = IntStream.range(0, CLIENTS)
                    .<Callable<Void>>mapToObj(seed -> () -> client(new Random(seed)))
                    .toList();
            for (Future<Void> run : clients.invokeAll(runs)) {
                run.get();
            }
        } finally {
            clients.shutdownNow();
        }
        JsonNode day = Samples.object(send("GET", DAY, "", "", new Random(0)).body());
        JsonNode changes = Samples.object(
                send("GET", DAY + "/changes", "", "", new Random(0)).body());

        assertThat(brokenCalls).as("calls that met a kill").hasPositiveValue();
        assertThat(byRevision.keySet())
                .containsExactlyElementsOf(
                        IntStream.rangeClosed(2, EVENTS + 1).boxed().toList());
        assertThat(day.get("revision").asInt()).isEqualTo(EVENTS + 1);
        List<JsonNode> answered = new ArrayList<>();
        byRevision.values().forEach(accepted -> accepted.answer().get("changes").forEach(answered::add));
        assertThat(answered).hasSizeGreaterThan(EVENTS / 4);
        assertThat(changes.get("changes")).containsExactlyElementsOf(answered);
        assertTheChangesAddUpTo(day);
        assertThat(day.get("snapshot")).isEqualTo(oneAfterTheOther());
    }

    private Void client(Random random) throws Exception {
        for (int number = taken.incrementAndGet(); number <= EVENTS; number = taken.incrementAndGet()) {
            if (number % KILL_EVERY == 0) {
                int victim = number / KILL_EVERY % 2;
                Server next = launcher.call();
                servers.get(victim).process().destroyForcibly().waitFor();
                servers.set(victim, next);
            }
            String event;
            HttpResponse<String> reply;
            do {
                event = randomEvent(random, number).replace('\'', '"');
                reply = send(
                        "POST",
                        DAY + "/events",
                        DayClient.body(event),
                        UUID.randomUUID().toString(),
                        random);
            } while (reply.statusCode() == 409);
            assertThat(reply.statusCode()).as(reply.body()).isEqualTo(200);
            JsonNode answer = Samples.object(reply.body());
            assertThat(byRevision.put(answer.get("revision").asInt(), new Accepted(Samples.object(event), answer)))
                    .isNull();
        }
        return null;
    }

    /** A delay counts from the window held, so one that is applied twice shows. */
    private static String randomEvent(Random random, int number) {
        String id = "A" + random.nextInt(BOOKINGS);
        int hour = 8 + random.nextInt(QUOTAS.length());
        return switch (random.nextInt(20)) {
            case 0, 1, 2, 3 ->
                "{'type': 'ETA', 'appointment': '%s', 'delayMinutes': %d}".formatted(id, 60 + random.nextInt(30));
            case 4, 5, 6, 7, 8, 9 -> DayClient.eta(id, "%02d:%02d".formatted(hour, random.nextInt(60)));
            case 10, 11 -> DayClient.event("CANCEL", id);
            case 12, 13, 14 -> DayClient.event("UNDO", id);
            case 15, 16 -> DayClient.pick(id, "W" + hour);
            case 17 -> DayClient.quota("W" + hour, 5 + random.nextInt(6));
            case 18 -> DayClient.event("CONFIRM", id);
            default -> DayClient.book(DayClient.row("B" + number, "W" + hour));
        };
    }

    /** After every revision, no window is over its quota, and nobody was moved by another truck's news. */
    private void assertTheChangesAddUpTo(JsonNode day) {
        JsonNode export = Samples.object(EXPORT.replace('\'', '"'));
        Map<String, String> held = new HashMap<>();
        Map<String, String> trucks = new HashMap<>();
        Map<String, Integer> quotas = new HashMap<>();
        export.get("appointments")
                .forEach(row ->
                        held.put(row.get("id").asText(), row.get("window").asText()));
        export.get("appointments")
                .forEach(row ->
                        trucks.put(row.get("id").asText(), row.get("truck").asText()));
        export.get("windows")
                .forEach(window -> quotas.put(
                        window.get("id").asText(), window.get("quota").asInt()));
        for (Accepted accepted : byRevision.values()) {
            JsonNode event = accepted.event();
            String subject = event.has("booking")
                    ? event.at("/booking/id").asText()
                    : event.path("appointment").asText();
            if (event.has("booking")) {
                held.put(subject, event.at("/booking/window").asText());
            } else if (event.has("quota")) {
                quotas.put(event.get("window").asText(), event.get("quota").asInt());
            }
            for (JsonNode change : accepted.answer().get("changes")) {
                String id = change.get("appointment").asText();
                String from = held.put(id, change.get("window").textValue());
                assertThat(change.get("from").textValue()).isEqualTo(from);
                if (!event.get("type").asText().equals("UNDO")) {
                    assertThat(held.get(id)).isNotEqualTo(from);
                }
                boolean ownNews = trucks.getOrDefault(id, id).equals(trucks.getOrDefault(subject, subject));
                boolean cut =
                        event.has("quota") && change.get("reason").asText().startsWith("TERMINAL_");
                assertThat(from == null || ownNews || cut)
                        .as("%s after %s", change, event)
                        .isTrue();
            }
            quotas.forEach((window, quota) ->
                    assertThat(Collections.frequency(held.values(), window)).isLessThanOrEqualTo(quota));
        }
        Map<String, String> standing = new HashMap<>();
        day.get("assignments")
                .forEach(one -> standing.put(
                        one.get("appointment").asText(), one.get("window").textValue()));
        assertThat(standing).isEqualTo(held);
    }

    /** The day that one undisturbed process makes of the accepted events. */
    private JsonNode oneAfterTheOther() {
        DayClient alone = new DayClient(new MemoryStore(), Clock.systemUTC(), DaySettings.DEFAULT, DayListener.NONE);
        alone.put(EXPORT);
        byRevision.values().forEach(accepted -> alone.events(accepted.event().toString()));
        return alone.get("").get("snapshot");
    }

    /** Sends the call again, with the same key and to either process, until there is an answer. */
    private HttpResponse<String> send(String method, String path, String body, String key, Random random)
            throws InterruptedException {
        while (true) {
            URI address = URI.create(
                    "http://127.0.0.1:" + servers.get(random.nextInt(2)).port() + path);
            HttpRequest request = HttpRequest.newBuilder(address)
                    .method(method, HttpRequest.BodyPublishers.ofString(body.replace('\'', '"')))
                    .header("Idempotency-Key", key)
                    .build();
            try {
                HttpResponse<String> reply = http.send(request, HttpResponse.BodyHandlers.ofString());
                if (reply.statusCode() != 429 && reply.statusCode() != 503) {
                    return reply;
                }
            } catch (IOException killed) {
                brokenCalls.incrementAndGet();
            }
        }
    }

    private static Server launch(Map<String, String> environment, String kind, String place) throws Exception {
        Path log = Programs.newLog("day-server");
        List<String> command = Programs.java(
                "-XX:TieredStopAtLevel=1",
                "-Dsun.net.httpserver.nodelay=true",
                "-cp",
                System.getProperty("java.class.path"),
                DayServer.class.getName(),
                kind,
                place);
        Process process = Programs.start(command, environment, log);
        while (process.isAlive()) {
            Matcher announced = DayServer.ANNOUNCEMENT.matcher(Files.readString(log));
            if (announced.find()) {
                return new Server(process, Integer.parseInt(announced.group(1)));
            }
            Thread.sleep(20);
        }
        throw new AssertionError(Files.readString(log));
    }
}
