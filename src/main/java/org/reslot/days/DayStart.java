package org.reslot.days;

import java.security.SecureRandom;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;
import org.reslot.domain.InputException;
import org.reslot.domain.Snapshot;
import org.reslot.domain.Window;
import org.reslot.format.json.JsonWriter;

/**
 * What is fixed when a day starts. It is written after the first revision: once it is there, the day exists.
 *
 * @param key the digest of the owner and the id
 * @param run keeps its revisions apart from what is left of an expired day with the same id
 * @param secret signs the drivers' links
 * @param opens the start of the first export's first window, as {@code closes} is the end of its last
 * @param replay whether its time stands still between updates that give one
 */
record DayStart(
        String id,
        @Nullable String team,
        String key,
        String run,
        String secret,
        Instant startedAt,
        Instant expiresAt,
        OffsetDateTime opens,
        OffsetDateTime closes,
        boolean replay) {

    private static final Duration FAR_FROM_THE_CLOCK = Duration.ofHours(12);

    static DayStart of(DayCall call, Snapshot export, Instant clock, Duration timeToLive) {
        if (export.windows().isEmpty()) {
            throw new InputException(InputException.Kind.INVALID, "/windows", "must have a window to start a day");
        }
        Instant startedAt = clock.truncatedTo(ChronoUnit.SECONDS);
        Instant expiresAt = startedAt.plus(timeToLive);
        OffsetDateTime now = export.now();
        return new DayStart(
                call.day(),
                call.owner().team(),
                call.owner().keyOf(call.day()),
                expiresAt.getEpochSecond() + "-" + randomHex(8),
                randomHex(32),
                startedAt,
                expiresAt,
                Collections.min(export.windows().stream().map(Window::start).toList()),
                Collections.max(export.windows().stream().map(Window::end).toList()),
                now != null && Duration.between(now.toInstant(), clock).abs().compareTo(FAR_FROM_THE_CLOCK) > 0);
    }

    /** The generator is made anew, so that none is frozen into a native image or a snapshot of the process. */
    static String randomHex(int bytes) {
        byte[] random = new byte[bytes];
        new SecureRandom().nextBytes(random);
        return HexFormat.of().formatHex(random);
    }

    boolean hasExpiredAt(Instant now) {
        return !now.isBefore(expiresAt);
    }

    /** The fields that callers see. */
    void writeSummary(JsonWriter out) {
        out.text("id", id)
                .time("start", opens)
                .time("end", closes)
                .text("startedAt", startedAt.toString())
                .text("expiresAt", expiresAt.toString())
                .flag("replay", replay);
    }

    byte[] toBytes() {
        return JsonWriter.document(out -> {
            writeSummary(out.whole("formatVersion", StoredJson.VERSION));
            out.textIfAny("team", team).text("key", key).text("run", run).text("secret", secret);
        });
    }

    static DayStart read(byte[] stored) {
        return StoredJson.read(
                stored,
                in -> new DayStart(
                        StoredJson.text(in, "id"),
                        in.text("team"),
                        StoredJson.text(in, "key"),
                        StoredJson.text(in, "run"),
                        StoredJson.text(in, "secret"),
                        StoredJson.time(in, "startedAt").toInstant(),
                        StoredJson.time(in, "expiresAt").toInstant(),
                        StoredJson.time(in, "start"),
                        StoredJson.time(in, "end"),
                        in.flag("replay", false)));
    }

    @Override
    public String toString() {
        return "DayStart[" + key + "]";
    }
}
