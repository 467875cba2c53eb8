package org.reslot.format;

import java.time.Clock;
import org.jspecify.annotations.Nullable;

/**
 * What the caller says about a file. Each value overrides the file's own.
 *
 * @param now a time as the snapshot's {@code now} could be written
 * @param clock picks the day of a window pattern that has neither a date nor a {@code now}
 */
public record ReadOptions(
        @Nullable String now,
        @Nullable DateOrder dateOrder,
        @Nullable String encoding,
        @Nullable String sheet,
        Clock clock) {

    public static final ReadOptions NONE = new ReadOptions(null, null, null, null, Clock.systemUTC());

    public ReadOptions withNow(@Nullable String value) {
        return new ReadOptions(value, dateOrder, encoding, sheet, clock);
    }
}
