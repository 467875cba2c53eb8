package org.reslot.jobs;

import java.time.Clock;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;

/**
 * Runs the jobs of a folder store on a few threads. It keeps no state of its own on disk: a job with no outcome is
 * still to be run, so a restart finds them all again.
 */
@SuppressWarnings("FutureReturnValueIgnored") // Attempts and sweeps deal with their own faults.
public final class LocalQueue implements JobQueue, AutoCloseable {
    private static final int MAX_ATTEMPTS = 3;
    private static final Duration SWEEP_PERIOD = Duration.ofMinutes(1);
    private static final Duration LONGEST_CLOSE = Duration.ofSeconds(2);

    /** What the queue does with its jobs. */
    public interface Handler {
        /** Runs the job; an exception earns another attempt. */
        void run(JobId id);

        void giveUp(JobId id);

        /** Hears of a fault that no job's outcome will show. */
        void report(Throwable fault);
    }

    /**
     * The size of the pool.
     *
     * @param capacity unfinished jobs at which new ones are turned away
     */
    public record Sizing(int workers, int capacity, Duration retryDelay) {}

    private final Handler handler;
    private final Sizing sizing;
    private final FolderSweeper sweeper;
    private final Set<JobId> unfinished = ConcurrentHashMap.newKeySet();
    private final ScheduledExecutorService workers;
    private final ScheduledExecutorService housekeeper;

    private LocalQueue(FolderStore store, Clock clock, Sizing sizing, Handler handler) {
        this.handler = handler;
        this.sizing = sizing;
        this.sweeper = new FolderSweeper(store, clock, handler::report);
        this.workers = Executors.newScheduledThreadPool(sizing.workers(), daemons("reslot-job"));
        this.housekeeper = Executors.newSingleThreadScheduledExecutor(daemons("reslot-sweep"));
    }

    /** Takes up the jobs that the folder holds, and sweeps it every minute from now on. */
    public static LocalQueue start(FolderStore store, Clock clock, Sizing sizing, Handler handler) {
        LocalQueue queue = new LocalQueue(store, clock, sizing, handler);
        queue.sweep();
        long period = SWEEP_PERIOD.toSeconds();
        queue.housekeeper.scheduleWithFixedDelay(queue::sweep, period, period, TimeUnit.SECONDS);
        return queue;
    }

    @Override
    public void send(JobId id) {
        if (unfinished.add(id)) {
            schedule(id, 1, Duration.ZERO);
        }
    }

    @Override
    public boolean isFull() {
        return unfinished.size() >= sizing.capacity();
    }

    /** Waits only a moment, for a write that is under way. What is unfinished is run after the next start. */
    @Override
    public void close() {
        housekeeper.shutdownNow();
        workers.shutdownNow();
        try {
            workers.awaitTermination(LONGEST_CLOSE.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    void sweep() {
        sweeper.sweep().forEach(this::send);
    }

    private void schedule(JobId id, int attempt, Duration delay) {
        try {
            workers.schedule(() -> attempt(id, attempt), delay.toMillis(), TimeUnit.MILLISECONDS);
        } catch (RejectedExecutionException closed) {
            unfinished.remove(id);
        }
    }

    private void attempt(JobId id, int attempt) {
        try {
            handler.run(id);
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
            if (attempt < MAX_ATTEMPTS || workers.isShutdown()) {
                schedule(id, attempt + 1, sizing.retryDelay().multipliedBy(attempt));
                return;
            }
            giveUp(id);
        }
        unfinished.remove(id);
    }

    /** If even this fails, as on a full disk, the job stays unfinished and the next sweep sends it again. */
    private void giveUp(JobId id) {
        try {
            handler.giveUp(id);
        } catch (RuntimeException e) {
            handler.report(e);
        }
    }

    private static ThreadFactory daemons(String name) {
        return task -> {
            Thread thread = new Thread(task, name);
            thread.setDaemon(true);
            return thread;
        };
    }
}
