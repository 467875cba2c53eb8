package org.reslot.format.log;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.reslot.format.text.Text;

/** What a column of a gate log can hold, beyond the fields of a booking. */
enum LogField {
    ARRIVAL("arrival"),
    ARRIVAL_DATE("arrivalDate"),
    /** When a truck that had waited outside was let in, or its service began. */
    ENTRY("entry"),
    DEPARTURE("departure"),
    DEPARTURE_DATE("departureDate");

    private final String field;

    LogField(String field) {
        this.field = field;
    }

    /** Its name in {@code --column}. */
    String field() {
        return field;
    }

    static @Nullable LogField named(String name) {
        return Arrays.stream(values())
                .filter(value -> Text.key(value.field).equals(Text.key(name)))
                .findFirst()
                .orElse(null);
    }
}
