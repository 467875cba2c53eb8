package org.reslot.format.snapshot;

import java.util.List;
import java.util.Objects;
import org.reslot.domain.Snapshot;
import org.reslot.format.Bodies;
import org.reslot.format.ReadOptions;
import org.reslot.format.bookings.BookingsReader;
import org.reslot.format.bookings.SheetOptions;
import org.reslot.format.json.Fields;
import org.reslot.format.json.JsonTree;
import org.reslot.format.table.FileKinds;
import org.reslot.format.text.Findings;
import org.reslot.format.text.SizeLimits;

/** Reads a snapshot from a JSON object, which may be an envelope with a terminal and a file of bookings. */
public final class SnapshotReader {

    private SnapshotReader() {}

    /** The result may only be used once the findings have accepted it. */
    public static Snapshot read(Fields fields, ReadOptions options) {
        if (!fields.has("windows")
                && !fields.has("windowPattern")
                && (fields.has("terminal") || fields.has("bookings"))) {
            return envelope(fields, options);
        }
        TerminalSetup terminal = TerminalSetup.read(fields, options);
        String place = fields.path("appointments");
        if (!fields.keys().contains("appointments")) {
            fields.findings().warn("NO_APPOINTMENTS", place, "is missing, so there is nothing to plan");
        }
        List<Fields> entries = fields.objects("appointments", SizeLimits.MAX_APPOINTMENTS);
        return terminal.with(AppointmentsReader.read(entries, terminal), place);
    }

    private static Snapshot envelope(Fields envelope, ReadOptions options) {
        envelope.expect(List.of("bookings", "terminal")).require("bookings");
        if (!envelope.has("terminal")) {
            envelope.fault("terminal", "is required: a file of bookings does not tell the windows and their quotas");
        }
        Fields terminalFields = envelope.object("terminal");
        Fields file = envelope.object("bookings").expect(List.of("name", "dateOrder", "encoding", "sheet", "base64"));
        envelope.findings().refuseIfFaulty();
        byte[] bytes = file.raw("base64") instanceof byte[] decoded ? decoded : null;
        if (bytes == null) {
            file.fault("base64", "is required, as the file's bytes in base64" + file.misspelling("base64"));
        }
        TerminalSetup terminal = TerminalSetup.readAlone(terminalFields, options);
        SheetOptions sheet = terminal.sheetOptions().overriddenBy(file);
        envelope.findings().refuseIfFaulty();
        return withBookings(terminal, Objects.requireNonNull(bytes), sheet, file.path());
    }

    /**
     * A terminal with the bookings of a CSV, xlsx or JSON file, zipped with gzip or not.
     *
     * @param place what to call the file as a whole in a fault
     */
    public static Snapshot withBookings(TerminalSetup terminal, byte[] file, SheetOptions options, String place) {
        byte[] bytes = Bodies.unzipped(file);
        if (!FileKinds.looksLikeJson(bytes)) {
            return terminal.with(BookingsReader.read(bytes, terminal, options), place);
        }
        Findings findings = terminal.findings();
        Object root = JsonTree.parse(bytes, options.encoding(), findings);
        List<Fields> entries = root instanceof List<?> list
                ? Fields.objects(list, "", findings)
                : Fields.ofDocument(root, findings)
                        .expect(List.of("appointments"))
                        .require("appointments")
                        .objects("appointments", SizeLimits.MAX_APPOINTMENTS);
        return terminal.with(AppointmentsReader.read(entries, terminal), place);
    }
}
