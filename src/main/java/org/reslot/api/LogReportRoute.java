package org.reslot.api;

import java.util.concurrent.Semaphore;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Learns from a gate log, where the door has brought a learner: the Lambda function has no simulator. Thread-safe. */
final class LogReportRoute {

    private final @Nullable BiFunction<byte[], @Nullable String, byte[]> learner;

    /** One log can take every core and some hundred megabytes. */
    private final Semaphore place = new Semaphore(1);

    LogReportRoute(@Nullable BiFunction<byte[], @Nullable String, byte[]> learner) {
        this.learner = learner;
    }

    ApiResponse answer(ApiRequest request) {
        if (learner == null) {
            return ApiResponse.problem(
                    404,
                    "No such route",
                    "This server does not learn from logs; run ./reslot learn or ./reslot serve.");
        }
        byte[] body = Compression.plainBody(request);
        if (!place.tryAcquire()) {
            return ApiResponse.busy("Another log is being read, which takes up to a minute.");
        }
        try {
            return ApiResponse.ok(learner.apply(body, request.header("Content-Type")));
        } finally {
            place.release();
        }
    }
}
