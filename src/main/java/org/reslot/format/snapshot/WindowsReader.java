package org.reslot.format.snapshot;

import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.reslot.domain.Window;
import org.reslot.format.json.Fields;
import org.reslot.format.text.Findings;
import org.reslot.format.text.Range;
import org.reslot.format.text.SizeLimits;
import org.reslot.format.text.Text;
import org.reslot.format.time.Times;

/** Reads and checks a list of windows. */
final class WindowsReader {

    private static final List<String> FIELDS =
            List.of("id", "start", "end", "quota", "limits", "lanes", "peak", "surcharge");
    private static final Duration SHORTEST = Duration.ofMinutes(1);
    private static final Duration LONGEST = Duration.ofDays(7);

    private WindowsReader() {}

    static WindowIndex read(Fields snapshot, Times times) {
        Findings findings = snapshot.findings();
        int faultsBefore = findings.faultCount();
        List<Fields> entries = snapshot.objects("windows", SizeLimits.MAX_WINDOWS);
        if (entries.isEmpty() && findings.faultCount() == faultsBefore) {
            snapshot.fault(
                    "windows",
                    "must list at least one window, unless there is a \"windowPattern\""
                            + snapshot.misspelling("windows"));
        }
        List<Window> windows = new ArrayList<>();
        Map<String, Fields> places = new HashMap<>();
        Set<String> faultyIds = new HashSet<>();
        for (Fields entry : entries) {
            String id =
                    entry.expect(FIELDS).require("id", "start", "end", "quota").name("id");
            Window window = window(entry, id == null ? "" : id, times);
            Fields first = id == null ? null : places.putIfAbsent(id, entry);
            if (id != null && first != null) {
                entry.fault("id", Text.quote(id) + " is already the id of " + first.path());
            } else if (id != null && window != null) {
                windows.add(window);
            } else if (id != null) {
                faultyIds.add(id);
            }
        }
        WindowIndex schedule = WindowIndex.ofList(windows, faultyIds);
        checkTwins(schedule.inOrder(), places);
        return schedule;
    }

    private static @Nullable Window window(Fields entry, String id, Times times) {
        OffsetDateTime start = entry.parse("start", times::instant);
        OffsetDateTime end = entry.parse("end", times::instant);
        int quota = entry.whole("quota", Range.COUNT, 0);
        Map<String, Integer> limits = entry.units("limits", Range.COUNT);
        Integer lanes = entry.whole("lanes", Range.LANES);
        boolean peak = entry.flag("peak", false);
        double surcharge = entry.number("surcharge", Range.PRICE, 0);
        if (start == null || end == null) {
            return null;
        }
        Duration length = Duration.between(start, end);
        if (length.compareTo(SHORTEST) < 0 || length.compareTo(LONGEST) > 0) {
            entry.fault("end", "must be 1 minute to 7 days after the start, " + Times.format(start));
            return null;
        }
        return new Window(id, start, end, quota, limits, lanes, peak, surcharge);
    }

    /** Windows may overlap, but two with the same times could not be put in order. */
    private static void checkTwins(List<Window> inOrder, Map<String, Fields> places) {
        for (int i = 1; i < inOrder.size(); i++) {
            Window before = inOrder.get(i - 1);
            Window window = inOrder.get(i);
            Fields place = places.get(window.id());
            if (place != null
                    && window.start().isEqual(before.start())
                    && window.end().isEqual(before.end())) {
                place.fault(
                        "start",
                        "and the end are those of window " + Text.quote(before.id())
                                + "; make them one window, with \"limits\" for what each takes");
            }
        }
    }
}
