package org.reslot.days;

import java.util.ArrayList;
import java.util.List;
import org.reslot.format.text.Text;

/** Gathers the conflicts of one export, up to a limit. */
final class ConflictList {

    private final int revision;
    private final List<Conflict> conflicts = new ArrayList<>();
    private int leftOut;
    private Conflict.Code lastCode = Conflict.Code.MISSING_FROM_EXPORT;

    ConflictList(int revision) {
        this.revision = revision;
    }

    void ofBooking(Conflict.Code code, String id, String clause) {
        add(new Conflict(revision, code, id, null, "Booking " + Text.quote(id) + " " + clause + "."));
    }

    void ofWindow(Conflict.Code code, String id, String clause) {
        add(new Conflict(revision, code, null, id, "Window " + Text.quote(id) + " " + clause + "."));
    }

    List<Conflict> toList() {
        List<Conflict> all = new ArrayList<>(conflicts);
        if (leftOut > 0) {
            all.add(new Conflict(revision, lastCode, null, null, leftOut + " more conflicts are left out."));
        }
        return all;
    }

    private void add(Conflict conflict) {
        if (conflicts.size() < DayLimits.CONFLICTS) {
            conflicts.add(conflict);
        } else {
            leftOut++;
            lastCode = conflict.code();
        }
    }
}
