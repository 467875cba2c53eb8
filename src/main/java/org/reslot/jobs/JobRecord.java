package org.reslot.jobs;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.reslot.format.json.JsonWriter;

/**
 * What is stored about a job when it is submitted.
 *
 * @param submittedAt also the plan's {@code now} if the snapshot has none
 * @param forcedNow the plan's {@code now} whatever the snapshot says
 * @param contentType of the request, since it may name a character set
 * @param owner the digest of the only caller who may see the job, if jobs are kept to their callers
 */
record JobRecord(
        JobId id,
        Instant submittedAt,
        Instant expiresAt,
        @Nullable Instant forcedNow,
        String requestSha256,
        @Nullable String contentType,
        @Nullable String owner) {
    private static final int FORMAT_VERSION = 1;
    private static final JsonFactory JSON = new JsonFactory();

    boolean isExpiredAt(Instant time) {
        return !time.isBefore(expiresAt);
    }

    JobRecord withForcedNow(@Nullable Instant value) {
        return new JobRecord(id, submittedAt, expiresAt, value, requestSha256, contentType, owner);
    }

    JobRecord withSender(@Nullable String newContentType, @Nullable String newOwner) {
        return new JobRecord(id, submittedAt, expiresAt, forcedNow, requestSha256, newContentType, newOwner);
    }

    byte[] toBytes() {
        return JsonWriter.document(out -> out.whole("formatVersion", FORMAT_VERSION)
                .text("id", id.value())
                .text("submittedAt", submittedAt.toString())
                .text("expiresAt", expiresAt.toString())
                .textIfAny("forcedNow", forcedNow == null ? null : forcedNow.toString())
                .text("requestSha256", requestSha256)
                .textIfAny("contentType", contentType)
                .textIfAny("owner", owner));
    }

    /** The record under the key, or null if there is none. Fields that this release does not know are passed over. */
    static @Nullable JobRecord read(JobStore store, String key) {
        byte[] content = store.read(key);
        if (content == null) {
            return null;
        }
        Map<String, String> fields = fields(content, key);
        String version = required(fields, "formatVersion", key);
        if (!version.equals(Integer.toString(FORMAT_VERSION))) {
            throw new IllegalStateException(
                    key + " has format version " + version + ", but this release reads " + FORMAT_VERSION);
        }
        String forcedNow = fields.get("forcedNow");
        return new JobRecord(
                new JobId(required(fields, "id", key)),
                Instant.parse(required(fields, "submittedAt", key)),
                Instant.parse(required(fields, "expiresAt", key)),
                forcedNow == null ? null : Instant.parse(forcedNow),
                required(fields, "requestSha256", key),
                fields.get("contentType"),
                fields.get("owner"));
    }

    private static Map<String, String> fields(byte[] content, String key) {
        Map<String, String> fields = new HashMap<>();
        try (JsonParser json = JSON.createParser(content)) {
            json.nextToken();
            for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
                json.nextToken();
                fields.put(name, json.getText());
                json.skipChildren();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(key + " is not a job record", e);
        }
        return fields;
    }

    private static String required(Map<String, String> fields, String name, String key) {
        String value = fields.get(name);
        if (value == null) {
            throw new IllegalStateException(key + " has no " + name);
        }
        return value;
    }
}
