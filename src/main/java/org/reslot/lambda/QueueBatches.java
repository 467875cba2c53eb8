package org.reslot.lambda;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.reslot.api.RequestLog;
import org.reslot.domain.InputException;
import org.reslot.jobs.Job;
import org.reslot.jobs.JobId;
import org.reslot.jobs.JobWorker;
import org.reslot.jobs.Jobs;

/** Runs a batch from the request queue, and names the messages that SQS should deliver again. */
final class QueueBatches {

    private static final String ROUTE = "queue";

    private final Jobs jobs;
    private final Uploads uploads;
    private final JobWorker worker;
    private final Notices notices;
    private final RequestLog log;
    private final int maxReceiveCount;

    QueueBatches(Jobs jobs, Uploads uploads, JobWorker worker, Notices notices, RequestLog log, int maxReceiveCount) {
        this.jobs = jobs;
        this.uploads = uploads;
        this.worker = worker;
        this.notices = notices;
        this.log = log;
        this.maxReceiveCount = maxReceiveCount;
    }

    byte[] answer(JsonNode event, TimeBudget budget) {
        JsonNode records = event.path("Records");
        for (JsonNode record : records) {
            if (!record.path("eventSource").asText("").equals("aws:sqs")
                    || QueueMessage.idOf(record).isEmpty()) {
                log.begin(ROUTE).end(400);
                throw new IllegalArgumentException("Records must be SQS messages; no other event source is supported.");
            }
        }
        ObjectNode result = Json.object();
        ArrayNode failures = result.putArray("batchItemFailures");
        int messagesLeft = records.size();
        for (JsonNode record : records) {
            if (!settle(new QueueMessage(record), budget, messagesLeft--)) {
                failures.addObject().put("itemIdentifier", QueueMessage.idOf(record));
            }
        }
        return Json.write(result);
    }

    /** Whether SQS may delete the message. */
    private boolean settle(QueueMessage message, TimeBudget budget, int messagesLeft) {
        JobId id = message.jobId();
        RequestLog.Entry entry = log.begin(ROUTE).job(id);
        if (budget.isSpent()) {
            // To run into the timeout would bring back the whole batch, its finished messages too.
            entry.end(503);
            return false;
        }
        try {
            adopt(message, id);
            JobWorker.Result result = worker.run(id, budget.shareMs(messagesLeft));
            if (result != null) {
                notices.publish(result.job(), message.origin(), entry);
            }
            entry.end(result);
            return true;
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError fault) {
            if (message.receiveCount() >= maxReceiveCount && !budget.isSpent()) {
                giveUp(message, id, entry, fault);
            }
            entry.fault(fault).end(500);
            return false;
        }
    }

    private void adopt(QueueMessage message, JobId id) {
        if (message.isPointer() && message.hasOneField()) {
            uploads.adopt(id, message.snapshotKey(), "/" + QueueMessage.POINTER_FIELD, null);
        } else if (message.isPointer()) {
            String reason = "A pointer has no field but " + QueueMessage.POINTER_FIELD
                    + ". It cannot name another bucket, a URL or a setting.";
            jobs.refuse(id, message.body(), new InputException(InputException.Kind.INVALID, "", reason));
        } else if (!message.isStoredJob()) {
            jobs.adopt(id, message.body(), null);
        }
    }

    /** The message is bound for the dead-letter queue, so whoever waits for the job should hear of it. */
    private void giveUp(QueueMessage message, JobId id, RequestLog.Entry entry, Throwable fault) {
        try {
            Job job = worker.giveUp(id);
            if (job != null) {
                notices.publish(job, message.origin(), entry);
            }
        } catch (RuntimeException stillFailing) {
            fault.addSuppressed(stillFailing);
        }
    }
}
