package org.reslot.lambda;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.reslot.api.ApiResponse;
import org.reslot.api.RequestLog;
import org.reslot.format.json.JsonWriter;
import org.reslot.jobs.Job;
import org.reslot.jobs.JobStore;
import org.reslot.jobs.aws.SqsQueues;

/** Tells the results queue how a job or a day's update ended: at least once, and more often only after a repeat. */
final class Notices {

    private static final int FORMAT_VERSION = 1;

    /** Well under the size that any queue takes by default. */
    private static final int MAX_BYTES = 200_000;

    private static final List<String> PLAN_FIELDS = List.of("id", "now", "summary", "reconfirm");
    private static final List<String> UPDATE_FIELDS = List.of("revision", "conflicts", "warnings");

    private final JobStore store;
    private final SqsQueues queues;
    private final Settings settings;

    Notices(JobStore store, SqsQueues queues, Settings settings) {
        this.store = store;
        this.queues = queues;
        this.settings = settings;
    }

    /** Sends the job's notice unless it is known to have been sent, and returns it. */
    byte[] publish(Job job, Origin origin, RequestLog.Entry entry) {
        byte[] notice = ofJob(job, origin);
        String sentMark =
                "jobs/" + job.id() + "/notified-" + job.status().name().toLowerCase(Locale.ROOT) + ".json";
        if (store.read(sentMark) == null) {
            send(notice);
            try {
                store.create(sentMark, notice);
            } catch (RuntimeException fault) {
                // The work is done. Failing the message now would cause the very repeat that the mark prevents.
                entry.fault(fault);
            }
        }
        return notice;
    }

    /** SQS refuses some of the characters that an id may hold, so it gets ASCII. */
    void send(byte[] notice) {
        queues.sendNotice(new String(JsonWriter.ascii(notice), StandardCharsets.US_ASCII));
    }

    /** What became of an update of a live day. The day sends the changes themselves. */
    static byte[] receipt(ApiResponse answer, Origin origin) {
        boolean done = answer.status() == 200;
        return withinLimit(
                head -> origin.write(head.text("type", "DAY_RECEIPT").text("status", done ? "DONE" : "FAILED")),
                done ? copyOf(UPDATE_FIELDS, answer.body()) : details -> details.raw("problem", answer.body()));
    }

    private byte[] ofJob(Job job, Origin origin) {
        byte[] plan = job.plan();
        byte[] problem = job.problem();
        return withinLimit(
                head -> {
                    origin.write(head.text("jobId", job.id().value())
                            .text("status", job.status().name()));
                    if (plan != null) {
                        head.text("bucket", settings.bucket())
                                .text("planKey", job.id().planKey());
                    }
                },
                details -> {
                    if (plan != null) {
                        copyOf(PLAN_FIELDS, plan).accept(details);
                    } else if (problem != null) {
                        details.raw("problem", problem);
                    }
                });
    }

    private static Consumer<JsonWriter> copyOf(List<String> names, byte[] object) {
        Map<String, byte[]> fields = EventJson.rawFields(object);
        return out -> {
            for (String name : names) {
                byte[] value = fields.get(name);
                if (value == null) {
                    out.nothing(name);
                } else {
                    out.raw(name, value);
                }
            }
        };
    }

    private static byte[] withinLimit(Consumer<JsonWriter> head, Consumer<JsonWriter> details) {
        Consumer<JsonWriter> start = out -> head.accept(out.whole("formatVersion", FORMAT_VERSION));
        byte[] full = JsonWriter.ascii(JsonWriter.document(start.andThen(details)));
        return full.length <= MAX_BYTES ? full : JsonWriter.document(start.andThen(out -> out.flag("truncated", true)));
    }
}
