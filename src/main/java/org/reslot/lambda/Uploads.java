package org.reslot.lambda;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.reslot.domain.InputException;
import org.reslot.domain.InputException.Kind;
import org.reslot.format.Bodies;
import org.reslot.format.Limits;
import org.reslot.jobs.JobId;
import org.reslot.jobs.Jobs;
import org.reslot.jobs.aws.S3JobStore;

/** Makes jobs of the snapshots that users put in the deployment's bucket. Nothing outside their prefix can be named. */
final class Uploads {

    private static final String PREFIX = "snapshots/";
    private static final int MAX_KEY_BYTES = 1024;

    private final S3JobStore store;
    private final Jobs jobs;

    Uploads(S3JobStore store, Jobs jobs) {
        this.store = store;
        this.jobs = jobs;
    }

    static String latestOf(String terminal) {
        return PREFIX + terminal + "/latest.json";
    }

    /** Named by its day, so that yesterday's export cannot start today. */
    static String exportOf(String terminal, String day) {
        return PREFIX + terminal + "/days/" + day + ".json";
    }

    /**
     * Copies the snapshot into the job, so that a later upload under the same key cannot change it. A key that leads to
     * no snapshot makes a failed job.
     *
     * @param field where in the event the key came from
     */
    void adopt(JobId id, String key, String field, @Nullable Instant forcedNow) {
        if (jobs.isStored(id)) {
            return;
        }
        try {
            jobs.adopt(id, read(key, field), forcedNow);
        } catch (InputException refusal) {
            jobs.refuse(id, new byte[0], refusal);
        }
    }

    /** The snapshot under this key, unzipped. */
    byte[] read(String key, String field) {
        byte[] snapshot = readIfAny(key, field);
        if (snapshot == null) {
            throw new InputException(Kind.INVALID, field, "The bucket has no object " + key + ".");
        }
        return snapshot;
    }

    byte @Nullable [] readIfAny(String key, String field) {
        if (!isAllowed(key)) {
            throw new InputException(
                    Kind.INVALID,
                    field,
                    "Must be a key under " + PREFIX + " in the deployment's own bucket, such as " + latestOf("north")
                            + ".");
        }
        byte[] content = store.readAtMost(key, Limits.MAX_BYTES + 1);
        if (content == null) {
            return null;
        }
        if (content.length > Limits.MAX_BYTES) {
            throw new InputException(Kind.TOO_LARGE, field, key + " is larger than " + Limits.MAX_BYTES + " bytes.");
        }
        boolean gzipped = content.length > 2 && content[0] == (byte) 0x1f && content[1] == (byte) 0x8b;
        return gzipped ? Bodies.gunzip(content) : content;
    }

    private static boolean isAllowed(String key) {
        return key.startsWith(PREFIX)
                && key.getBytes(StandardCharsets.UTF_8).length <= MAX_KEY_BYTES
                && key.codePoints().noneMatch(Uploads::isUnsafe)
                && Arrays.stream(key.split("/", -1))
                        .noneMatch(segment -> segment.isEmpty() || segment.equals(".") || segment.equals(".."));
    }

    private static boolean isUnsafe(int character) {
        return character == '\\'
                || Character.isISOControl(character)
                || Character.getType(character) == Character.SURROGATE;
    }
}
