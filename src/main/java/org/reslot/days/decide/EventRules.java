package org.reslot.days.decide;

import java.time.OffsetDateTime;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.reslot.days.DayRefusal;
import org.reslot.days.state.Booking;
import org.reslot.days.state.Contact;
import org.reslot.days.state.JournalEntry;
import org.reslot.days.work.Claims;
import org.reslot.days.work.Etas;
import org.reslot.days.work.Picks;
import org.reslot.days.work.Repairs;
import org.reslot.days.work.Update;
import org.reslot.days.work.Whereabouts;
import org.reslot.days.work.WorkingDay;
import org.reslot.domain.Alternatives;
import org.reslot.domain.Appointment;
import org.reslot.domain.Appointment.Status;
import org.reslot.domain.Reason;
import org.reslot.domain.Window;
import org.reslot.format.snapshot.ModelSize;
import org.reslot.format.text.Text;
import org.reslot.planning.messages.Cause;
import org.reslot.planning.messages.Sentence;

/** What each event does to a day, and which the day forbids. Each meets the day that the ones before it leave. */
final class EventRules {
    private final WorkingDay day;
    private final Update update;
    private final Replanner replanner;
    private final Etas etas;
    private final Claims claims;
    private final Whereabouts whereabouts;
    private boolean hasGrown;

    EventRules(WorkingDay day, Update update, Replanner replanner) {
        this.day = day;
        this.update = update;
        this.replanner = replanner;
        etas = new Etas(day);
        claims = new Claims(day);
        whereabouts = new Whereabouts(day);
    }

    void apply(Command.Events command) {

        for (int i = 0; i < command.events().size(); i++) {
            try {
                apply(command.events().get(i));
            } catch (DayRefusal refusal) {
                throw refusal.under("/events/" + i);
            }
        }
        if (hasGrown) {
            ModelSize.check(day.snapshot(), "/events");
        }
        replanner.settle();
    }

    void apply(Command.Answer answer) {
        apply(answer.event());
        replanner.settle();
        Booking booking = day.booking(answer.event().appointment());
        day.put(booking.with(booking.contact().withAnswer(answer.at())).withTold(day.number));
    }

    private void apply(Event event) {
        if (event instanceof Event.Book book) {
            update.log(event.type(), book.booking().id(), null);
            book(book.booking());
        } else if (event instanceof Event.Capacity capacity) {
            update.log(event.type(), null, capacity.window());
            capacity(capacity);
        } else if (event instanceof Event.Overtime overtime) {
            hasGrown = true;
            Overtime.add(day, overtime).forEach(window -> update.log(event.type(), null, window.id()));
        } else if (event instanceof Event.RevokeLink revoke) {
            update.log(
                    new JournalEntry(day.number, day.now, event.type(), null, null, null, 0, revoke.company(), null));
        } else if (event instanceof Event.OfBooking news) {
            update.log(event.type(), news.appointment(), null);
            apply(news, day.booking(news.appointment()));
        }
    }

    private void apply(Event.OfBooking event, Booking booking) {
        String id = booking.id();
        if (event instanceof Event.Eta eta) {
            etas.report(expected(booking), eta.eta(), day.now);
        } else if (event instanceof Event.Delay delay) {
            etas.report(expected(booking), etas.afterDelay(booking, delay.delay(), delay.window()), day.now);
        } else if (event instanceof Event.Plain plain) {
            apply(plain.kind(), booking);
        } else if (event instanceof Event.Arrived arrived && (arrived.at() != null || !booking.hasArrived())) {
            whereabouts.arrive(notReleased(booking), Objects.requireNonNullElse(arrived.at(), day.now));
        } else if (event instanceof Event.Departed departed
                && (departed.at() != null || booking.presence().leftAt() == null)) {
            if (!booking.hasArrived() && !booking.isAtGate()) {
                throw DayRefusal.conflict("/appointment", Text.quote(id) + " has not come; send ARRIVED first");
            }
            whereabouts.depart(id, Objects.requireNonNullElse(departed.at(), day.now));
        } else if (event instanceof Event.AtGate came) {
            atGate(booking, came.at().isAfter(day.now) ? day.now : came.at());
        } else if (event instanceof Event.Pick pick) {
            pick(notReleased(booking), day.window(pick.window()));
        } else if (event instanceof Event.Told told) {
            int revision = Objects.requireNonNullElse(told.revision(), day.base.revision());
            day.put(booking.withTold(
                    told.told() ? Math.max(revision, booking.contact().told()) : 0));
        }
    }

    private void apply(Event.Plain.Kind kind, Booking booking) {
        switch (kind) {
            case CONFIRM -> etas.confirm(notReleased(booking));
            case CANCEL, NO_SHOW -> {
                if (!booking.isReleased()) {
                    claims.release(
                            expected(booking), kind == Event.Plain.Kind.CANCEL ? Status.CANCELLED : Status.NO_SHOW);
                }
            }
            case UNDO -> {
                if (booking.isReleased()) {
                    hasGrown = true;
                    claims.reinstate(booking.id());
                } else if (booking.hasArrived() || booking.isAtGate()) {
                    whereabouts.undo(booking.id());
                }
            }
        }
    }

    private void atGate(Booking booking, OffsetDateTime at) {
        whereabouts.atGate(expected(booking), at);
        if (booking.isCalled()) {
            update.call(Objects.requireNonNull(booking.presence().call()));
        }
    }

    /** A pick must not be undone by news that was sent ahead of it, so that is answered first. */
    private void pick(String id, Window window) {
        replanner.answerNews();
        Alternatives.Refusal refusal = new Picks(day, id).refusal(window);
        if (refusal != null) {
            throw DayRefusal.conflict("/window", refusal.message());
        }
        if (!window.id().equals(day.booking(id).held())) {
            claims.pick(
                    id,
                    window,
                    new Repairs(day).wasCutFrom(id, window)
                            ? Repairs.backTo(window.id())
                            : Cause.of(Reason.TERMINAL_HAND_PICK, new Sentence("picked")));
        }
    }

    private void book(Appointment appointment) {
        Booking known = day.find(appointment.id());
        if (known != null && !known.isReleased()) {
            throw DayRefusal.conflict(
                    "/booking/id", Text.quote(known.id()) + " is already booked; to move it, send PICK");
        }
        Window window = day.window(appointment.window());
        boolean isToCome =
                appointment.status() != Status.ARRIVED && !appointment.status().isReleased();
        if (isToCome && day.isOver(window.id())) {
            throw DayRefusal.conflict("/booking/window", Text.quote(window.id()) + " is over");
        }
        if (isToCome && appointment.locked() && !day.loads().hasRoom(window, appointment.uses())) {
            throw DayRefusal.conflict(
                    "/booking/window", Text.quote(window.id()) + " is full, and a locked booking takes no other");
        }
        hasGrown = true;
        if (known == null) {
            claims.book(Booking.of(appointment, 0, day.newLink()), false);
            return;
        }
        day.closeRecord(known.id());
        boolean isSameDriver = Objects.equals(known.appointment().truck(), appointment.truck());
        Booking again = day.booking(known.id()).with(appointment).withoutReports();
        claims.book(isSameDriver ? again : again.with(Contact.of(day.newLink())), false);
    }

    /** A figure that is stated again is enforced. One that is raised moves nobody out, even if it is still too low. */
    private void capacity(Event.Capacity event) {
        Window before = day.window(event.window());
        Map<String, Integer> limits = new HashMap<>(before.limits());
        limits.putAll(event.limits());
        Window after = before.withQuota(Objects.requireNonNullElse(event.quota(), before.quota()))
                .withLanes(event.lanes() != null ? event.lanes() : before.lanes())
                .withLimits(limits);
        day.setTerminal(day.terminal()
                .withWindows(day.terminal().windows().stream()
                        .map(window -> window.id().equals(after.id()) ? after : window)
                        .toList()));
        hasGrown |= limits.size() > before.limits().size();
        if (Objects.equals(event.quota(), before.quota())) {
            day.enforce(after.id(), null);
        }
        event.limits().forEach((name, limit) -> {
            if (limit.equals(before.limits().get(name))) {
                day.enforce(after.id(), name);
            }
        });
        if (event.restore()) {
            replanner.restore(after.id());
        }
    }

    private static String notReleased(Booking booking) {
        if (booking.isReleased()) {
            throw forbidden(
                    booking, booking.appointment().status() == Status.CANCELLED ? "is cancelled" : "is a no-show");
        }
        return booking.id();
    }

    private static String expected(Booking booking) {
        if (booking.hasArrived()) {
            throw forbidden(booking, "has arrived");
        }
        return notReleased(booking);
    }

    private static DayRefusal forbidden(Booking booking, String state) {
        return DayRefusal.conflict(
                "/appointment", Text.quote(booking.id()) + " " + state + "; if that is wrong, send UNDO first");
    }
}
