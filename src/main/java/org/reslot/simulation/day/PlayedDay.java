package org.reslot.simulation.day;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.reslot.domain.Algorithm;
import org.reslot.domain.Lookahead;
import org.reslot.domain.Plan;
import org.reslot.domain.Rules;
import org.reslot.domain.Snapshot;
import org.reslot.domain.SolverOptions;

/** Plays one random day under one policy, event by event. */
final class PlayedDay {

    private record DueAction(double minute, long order, DoubleConsumer action) {}

    private final PlayedTerminal terminal;
    private final Scenario scenario;
    private final Policy policy;
    private final BookingSystem bookings;
    private final GateDesk desk;
    private final GateLanes lanes;
    private final PriorityQueue<DueAction> events =
            new PriorityQueue<>(Comparator.comparingDouble(DueAction::minute).thenComparingLong(DueAction::order));
    private long scheduled;
    private int repeatChanges;
    private int noNewsChanges;

    private PlayedDay(PlayedTerminal terminal, Scenario scenario, RandomDay chance, Policy policy) {
        this.policy = policy;
        this.terminal = terminal;
        this.scenario = scenario;
        bookings = new BookingSystem(terminal, chance.luck());
        desk = new GateDesk(terminal, bookings, policy.yardstick() == Policy.Yardstick.STRICT);
        lanes = new GateLanes(scenario.laneChoice());
    }

    static PlayedDay play(PlayedTerminal terminal, Scenario scenario, RandomDay chance, Policy policy) {
        PlayedDay day = new PlayedDay(terminal, scenario, chance, policy);
        day.queueAtBeginning(chance.queuedServiceMinutes());
        Algorithm algorithm = policy.algorithm();
        if (algorithm != null) {
            day.schedulePlans(algorithm);
        }
        for (PlayedVisit visit : day.bookings.visits()) {
            if (visit.comes && visit.previous == null) {
                day.release(visit, terminal.beginning());
            }
        }
        for (DueAction event = day.events.poll(); event != null; event = day.events.poll()) {
            event.action().accept(event.minute());
        }
        return day;
    }

    /** The visits whose trucks came. */
    List<PlayedVisit> visits() {
        return bookings.visits().stream().filter(visit -> visit.comes).toList();
    }

    List<GateLanes.Stay> gateStays() {
        return lanes.stays();
    }

    int repeatChanges() {
        return repeatChanges;
    }

    int noNewsChanges() {
        return noNewsChanges;
    }

    private void at(double minute, DoubleConsumer action) {
        events.add(new DueAction(minute, scheduled++, action));
    }

    private void queueAtBeginning(double[] serviceMinutes) {
        at(Math.max(terminal.beginning(), terminal.start(0)), now -> {
            for (int i = 0; i < serviceMinutes.length; i++) {
                lanes.join(now, terminal.lanesAt(now), serviceMinutes[i], (i + 0.5) / serviceMinutes.length);
            }
        });
    }

    private void schedulePlans(Algorithm algorithm) {
        SolverOptions solver =
                terminal.snapshot().solver().withAlgorithm(algorithm).withMaxIterations(scenario.maxIterations());
        Reconfirmation reconfirmation = new Reconfirmation(terminal, bookings, scenario.etaNoise());
        if (policy.yardstick() == Policy.Yardstick.CLAIRVOYANT) {
            at(terminal.beginning(), now -> {
                reconfirmation.foresee();
                replan(solver, now);
            });
            return;
        }
        if (bookings.needsPlan() || terminal.snapshot().rules().enforceQuotas()) {
            at(terminal.beginning(), now -> replan(solver, now));
        }
        IntStream.range(0, terminal.windowCount())
                .filter(window -> terminal.end(window) > terminal.beginning())
                .forEach(window -> at(
                        Math.max(terminal.beginning(), terminal.start(window) - scenario.reconfirmMinutes()), now -> {
                            reconfirmation.ask(window, now);
                            if (bookings.needsPlan()) {
                                replan(solver, now);
                            }
                        }));
    }

    private void replan(SolverOptions solver, double now) {
        Snapshot snapshot = snapshot(solver, now);
        Plan plan = Simulation.plan(snapshot);
        if (scenario.auditsPlans()) {
            Plan again = Simulation.plan(snapshot);
            repeatChanges += (int) IntStream.range(0, plan.assignments().size())
                    .filter(i -> !plan.assignments()
                            .get(i)
                            .equals(again.assignments().get(i)))
                    .count();
        }
        bookings.apply(snapshot, plan, scenario.writeBack()).forEach(visit -> scheduleArrival(visit, now));
        if (scenario.auditsPlans()) {
            noNewsChanges += bookings.changesUnder(Simulation.plan(snapshot(solver, now)));
        }
    }

    private Snapshot snapshot(SolverOptions solver, double now) {
        Snapshot snapshot = bookings.snapshot(now, lanes.trucksAt(now)).withSolver(solver);
        Rules rules = snapshot.rules().withReconfirmMinutes(scenario.reconfirmMinutes());
        Lookahead lookahead = policy.lookahead();
        snapshot = snapshot.withRules(lookahead == null ? rules : rules.withLookahead(lookahead));
        if (policy.yardstick() == Policy.Yardstick.CLAIRVOYANT) {
            // No figure counts this penalty, so heeding it would only make the yardstick easier to reach.
            snapshot = snapshot.withCosts(snapshot.costs().withFairnessExcess(0));
        }
        return policy.asOneLane() ? OneLane.of(snapshot) : snapshot;
    }

    /** Sends the truck on its way to this visit, now that nothing holds it up beyond {@code free}. */
    private void release(PlayedVisit visit, double free) {
        visit.available = Math.max(visit.luck.ready(), Math.max(free, visit.backFromEarlier));
        scheduleArrival(visit, free);
    }

    private void scheduleArrival(PlayedVisit visit, double notBefore) {
        if (Double.isNaN(visit.available)) {
            return;
        }
        at(Math.max(notBefore, visit.arrival()), now -> {
            // A plan may have put the trip off since this was scheduled; it then scheduled the arrival anew.
            if (!visit.hasArrived() && now >= visit.arrival()) {
                arrive(visit, now);
            }
        });
    }

    private void arrive(PlayedVisit visit, double now) {
        visit.arrived = now;
        int window = desk.receive(visit, now);
        if (window != PlayedVisit.NO_WINDOW) {
            at(Math.max(now, terminal.admitsFrom(window)), opening -> enter(visit, opening));
            return;
        }
        visit.turnedAway = true;
        if (visit.next != null) {
            release(visit.next, now + visit.next.turnaround);
        }
    }

    private void enter(PlayedVisit visit, double now) {
        visit.entered = now;
        visit.left = lanes.join(now, terminal.lanesAt(now), visit.luck.serviceMinutes(), visit.luck.laneTicket());
        if (visit.next != null) {
            release(visit.next, Math.max(visit.left, now + visit.next.turnaround));
        }
    }
}
