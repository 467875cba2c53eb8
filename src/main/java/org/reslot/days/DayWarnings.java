package org.reslot.days;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.reslot.domain.Plan;
import org.reslot.domain.Warning;
import org.reslot.domain.Window;
import org.reslot.format.text.Text;

/** Picks the warnings that an update gives. Each plan repeats the day's standing doubts, which belong on the desk. */
final class DayWarnings {

    private static final Pattern OF_A_BOOKING = Pattern.compile("/appointments/(\\d+)(/.*)?");
    private static final Set<String> OF_THE_SEARCH = Set.of("CHECK_FAILED", "SEARCH_CUT_SHORT");

    private final DayDraft draft;

    DayWarnings(DayDraft draft) {
        this.draft = draft;
    }

    /** Takes a plan that the draft has settled, and the cuts that it was made for. */
    void note(Plan plan, Set<Cut> cuts) {
        for (Warning warning : plan.warnings()) {
            boolean isAnswered = !cuts.isEmpty() && warning.code().equals("OVERBOOKED");
            if (!isAnswered && (draft.number == 1 || isNew(warning))) {
                draft.warn(warning);
            }
        }
        cuts.forEach(this::warnIfUnmet);
    }

    private boolean isNew(Warning warning) {
        Matcher path = OF_A_BOOKING.matcher(warning.path());
        return path.matches()
                ? draft.isTouched(Integer.parseInt(path.group(1)))
                : OF_THE_SEARCH.contains(warning.code());
    }

    private void warnIfUnmet(Cut cut) {
        Window window = draft.window(cut.window());
        String limit = cut.limit();
        int excess = draft.loads().excess(window, limit);
        if (excess > 0 && !draft.isOver(window.id())) {
            draft.warn(new Warning(
                    "OVERBOOKED",
                    "/windows/" + draft.terminal().windows().indexOf(window),
                    "Window " + Text.quote(window.id()) + " is still " + excess + " over its "
                            + (limit == null ? "quota" : "limit of " + Text.quote(limit))
                            + ", since a cut moves no booking that has arrived, is locked or is under way."));
        }
    }
}
