package org.reslot.planning.settle;

import java.time.Clock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.reslot.domain.BrokenRule;
import org.reslot.domain.Reason;
import org.reslot.domain.Snapshot;
import org.reslot.model.Kind;
import org.reslot.model.Problem;
import org.reslot.model.Visit;

/** One truck's day, asked what it would mean to put one of its visits into a window by hand. */
public final class Itinerary {

    private final Problem problem;
    private final Visit visit;
    private final int[] held;

    /**
     * Takes the visit out of its window.
     *
     * @param truckDay a snapshot with a {@code now} and the bookings of one truck
     * @param appointment one of them that is not released
     */
    public Itinerary(Snapshot truckDay, String appointment) {
        problem = Problem.of(
                truckDay.withAppointments(truckDay.appointments().stream()
                        .map(other -> other.id().equals(appointment)
                                ? other.withLostWindow(Reason.TERMINAL_HAND_PICK)
                                : other)
                        .toList()),
                Clock.systemUTC());
        visit = Arrays.stream(problem.visits)
                .filter(other -> other.appointment.id().equals(appointment))
                .findFirst()
                .orElseThrow();
        held = Arrays.stream(problem.visits)
                .mapToInt(other -> other.appointment.lostWindow() == null ? other.booked : Problem.UNPLACED)
                .toArray();
    }

    /** The rule by which the time, the truck's arrival or its deadline rule the window out, or null. */
    public BrokenRule.@Nullable Rule barredAt(String window) {
        return problem.rights.barredAt(
                problem.timeline.indexOf(window), visit.ready, visit.deadline, problem.timeline.now);
    }

    /** The earlier visit that keeps this one out of the window, or null. */
    public @Nullable String blockedBy(String window) {
        int earlier = problem.blockingVisit(held, visit, problem.timeline.indexOf(window));
        return earlier < 0 ? null : problem.visits[earlier].appointment.id();
    }

    /** The later visits that could not keep their windows, and are free to move. */
    public List<String> knockedOn(String window) {
        int t = problem.timeline.indexOf(window);
        List<String> knockedOn = new ArrayList<>();
        for (int v = problem.next[visit.index]; v >= 0; v = problem.next[v]) {
            Visit later = problem.visits[v];
            if (held[v] != Problem.UNPLACED
                    && later.kind != Kind.FROZEN
                    && !problem.follows(visit, t, later, held[v])) {
                knockedOn.add(later.appointment.id());
            }
        }
        return knockedOn;
    }
}
