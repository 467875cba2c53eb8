package org.reslot.simulation.day;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.reslot.days.decide.Command;
import org.reslot.days.decide.Decider;
import org.reslot.days.decide.Event;
import org.reslot.days.decide.Event.Plain.Kind;
import org.reslot.days.state.Change;
import org.reslot.days.state.DayLimits;
import org.reslot.days.state.DayStart;
import org.reslot.days.state.GateCall;
import org.reslot.days.state.LiveDay;
import org.reslot.days.state.Revision;
import org.reslot.days.state.Standby;
import org.reslot.domain.Appointment;
import org.reslot.domain.Assignment;
import org.reslot.domain.Eta;
import org.reslot.domain.InputException;
import org.reslot.domain.Rules;
import org.reslot.domain.Snapshot;
import org.reslot.domain.Window;

/** Reslot itself: a live day in memory, which gets each piece of news as an update of its own. */
final class LiveDesk implements Desk {

    private final PlayedTerminal terminal;
    private final Policy policy;
    private final boolean auditsPlans;
    private final Orders orders;
    private final Map<String, PlayedVisit> visits = new HashMap<>();
    private final Decider decider = new Decider(Simulation.PLANNER, Simulation.PLANNER.receive());
    private final Snapshot export;

    /** News that asks for no answer, and so goes with the next update. */
    private final List<Event> unhurried = new ArrayList<>();

    private LiveDay day;
    private int waiting;
    private int repeatChanges;
    private int noNewsChanges;

    LiveDesk(PlayedTerminal terminal, Scenario scenario, Policy policy, List<PlayedVisit> visits, Orders orders) {
        if (terminal.snapshot().appointments().size() > DayLimits.BOOKINGS) {
            throw new InputException(
                    InputException.Kind.TOO_LARGE,
                    "/appointments",
                    "has more than the " + DayLimits.BOOKINGS
                            + " bookings that can be simulated as a live day; simulate a smaller day, or only simple rules");
        }
        this.terminal = terminal;
        this.policy = policy;
        this.orders = orders;
        auditsPlans = scenario.auditsPlans();
        visits.forEach(visit -> this.visits.put(visit.booking.id(), visit));
        Snapshot booked = terminal.snapshot();
        Rules rules = booked.rules();
        Snapshot set = booked.withNow(terminal.time(terminal.beginning()))
                .withRules(rules.withReconfirmMinutes(scenario.reconfirmMinutes())
                        .withLookahead(requireNonNullElse(policy.lookahead(), rules.lookahead())))
                .withSolver(booked.solver()
                        .withAlgorithm(requireNonNull(policy.algorithm()))
                        .withMaxIterations(scenario.maxIterations()));
        if (policy.yardstick() == Policy.Yardstick.CLAIRVOYANT) {
            // No figure counts the fairness penalty, so heeding it would only make the yardstick easier to reach.
            set = set.withCosts(set.costs().withFairnessExcess(0))
                    .withAppointments(visits.stream()
                            .map(visit -> foresee(visit, terminal))
                            .toList());
        }
        export = policy.asOneLane() ? OneLane.of(set) : set;
        day = LiveDay.empty(DayStart.unstored("simulated", export), export);
    }

    /** What no terminal knows: whether the truck will come, and exactly when. */
    private static Appointment foresee(PlayedVisit visit, PlayedTerminal terminal) {
        if (!visit.comes) {
            return visit.cameBeforeTheDay() ? visit.booking : visit.booking.withStatus(Appointment.Status.CANCELLED);
        }
        double arrival = Math.max(visit.ready, visit.backFromEarlier);
        visit.said = terminal.isOnTime(visit.booked, arrival) ? Double.NaN : arrival;
        return visit.booking
                .withStatus(Appointment.Status.CONFIRMED)
                .withEtaWindow(null)
                .withEta(Eta.at(terminal.time(arrival)));
    }

    double repeatChanges() {
        return repeatChanges;
    }

    double noNewsChanges() {
        return noNewsChanges;
    }

    @Override
    public void open(double now) {
        // Trucks that came before the day began are not played, and must not count as inside for hours.
        export.appointments().stream()
                .filter(row -> row.status() == Appointment.Status.ARRIVED)
                .forEach(row -> unhurried.add(new Event.Departed(row.id(), terminal.time(now))));
        take(new Command.Export(export), now);
    }

    @Override
    public void tick(double now) {
        send(now, List.of());
    }

    @Override
    public void cut(double now) {
        List<Event> cuts = new ArrayList<>();
        for (Window window : terminal.cutWindows()) {
            Window before = terminal.window(terminal.index(window.id()));
            Map<String, Integer> limits = new HashMap<>(window.limits());
            limits.entrySet().removeAll(before.limits().entrySet());
            cuts.add(new Event.Capacity(
                    window.id(),
                    window.quota() == before.quota() ? null : window.quota(),
                    limits,
                    policy.asOneLane() ? null : window.lanes(),
                    false));
        }
        send(now, cuts);
    }

    @Override
    public void confirm(PlayedVisit visit, double now) {
        send(now, List.of(new Event.Plain(Kind.CONFIRM, visit.booking.id())));
    }

    @Override
    public void cancel(PlayedVisit visit, double now) {
        send(now, List.of(new Event.Plain(Kind.CANCEL, visit.booking.id())));
    }

    @Override
    public void eta(PlayedVisit visit, double eta, double now) {
        send(now, List.of(new Event.Eta(visit.booking.id(), Eta.at(terminal.time(eta)))));
    }

    @Override
    public void atGate(PlayedVisit visit, double now) {
        waiting++;
        send(now, List.of(new Event.AtGate(visit.booking.id(), terminal.time(now))));
    }

    @Override
    public void departed(PlayedVisit visit, double now) {
        unhurried.add(new Event.Departed(visit.booking.id(), terminal.time(now)));
        if (waiting > 0 && export.rules().maxInside() != null) {
            tick(now);
        }
    }

    private void send(double now, List<Event> news) {
        List<Event> events = new ArrayList<>(unhurried);
        events.addAll(news);
        unhurried.clear();
        take(new Command.Events(events, null), now);
    }

    /** Passes on what the update says, and then reports who has come in or gone away. */
    private void take(Command command, double now) {
        OffsetDateTime time = terminal.time(now);
        LiveDay before = day;
        Revision revision = decider.decide(before, command, time);
        day = before.after(revision);
        if (auditsPlans && (revision.plan() != null || !revision.changes().isEmpty())) {
            List<Change> again = decider.decide(before, command, time).changes();
            repeatChanges += notIn(again, revision.changes()) + notIn(revision.changes(), again);
            noNewsChanges +=
                    decider.decide(day, Command.Events.of(), time).changes().size();
        }
        List<Event> replies = new ArrayList<>();
        revision.notes().gate().forEach(call -> passOn(call, replies));
        for (Change change : revision.changes()) {
            if (change.outcome() != Assignment.Outcome.RELEASED) {
                PlayedVisit visit = visit(change.appointment());
                orders.move(visit, index(change.window()));
                if (!visit.hasArrived()) {
                    unhurried.add(new Event.Told(change.appointment(), change.revision(), true));
                }
            }
        }
        for (Standby standby : revision.notes().standby()) {
            orders.standBy(visit(standby.appointment()), minute(standby.comeAt()), minute(standby.until()));
        }
        revision.notes().reconfirm().forEach(prompt -> orders.ask(visit(prompt.appointment())));
        if (!replies.isEmpty()) {
            send(now, replies);
        }
    }

    private void passOn(GateCall call, List<Event> replies) {
        String id = call.appointment();
        switch (call.verdict()) {
            case WAIT -> orders.waitUntil(visit(id), minute(call.until()));
            case ADMIT -> {
                waiting--;
                orders.admit(visit(id), index(day.booking(id).held()));
                replies.add(new Event.Arrived(id, null));
            }
            case REFUSE -> {
                waiting--;
                orders.refuse(visit(id));
                replies.add(new Event.Plain(Kind.CANCEL, id));
            }
        }
    }

    private static int notIn(List<Change> some, List<Change> others) {
        return (int) some.stream().filter(change -> !others.contains(change)).count();
    }

    private PlayedVisit visit(String id) {
        return requireNonNull(visits.get(id));
    }

    private int index(@Nullable String window) {
        return window == null ? PlayedVisit.NO_WINDOW : terminal.index(window);
    }

    private double minute(@Nullable OffsetDateTime time) {
        return time == null ? Double.NaN : terminal.minute(time);
    }
}
