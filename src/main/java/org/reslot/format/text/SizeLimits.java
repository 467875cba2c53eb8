package org.reslot.format.text;

import java.util.Locale;
import org.reslot.domain.InputException;
import org.reslot.format.Limits;

/** The sizes past which input is refused, besides those that {@link Limits} offers to callers. */
public final class SizeLimits {

    public static final int MAX_WORKBOOK_BYTES = 64 << 20;
    public static final int MAX_NESTING = 16;
    public static final int MAX_JSON_ITEMS = 2_000_000;
    public static final int MAX_KEYS = 1_000;
    public static final int MAX_ROWS = 100_000;
    public static final int MAX_KEPT_BYTES = 80 << 20;
    public static final int MAX_COLUMNS = 256;
    public static final int MAX_TEXT = 65_536;
    public static final int MAX_NAME = 200;
    public static final int MAX_WARNINGS = 100;

    public static final int MAX_APPOINTMENTS = 60_000;
    public static final int MAX_WINDOWS = 1_000;
    public static final int MAX_APPOINTMENT_WINDOWS = 6_000_000;
    public static final int MAX_RESOURCES = 1_000;
    public static final int MAX_RESOURCE_WINDOWS = 100_000;
    public static final int MAX_USES = 16;
    public static final int MAX_VISITS_PER_TRUCK = 50;
    public static final int MAX_QUEUE_STEPS = 20_000;
    public static final int MAX_POLLUTANTS = 20;
    public static final int MAX_ROADS = 100;

    private SizeLimits() {}

    /** The refusal for a limit that was passed, as in "has more than 1,000 windows". */
    public static InputException exceeded(String path, long limit, String things) {
        return new InputException(
                InputException.Kind.TOO_LARGE, path, "has more than " + grouped(limit) + " " + things + ", the limit");
    }

    public static String grouped(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }
}
