package org.reslot.simulation.day;

import org.reslot.domain.Appointment.Status;

/** Decides the window of a truck that has reached the terminal: first come, first served, unless it is strict. */
final class GateDesk {

    private final PlayedTerminal terminal;
    private final BookingSystem bookings;
    private final SlotCount checkedIn;
    private final boolean strict;

    GateDesk(PlayedTerminal terminal, BookingSystem bookings, boolean strict) {
        this.strict = strict;
        this.terminal = terminal;
        this.bookings = bookings;
        checkedIn = new SlotCount(terminal);
        bookings.visits().stream()
                .filter(visit -> visit.record.status() == Status.ARRIVED)
                .forEach(visit -> checkedIn.add(visit.booked, visit.modelled));
    }

    /** Checks the truck in and returns its window, or turns it away and returns {@link PlayedVisit#NO_WINDOW}. */
    int receive(PlayedVisit visit, double now) {
        int window = choose(visit, now);
        if (window == PlayedVisit.NO_WINDOW) {
            bookings.cancel(visit);
        } else {
            visit.tell(window, true);
            bookings.checkIn(visit, window);
            checkedIn.add(window, visit.modelled);
        }
        return window;
    }

    private int choose(PlayedVisit visit, double now) {
        int own = visit.held;
        boolean keepsOwn = own != PlayedVisit.NO_WINDOW
                && visit.tripArrival() < terminal.admitsUntil(own)
                && survivesCut(visit, own);
        if (strict) {
            return keepsOwn ? own : PlayedVisit.NO_WINDOW;
        }
        if (keepsOwn && (now >= terminal.admitsFrom(own) || visit.instructed || visit.record.locked())) {
            return own;
        }
        for (int t = 0; t < terminal.windowCount(); t++) {
            if (t == own ? keepsOwn : terminal.mayOffer(t, visit.modelled, now) && bookings.hasRoom(t, visit)) {
                return t;
            }
        }
        return PlayedVisit.NO_WINDOW;
    }

    /** Where quotas are enforced and no plan has thinned the bookings, the first to turn up get the slots. */
    private boolean survivesCut(PlayedVisit visit, int window) {
        return !terminal.snapshot().rules().enforceQuotas()
                || terminal.problem().capacities.isSafeFromCuts(visit.modelled)
                || checkedIn.hasRoom(window, visit.modelled);
    }
}
