package org.reslot.days.work;

import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.reslot.days.state.Booking;
import org.reslot.days.state.DayTime;
import org.reslot.domain.Appointment;
import org.reslot.domain.Reason;
import org.reslot.domain.Window;
import org.reslot.planning.messages.Cause;
import org.reslot.planning.messages.Sentence;
import org.reslot.planning.settle.Itinerary;

/** The moves that need no search: into a place that is free, and that displaces nobody. */
public final class Moves {
    private static final Comparator<Booking> MOST_PRESSING_FIRST = Comparator.comparing(
            Booking::appointment,
            Comparator.comparingDouble(Appointment::priority)
                    .reversed()
                    .thenComparing(Appointment::deadline, Comparator.nullsLast(OffsetDateTime.timeLineOrder()))
                    .thenComparing(Appointment::reportedAt, Comparator.nullsLast(OffsetDateTime.timeLineOrder())));

    private final WorkingDay day;

    public Moves(WorkingDay day) {
        this.day = day;
    }

    /** A truck's visits in the order in which it booked them. */
    static List<Booking> inOrder(WorkingDay day, List<Booking> visits) {
        return visits.stream()
                .sorted(Comparator.comparing(visit -> day.window(visit.firstWindow()), Timetable.ORDER))
                .toList();
    }

    /** For a window that was the booking's before, so that its grace counts and it need not be booked anew. */
    static boolean canStillMake(WorkingDay day, Itinerary itinerary, Window window) {
        return !day.isOver(window.id())
                && itinerary.isReadyBefore(day.timetable().lateFrom(window));
    }

    /**
     * Brings a booking that was put back into the first free window that its truck can make, from the one booked on.
     * One that waits only gets back the window that it booked or missed; a plan finds it any other.
     *
     * @param isAsked whether it is its own driver's news, or else needs notice
     */
    boolean forward(String id, Cause cause, boolean isAsked) {
        Booking booking = day.booking(id);
        String held = booking.held();
        if (booking.appointment().locked() || booking.firstWindow().equals(held)) {
            return false;
        }
        Itinerary itinerary = day.itinerary(id);
        for (Window window : day.timetable().inOrder()) {
            if (window.id().equals(held)) {
                break;
            }
            boolean wasItsOwn =
                    window.id().equals(booking.firstWindow()) || window.id().equals(booking.missed());
            boolean isOpenToIt = wasItsOwn
                    || (held != null && Timetable.ORDER.compare(window, day.window(booking.firstWindow())) > 0);
            if (isOpenToIt
                    && isFree(booking, window)
                    && (wasItsOwn ? canStillMake(day, itinerary, window) : isSafe(itinerary, window))
                    && itinerary.blockedBy(window.id()) == null
                    && (isAsked || itinerary.hasNotice(window.id()))) {
                day.move(id, window.id(), cause.backTo(wasItsOwn ? window.id() : null));
                return true;
            }
        }
        return false;
    }

    /** A window is not worth having that the truck makes only if its ETA is not out at all. */
    private boolean isSafe(Itinerary itinerary, Window window) {
        double error = day.rules().lookahead().etaError()
                * (double) Duration.between(day.now, window.end()).toMinutes();
        return itinerary.barredAt(window.id()) == null
                && itinerary.isReadyBefore(window.end().minus(DayTime.minutes(error)));
    }

    /** The bookings that wait for a window, and that a plan could give one. */
    public boolean hasRoomForWaiting() {
        return waiting().stream().anyMatch(booking -> freeWindowFor(booking) != null);
    }

    /** Leaves no booking waiting beside a place that it could use. */
    public void placeWaiting() {
        List<Booking> waiting = waiting();
        waiting.sort(MOST_PRESSING_FIRST);
        for (Booking booking : waiting) {
            Window window = freeWindowFor(booking);
            if (window != null) {
                day.move(booking.id(), window.id(), Cause.of(Reason.TERMINAL_ROOM_FREED, new Sentence("roomFreed")));
            }
        }
    }

    private List<Booking> waiting() {
        return day.those(booking -> booking.isWaiting() && !booking.isOnStandby());
    }

    /**
     * The first from the window that it booked on, or else the last before that. A booking that never had a window gets
     * an earlier one than it asked for only if its ETA says that it could come.
     */
    private @Nullable Window freeWindowFor(Booking booking) {
        Window first = day.window(booking.firstWindow());
        Appointment appointment = booking.appointment();
        boolean mayComeSooner =
                appointment.lostWindow() != Reason.TERMINAL_WINDOW_FULL || appointment.settledEta() != null;
        Itinerary itinerary = null;
        Window earlier = null;
        for (Window window : day.timetable().inOrder()) {
            boolean isEarlier = Timetable.ORDER.compare(window, first) < 0;
            if ((isEarlier && !mayComeSooner) || !isFree(booking, window) || !isInTime(booking, window)) {
                continue;
            }
            itinerary = itinerary == null ? day.itinerary(booking.id()) : itinerary;
            if (itinerary.mayBeOffered(window.id())) {
                if (!isEarlier) {
                    return window;
                }
                earlier = window;
            }
        }
        return earlier;
    }

    /** What can be told without the truck's other visits. It spares most bookings their itinerary. */
    private static boolean isInTime(Booking booking, Window window) {
        Appointment appointment = booking.appointment();
        OffsetDateTime ready = appointment.eta() == null ? appointment.settledEta() : null;
        return (ready == null || ready.isBefore(window.end())) && booking.deadlineAllows(window);
    }

    /** Overtime that costs more than turning the truck away is not on offer. */
    public boolean isFree(Booking booking, Window window) {
        Appointment appointment = booking.appointment();
        return window.end().isAfter(day.now)
                && day.loads().hasRoom(window, appointment.uses())
                && (window.surcharge()
                                <= appointment.priority()
                                        * day.terminal().costs().unplaced()
                        || window.id().equals(booking.firstWindow()))
                && day.mayGive(booking.id(), window.id());
    }
}
