package org.reslot.days.work;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.reslot.days.state.Booking;
import org.reslot.domain.Alternatives;
import org.reslot.domain.BrokenRule.Rule;
import org.reslot.domain.Window;
import org.reslot.format.text.Text;
import org.reslot.planning.messages.Span;
import org.reslot.planning.messages.TerminalClock;
import org.reslot.planning.settle.Itinerary;

/** The windows that a dispatcher may give one booking by hand: those that its truck can make, and that have room. */
public final class Picks {

    private final WorkingDay day;
    private final Booking booking;
    private final Itinerary itinerary;

    /** Takes a booking that is not released. */
    public Picks(WorkingDay day, String id) {
        this.day = day;
        this.booking = day.booking(id);
        this.itinerary = day.itinerary(id);
    }

    /** Why the booking cannot have the window, or null. It can always have the one that it holds. */
    public Alternatives.@Nullable Refusal refusal(Window window) {
        if (window.id().equals(booking.held())) {
            return null;
        }
        if (booking.isCalled()) {
            return refuse(window, Rule.FROZEN, "is not the one in which the truck has been called in");
        }
        Rule barred = itinerary.barredAt(window.id());
        if (barred != null) {
            return refuse(window, barred, clause(barred));
        }
        String earlier = itinerary.blockedBy(window.id());
        if (earlier != null) {
            return refuse(window, Rule.TOUR_ORDER, "is too soon after the truck's visit " + Text.quote(earlier));
        }
        if (day.loads().free(window) == 0) {
            return refuse(window, Rule.QUOTA, "is full");
        }
        String limit = day.loads().fullLimit(window, booking.appointment().uses());
        return limit == null ? null : refuse(window, Rule.LIMIT, "has no room left for " + Text.quote(limit));
    }

    /** The truck's later visits that the window would move. */
    public List<String> knockedOn(Window window) {
        return itinerary.knockedOn(window.id());
    }

    private static String clause(Rule barred) {
        return switch (barred) {
            case WINDOW_CLOSED -> "is over";
            case BEFORE_ARRIVAL -> "ends before the truck can be there";
            case DEADLINE -> "is too late for the booking's deadline";
            case BOOKING_CLOSED -> "takes no more bookings, as it ends so soon";
            // No default, so that a new rule does not compile until it has its words.
            case RELEASED, FROZEN, TOUR_ORDER, RIGHT_TO_WINDOW, OVERBOOKED, QUOTA, LIMIT ->
                throw new IllegalArgumentException(barred + " is not about the window alone");
        };
    }

    private Alternatives.Refusal refuse(Window window, Rule rule, String clause) {
        String times = new TerminalClock(day.terminal(), day.now).inEnglish(Span.of(window));
        return new Alternatives.Refusal(window.id(), rule, "The window " + times + " " + clause + ".");
    }
}
