package org.reslot.planning;

import java.time.OffsetDateTime;
import org.reslot.domain.Internal;
import org.reslot.model.Problem;
import org.reslot.model.Timeline;
import org.reslot.model.Visit;
import org.reslot.planning.messages.Span;
import org.reslot.planning.messages.TerminalClock;

/** Writes a problem's times in English, for the dispatcher. */
public final class LocalTimes {

    private final Timeline timeline;
    private final TerminalClock clock;

    public LocalTimes(Problem problem) {
        timeline = problem.timeline;
        clock = new TerminalClock(problem.snapshot, problem.now);
    }

    /** A time in the terminal's zone or, without one, in the offset of the window that it falls in or before. */
    public OffsetDateTime at(double epochSeconds) {
        return clock.at(epochSeconds);
    }

    /** Such as "14:05", with the date if that is not today. */
    public String time(double epochSeconds) {
        return clock.inEnglish(Span.at(epochSeconds));
    }

    /** Such as "14:00-15:00", with the date if that is not today. */
    public String window(int t) {
        return clock.inEnglish(new Span(timeline.start[t], timeline.end[t]));
    }

    /** The ETA behind a visit's arrival, as the driver gave it. */
    @Internal
    public String eta(Visit visit) {
        return clock.inEnglish(Causes.etaOf(visit, timeline));
    }
}
