package org.reslot.lambda;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.reslot.jobs.JobId;
import org.reslot.jobs.aws.SqsQueues;

/** One record of an SQS event: a snapshot, a pointer to one, or the id of a job that the HTTP API stored. */
final class QueueMessage {

    static final String POINTER_FIELD = "snapshotKey";

    private static final String KEY_ATTRIBUTE = "idempotencyKey";
    private static final int MAX_ECHOED_KEY_LENGTH = 255;

    private final JsonNode record;
    private final byte[] body;
    private final Set<String> fields;
    private final @Nullable JobId storedJob;

    QueueMessage(JsonNode record) {
        this.record = record;
        this.body = record.path("body").asText("").getBytes(StandardCharsets.UTF_8);
        this.fields = Json.envelopeFields(body);
        this.storedJob = fields.equals(Set.of(SqsQueues.JOB_FIELD)) ? JobId.parse(text(SqsQueues.JOB_FIELD)) : null;
    }

    static String idOf(JsonNode record) {
        return record.path("messageId").asText("");
    }

    byte[] body() {
        return body;
    }

    int receiveCount() {
        return record.path("attributes").path("ApproximateReceiveCount").asInt(1);
    }

    boolean isStoredJob() {
        return storedJob != null;
    }

    boolean isPointer() {
        return fields.contains(POINTER_FIELD);
    }

    boolean hasOneField() {
        return fields.size() == 1;
    }

    String snapshotKey() {
        return text(POINTER_FIELD);
    }

    /** The same for every delivery. A sender's key also outlasts a resend and a redrive, which change the message id. */
    JobId jobId() {
        if (storedJob != null) {
            return storedJob;
        }
        String key = idempotencyKey();
        if (!key.isEmpty()) {
            return JobId.derivedFrom(
                    "queue\n" + key.length() + "\n" + key + record.path("body").asText(""));
        }
        JobId id = JobId.parse(idOf(record));
        return id != null ? id : JobId.derivedFrom("message\n" + idOf(record));
    }

    /** What a sender needs to match a notice with its message. */
    ObjectNode origin() {
        if (storedJob != null) {
            return Json.object().put("source", "api");
        }
        ObjectNode origin = Json.object().put("source", "queue").put("messageId", idOf(record));
        String key = idempotencyKey();
        return key.isEmpty() || key.length() > MAX_ECHOED_KEY_LENGTH ? origin : origin.put(KEY_ATTRIBUTE, key);
    }

    private String idempotencyKey() {
        return record.path("messageAttributes")
                .path(KEY_ATTRIBUTE)
                .path("stringValue")
                .asText("");
    }

    private String text(String field) {
        JsonNode value = Json.read(body).path(field);
        return value.isTextual() ? value.asText() : "";
    }
}
