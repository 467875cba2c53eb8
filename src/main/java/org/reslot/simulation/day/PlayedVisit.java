package org.reslot.simulation.day;

import org.jspecify.annotations.Nullable;
import org.reslot.domain.Appointment;
import org.reslot.model.Visit;

/** One appointment as the day unfolds. Times are minutes on the {@link PlayedTerminal}'s clock. */
final class PlayedVisit {

    static final int NO_WINDOW = -1;

    /** As the planner sees it when the day begins. */
    final Visit modelled;

    final Luck luck;
    final int booked;

    /** Whether the truck was expected when the day began and does come. */
    final boolean comes;

    /** The appointment as the next snapshot will show it. */
    Appointment record;

    /** The window in which it holds a slot. */
    int held;

    /** The truck's previous and next visits among those still to come. */
    @Nullable
    PlayedVisit previous;

    @Nullable
    PlayedVisit next;

    /** The least time from entering on the previous visit to being back for this one. */
    double turnaround;

    /** When the visits that its truck made before the day began let it be back. */
    double backFromEarlier = Double.NEGATIVE_INFINITY;

    /** Whether a plan has told the driver which window to keep to, so that the truck waits for it if early. */
    boolean instructed;

    /** Whether a plan has seen an ETA of its driver. */
    boolean gaveEta;

    /** Whether its ETA is only foresight that it will be in time, so that it can still put off its trip. */
    boolean foreseenInTime;

    /** A truck that is moved before it has reported any delay puts off its trip until then. */
    double putOffUntil = Double.NEGATIVE_INFINITY;

    /** When the truck could be at the gate, given its earlier visits; NaN until they are over. */
    double available = Double.NaN;

    double arrived = Double.NaN;
    double entered = Double.NaN;
    double left = Double.NaN;
    boolean turnedAway;

    int moves;
    int gateMoves;
    int windowsMoved;
    int planReversals;
    int gateReversals;

    private int lastWindow;
    private int lastDirection;

    PlayedVisit(Visit modelled, Luck luck, PlayedTerminal terminal) {
        this.modelled = modelled;
        this.luck = luck;
        record = modelled.appointment;
        booked = modelled.booked;
        comes = luck.comes() && terminal.awaits(modelled);
        held = NO_WINDOW;
        lastWindow = booked;
    }

    /** Whether its driver has given an ETA that no settled plan has answered. */
    boolean hasEta() {
        return record.eta() != null || record.etaWindow() != null;
    }

    /** Whether the appointment system still expects its truck. */
    boolean isOpen() {
        return record.status() != Appointment.Status.ARRIVED && !record.status().isReleased();
    }

    /** When its truck reached the terminal. A truck's bookings in one window are one trip, served one after the other. */
    double tripArrival() {
        return previous != null && previous.booked == booked && previous.held == held
                ? previous.tripArrival()
                : arrived;
    }

    boolean hasArrived() {
        return !Double.isNaN(arrived);
    }

    /** When the truck will reach the gate as things stand; NaN while its previous visit is not over. */
    double arrival() {
        return Math.max(available, putOffUntil);
    }

    /** Counts a move if this is not the window that the driver was last given. */
    void tell(int window, boolean atGate) {
        int direction = Integer.signum(window - lastWindow);
        if (direction == 0) {
            return;
        }
        int reversed = direction == -lastDirection ? 1 : 0;
        if (atGate) {
            gateMoves++;
            gateReversals += reversed;
        } else {
            planReversals += reversed;
        }
        moves++;
        windowsMoved += Math.abs(window - lastWindow);
        lastWindow = window;
        lastDirection = direction;
    }
}
