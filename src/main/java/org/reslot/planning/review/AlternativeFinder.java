package org.reslot.planning.review;

import java.time.Clock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.reslot.domain.Alternatives;
import org.reslot.domain.Alternatives.Offer;
import org.reslot.domain.Alternatives.Refusal;
import org.reslot.domain.Appointment;
import org.reslot.domain.BrokenRule.Rule;
import org.reslot.domain.Choice;
import org.reslot.domain.InputException;
import org.reslot.domain.Snapshot;
import org.reslot.domain.Warning;
import org.reslot.domain.Window;
import org.reslot.model.Problem;
import org.reslot.model.RuleCheck;
import org.reslot.model.RuleCheck.Violation;
import org.reslot.model.Visit;
import org.reslot.planning.Planner;
import org.reslot.planning.Receipt;

/** Finds the windows that one driver could be offered without moving any other truck. Safe to share between threads. */
public final class AlternativeFinder {

    private final Planner planner;
    private final Clock clock;

    /** The clock gives {@code now} to snapshots without one. */
    public AlternativeFinder(Planner planner, Clock clock) {
        this.planner = planner;
        this.clock = clock;
    }

    /**
     * Offers or refuses every window. On a valid plan, each offer with its knock-on gives a valid plan.
     *
     * @param currentPlan what the offers are priced against; null stands for a newly solved plan
     * @throws InputException if an appointment or window is unknown, or an appointment is listed twice
     */
    public Alternatives find(
            Snapshot snapshot, String appointmentId, @Nullable List<Choice> currentPlan, Receipt receipt) {
        Problem problem = Problem.of(snapshot, clock);
        Optional<Appointment> appointment = snapshot.appointments().stream()
                .filter(each -> each.id().equals(appointmentId))
                .findFirst();
        Choices given = Choices.resolve(
                problem,
                currentPlan == null ? List.of() : currentPlan,
                appointment.isPresent()
                        ? List.of()
                        : List.of(Choices.unknown("/appointment", "appointment", appointmentId)));
        Optional<Visit> visit = Arrays.stream(problem.visits)
                .filter(each -> each.appointment.id().equals(appointmentId))
                .findFirst();
        if (visit.isEmpty()) {
            List<Refusal> refusals = problem.timeline.windows.stream()
                    .map(window ->
                            new Refusal(window.id(), Rule.RELEASED, RuleMessages.released(appointment.orElseThrow())))
                    .toList();
            return new Alternatives(snapshot.id(), problem.now, appointmentId, null, List.of(), refusals, List.of());
        }
        Choices choices = currentPlan == null ? new Choices(planner.windowsFor(problem, receipt), List.of()) : given;
        return alternatives(problem, choices, visit.get());
    }

    private static Alternatives alternatives(Problem problem, Choices choices, Visit visit) {
        int[] plan = choices.plan();
        KnockOnSearch search = new KnockOnSearch(problem, plan, visit);
        RuleMessages messages = new RuleMessages(problem);
        List<Offer> offers = new ArrayList<>();
        List<Refusal> refusals = new ArrayList<>();
        for (int t = 0; t < problem.timeline.size; t++) {
            Window window = problem.timeline.windows.get(t);
            KnockOnSearch.Result result = search.tryWindow(t);
            if (result instanceof KnockOnSearch.Settled settled) {
                List<Choice> knockOn = knockOn(problem, plan, search.tail, settled.windows());
                offers.add(new Offer(window.id(), window.start(), window.end(), settled.extraCost(), knockOn));
            } else if (result instanceof KnockOnSearch.Refused refused) {
                Violation violation = refused.violation();
                String message = violation.visit() == visit.index
                        ? messages.of(violation, plan, search.used)
                        : messages.noRoomForLaterVisit(violation);
                refusals.add(new Refusal(window.id(), violation.rule(), message));
            }
        }
        offers.sort(Comparator.comparingDouble(Offer::extraCost));
        return new Alternatives(
                problem.snapshot.id(),
                problem.now,
                visit.appointment.id(),
                idOf(problem, plan[visit.index]),
                offers,
                refusals,
                warnings(problem, choices));
    }

    private static List<Choice> knockOn(Problem problem, int[] plan, Visit[] tail, int[] windows) {
        List<Choice> changes = new ArrayList<>();
        for (int i = 1; i < tail.length; i++) {
            if (windows[i] != plan[tail[i].index]) {
                changes.add(new Choice(tail[i].appointment.id(), idOf(problem, windows[i])));
            }
        }
        return changes;
    }

    private static List<Warning> warnings(Problem problem, Choices choices) {
        int broken = RuleCheck.violations(problem, choices.plan()).size()
                + choices.ofReleased().size();
        if (broken == 0) {
            return List.of();
        }
        String message = "The plan that the offers are priced against breaks " + broken
                + (broken == 1 ? " rule" : " rules") + ". An offer breaks no further one, but may leave these broken.";
        return List.of(new Warning("PLAN_BREAKS_RULES", "/assignments", message));
    }

    private static @Nullable String idOf(Problem problem, int t) {
        return t == Problem.UNPLACED ? null : problem.timeline.windows.get(t).id();
    }
}
