package org.reslot.format.snapshot;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.reslot.domain.Appointment;
import org.reslot.domain.Choice;
import org.reslot.domain.Snapshot;
import org.reslot.domain.Window;
import org.reslot.format.json.Fields;
import org.reslot.format.text.Findings;
import org.reslot.format.text.Text;

/** Reads references to a snapshot's appointments and windows. */
public final class ChoicesReader {

    /** A plan's own assignments can be sent back as they are. */
    private static final List<String> FIELDS = List.of(
            "appointment", "window", "truck", "company", "outcome", "from", "start", "end", "reason", "message");

    private final Set<String> appointments = new HashSet<>();
    private final Set<String> windows = new LinkedHashSet<>();
    private final boolean checked;

    /** References are only checked against a snapshot without faults, since another may have lost entries. */
    public ChoicesReader(Snapshot snapshot, Findings findings) {
        checked = findings.faultCount() == 0;
        for (Appointment appointment : snapshot.appointments()) {
            appointments.add(appointment.id());
        }
        for (Window window : snapshot.windows()) {
            windows.add(window.id());
        }
    }

    public List<Choice> choices(List<Fields> entries) {
        List<Choice> choices = new ArrayList<>();
        Map<String, Fields> places = new HashMap<>();
        for (Fields entry : entries) {
            String appointment = appointment(entry.expect(FIELDS));
            String window = entry.name("window");
            if (!entry.keys().contains("window") && !entry.has("outcome")) {
                entry.fault(
                        "window", "is required; null leaves the appointment unplaced" + entry.misspelling("window"));
            } else if (checked && window != null && !windows.contains(window)) {
                entry.fault(
                        "window", Text.quote(window) + " is not the id of a window" + Text.suggestion(window, windows));
            }
            if (appointment != null) {
                Fields first = places.putIfAbsent(appointment, entry);
                if (first != null) {
                    entry.fault("appointment", Text.quote(appointment) + " already has a window in " + first.path());
                }
                choices.add(new Choice(appointment, window));
            }
        }
        return List.copyOf(choices);
    }

    public @Nullable String appointment(Fields entry) {
        String id = entry.require("appointment").name("appointment");
        if (checked && id != null && !appointments.contains(id)) {
            entry.fault("appointment", Text.quote(id) + " is not the id of an appointment");
        }
        return id;
    }
}
