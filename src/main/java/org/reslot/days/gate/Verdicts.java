package org.reslot.days.gate;

import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.reslot.days.state.Booking;
import org.reslot.days.state.DayTime;
import org.reslot.days.state.GateCall;
import org.reslot.days.state.GateCall.Verdict;
import org.reslot.days.state.GateCall.Why;
import org.reslot.days.state.Loads;
import org.reslot.days.work.Update;
import org.reslot.days.work.WorkingDay;
import org.reslot.domain.Window;
import org.reslot.planning.messages.Sentence;
import org.reslot.planning.messages.Span;

/** Answers the trucks at the gate that cannot come in yet: wait until about then, or not today. */
public final class Verdicts {
    /** A forecast that moves by less is not told again. */
    private static final Duration WORTH_TELLING = Duration.ofMinutes(15);

    private final WorkingDay day;
    private final Update update;
    private @Nullable Forecasts forecasts;

    public Verdicts(WorkingDay day, Update update) {
        this.day = day;
        this.update = update;
    }

    public void answer() {
        Integer places = day.terminal().gate().bufferPlaces();
        List<Booking> inTurn = CallIns.inTurn(day);
        long waiting = inTurn.stream().filter(Verdicts::takesABufferPlace).count();
        for (Booking booking : inTurn) {
            GateCall last = booking.presence().call();
            Why hopeless = hopeless(booking);
            if (last != null && !needsAnother(booking, last, hopeless)) {
                continue;
            }
            boolean hasRoomToWait = places == null || takesABufferPlace(booking) || waiting < places;
            GateCall call = hopeless != null ? refusal(booking, hopeless) : wait(booking, hasRoomToWait);
            if (last == null || differs(last, call)) {
                waiting -= takesABufferPlace(booking) ? 1 : 0;
                update.call(call);
                waiting += takesABufferPlace(day.booking(booking.id())) ? 1 : 0;
                endStandbyIfRefused(call);
            }
        }
    }

    static boolean takesABufferPlace(Booking booking) {
        GateCall call = booking.presence().call();
        return call != null && call.verdict() == Verdict.WAIT && call.reason() != Why.COME_BACK;
    }

    private boolean needsAnother(Booking booking, GateCall last, @Nullable Why hopeless) {
        OffsetDateTime until = last.until();
        if (day.hasMoved(booking.id()) || (day.hasOtherTerms() && !CallIns.isAway(day, booking))) {
            return true;
        }
        return until != null && (hopeless != null || !day.now.isBefore(until));
    }

    private boolean differs(GateCall last, GateCall call) {
        OffsetDateTime before = last.until();
        OffsetDateTime after = call.until();
        if (before == null || after == null) {
            return last.verdict() != call.verdict();
        }
        return last.reason() != call.reason()
                || !before.isAfter(day.now)
                || Duration.between(before, after).abs().compareTo(WORTH_TELLING) >= 0;
    }

    /** Why nothing that may yet happen lets the truck in, or null. A place may come free while its truck has not come. */
    private @Nullable Why hopeless(Booking booking) {
        if (ownWindow(booking) != null) {
            return null;
        }
        if (Turn.minutes(day, booking.appointment().deadline()) <= 0) {
            return Why.DEADLINE;
        }
        boolean passesQuotas = day.rules().maxInside() != null;
        if (passesQuotas && CallIns.placeBeyondQuota(day, booking, day.now) != null) {
            return null;
        }
        List<Window> open = day.timetable().inOrder().stream()
                .filter(window -> window.end().isAfter(day.now) && window.quota() > 0)
                .toList();
        List<Window> inTime = open.stream().filter(booking::deadlineAllows).toList();
        if (inTime.isEmpty()) {
            return open.isEmpty() ? Why.CLOSED : Why.DEADLINE;
        }
        return inTime.stream().anyMatch(window -> mayGetRoom(booking, window, passesQuotas)) ? null : Why.FULL;
    }

    private boolean mayGetRoom(Booking booking, Window window, boolean passesQuotas) {
        if (day.loads().hasRoom(window, booking.appointment().uses())) {
            return true;
        }
        Loads certain = day.loads().copy();
        day.those(other -> other.isExpected() && window.id().equals(other.held()))
                .forEach(other -> certain.replace(other, null));
        return (passesQuotas || certain.free(window) > 0)
                && certain.fullLimit(window, booking.appointment().uses()) == null;
    }

    private @Nullable Window ownWindow(Booking booking) {
        String held = booking.held();
        return held == null || !day.now.isBefore(day.timetable().lateFrom(day.window(held))) ? null : day.window(held);
    }

    private GateCall wait(Booking booking, boolean hasRoomToWait) {
        Window own = ownWindow(booking);
        OffsetDateTime opens = own == null ? null : day.timetable().admitsFrom(own);
        if (!hasRoomToWait) {
            return own == null
                    ? refusal(booking, Why.NO_ROOM_TO_WAIT)
                    : call(booking, Why.COME_BACK, opens, new Sentence("gate.comeBack").with("window", Span.of(own)));
        }
        forecasts = forecasts == null ? new Forecasts(day) : forecasts;
        Forecasts.Forecast forecast = forecasts.of(booking.id());
        OffsetDateTime until = forecast.until();
        if (own != null && (until == null || !until.isBefore(opens))) {
            return call(
                    booking, Why.WINDOW_LATER, opens, new Sentence("gate.waitForWindow").with("window", Span.of(own)));
        }
        if (until != null) {
            return call(booking, Why.NO_PLACE_YET, until, new Sentence("gate.wait").with("until", Span.at(until)));
        }
        if (day.rules().lookahead().auto()
                && !forecast.isWorthWaitingFor(day.terminal().costs())) {
            return refusal(booking, Why.FULL);
        }
        OffsetDateTime last = lastChance(booking);
        return call(booking, Why.PLACE_UNCERTAIN, last, new Sentence("gate.waitUnsure").with("until", Span.at(last)));
    }

    private OffsetDateTime lastChance(Booking booking) {
        OffsetDateTime closing = DayTime.later(DayTime.closing(day.terminal()), day.now.plus(WORTH_TELLING));
        OffsetDateTime deadline = booking.appointment().deadline();
        return deadline != null && deadline.isBefore(closing) ? deadline : closing;
    }

    private GateCall refusal(Booking booking, Why why) {
        Sentence because = switch (why) {
            case DEADLINE ->
                new Sentence("none.deadline")
                        .with(
                                "deadline",
                                Span.at(Objects.requireNonNull(
                                        booking.appointment().deadline())));
            case CLOSED -> new Sentence("gate.closed");
            case NO_ROOM_TO_WAIT -> new Sentence("gate.noRoomToWait");
            default -> new Sentence("gate.full");
        };
        return call(booking, why, null, new Sentence("gate.refuse"), because);
    }

    private GateCall call(Booking booking, Why why, @Nullable OffsetDateTime until, Sentence... sentences) {
        return new GateCall(booking.id(), why, day.now, until, day.message(booking, sentences));
    }

    /** The driver hears it from the gate, so there is no change to tell. */
    private void endStandbyIfRefused(GateCall call) {
        if (call.verdict() == Verdict.REFUSE) {
            Booking booking = day.booking(call.appointment());
            day.put(booking.with(booking.presence().withStandby(null)));
        }
    }
}
