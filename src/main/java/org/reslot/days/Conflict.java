package org.reslot.days;

import org.jspecify.annotations.Nullable;
import org.reslot.format.json.Fields;
import org.reslot.format.json.JsonWriter;

/** An export and the day disagree. The message says which of them holds. */
record Conflict(
        int revision,
        Code code,
        @Nullable String appointment,
        @Nullable String window,
        String message) {

    /** The names are stable codes. */
    enum Code {
        WINDOW_CONFLICT,
        STATUS_CONFLICT,
        ETA_CONFLICT,
        CAPACITY_CONFLICT,
        MISSING_FROM_EXPORT
    }

    static void write(JsonWriter out, Conflict conflict) {
        out.whole("revision", conflict.revision)
                .text("code", conflict.code.name())
                .textIfAny("appointment", conflict.appointment)
                .textIfAny("window", conflict.window)
                .text("message", conflict.message);
    }

    static Conflict read(Fields in) {
        return new Conflict(
                StoredJson.whole(in, "revision"),
                Code.valueOf(StoredJson.text(in, "code")),
                in.text("appointment"),
                in.text("window"),
                StoredJson.text(in, "message"));
    }
}
