package org.reslot.format.snapshot;

import java.util.List;
import java.util.Objects;
import org.reslot.format.Bodies;
import org.reslot.format.json.Fields;

/**
 * A terminal and a file of bookings in one JSON object.
 *
 * @param terminal empty if there is none
 * @param file what is said of the bookings' file
 */
public record Envelope(Fields terminal, Fields file, byte[] bytes) {

    public static Envelope read(Fields envelope) {
        Fields terminal = envelope.require("bookings").object("terminal");
        Fields file = envelope.object("bookings").expect(List.of("name", "dateOrder", "encoding", "sheet", "base64"));
        envelope.findings().refuseIfFaulty();
        byte[] bytes = file.raw("base64") instanceof byte[] decoded ? decoded : null;
        if (bytes == null) {
            file.fault("base64", "is required, as the file's bytes in base64" + file.misspelling("base64"));
        }
        if (terminal.raw("base64") instanceof byte[] typed) {
            terminal = terminal.replacedBy(Bodies.unzipped(typed));
        }
        envelope.findings().refuseIfFaulty();
        return new Envelope(terminal, file, Objects.requireNonNull(bytes));
    }
}
