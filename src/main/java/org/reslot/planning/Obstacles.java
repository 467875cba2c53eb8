package org.reslot.planning;

import java.util.LinkedHashSet;
import java.util.Set;
import org.reslot.domain.BrokenRule.Rule;
import org.reslot.domain.Reason;
import org.reslot.model.Capacities;
import org.reslot.model.Kind;
import org.reslot.model.Problem;
import org.reslot.model.Timeline;
import org.reslot.model.Visit;
import org.reslot.planning.messages.Sentence;
import org.reslot.planning.messages.Span;

/** Finds what kept an unplaced visit out of every later window: the last rule that any of them got as far as. */
final class Obstacles {

    /**
     * The reason as it reads for a late visit, and the sentence that says it.
     *
     * @param mayPass whether it would go if others gave up their windows
     */
    record Obstacle(Reason reason, Sentence sentence, boolean mayPass) {}

    private final Problem problem;
    private final Timeline timeline;
    private final int[] plan;
    private final long[] used;

    Obstacles(Problem problem, int[] plan, long[] used) {
        this.problem = problem;
        this.plan = plan;
        this.used = used;
        timeline = problem.timeline;
    }

    Obstacle of(Visit visit) {
        Capacities capacities = problem.capacities;
        double earliest = problem.earliestStart(plan, visit);
        boolean pastDeadline = false;
        int tooSoon = -1;
        double fullFrom = Double.POSITIVE_INFINITY;
        double fullUntil = Double.NEGATIVE_INFINITY;
        Set<String> fullLimits = new LinkedHashSet<>();
        for (int t = visit.booked + 1; t < timeline.size; t++) {
            Rule barred = problem.rights.barredBy(visit, t);
            if (barred != null && barred != Rule.OVERBOOKED) {
                pastDeadline |= barred == Rule.DEADLINE;
            } else if (problem.rights.breaksTourOrder(t, earliest)) {
                tooSoon = t;
            } else {
                int resource = barred != null
                        ? capacities.overbookedResource(visit, t)
                        : capacities.fullResource(used, visit, t);
                if (resource < 0) {
                    return despiteRoom(visit, t);
                }
                if (resource != Capacities.QUOTA) {
                    fullLimits.add(capacities.names.get(resource));
                }
                fullFrom = Math.min(fullFrom, timeline.start[t]);
                fullUntil = Math.max(fullUntil, timeline.end[t]);
            }
        }
        if (fullFrom < fullUntil) {
            return lackOfRoom(new Span(fullFrom, fullUntil), fullLimits);
        }
        if (tooSoon >= 0) {
            Sentence sentence = aboutVisit("none.earlierVisit", problem.blockingVisit(plan, visit, tooSoon));
            return new Obstacle(Reason.HAULIER_EARLIER_VISIT, sentence, false);
        }
        if (pastDeadline) {
            Sentence sentence = new Sentence(visit.ready >= visit.deadline ? "none.deadlineMissed" : "none.deadline");
            return new Obstacle(Reason.HAULIER_DEADLINE, sentence.with("deadline", Span.at(visit.deadline)), false);
        }
        Sentence closing = new Sentence("none.closing").with("closing", Span.at(timeline.closing()));
        return new Obstacle(Reason.HAULIER_AFTER_CLOSING, closing, false);
    }

    private static Obstacle lackOfRoom(Span windows, Set<String> fullLimits) {
        Sentence sentence = new Sentence(fullLimits.isEmpty() ? "none.full" : "none.limit")
                .with("windows", windows)
                .with("limits", String.join(", ", fullLimits));
        Reason reason = fullLimits.isEmpty() ? Reason.HAULIER_LATE_QUOTA_FULL : Reason.HAULIER_LATE_LIMIT_FULL;
        return new Obstacle(reason, sentence, true);
    }

    private Obstacle despiteRoom(Visit visit, int t) {
        for (int later = problem.next[visit.index]; later >= 0; later = problem.next[later]) {
            Visit other = problem.visits[later];
            if (other.kind != Kind.FROZEN
                    && plan[later] != Problem.UNPLACED
                    && !problem.follows(visit, t, other, plan[later])) {
                return new Obstacle(Reason.HAULIER_LATER_VISIT, aboutVisit("none.laterVisit", later), true);
            }
        }
        return new Obstacle(Reason.HAULIER_LATE_TOO_COSTLY, new Sentence("none.costly"), true);
    }

    private Sentence aboutVisit(String key, int visit) {
        return new Sentence(key).with("visit", problem.visits[visit].appointment.id());
    }
}
