package org.reslot.planning.review;

import java.util.stream.IntStream;
import org.reslot.domain.Appointment;
import org.reslot.domain.BrokenRule.Rule;
import org.reslot.model.Capacities;
import org.reslot.model.Problem;
import org.reslot.model.RuleCheck.Violation;
import org.reslot.model.Visit;
import org.reslot.planning.LocalTimes;

/** Says in a sentence, in the terminal's time, why a rule is or would be broken. */
final class RuleMessages {

    private final Problem problem;
    private final LocalTimes times;

    RuleMessages(Problem problem) {
        this.problem = problem;
        times = new LocalTimes(problem);
    }

    static String released(Appointment appointment) {
        String state = appointment.status() == Appointment.Status.CANCELLED ? "cancelled" : "a no-show";
        return appointment.id() + " is " + state + ", so it cannot be given a window.";
    }

    /**
     * Describes a violation.
     *
     * @param used units by slot; for a violation that names a visit, without that visit's own
     */
    String of(Violation violation, int[] plan, long[] used) {
        int t = violation.window();
        if (violation.visit() < 0) {
            return "Window " + times.window(t) + " would have " + usage(t, violation.detail(), used) + ".";
        }
        Visit visit = problem.visits[violation.visit()];
        String id = visit.appointment.id();
        return switch (violation.rule()) {
            case RELEASED -> released(visit.appointment);
            case FROZEN -> id + " " + whyFrozen(visit) + ", so it stays in " + times.window(visit.booked) + ".";
            case WINDOW_CLOSED -> id + " cannot take " + times.window(t) + ", which has ended.";
            case BEFORE_ARRIVAL -> id + " " + tooLateFor(visit, t) + ".";
            case BOOKING_CLOSED -> id + " cannot take " + times.window(t) + ", which ends too soon to be booked.";
            case DEADLINE ->
                visit.ready >= visit.deadline
                        ? id + " cannot be counted on before its deadline of " + times.time(visit.deadline) + "."
                        : id + " needs a window that starts before " + times.time(visit.deadline) + ", and "
                                + times.window(t) + " does not.";
            case TOUR_ORDER ->
                id + " in " + times.window(t) + " " + tooSoon(visit, problem.visits[violation.detail()], plan);
            case RIGHT_TO_WINDOW ->
                id + " can make its window " + times.window(visit.booked) + ", so it may not be "
                        + (t == Problem.UNPLACED ? "left unplaced." : "put back to " + times.window(t) + ".");
            case OVERBOOKED ->
                "Window " + times.window(t) + " is overbooked" + inResource(violation.detail())
                        + " and takes no newcomer such as " + id + ".";
            case QUOTA, LIMIT ->
                "Window " + times.window(t) + " has no room for " + id + ": it has "
                        + usage(t, violation.detail(), used) + ".";
        };
    }

    /** For a later visit of the truck that regains its right to a window that is full. */
    String noRoomForLaterVisit(Violation violation) {
        String what = violation.rule() == Rule.QUOTA ? "" : inResource(violation.detail());
        return "The truck's later visit " + problem.visits[violation.visit()].appointment.id()
                + " would have a right to its window " + times.window(violation.window()) + ", which would be full"
                + what + ".";
    }

    private String usage(int t, int resource, long[] used) {
        Capacities capacities = problem.capacities;
        int slot = capacities.slot(t, resource);
        String against = resource == Capacities.QUOTA
                ? (used[slot] == 1 ? " truck" : " trucks") + " against a quota of "
                : " of " + capacities.names.get(resource) + " against a limit of ";
        boolean stretched = capacities.limit[slot] != capacities.stated[slot];
        return used[slot]
                + against
                + capacities.stated[slot]
                + (stretched ? " (" + capacities.limit[slot] + " with the bookings that may stay)" : "");
    }

    private String inResource(int resource) {
        return resource == Capacities.QUOTA ? "" : " in " + problem.capacities.names.get(resource);
    }

    private static String whyFrozen(Visit visit) {
        if (visit.appointment.status() == Appointment.Status.ARRIVED) {
            return "has arrived";
        }
        return visit.appointment.locked() ? "is locked" : "gave no ETA before its window ended";
    }

    private String tooLateFor(Visit visit, int t) {
        String window = times.window(t);
        if (visit.movesTo(t) && problem.timeline.end[t] > visit.ready) {
            return "is booked for " + times.window(visit.booked) + " and is not early, so it cannot come forward to "
                    + window;
        }
        if (visit.heldUpBy >= 0) {
            Visit earlier = problem.visits[visit.heldUpBy];
            return "cannot make " + window + ": the truck's arrival for its earlier visit " + earlier.appointment.id()
                    + " is " + times.eta(earlier);
        }
        if (visit.reportedBy == null) {
            return "cannot be there before " + times.time(visit.ready) + ", too late for " + window;
        }
        return "is expected at " + times.eta(visit) + (visit.spread > 0 ? ", which may be" : ",") + " too late for "
                + window;
    }

    private String tooSoon(Visit visit, Visit other, int[] plan) {
        if (comesLater(other, visit)) {
            return "would displace the truck's later visit " + other.appointment.id() + ".";
        }
        long minutes = (long) Math.ceil(problem.separation(other, visit) / 60);
        String earlier =
                "the truck's earlier visit " + other.appointment.id() + " in " + times.window(plan[other.index]) + ".";
        return minutes == 0 ? "would come before " + earlier : "would not be " + minutes + " minutes after " + earlier;
    }

    private boolean comesLater(Visit other, Visit visit) {
        return IntStream.iterate(visit.index, v -> v >= 0, v -> problem.next[v]).anyMatch(v -> v == other.index);
    }
}
