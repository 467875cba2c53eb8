package org.reslot.days;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.reslot.domain.Alternatives;
import org.reslot.domain.BrokenRule.Rule;
import org.reslot.domain.Window;
import org.reslot.format.json.JsonWriter;
import org.reslot.format.text.Text;
import org.reslot.planning.messages.Span;
import org.reslot.planning.messages.TerminalClock;
import org.reslot.planning.settle.Itinerary;

/** The windows that a dispatcher may give one booking by hand: those that its truck can make, and that have room. */
final class Picks {

    private final DayDraft draft;
    private final Booking booking;
    private final Itinerary itinerary;

    /** Takes a booking that is not released. */
    Picks(DayDraft draft, String id) {
        this.draft = draft;
        this.booking = draft.booking(id);
        this.itinerary = draft.itinerary(id);
    }

    /** Why the booking cannot have the window, or null. It can always have the one that it holds. */
    Alternatives.@Nullable Refusal refusal(Window window) {
        if (window.id().equals(booking.held())) {
            return null;
        }
        Rule barred = itinerary.barredAt(window.id());
        if (barred != null) {
            return refuse(window, barred, clause(barred));
        }
        String earlier = itinerary.blockedBy(window.id());
        if (earlier != null) {
            return refuse(window, Rule.TOUR_ORDER, "is too soon after the truck's visit " + Text.quote(earlier));
        }
        if (draft.loads().free(window) == 0) {
            return refuse(window, Rule.QUOTA, "is full");
        }
        String limit = draft.loads().fullLimit(window, booking.appointment().uses());
        return limit == null ? null : refuse(window, Rule.LIMIT, "has no room left for " + Text.quote(limit));
    }

    void write(JsonWriter out) {
        List<Window> offers = new ArrayList<>();
        List<Alternatives.Refusal> refusals = new ArrayList<>();
        List<Window> inOrder = new ArrayList<>(draft.terminal().windows());
        inOrder.sort(Comparator.comparing((Window window) -> window.start().toInstant())
                .thenComparing(window -> window.end().toInstant()));
        for (Window window : inOrder) {
            Alternatives.Refusal refusal = refusal(window);
            if (refusal == null) {
                offers.add(window);
            } else {
                refusals.add(refusal);
            }
        }
        out.text("appointment", booking.id())
                .text("current", booking.held())
                .objects("alternatives", offers, this::offer)
                .objects(
                        "refused",
                        refusals,
                        (entry, refusal) -> entry.text("window", refusal.window())
                                .text("rule", refusal.rule().name())
                                .text("message", refusal.message()));
    }

    private void offer(JsonWriter out, Window window) {
        out.text("window", window.id())
                .time("start", window.start())
                .time("end", window.end())
                .whole("free", draft.loads().free(window))
                .texts("knockOn", itinerary.knockedOn(window.id()));
    }

    private static String clause(Rule barred) {
        return switch (barred) {
            case WINDOW_CLOSED -> "is over";
            case BEFORE_ARRIVAL -> "ends before the truck can be there";
            case DEADLINE -> "is too late for the booking's deadline";
            default -> "takes no more bookings, as it ends so soon";
        };
    }

    private Alternatives.Refusal refuse(Window window, Rule rule, String clause) {
        String times = new TerminalClock(draft.terminal(), draft.now).inEnglish(Span.of(window));
        return new Alternatives.Refusal(window.id(), rule, "The window " + times + " " + clause + ".");
    }
}
