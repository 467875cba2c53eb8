package org.reslot.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.reslot.api.Samples.bytes;
import static org.reslot.api.Samples.lateTruck;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.reslot.api.Samples;
import org.reslot.domain.InputException;
import org.reslot.domain.Plan;
import org.reslot.planning.Planner;

class JobsTest {
    private static final byte[] REQUEST = bytes(lateTruck());
    private static final JobId STORED = new JobId("3f2b8c1e-5d4a-4e7b-9c60-1a2b3c4d5e6f");

    private final MovableClock clock = new MovableClock(Instant.parse("2026-03-02T06:30:00Z"));
    private final MemoryStore store = new MemoryStore();
    private final List<JobId> sent = new ArrayList<>();
    private final Jobs jobs = new Jobs(store, sent::add, clock, Duration.ofDays(1));
    private final JobWorker worker = new JobWorker(store, new Planner(clock, System::nanoTime, 1));

    @Test
    void keepsKeysAndJobsToTheirCallerIfAskedTo() {
        Jobs kept = jobs.keptToCallers();
        JobId anns = kept.submit(REQUEST, null, "monday", "ann").id();
        JobId bobs = kept.submit(bytes(lateTruck().put("id", "other")), null, "monday", "bob")
                .id();
        JobId nobodys = kept.submit(REQUEST, null, "monday", null).id();

        assertThat(List.of(anns, bobs, nobodys)).doesNotHaveDuplicates();
        assertThat(kept.submit(REQUEST, null, "monday", "ann").id()).isEqualTo(anns);
        assertThat(kept.find(anns, "ann")).isNotNull();
        assertThat(kept.find(anns, "bob")).isNull();
        assertThat(kept.find(anns, null)).isNull();
        assertThat(kept.find(nobodys, "bob")).isNotNull();
    }

    @Test
    void sharesKeysAndJobsByDefault() {
        JobId id = jobs.submit(REQUEST, null, "monday", "ann").id();

        assertThat(jobs.submit(REQUEST, null, "monday", "bob").id()).isEqualTo(id);
        assertThat(jobs.find(id, "bob")).isNotNull();
    }

    @Test
    void givesANameOneIdThatDependsOnTheStoreAndNotOnTheName() {
        JobId id = jobs.idFor("north");

        assertThat(jobs.idFor("north")).isEqualTo(id).isNotEqualTo(jobs.idFor("south"));
        assertThat(new Jobs(new MemoryStore(), sent::add, clock, Duration.ofDays(1)).idFor("north"))
                .isNotEqualTo(id);
    }

    @Test
    void givesTheLoserOfARaceForANameTheWinnersId() {
        var winner = new AtomicReference<JobId>();
        store.beforeCreate = key -> {
            store.beforeCreate = later -> {};
            winner.set(jobs.idFor("north"));
        };

        assertThat(jobs.idFor("north")).isEqualTo(winner.get());
    }

    @Test
    void findsAJobThatWasStoredUnderItsDerivedId() {
        jobs.adopt(JobId.derivedFrom("north"), REQUEST, null);

        assertThat(jobs.idFor("north")).isEqualTo(JobId.derivedFrom("north"));
    }

    @Test
    void plansAsOfTheSubmissionHoweverLateItRuns() {
        JobId id = jobs.submit(bytes(lateTruck().without("now")), null, null).id();
        clock.advance(Duration.ofHours(8));

        byte[] plan = worker.run(id, 1000).job().plan();

        assertThat(Samples.object(plan).get("now").asText()).isEqualTo("2026-03-02T07:30:00+01:00");
        assertThat(Samples.object(plan).at("/assignments/0/window").asText()).isEqualTo("W3");
    }

    @Test
    void readsTheRequestAsItWasMeantAtSubmission() {
        byte[] request = """
                {"id": "Søby", "timeZone": "Europe/Copenhagen", "appointments": [],
                 "windowPattern": {"open": "08:00", "close": "10:00", "minutes": 60, "quota": 5}}
                """.getBytes(StandardCharsets.ISO_8859_1);
        JobId id = jobs.submit(request, "application/json; charset=ISO-8859-1", null)
                .id();
        clock.advance(Duration.ofHours(23));

        Plan plan = worker.run(id, 1000).solved();

        assertThat(plan.id()).isEqualTo("Søby");
        assertThat(plan.windows().get(0).start()).hasToString("2026-03-02T08:00+01:00");
    }

    @Test
    void letsAScheduleOverruleTheSnapshotsTimeAndKeepsTheFirstAdoption() {
        JobId id = JobId.derivedFrom("north/2026-03-02T10:15:00Z");
        jobs.adopt(id, REQUEST, Instant.parse("2026-03-02T10:15:00Z"));
        jobs.adopt(id, bytes(lateTruck().put("id", "newer")), null);

        JobWorker.Result result = worker.run(id, 1000);

        assertThat(result.solved().now()).hasToString("2026-03-02T11:15+01:00");
        assertThat(result.solved().id()).isEqualTo("late-truck");
        assertThat(sent).isEmpty();
    }

    @Test
    void givesEveryDeliveryThePlanThatWasStoredFirst() {
        JobId id = jobs.submit(REQUEST, null, null).id();
        byte[] rival = bytes("{\"id\": \"the other worker's plan\"}");
        store.beforeCreate = key -> store.objects.putIfAbsent(key, rival);

        JobWorker.Result racing = worker.run(id, 1000);
        store.beforeCreate = key -> {
            throw new AssertionError("a redelivery wrote " + key);
        };
        JobWorker.Result redelivered = worker.run(id, 1000);

        assertThat(List.of(racing.job(), redelivered.job(), jobs.find(id)))
                .allSatisfy(job -> assertThat(job.plan()).isEqualTo(rival));
        assertThat(racing.solved()).isNull();
    }

    @Test
    void endsAnInvalidSnapshotAsFailed() {
        JobId id = JobId.derivedFrom("message");
        jobs.adopt(id, bytes(lateTruck().put("now", "soon")), null);

        assertThat(worker.run(id, 1000).job().status()).isEqualTo(Job.Status.FAILED);
        worker.giveUp(id);

        assertThat(Samples.object(jobs.find(id).problem()).at("/errors/0/path").asText())
                .isEqualTo("/now");
    }

    @Test
    void keepsTheProblemOfARequestThatADoorRefused() {
        JobId id = JobId.derivedFrom("pointer");
        jobs.refuse(id, REQUEST, new InputException(InputException.Kind.INVALID, "/snapshotKey", "No such object."));

        assertThat(Samples.object(worker.run(id, 1000).job().problem())
                        .at("/errors/0/path")
                        .asText())
                .isEqualTo("/snapshotKey");
        assertThat(jobs.find(id).status()).isEqualTo(Job.Status.FAILED);
    }

    @Test
    void canStillFinishAJobThatWasGivenUp() {
        JobId id = jobs.submit(REQUEST, null, null).id();
        assertThat(worker.giveUp(id).status()).isEqualTo(Job.Status.FAILED);

        worker.run(id, 1000);

        assertThat(jobs.find(id).status()).isEqualTo(Job.Status.DONE);
        assertThat(worker.giveUp(id).status()).isEqualTo(Job.Status.DONE);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void finishesASubmissionThatBrokeOffAtAnyStep(int failingStep) {
        AtomicInteger steps = new AtomicInteger();
        Runnable step = () -> {
            if (steps.incrementAndGet() == failingStep) {
                throw new IllegalStateException("unreachable");
            }
        };
        store.beforeCreate = key -> step.run();
        JobQueue queue = id -> {
            step.run();
            sent.add(id);
        };
        Jobs flaky = new Jobs(store, queue, clock, Duration.ofDays(1));
        assertThatThrownBy(() -> flaky.submit(REQUEST, null, "key")).hasMessage("unreachable");

        JobId id = flaky.submit(REQUEST, null, "key").id();

        assertThat(sent).containsExactly(id);
        assertThat(store.objects.keySet())
                .filteredOn(key -> key.endsWith("/job.json"))
                .hasSize(1);
        assertThat(worker.run(id, 1000).job().status()).isEqualTo(Job.Status.DONE);
    }

    @Test
    void givesRacingSubmissionsWithOneKeyTheSameJob() {
        AtomicReference<JobId> winner = new AtomicReference<>();
        store.beforeCreate = key -> {
            store.beforeCreate = later -> {};
            winner.set(jobs.submit(REQUEST, null, "key").id());
        };

        assertThat(jobs.submit(REQUEST, null, "key").id()).isEqualTo(winner.get());
        assertThat(sent).containsOnly(winner.get());
    }

    @Test
    void keepsTheCallersKeyOutOfStorageKeys() {
        jobs.submit(REQUEST, null, "../../plans/x\n港");

        assertThat(store.objects.keySet())
                .hasSize(3)
                .allMatch(key -> key.matches("jobs/[a-z0-9_-]+/[a-z0-9-]+\\.json"));
    }

    @Test
    void readsAndWritesTheStoredFormatOfVersionOne() throws IOException {
        loadStoredFixture();
        JobRecord record = JobRecord.read(store, JobKeys.record(STORED));
        byte[] request = store.read(JobKeys.request(record));

        assertThat(record.toBytes()).isEqualTo(store.read(JobKeys.record(STORED)));
        assertThat(jobs.find(STORED).expiresAt()).isEqualTo("2026-03-03T06:00:00Z");
        assertThat(jobs.submit(request, null, "morning").id()).isEqualTo(STORED);
        assertThat(worker.run(STORED, 1000).solved().now()).hasToString("2026-03-02T07:00+01:00");
    }

    @Test
    void refusesARecordFromALaterRelease() {
        store.create(JobKeys.record(STORED), bytes("{\"formatVersion\": 2}"));

        assertThatThrownBy(() -> worker.run(STORED, 1000)).hasMessageContaining("format version 2");
    }

    private void loadStoredFixture() throws IOException {
        Path fixture = Path.of("src/test/resources/job-store-v1");
        try (Stream<Path> files = Files.walk(fixture)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                store.create(fixture.relativize(file).toString().replace('\\', '/'), Files.readAllBytes(file));
            }
        }
    }
}
