package org.reslot.jobs;

import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.reslot.domain.InputException;
import org.reslot.format.JsonOutput;

/** Takes jobs in and looks them up. Every step can be repeated, so a retry finishes what a crash left half done. */
public final class Jobs {
    private final JobStore store;
    private final JobQueue queue;
    private final Clock clock;
    private final Duration timeToLive;
    private final boolean keptToCallers;

    public Jobs(JobStore store, JobQueue queue, Clock clock, Duration timeToLive) {
        this(store, queue, clock, timeToLive, false);
    }

    private Jobs(JobStore store, JobQueue queue, Clock clock, Duration timeToLive, boolean keptToCallers) {
        this.store = store;
        this.queue = queue;
        this.clock = clock;
        this.timeToLive = timeToLive;
        this.keptToCallers = keptToCallers;
    }

    /** The same jobs, but each caller has idempotency keys of its own, and a job that it submits is for it alone. */
    public Jobs keptToCallers() {
        return new Jobs(store, queue, clock, timeToLive, true);
    }

    /** Submits a job for nobody in particular. */
    public Job submit(byte[] request, @Nullable String contentType, @Nullable String idempotencyKey) {
        return submit(request, contentType, idempotencyKey, null);
    }

    /**
     * Stores the request and queues it. Calls with the same key and request give the same job.
     *
     * @param request a JSON snapshot or envelope
     * @param caller whom the authoriser names, if anyone
     * @throws SubmissionException if the queue is full or the key belongs to something else
     */
    public Job submit(
            byte[] request, @Nullable String contentType, @Nullable String idempotencyKey, @Nullable String caller) {
        JobRecord fresh = newRecord(JobId.random(), request).withSender(contentType, ownerOf(caller));
        JobRecord record;
        if (idempotencyKey == null) {
            requireRoom();
            record = fresh;
        } else {
            record = claim(JobKeys.claim(idempotencyKey, fresh.owner()), fresh);
        }
        Job job = record.equals(fresh) ? Job.of(record, null, null) : Job.read(store, record);
        if (job.status() == Job.Status.QUEUED) {
            write(record, request);
            queue.send(record.id());
        }
        return job;
    }

    /**
     * The id of the job that goes by this name, such as a trigger's terminal and time. It is drawn at random on the
     * first call and stored, so it is the same for every repeat, and nobody can work it out from the name.
     */
    public JobId idFor(String name) {
        String key = JobKeys.name(name);
        JobRecord holder = JobRecord.read(store, key);
        if (holder != null) {
            return holder.id();
        }
        // Release 1.0 derived the id from the name, and a repeat may straddle the upgrade.
        JobId derived = JobId.derivedFrom(name);
        if (isStored(derived)) {
            return derived;
        }
        JobRecord fresh = newRecord(JobId.derivedFrom(JobId.random().value()), new byte[0]);
        return store.create(key, fresh.toBytes())
                ? fresh.id()
                : Objects.requireNonNull(JobRecord.read(store, key), key).id();
    }

    /**
     * Stores a request that came by a queue or a schedule, for the caller to hand to a {@link JobWorker} itself. The
     * first call for an id decides what the job is; later ones change nothing. The request need not be valid.
     *
     * @param forcedNow replaces the snapshot's own {@code now}
     */
    public void adopt(JobId id, byte[] request, @Nullable Instant forcedNow) {
        if (!isStored(id)) {
            write(newRecord(id, request).withForcedNow(forcedNow), request);
        }
    }

    /** Like {@link #adopt}, for a request that has failed before its snapshot could be fetched. */
    public void refuse(JobId id, byte[] request, InputException why) {
        if (!isStored(id)) {
            store.create(JobKeys.refusal(id), JsonOutput.problem(why));
            write(newRecord(id, request), request);
        }
    }

    /** Whether a worker would find this job, expired or not. */
    public boolean isStored(JobId id) {
        return store.read(JobKeys.record(id)) != null;
    }

    /** Finds a job for nobody in particular. */
    public @Nullable Job find(JobId id) {
        return find(id, null);
    }

    /** The job, or null if it is unknown, has expired or is kept to another caller. */
    public @Nullable Job find(JobId id, @Nullable String caller) {
        JobRecord record = JobRecord.read(store, JobKeys.record(id));
        if (record == null || record.isExpiredAt(clock.instant())) {
            return null;
        }
        String owner = record.owner();
        return keptToCallers && owner != null && !owner.equals(ownerOf(caller)) ? null : Job.read(store, record);
    }

    /** Where a client can fetch a finished job's plan straight from the store, if the store allows that. */
    public @Nullable URI planLink(JobId id) {
        return store.downloadLink(JobKeys.plan(id));
    }

    private JobRecord claim(String key, JobRecord fresh) {
        JobRecord holder = JobRecord.read(store, key);
        if (holder == null) {
            requireRoom();
            if (store.create(key, fresh.toBytes())) {
                return fresh;
            }
            holder = Objects.requireNonNull(JobRecord.read(store, key), key);
        }
        if (holder.isExpiredAt(clock.instant())) {
            throw new SubmissionException(SubmissionException.Kind.KEY_HAS_EXPIRED_JOB);
        }
        if (!holder.requestSha256().equals(fresh.requestSha256())) {
            throw new SubmissionException(SubmissionException.Kind.KEY_HAS_OTHER_BODY);
        }
        return holder;
    }

    private void requireRoom() {
        if (queue.isFull()) {
            throw new SubmissionException(SubmissionException.Kind.QUEUE_FULL);
        }
    }

    private @Nullable String ownerOf(@Nullable String caller) {
        return keptToCallers && caller != null ? Digests.sha256(caller) : null;
    }

    private JobRecord newRecord(JobId id, byte[] request) {
        Instant now = clock.instant().truncatedTo(ChronoUnit.SECONDS);
        return new JobRecord(id, now, now.plus(timeToLive), null, Digests.sha256(request), null, null);
    }

    /** The record goes last: once it is there, the job is whole. */
    private void write(JobRecord record, byte[] request) {
        store.create(JobKeys.request(record), request);
        store.create(JobKeys.record(record.id()), record.toBytes());
    }
}
