package org.reslot.lambda;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import org.reslot.api.RequestLog;
import org.reslot.jobs.Job;
import org.reslot.jobs.JobStore;
import org.reslot.jobs.aws.SqsQueues;

/** Tells the results queue how a job ended: at least once, and more often only after a crash or in a race. */
final class Notices {

    private static final int FORMAT_VERSION = 1;

    /** Well under the size that any queue takes by default. */
    private static final int MAX_BYTES = 200_000;

    private static final List<String> PLAN_FIELDS = List.of("id", "now", "summary", "reconfirm");

    private final JobStore store;
    private final SqsQueues queues;
    private final Settings settings;

    Notices(JobStore store, SqsQueues queues, Settings settings) {
        this.store = store;
        this.queues = queues;
        this.settings = settings;
    }

    /**
     * Sends the notice unless it is known to have been sent, and returns it.
     *
     * @param origin the fields that say where the job came from
     */
    byte[] publish(Job job, ObjectNode origin, RequestLog.Entry entry) {
        byte[] notice = write(job, origin);
        String sentMark =
                "jobs/" + job.id() + "/notified-" + job.status().name().toLowerCase(Locale.ROOT) + ".json";
        if (store.read(sentMark) == null) {
            queues.sendNotice(new String(notice, StandardCharsets.UTF_8));
            try {
                store.create(sentMark, notice);
            } catch (RuntimeException fault) {
                // The work is done. Failing the message now would cause the very repeat that the mark prevents.
                entry.fault(fault);
            }
        }
        return notice;
    }

    private byte[] write(Job job, ObjectNode origin) {
        ObjectNode notice = Json.object()
                .put("formatVersion", FORMAT_VERSION)
                .put("jobId", job.id().value())
                .put("status", job.status().name());
        notice.setAll(origin);
        ObjectNode details = Json.object();
        byte[] plan = job.plan();
        byte[] problem = job.problem();
        if (plan != null) {
            notice.put("bucket", settings.bucket()).put("planKey", job.id().planKey());
            JsonNode whole = Json.read(plan);
            PLAN_FIELDS.forEach(name -> details.set(name, whole.get(name)));
        } else if (problem != null) {
            details.set("problem", Json.read(problem));
        }
        byte[] full = Json.write(notice.deepCopy().setAll(details));
        return full.length <= MAX_BYTES ? full : Json.write(notice.put("truncated", true));
    }
}
