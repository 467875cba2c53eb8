package org.reslot.format;

/** The sizes past which input is refused. They bound memory and set-up time, and lie well above real use. */
public final class Limits {

    /** Of a request or a file, before and after gzip. */
    public static final int MAX_BYTES = 32 << 20;

    public static final long MAX_TIME_LIMIT_MS = 900_000;
    public static final int MAX_ITERATIONS = 1_000_000_000;

    private Limits() {}
}
