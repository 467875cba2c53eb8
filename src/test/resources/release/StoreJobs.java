import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import org.reslot.jobs.FolderStore;
import org.reslot.jobs.JobId;
import org.reslot.jobs.JobWorker;
import org.reslot.jobs.Jobs;
import org.reslot.planning.Planner;

/**
 * Runs on the classes of a release. It takes a data folder and a snapshot, stores one job that is done and one that
 * waits, and prints their ids.
 */
public class StoreJobs {
    public static void main(String[] arguments) throws Exception {
        FolderStore store = new FolderStore(Path.of(arguments[0]));
        byte[] snapshot = Files.readAllBytes(Path.of(arguments[1]));
        Jobs jobs = new Jobs(store, id -> {}, Clock.systemUTC(), Duration.ofDays(1));
        JobId done = jobs.submit(snapshot, null, "done").id();
        new JobWorker(store, Planner.system()).run(done, 1000);
        System.out.println(done.value());
        System.out.println(jobs.submit(snapshot, null, "waiting").id().value());
    }
}
