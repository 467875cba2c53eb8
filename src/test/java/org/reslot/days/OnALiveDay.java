package org.reslot.days;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.reslot.jobs.MemoryStore;
import org.reslot.jobs.MovableClock;

/** A deployment whose clock is at 07:00 on the terminal's day. */
abstract class OnALiveDay {
    final MovableClock clock = new MovableClock(Instant.parse("2026-03-02T06:00:00Z"));
    final MemoryStore store = new MemoryStore();
    final DayClient desk = process(DayListener.NONE);

    DayClient process(DayListener listener) {
        return new DayClient(store, clock, DaySettings.DEFAULT.withDriverLinks("https://gate.example.com/"), listener);
    }

    /** Whatever a test did, another process must read the same day from the store. */
    @AfterEach
    void theStoreHoldsWhatWasAnswered() {
        DayClient other = process(DayListener.NONE);
        other.caller = desk.caller;
        for (String view : List.of("", "/desk", "/changes")) {
            assertThat(other.send("GET", DayClient.DAY + view, "").json())
                    .isEqualTo(desk.send("GET", DayClient.DAY + view, "").json());
        }
    }
}
