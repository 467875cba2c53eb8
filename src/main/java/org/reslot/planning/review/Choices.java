package org.reslot.planning.review;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.reslot.domain.Appointment;
import org.reslot.domain.Choice;
import org.reslot.domain.Fault;
import org.reslot.domain.InputException;
import org.reslot.domain.Internal;
import org.reslot.model.Problem;
import org.reslot.model.Visit;

/**
 * A caller's choices as a plan. Appointments that are not listed stay as booked.
 *
 * @param plan windows by visit
 * @param ofReleased the choices that give a window to a cancelled or no-show appointment
 */
@Internal
public record Choices(int[] plan, List<Choice> ofReleased) {

    /** Refuses, all at once, appointments and windows that the snapshot lacks and appointments listed twice. */
    public static Choices resolve(Problem problem, List<Choice> choices) {
        return resolve(problem, choices, List.of());
    }

    /** The same, with faults that the caller found elsewhere in the request. */
    static Choices resolve(Problem problem, List<Choice> choices, List<Fault> others) {
        List<Fault> faults = new ArrayList<>(others);
        faults.addAll(faultsOf(problem, choices));
        if (!faults.isEmpty()) {
            throw new InputException(InputException.Kind.INVALID, faults);
        }
        Map<String, Visit> visits = new HashMap<>();
        for (Visit visit : problem.visits) {
            visits.put(visit.appointment.id(), visit);
        }
        int[] plan = problem.asBooked();
        List<Choice> ofReleased = new ArrayList<>();
        for (Choice choice : choices) {
            Visit visit = visits.get(choice.appointment());
            String window = choice.window();
            if (visit != null) {
                plan[visit.index] = window == null ? Problem.UNPLACED : problem.timeline.indexOf(window);
            } else if (window != null) {
                ofReleased.add(choice);
            }
        }
        return new Choices(plan, ofReleased);
    }

    private static List<Fault> faultsOf(Problem problem, List<Choice> choices) {
        Set<String> known = problem.snapshot.appointments().stream()
                .map(Appointment::id)
                .collect(Collectors.toCollection(HashSet::new));
        Map<String, Integer> firstListed = new HashMap<>();
        List<Fault> faults = new ArrayList<>();
        for (int i = 0; i < choices.size() && faults.size() < InputException.MAX_FAULTS; i++) {
            String id = choices.get(i).appointment();
            String window = choices.get(i).window();
            Integer first = firstListed.putIfAbsent(id, i);
            if (!known.contains(id)) {
                faults.add(unknown("/assignments/" + i + "/appointment", "appointment", id));
            } else if (first != null) {
                faults.add(new Fault(
                        "/assignments/" + i + "/appointment",
                        "appointment \"" + id + "\" is already listed at /assignments/" + first));
            }
            if (window != null && problem.timeline.indexOf(window) < 0) {
                faults.add(unknown("/assignments/" + i + "/window", "window", window));
            }
        }
        return faults;
    }

    static Fault unknown(String path, String kind, String id) {
        return new Fault(path, "the snapshot has no " + kind + " \"" + id + "\"");
    }
}
