package org.reslot.lambda;

import org.reslot.format.json.JsonWriter;

/** Writes the fields of a notice that say which message or trigger it answers. */
interface Origin {

    void write(JsonWriter notice);
}
