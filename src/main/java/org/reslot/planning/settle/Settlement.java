package org.reslot.planning.settle;

import java.time.Clock;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.reslot.domain.Appointment;
import org.reslot.domain.Appointment.Status;
import org.reslot.domain.Assignment;
import org.reslot.domain.BrokenRule;
import org.reslot.domain.Choice;
import org.reslot.domain.Company;
import org.reslot.domain.Eta;
import org.reslot.domain.Fault;
import org.reslot.domain.InputException;
import org.reslot.domain.Plan;
import org.reslot.domain.Reason;
import org.reslot.domain.Snapshot;
import org.reslot.model.Problem;
import org.reslot.model.Visit;
import org.reslot.planning.LocalTimes;
import org.reslot.planning.PlanFigures;
import org.reslot.planning.review.Choices;
import org.reslot.planning.review.Evaluator;

/** Writes a plan back into its snapshot. */
public final class Settlement {

    /** The most that a snapshot may state, and far more than fairness tells apart. */
    private static final int MOST_DEVIATIONS = 1_000_000;

    private final Problem problem;
    private final LocalTimes times;

    private Settlement(Problem problem) {
        this.problem = problem;
        this.times = new LocalTimes(problem);
    }

    /** The snapshot after its plan. Cancelled and no-show bookings have had their message, and are left out. */
    public static Snapshot next(Snapshot snapshot, Plan plan) {
        return withoutReleased(withReleased(snapshot, plan));
    }

    /** The same for windows that a caller chose, in a snapshot that has a {@code now}. */
    public static Snapshot next(Snapshot snapshot, List<Choice> choices) {
        Objects.requireNonNull(snapshot.now(), "now");
        return next(snapshot, choices, Clock.systemUTC());
    }

    /**
     * The same for windows that a caller chose. Appointments that are not listed stay as they are.
     *
     * @throws InputException if the choices break a rule, other than by putting a punctual truck back
     */
    public static Snapshot next(Snapshot snapshot, List<Choice> choices, Clock clock) {
        Problem problem = Problem.of(snapshot, clock);
        Set<String> putBack = putBackByHand(snapshot.withNow(problem.now), choices, clock);
        int[] plan = Choices.resolve(problem, choices).plan();
        List<Assignment> assignments = new PlanFigures(problem, plan, plan).assignments();
        return withoutReleased(new Settlement(problem).settle(snapshot, assignments, putBack));
    }

    /** Like {@link #next(Snapshot, Plan)}, but every booking keeps its place in the list. */
    public static Snapshot withReleased(Snapshot snapshot, Plan plan) {
        Problem problem = Problem.of(snapshot.withNow(plan.now()), Clock.systemUTC());
        return new Settlement(problem).settle(snapshot, plan.assignments(), Set.of());
    }

    private static Set<String> putBackByHand(Snapshot snapshot, List<Choice> choices, Clock clock) {
        Set<String> putBack = new HashSet<>();
        List<Fault> faults = new ArrayList<>();
        for (BrokenRule broken :
                new Evaluator(clock).evaluate(snapshot, choices).brokenRules()) {
            if (broken.rule() == BrokenRule.Rule.RIGHT_TO_WINDOW) {
                putBack.add(broken.appointment());
            } else if (faults.size() < InputException.MAX_FAULTS) {
                faults.add(new Fault(placeOf(broken, choices), broken.rule() + ": " + broken.message()));
            }
        }
        if (!faults.isEmpty()) {
            throw new InputException(InputException.Kind.INVALID, faults);
        }
        return putBack;
    }

    private static String placeOf(BrokenRule broken, List<Choice> choices) {
        for (int i = 0; i < choices.size(); i++) {
            if (choices.get(i).appointment().equals(broken.appointment())) {
                return "/assignments/" + i + "/window";
            }
        }
        return "/assignments";
    }

    private static Snapshot withoutReleased(Snapshot snapshot) {
        return snapshot.withAppointments(snapshot.appointments().stream()
                .filter(appointment -> !appointment.status().isReleased())
                .toList());
    }

    private Snapshot settle(Snapshot snapshot, List<Assignment> assignments, Set<String> putBack) {
        List<Appointment> next = new ArrayList<>(snapshot.appointments());
        next.replaceAll(appointment -> appointment.status().isReleased() ? released(appointment) : appointment);
        for (Visit visit : problem.visits) {
            Assignment assignment = assignments.get(visit.position);
            String window = assignment.window();
            Appointment answered = answered(visit);
            if (window != null) {
                next.set(visit.position, placed(visit, answered, window));
            } else {
                Reason why = putBack.contains(answered.id()) ? Reason.TERMINAL_HAND_PICK : assignment.reason();
                next.set(visit.position, inOrder(visit, answered.withLostWindow(Objects.requireNonNull(why))));
            }
        }
        return snapshot.withAppointments(next).withCompanies(records(snapshot));
    }

    private static Appointment released(Appointment appointment) {
        Reason why = appointment.status() == Status.CANCELLED ? Reason.HAULIER_CANCELLED : Reason.HAULIER_NO_SHOW;
        return appointment.lostWindow() == why
                ? appointment
                : withoutEta(appointment).withLostWindow(why);
    }

    /**
     * Takes the ETA out of play. Left in, it would make a moved truck look early, and as time passed it would push the
     * truck's later visits back. What it says of when the truck can be there is kept.
     */
    private Appointment answered(Visit visit) {
        Appointment appointment = visit.appointment;
        boolean hasArrival = !Double.isNaN(visit.arrival);
        if (appointment.status() == Status.ARRIVED) {
            return hasArrival ? withoutEta(appointment).withEta(Eta.at(times.at(visit.arrival))) : appointment;
        }
        if (appointment.eta() != null || appointment.etaWindow() != null) {
            appointment = withoutEta(appointment);
        }
        if (hasArrival) {
            appointment = appointment.withStatus(Status.CONFIRMED);
        }
        return Double.isFinite(visit.ready) ? appointment.withSettledEta(times.at(visit.ready)) : appointment;
    }

    private static Appointment withoutEta(Appointment appointment) {
        return appointment.withEta(null).withEtaWindow(null);
    }

    private Appointment placed(Visit visit, Appointment answered, String window) {
        Appointment placed = answered.reportedAt() == null ? answered : answered.withReportedAt(null);
        if (placed.lostWindow() != null || !placed.window().equals(window)) {
            placed = placed.withLostWindow(null).withWindow(window);
            if (placed.status() == Status.CONFIRMED && Double.isNaN(visit.arrival)) {
                // What its driver confirmed was another window.
                placed = placed.withStatus(Status.BOOKED);
            }
        }
        return inOrder(visit, placed);
    }

    /** Records the window that gave the visit its place in its truck's day, which moves must not change. */
    private Appointment inOrder(Visit visit, Appointment appointment) {
        String booked = problem.timeline.windows.get(problem.firstBooked(visit)).id();
        String first = booked.equals(appointment.window()) ? null : booked;
        return Objects.equals(first, appointment.firstWindow()) ? appointment : appointment.withFirstWindow(first);
    }

    /** The hauliers' records, with the late and early trucks that are no longer seen as such. */
    private List<Company> records(Snapshot snapshot) {
        Map<String, Company> records = new LinkedHashMap<>();
        snapshot.companies().forEach(company -> records.put(company.id(), company));
        for (Visit visit : problem.visits) {
            String id = visit.appointment.company();
            if (id != null && visit.kind.deviates()) {
                Company before = records.getOrDefault(id, new Company(id, 0));
                records.put(id, before.withPastDeviations(Math.min(MOST_DEVIATIONS, before.pastDeviations() + 1)));
            }
        }
        return List.copyOf(records.values());
    }
}
