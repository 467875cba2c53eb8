package org.reslot.days.gate;

import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reslot.days.state.Booking;
import org.reslot.days.state.GateCall;
import org.reslot.days.state.GateCall.Why;
import org.reslot.days.work.Moves;
import org.reslot.days.work.Update;
import org.reslot.days.work.Whereabouts;
import org.reslot.days.work.WorkingDay;
import org.reslot.domain.Reason;
import org.reslot.domain.Window;
import org.reslot.planning.messages.Cause;
import org.reslot.planning.messages.Sentence;
import org.reslot.planning.messages.Span;

/** Lets in the trucks at the gate that have a place, or for which there is one. */
public final class CallIns {
    /** A truck that has not come in by then loses its call. One that was refused has gone by then. */
    private static final Duration CALL_HOLDS = Duration.ofMinutes(15);

    private final WorkingDay day;
    private final Update update;

    public CallIns(WorkingDay day, Update update) {
        this.day = day;
        this.update = update;
    }

    /** The trucks that wait at the gate or have just been refused, in their turns. */
    public static List<Booking> inTurn(WorkingDay day) {
        List<Booking> waiting = day.those(booking -> booking.isAtGate() && !booking.isCalled());
        waiting.sort(Comparator.comparingDouble(booking ->
                Turn.of(day, booking, Turn.minutes(day, booking.presence().cameAt()))));
        return waiting;
    }

    /** Whether it was sent away until its window. It is back once that opens, or when it asks at the gate again. */
    static boolean isAway(WorkingDay day, Booking booking) {
        GateCall call = booking.presence().call();
        return call != null && call.reason() == Why.COME_BACK && day.now.isBefore(Objects.requireNonNull(call.until()));
    }

    public void endLapsedCalls() {
        for (Booking booking : day.those(this::hasLapsed)) {
            boolean wasGivenItsPlace = booking.isCalled()
                    && Objects.requireNonNull(booking.presence().call()).reason() != Why.OWN_WINDOW;
            if (wasGivenItsPlace && !day.mayGive(booking.id(), null)) {
                continue;
            }
            if (wasGivenItsPlace) {
                day.move(booking.id(), null, Cause.stating(Reason.HAULIER_CALL_LAPSED, new Sentence("gate.lapsed")));
            }
            if (booking.isCalled()) {
                tell(day.booking(booking.id()), Why.CALL_LAPSED, "gate.lapsed");
            }
            new Whereabouts(day).leaveGate(booking.id());
        }
    }

    private boolean hasLapsed(Booking booking) {
        GateCall call = booking.presence().call();
        return call != null
                && booking.isAtGate()
                && call.verdict() != GateCall.Verdict.WAIT
                && !day.now.isBefore(call.at().plus(CALL_HOLDS));
    }

    /** Says whether it gave any truck a place. */
    public boolean callIn() {
        List<Booking> waiting = new ArrayList<>();
        for (Booking booking : inTurn(day)) {
            String held = booking.held();
            OffsetDateTime came = Objects.requireNonNull(booking.presence().cameAt());
            if (held != null
                    && Stream.of(day.now, came).anyMatch(time -> day.timetable().isOnTime(day.window(held), time))) {
                tell(booking, Why.OWN_WINDOW, "gate.admit");
            } else if (!isAway(day, booking)
                    && Turn.minutes(day, booking.appointment().deadline()) > 0) {
                waiting.add(booking);
            }
        }
        Integer maxInside = day.rules().maxInside();

        int inside = waiting.isEmpty() || maxInside == null ? 0 : new Inside(day).trucks();
        int before = inside;
        List<Booking> left = new ArrayList<>();
        for (Booking booking : waiting) {
            Window window = freePlace(booking);
            if (window != null) {
                admit(booking, window, Why.PLACE_FREE);
                inside++;
            } else {
                left.add(booking);
            }
        }
        for (Booking booking : left) {
            Window window = maxInside != null && inside < maxInside ? placeBeyondQuota(day, booking, day.now) : null;
            if (window != null && day.mayGive(booking.id(), window.id())) {
                admit(booking, window, Why.GATE_IDLE);
                inside++;
            }
        }
        return inside > before;
    }

    /** Of several, the window that ends first, whose place would be the first to go unused. */
    private @Nullable Window freePlace(Booking booking) {
        Moves moves = new Moves(day);
        return day.timetable().inOrder().stream()
                .filter(window ->
                        !day.now.isBefore(day.timetable().admitsFrom(window)) && moves.isFree(booking, window))
                .filter(window -> booking.deadlineAllows(window) && isWorthIt(booking, window))
                .min(Comparator.comparing(Window::end, OffsetDateTime.timeLineOrder()))
                .orElse(null);
    }

    /** Overtime is not paid to spare a truck the wait for a window that it has. */
    private boolean isWorthIt(Booking booking, Window window) {
        String held = booking.held();
        return held == null
                || day.isOver(held)
                || window.surcharge() <= day.window(held).surcharge();
    }

    /** An open window that is running at this time or, once the gate has closed, the last if the truck came before. */
    static @Nullable Window placeBeyondQuota(WorkingDay day, Booking booking, OffsetDateTime time) {
        List<Window> begun = day.timetable().inOrder().stream()
                .filter(window -> !time.isBefore(window.start()))
                .toList();
        OffsetDateTime closed = begun.stream()
                .map(Window::end)
                .max(OffsetDateTime.timeLineOrder())
                .orElse(time);
        boolean isClosed = !closed.isAfter(time);
        if (isClosed && !Objects.requireNonNull(booking.presence().cameAt()).isBefore(closed)) {
            return null;
        }
        return begun.stream()
                .filter(window ->
                        isClosed ? window.end().isEqual(closed) : window.end().isAfter(time))
                .filter(window -> window.quota() > 0)
                .filter(window -> window.id().equals(booking.held())
                        || day.loads().fullLimit(window, booking.appointment().uses()) == null)
                .findFirst()
                .orElse(null);
    }

    private void admit(Booking booking, Window window, Why why) {
        if (!window.id().equals(booking.held())) {
            day.move(
                    booking.id(),
                    window.id(),
                    Cause.stating(Reason.TERMINAL_CALLED_IN, new Sentence("calledIn").with("window", Span.of(window))));
        }
        tell(booking, why, "gate.admit");
    }

    private void tell(Booking booking, Why why, String sentence) {
        update.call(new GateCall(booking.id(), why, day.now, null, day.message(booking, new Sentence(sentence))));
    }
}
