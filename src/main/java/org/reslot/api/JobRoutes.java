package org.reslot.api;

import java.net.URI;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.reslot.format.Requests;
import org.reslot.format.json.JsonWriter;
import org.reslot.jobs.Job;
import org.reslot.jobs.JobId;
import org.reslot.jobs.Jobs;
import org.reslot.jobs.SubmissionException;

/** The calls that hand in a snapshot and collect its plan later. */
final class JobRoutes {
    private final Jobs jobs;
    private final int maxResponseBytes;

    JobRoutes(Jobs jobs, int maxResponseBytes) {
        this.jobs = jobs;
        this.maxResponseBytes = maxResponseBytes;
    }

    ApiResponse submit(ApiRequest request, RequestLog.Entry entry) {
        String key = request.idempotencyKey();
        byte[] body = Compression.plainBody(request);
        // A caller who is still on the line should hear of faults now, not from a failed job.
        Requests.snapshot(body, request.header("Content-Type"));
        Job job;
        try {
            job = jobs.submit(body, request.header("Content-Type"), key, request.callerName());
        } catch (SubmissionException e) {
            return refusal(e.kind());
        } catch (RuntimeException e) {
            return unavailable(
                    entry, e, "The job may not have been stored. Send it again, with the same Idempotency-Key.");
        }
        entry.job(job.id());
        return ApiResponse.of(202, ApiResponse.JSON, JsonWriter.document(job, JobRoutes::writeHead))
                .withHeader("Location", Route.JOB_PREFIX + job.id());
    }

    ApiResponse find(ApiRequest request, RequestLog.Entry entry) {
        JobId id = JobId.parse(request.path().substring(Route.JOB_PREFIX.length()));
        Job job;
        try {
            job = id == null ? null : jobs.find(id, request.callerName());
        } catch (RuntimeException e) {
            return unavailable(entry, e, "The job could not be read. Ask again.");
        }
        if (job == null) {
            return ApiResponse.problem(404, "No such job", "No job has this id. It may have expired.");
        }
        entry.job(job.id());
        ApiResponse whole = Compression.compressFor(request, ok(json -> {
            writeHead(json, job);
            writeStored(json, "plan", job.plan());
            writeStored(json, "problem", job.problem());
        }));
        if (job.status() == Job.Status.QUEUED) {
            return whole.withRetryAfter();
        }
        URI link = job.status() == Job.Status.DONE && whole.body().length > maxResponseBytes
                ? jobs.planLink(job.id())
                : null;
        if (link == null) {
            return whole;
        }
        return ok(json -> {
            writeHead(json, job);
            json.text("planUrl", link.toString());
        });
    }

    private static ApiResponse refusal(SubmissionException.Kind kind) {
        return switch (kind) {
            case QUEUE_FULL -> ApiResponse.busy("Too many jobs are waiting. Send this one again shortly.");
            case KEY_HAS_OTHER_BODY ->
                ApiResponse.problem(
                        422,
                        "Idempotency-Key is already used",
                        "This Idempotency-Key was first sent with a different body. Use a new key for a new snapshot.");
            case KEY_HAS_EXPIRED_JOB ->
                ApiResponse.problem(
                        409,
                        "Idempotency-Key is already used",
                        "This Idempotency-Key belongs to a job that has expired. Use a new key.");
        };
    }

    private static ApiResponse unavailable(RequestLog.Entry entry, RuntimeException fault, String message) {
        entry.fault(fault);
        return ApiResponse.problem(503, "The job store or queue is unavailable", message)
                .withRetryAfter();
    }

    private static ApiResponse ok(Consumer<JsonWriter> fields) {
        return ApiResponse.ok(JsonWriter.document(fields));
    }

    private static void writeHead(JsonWriter json, Job job) {
        json.text("id", job.id().value())
                .text("status", job.status().name())
                .text("submittedAt", job.submittedAt().toString())
                .text("expiresAt", job.expiresAt().toString());
    }

    private static void writeStored(JsonWriter json, String name, byte @Nullable [] stored) {
        if (stored != null) {
            json.raw(name, stored);
        }
    }
}
