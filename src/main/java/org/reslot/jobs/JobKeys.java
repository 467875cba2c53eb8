package org.reslot.jobs;

import org.jspecify.annotations.Nullable;

/** The layout of the store. */
final class JobKeys {
    static final String JOBS = "jobs/";
    static final String PLANS = "plans/";

    /** The underscore keeps these apart from every job id. */
    static final String CLAIMS = JOBS + "_keys/";

    static final String NAMES = JOBS + "_names/";

    private JobKeys() {}

    static String folder(JobId id) {
        return JOBS + id + "/";
    }

    static String record(JobId id) {
        return folder(id) + "job.json";
    }

    /** Named by its digest, so that a record can only ever be paired with the body that it was made for. */
    static String request(JobRecord record) {
        return folder(record.id()) + "request-" + record.requestSha256() + ".json";
    }

    static String refusal(JobId id) {
        return folder(id) + "refused.json";
    }

    static String abandonment(JobId id) {
        return folder(id) + "abandoned.json";
    }

    static String plan(JobId id) {
        return PLANS + id + ".json";
    }

    /** Only the digest of a caller's key reaches the store. No key without an owner can spell an owner's claim. */
    static String claim(String idempotencyKey, @Nullable String owner) {
        return CLAIMS + (owner == null ? "" : owner + "-") + Digests.sha256(idempotencyKey) + ".json";
    }

    static String name(String name) {
        return NAMES + Digests.sha256(name) + ".json";
    }
}
