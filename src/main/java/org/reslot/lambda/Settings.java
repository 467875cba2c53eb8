package org.reslot.lambda;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The function's environment. A wrong number stops the start; a missing name stops only the events that need it. */
final class Settings {

    private static final String BUCKET = "RESLOT_BUCKET";
    private static final String REQUEST_QUEUE = "RESLOT_REQUEST_QUEUE_URL";
    private static final String RESULT_QUEUE = "RESLOT_RESULT_QUEUE_URL";
    private static final String TIMEOUT = "RESLOT_TIMEOUT_SECONDS";

    private final Map<String, String> environment;
    private final Duration timeout;
    private final Duration jobTimeToLive;
    private final int maxReceiveCount;

    Settings(Map<String, String> environment) {
        this.environment = environment;
        this.timeout = Duration.ofSeconds(number(TIMEOUT, 30, 5, 900));
        this.jobTimeToLive = Duration.ofHours(number("RESLOT_JOB_TTL_HOURS", 24, 1, 1_000_000));
        this.maxReceiveCount = number("RESLOT_MAX_RECEIVE_COUNT", 5, 1, 1000);
    }

    /** The function's own timeout. Funqy does not pass on Lambda's context, which would tell the time left. */
    Duration timeout() {
        return timeout;
    }

    Duration jobTimeToLive() {
        return jobTimeToLive;
    }

    /** The delivery after which SQS moves a message to the dead-letter queue. */
    int maxReceiveCount() {
        return maxReceiveCount;
    }

    String bucket() {
        return required(BUCKET);
    }

    String requestQueueUrl() {
        return required(REQUEST_QUEUE);
    }

    String resultQueueUrl() {
        return required(RESULT_QUEUE);
    }

    /** What a full deployment sets and this one does not. */
    List<String> unset() {
        return Stream.of(BUCKET, REQUEST_QUEUE, RESULT_QUEUE, TIMEOUT)
                .filter(name -> text(name).isEmpty())
                .toList();
    }

    /** Whether this process starts well before its first event, so that nobody waits for a warm-up. */
    boolean startsAheadOfUse() {
        String type = text("AWS_LAMBDA_INITIALIZATION_TYPE");
        return type.equals("snap-start") || type.equals("provisioned-concurrency");
    }

    private String required(String name) {
        String value = text(name);
        if (value.isEmpty()) {
            throw new IllegalStateException(name + " is not set");
        }
        return value;
    }

    private int number(String name, int fallback, int least, int most) {
        String value = text(name);
        if (value.isEmpty()) {
            return fallback;
        }
        int number = value.matches("\\d{1,9}") ? Integer.parseInt(value) : -1;
        if (number < least || number > most) {
            throw new IllegalArgumentException(
                    name + " must be a whole number from " + least + " to " + most + ", not \"" + value + "\"");
        }
        return number;
    }

    private String text(String name) {
        return environment.getOrDefault(name, "").strip();
    }
}
