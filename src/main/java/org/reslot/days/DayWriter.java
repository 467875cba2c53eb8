package org.reslot.days;

import java.time.Clock;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reslot.domain.InputException;
import org.reslot.format.time.Times;
import org.reslot.planning.Planner;
import org.reslot.planning.Receipt;

/** Turns edits into revisions, one after the other, however many threads and processes race. Thread-safe. */
final class DayWriter {

    /** Less than a gateway waits for an answer. */
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(15);

    private static final int MOST_ATTEMPTS = 40;
    private static final int LONGEST_PAUSE_MS = 100;
    private static final int LOCKS = 64;

    /** A slip in a date must not end a day for good, since its time cannot be put back. */
    private static final Duration LATEST_AFTER_CLOSING = Duration.ofHours(12);

    /** One update. It is started afresh if another is stored first. */
    interface Edit {

        /** The day to edit, at its latest revision. */
        LiveDay day();

        /** The time that the caller gives, if any. */
        @Nullable
        OffsetDateTime time(LiveDay day);

        void apply(DayDraft draft, Replanner replanner);
    }

    /** The day after an update, or later if the update was a repeat. */
    record Written(LiveDay day, Revision revision) {}

    private final DayStore store;
    private final Planner planner;
    private final Clock clock;
    private final Outbox outbox;

    /** They only spare this process wasted plans. It is the store that decides a race. */
    private final List<ReentrantLock> locks =
            Stream.generate(() -> new ReentrantLock(true)).limit(LOCKS).toList();

    DayWriter(DayStore store, Planner planner, Clock clock, Outbox outbox) {
        this.store = store;
        this.planner = planner;
        this.clock = clock;
        this.outbox = outbox;
    }

    Written write(String dayKey, DayCall call, Edit edit) {
        if (call.conditions().preview()) {
            return draft(edit.day(), call, edit);
        }
        ReentrantLock lock = locks.get(Math.floorMod(dayKey.hashCode(), LOCKS));
        acquire(lock);
        try {
            Written written = race(call, edit);
            tolerate(call, () -> outbox.flush(written.day()));
            return written;
        } finally {
            lock.unlock();
        }
    }

    /** A draft at the time that the update is for. */
    DayDraft open(LiveDay day, @Nullable OffsetDateTime given) {
        OffsetDateTime closes = day.closes();
        if (given != null && given.isAfter(day.now()) && given.isAfter(closes.plus(LATEST_AFTER_CLOSING))) {
            throw new InputException(
                    InputException.Kind.INVALID,
                    "/now",
                    "is more than " + LATEST_AFTER_CLOSING.toHours()
                            + " hours after the day's last window, which ends at " + Times.format(closes)
                            + "; check the date");
        }
        DayDraft draft = new DayDraft(day, day.timeAt(clock.instant(), given));
        draft.setTerminal(Replanner.withCurrentQueue(draft.terminal(), day.export(), draft.now));
        return draft;
    }

    /** Waiting for other updates does not use up the search's time limit, but it does count against the door's cap. */
    Replanner replanner(DayDraft draft, Receipt received) {
        Receipt fresh = planner.receive();
        long waitedMs = TimeUnit.NANOSECONDS.toMillis(fresh.nanos() - received.nanos());
        return new Replanner(draft, planner, fresh.within(DayLimits.SEARCH_MS).within(received.capMs() - waitedMs));
    }

    private Written race(DayCall call, Edit edit) {
        for (int attempt = 1; attempt <= MOST_ATTEMPTS; attempt++) {
            LiveDay day = edit.day();
            Revision earlier = storedBefore(day, call);
            if (earlier != null) {
                return new Written(day, earlier);
            }
            Written next = draft(day, call, edit);
            if (store.commit(call.owner(), next.day(), next.revision())) {
                tolerate(call, () -> store.checkpointIfDue(next.day()));
                return next;
            }
            if (TimeUnit.NANOSECONDS.toSeconds(
                            planner.receive().nanos() - call.receipt().nanos())
                    > LONGEST_WAIT.toSeconds()) {
                break;
            }
            int pauseMs = ThreadLocalRandom.current().nextInt(Math.min(LONGEST_PAUSE_MS, 5 * attempt));
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(pauseMs));
        }
        throw busy();
    }

    private @Nullable Revision storedBefore(LiveDay day, DayCall call) {
        KeyUse use = call.keyUse(0);
        KeyUse first = use == null ? null : day.keys().get(use.key());
        if (use == null || first == null) {
            return null;
        }
        if (!first.body().equals(use.body())) {
            throw new DayRefusal(
                    422,
                    "Idempotency-Key is already used",
                    "This Idempotency-Key was first sent with a different body. Use a new key for a new update.");
        }
        return store.revision(day, first.revision());
    }

    private Written draft(LiveDay day, DayCall call, Edit edit) {
        if (!call.conditions().accepts().test(day.revision())) {
            String state = day.revision() == 0 ? "has not been started" : "is at revision " + day.revision();
            throw new DayRefusal(412, "The day has changed", "The day " + state + ", so the condition does not hold.");
        }
        DayDraft draft = open(day, edit.time(day));
        edit.apply(draft, replanner(draft, call.receipt()));
        Revision revision = draft.finish(call.keyUse(draft.number));
        return new Written(day.after(revision), revision);
    }

    private static void acquire(ReentrantLock lock) {
        try {
            if (!lock.tryLock(LONGEST_WAIT.toSeconds(), TimeUnit.SECONDS)) {
                throw busy();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw busy();
        }
    }

    /** The update is stored by now, and its caller must hear so. */
    private static void tolerate(DayCall call, Runnable afterwards) {
        try {
            afterwards.run();
        } catch (RuntimeException e) {
            call.faults().accept(e);
        }
    }

    private static DayRefusal busy() {
        return DayRefusal.busy("Other updates of this day keep coming first. Send this one again.", Duration.ZERO);
    }
}
