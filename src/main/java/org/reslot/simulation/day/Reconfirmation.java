package org.reslot.simulation.day;

import org.reslot.domain.Appointment.Status;
import org.reslot.domain.Eta;

/** Asks the drivers of a window whether they will make it, and writes their answers into the bookings. */
final class Reconfirmation {

    private final PlayedTerminal terminal;
    private final BookingSystem bookings;
    private final double etaNoise;

    Reconfirmation(PlayedTerminal terminal, BookingSystem bookings, double etaNoise) {
        this.terminal = terminal;
        this.bookings = bookings;
        this.etaNoise = etaNoise;
    }

    void ask(int window, double now) {
        for (PlayedVisit visit : bookings.visits()) {
            if (visit.held == window
                    && visit.record.status() == Status.BOOKED
                    && !visit.hasEta()
                    && visit.luck.answers()) {
                answer(visit, now);
            }
        }
    }

    /** Writes down what no terminal knows: who will come, and exactly when. */
    void foresee() {
        for (PlayedVisit visit : bookings.visits()) {
            if (visit.comes) {
                double arrival = Math.max(visit.luck.ready(), visit.backFromEarlier);
                visit.record = visit.record.withEtaWindow(null).withEta(Eta.at(terminal.time(arrival)));
                visit.foreseenInTime =
                        arrival >= terminal.admitsFrom(visit.booked) && arrival < terminal.admitsUntil(visit.booked);
            } else if (visit.isOpen()) {
                bookings.cancel(visit);
            }
        }
    }

    private void answer(PlayedVisit visit, double now) {
        if (!visit.comes) {
            bookings.cancel(visit);
            return;
        }
        double toGo = Math.max(0, expectedArrival(visit) - now);
        double eta = now + toGo * Math.max(0, 1 + etaNoise * visit.luck.etaError());
        boolean early = eta < terminal.admitsFrom(visit.held) && !visit.instructed;
        visit.record = visit.record.withStatus(Status.CONFIRMED);
        if (early || eta >= terminal.admitsUntil(visit.held)) {
            visit.record = visit.record.withEta(Eta.at(terminal.time(eta))).withReportedAt(terminal.time(now));
        }
    }

    /** A driver who has yet to make earlier visits allows for them, but cannot foresee their queues. */
    private double expectedArrival(PlayedVisit visit) {
        PlayedVisit previous = visit.previous;
        if (previous == null || !Double.isNaN(visit.available)) {
            return visit.arrival();
        }
        double previousEntry = previous.hasArrived() ? previous.arrived : expectedArrival(previous);
        if (previous.held != PlayedVisit.NO_WINDOW) {
            previousEntry = Math.max(previousEntry, terminal.admitsFrom(previous.held));
        }
        return Math.max(Math.max(visit.luck.ready(), visit.putOffUntil), previousEntry + visit.turnaround);
    }
}
