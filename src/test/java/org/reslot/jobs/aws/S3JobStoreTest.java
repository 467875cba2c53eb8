package org.reslot.jobs.aws;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.reslot.lambda.support.TestEvents.bytes;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.reslot.jobs.FolderStore;
import org.reslot.jobs.JobStore;
import org.reslot.jobs.MemoryStore;
import org.reslot.lambda.support.Deployment;
import org.reslot.lambda.support.LocalAws;
import org.reslot.lambda.support.S3Server.Fate;
import software.amazon.awssdk.services.s3.model.NoSuchBucketException;

/** Also proves that the test server keeps the promises of S3 on which the other tests rest. */
@Tag("slow")
class S3JobStoreTest {

    private final Deployment deployment = LocalAws.newDeployment();
    private final S3JobStore store = storeAt(deployment.environment());

    @Test
    void listsWhatIsDirectlyUnderAPrefixAsAFolderDoes(@TempDir Path folder) throws IOException {
        for (JobStore each : List.of(store, new FolderStore(folder), new MemoryStore())) {
            Stream.of("days/b.json", "days/a/1.json", "days/a/2.json", "daysX/c.json")
                    .forEach(key -> each.create(key, new byte[] {'1'}));

            assertThat(each.list("days/")).containsExactly("a", "b.json");
            assertThat(each.list("nights/")).isEmpty();
        }
    }

    @Test
    void keepsTheFirstWrite() {
        assertThat(store.read("plans/a.json")).isNull();
        assertThat(store.create("plans/a.json", bytes("first"))).isTrue();
        assertThat(store.create("plans/a.json", bytes("second"))).isFalse();
        assertThat(store.read("plans/a.json")).isEqualTo(bytes("first"));
    }

    @Test
    void letsOneOfManyRacingWritersWin() throws Exception {
        var threads = Executors.newFixedThreadPool(8);
        for (int race = 0; race < 5; race++) {
            String key = "plans/" + race + ".json";
            List<Future<Boolean>> outcomes = threads.invokeAll(IntStream.range(0, 8)
                    .<Callable<Boolean>>mapToObj(writer -> () -> store.create(key, bytes(writer)))
                    .toList());
            var winners = new ArrayList<Integer>();
            for (int writer = 0; writer < 8; writer++) {
                if (outcomes.get(writer).get()) {
                    winners.add(writer);
                }
            }
            assertThat(winners).hasSize(1);
            assertThat(store.read(key)).isEqualTo(bytes(winners.get(0)));
        }
        threads.shutdown();
    }

    @Test
    void writesAgainAfterAConflict() {
        var puts = new AtomicInteger();
        deployment.store().decide((method, path) -> puts.incrementAndGet() <= 2 ? Fate.CONFLICT : Fate.SERVED);

        assertThat(store.create("plans/a.json", bytes("plan"))).isTrue();
        assertThat(puts).hasValue(3);
    }

    @Test
    void doesNotTakeAMissingBucketForAMissingObject() {
        Map<String, String> environment = deployment.environment();
        environment.put("RESLOT_BUCKET", "no-such-bucket");

        assertThatThrownBy(() -> storeAt(environment).read("plans/a.json")).isInstanceOf(NoSuchBucketException.class);
    }

    @Test
    void doesNotTakeABrokenDownloadForAShortObject() {
        store.create("plans/a.json", bytes("0123456789"));
        deployment.store().decide((method, path) -> Fate.CUT_SHORT);

        assertThatThrownBy(() -> store.read("plans/a.json")).isInstanceOf(RuntimeException.class);
    }

    @Test
    void readsNoMoreThanItIsAsked() {
        store.create("snapshots/a.json", bytes("0123456789"));

        assertThat(store.readAtMost("snapshots/a.json", 4)).isEqualTo(bytes("0123"));
    }

    private static S3JobStore storeAt(Map<String, String> environment) {
        return new S3JobStore(new AwsClients(environment), () -> environment.get("RESLOT_BUCKET"));
    }
}
