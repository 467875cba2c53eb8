package org.reslot.simulation.day;

import java.util.ArrayList;
import java.util.List;
import org.reslot.domain.Appointment.Status;
import org.reslot.domain.Assignment;
import org.reslot.domain.Company;
import org.reslot.domain.Eta;
import org.reslot.domain.Plan;
import org.reslot.domain.Snapshot;
import org.reslot.model.Kind;
import org.reslot.model.Visit;
import org.reslot.planning.settle.Settlement;

/** The appointment system's books: who holds which slot, what it sends to the planner and how it applies a plan. */
final class BookingSystem {

    private final PlayedTerminal terminal;
    private final List<PlayedVisit> visits = new ArrayList<>();
    private final SlotCount held;
    private List<Company> companies;

    /** @param luck in the order of the model's visits */
    BookingSystem(PlayedTerminal terminal, List<Luck> luck) {
        this.terminal = terminal;
        held = new SlotCount(terminal);
        companies = terminal.snapshot().companies();
        for (Visit modelled : terminal.problem().visits) {
            PlayedVisit visit = new PlayedVisit(modelled, luck.get(modelled.index), terminal);
            visits.add(visit);
            if (modelled.kind != Kind.WAITING) {
                hold(visit, visit.booked);
            }
        }
        visits.stream().filter(visit -> visit.comes).forEach(this::linkToEarlier);
    }

    /** The appointments that were not released when the day began, in the snapshot's order. */
    List<PlayedVisit> visits() {
        return visits;
    }

    boolean hasRoom(int window, PlayedVisit visit) {
        return held.hasRoom(window, visit.modelled);
    }

    void hold(PlayedVisit visit, int window) {
        if (visit.held != PlayedVisit.NO_WINDOW) {
            held.remove(visit.held, visit.modelled);
        }
        visit.held = window;
        if (window != PlayedVisit.NO_WINDOW) {
            held.add(window, visit.modelled);
        }
    }

    void cancel(PlayedVisit visit) {
        hold(visit, PlayedVisit.NO_WINDOW);
        visit.record = visit.record.withStatus(Status.CANCELLED);
    }

    void checkIn(PlayedVisit visit, int window) {
        hold(visit, window);
        visit.record = visit.record
                .withStatus(Status.ARRIVED)
                .withWindow(terminal.window(window).id())
                .withLostWindow(null)
                .withEtaWindow(null)
                .withEta(Eta.at(terminal.time(visit.arrived)));
    }

    /** Whether a plan could change anything: a driver has given an ETA, or a booking waits for a window. */
    boolean needsPlan() {
        return visits.stream()
                .anyMatch(visit -> visit.isOpen() && (visit.hasEta() || visit.record.lostWindow() != null));
    }

    Snapshot snapshot(double now, int queueNow) {
        return terminal.snapshot()
                .withNow(terminal.time(now))
                .withAppointments(visits.stream().map(visit -> visit.record).toList())
                .withCompanies(companies)
                .withGate(terminal.snapshot().gate().withQueueNow(queueNow));
    }

    /** How many appointments would hold another slot, or none, under this plan. */
    int changesUnder(Plan plan) {
        int changes = 0;
        for (int i = 0; i < visits.size(); i++) {
            changes += windowOf(plan.assignments().get(i)) == visits.get(i).held ? 0 : 1;
        }
        return changes;
    }

    /** Tells the drivers of a snapshot's plan and stores it. Returns the visits whose trucks now set off at another time. */
    List<PlayedVisit> apply(Snapshot planned, Plan plan, WriteBack writeBack) {
        List<PlayedVisit> retimed = new ArrayList<>();
        for (int i = 0; i < visits.size(); i++) {
            PlayedVisit visit = visits.get(i);
            Assignment assignment = plan.assignments().get(i);
            int window = windowOf(assignment);
            boolean onItsWay = visit.hasEta() || (visit.held == PlayedVisit.NO_WINDOW && visit.gaveEta);
            visit.gaveEta |= visit.hasEta();
            if (window != PlayedVisit.NO_WINDOW && window != visit.held) {
                visit.tell(window, false);
                if ((!onItsWay || visit.foreseenInTime) && !visit.hasArrived()) {
                    double length = terminal.end(window) - terminal.start(window);
                    visit.putOffUntil = window > visit.booked
                            ? terminal.start(window) + visit.luck.placeInWindow() * length
                            : Double.NEGATIVE_INFINITY;
                    retimed.add(visit);
                }
            }
            visit.instructed |= assignment.reason() != null;
            hold(visit, window);
            if (writeBack == WriteBack.KEEP_ETA && window != PlayedVisit.NO_WINDOW) {
                visit.record = visit.record.withWindow(terminal.window(window).id());
            }
        }
        if (writeBack == WriteBack.SETTLE) {
            Snapshot settled = Settlement.withReleased(planned, plan);
            visits.forEach(visit -> visit.record = settled.appointments().get(visit.modelled.index));
            companies = settled.companies();
        }
        return retimed;
    }

    private int windowOf(Assignment assignment) {
        String window = assignment.window();
        return window == null ? PlayedVisit.NO_WINDOW : terminal.index(window);
    }

    /** Finds the truck's last visit before this one that is still to come, and what those already made allow. */
    private void linkToEarlier(PlayedVisit visit) {
        int[] previous = terminal.problem().previous;
        for (int p = previous[visit.modelled.index]; p >= 0; p = previous[p]) {
            PlayedVisit earlier = visits.get(p);
            double gap = terminal.gap(earlier.modelled, visit.modelled);
            if (earlier.comes && visit.previous == null) {
                earlier.next = visit;
                visit.previous = earlier;
                visit.turnaround = gap;
            } else if (!earlier.isOpen() && !Double.isNaN(earlier.modelled.arrival)) {
                visit.backFromEarlier =
                        Math.max(visit.backFromEarlier, terminal.minute(earlier.modelled.arrival) + gap);
            }
        }
    }
}
