package org.reslot.rest;

import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.reslot.days.DaySweeper;

/** Sweeps expired days from the folder, at start-up and then once a minute. */
final class DayKeeper implements AutoCloseable {

    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor(task -> {
        Thread thread = new Thread(task, "reslot-day-sweeper");
        thread.setDaemon(true);
        return thread;
    });

    /** The sweeper reports its own faults. */
    @SuppressWarnings("FutureReturnValueIgnored")
    DayKeeper(DaySweeper sweeper) {
        timer.scheduleWithFixedDelay(sweeper, 0, 1, TimeUnit.MINUTES);
    }

    @Override
    public void close() {
        timer.shutdownNow();
    }
}
