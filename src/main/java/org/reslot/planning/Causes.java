package org.reslot.planning;

import java.util.Objects;
import org.reslot.domain.Appointment;
import org.reslot.domain.Eta;
import org.reslot.domain.Reason;
import org.reslot.model.Kind;
import org.reslot.model.Problem;
import org.reslot.model.Timeline;
import org.reslot.model.Visit;
import org.reslot.planning.messages.Span;

/** Traces why a visit lost its window under a plan. */
record Causes(Problem problem, int[] plan) {

    /** The earlier visit whose new window pushes this one out of its own, or -1. */
    int knockedOnBy(Visit visit) {
        return problem.blockingVisit(plan, visit, visit.booked);
    }

    /** Follows a knock-on back to its start, and tells whether that was the terminal's doing. */
    boolean startedWithTerminal(Visit visit) {
        Visit origin = visit;
        while (origin.kind.holdsWindow() && knockedOnBy(origin) >= 0) {
            origin = problem.visits[knockedOnBy(origin)];
        }
        Reason lost = origin.appointment.lostWindow();
        return (origin.kind == Kind.WAITING && lost != null)
                ? lost.name().startsWith("TERMINAL_")
                : origin.kind.holdsWindow();
    }

    /** What the driver said, for a visit that has an arrival. A plan's own reading of it would only puzzle. */
    static Span etaOf(Visit visit, Timeline timeline) {
        Appointment source = Objects.requireNonNull(visit.reportedBy);
        if (source.etaWindow() != null) {
            return Span.of(timeline.windows.get(timeline.indexOf(source.etaWindow())));
        }
        Eta eta = Objects.requireNonNull(source.eta());
        return new Span(Timeline.seconds(eta.earliest()), Timeline.seconds(eta.latest()));
    }
}
