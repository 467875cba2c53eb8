package org.reslot.format.snapshot;

import java.time.Clock;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;
import org.reslot.format.ReadOptions;
import org.reslot.format.json.Fields;
import org.reslot.format.text.BadValue;
import org.reslot.format.text.Findings;
import org.reslot.format.time.Times;
import org.reslot.format.time.WrittenTime;

/** The moment of planning as the caller or the file gives it. A time of day alone gets its date from the windows. */
public final class WrittenNow {

    private final Findings findings;
    private final String place;
    private final @Nullable ZoneId zone;
    private OffsetDateTime roughly;
    private boolean isExact;
    private @Nullable String timeOfDay;

    private WrittenNow(Findings findings, String place, @Nullable ZoneId zone, Clock clock) {
        this.findings = findings;
        this.place = place;
        this.zone = zone;
        roughly = clock.instant().atZone(zone == null ? ZoneOffset.UTC : zone).toOffsetDateTime();
    }

    public static WrittenNow read(Fields terminal, ReadOptions options, Times times, @Nullable ZoneId zone) {
        String given = options.now();
        WrittenNow now = new WrittenNow(
                terminal.findings(), given != null ? "--now" : terminal.path("now"), zone, options.clock());
        String own = terminal.text("now");
        try {
            // The file's own date holds for a time of day that overrides it.
            OffsetDateTime overridden = given == null || own == null ? null : instantOrNull(own, times);
            now.roughly = overridden != null ? overridden : now.roughly;
            String text = given != null ? given.trim() : own;
            if (text != null) {
                now.take(text, times);
            }
        } catch (BadValue e) {
            now.findings.fault(now.place, e.reason());
        }
        return now;
    }

    private static @Nullable OffsetDateTime instantOrNull(String text, Times times) {
        try {
            return times.instant(text);
        } catch (BadValue e) {
            return null;
        }
    }

    private void take(String text, Times times) {
        WrittenTime written = times.written(text);
        if (written.hasDate()) {
            roughly = times.instant(text);
            isExact = true;
        } else {
            timeOfDay = text;
            LocalDateTime local =
                    times.local(roughly).toLocalDate().atStartOfDay().plus(Times.clock(text, written));
            roughly = local.atZone(zone != null ? zone : roughly.getOffset()).toOffsetDateTime();
        }
    }

    /** Good enough to pick a pattern's day: the clock's time if nothing is given. */
    public OffsetDateTime roughly() {
        return roughly;
    }

    public boolean isTimeOfDay() {
        return timeOfDay != null;
    }

    public boolean isExact() {
        return isExact;
    }

    /** Null if nothing is given. */
    @Nullable
    OffsetDateTime exactly(WindowIndex windows) {
        return windows.listed().isEmpty()
                ? null
                : near(windows.opening(), windows.closing().minusNanos(1));
    }

    /** The moment, on the date that a stretch of time gives it if it has none; null if nothing is given. */
    public @Nullable OffsetDateTime near(OffsetDateTime from, OffsetDateTime to) {
        if (timeOfDay == null) {
            return isExact ? roughly : null;
        }
        try {
            return new Times(zone != null ? zone : from.getOffset(), null)
                    .nearest(timeOfDay, from, to, roughly.toLocalDate());
        } catch (BadValue e) {
            findings.fault(place, e.reason());
            return null;
        }
    }
}
