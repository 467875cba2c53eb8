package org.reslot.days;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reslot.domain.Alternatives;
import org.reslot.domain.Appointment;
import org.reslot.domain.Appointment.Status;
import org.reslot.domain.Eta;
import org.reslot.domain.Window;
import org.reslot.format.json.Fields;
import org.reslot.format.snapshot.AppointmentsReader;
import org.reslot.format.snapshot.ModelSize;
import org.reslot.format.text.Range;
import org.reslot.format.text.Text;
import org.reslot.format.text.Values;

/**
 * Reads events and applies them to a draft, one after the other, since each is read against the day that the ones
 * before it leave. Faults of the input are all reported together; an event that the day forbids ends the update.
 */
final class DayEvents {

    private enum Type {
        ETA("appointment", "eta", "delayMinutes", "window"),
        CONFIRM("appointment"),
        NO_SHOW("appointment"),
        CANCEL("appointment"),
        ARRIVED("appointment", "at"),
        BOOK("booking"),
        PICK("appointment", "window"),
        CAPACITY("window", "quota", "limits", "lanes"),
        TOLD("appointment", "revision", "told"),
        UNDO("appointment");

        @SuppressWarnings("ImmutableEnumChecker")
        private final List<String> fields;

        Type(String... own) {
            fields = Stream.concat(Stream.of("type"), Stream.of(own)).toList();
        }
    }

    private final DayDraft draft;
    private final Replanner replanner;
    private final BookingNews news;
    private final AppointmentsReader reader;
    private boolean hasGrown;

    DayEvents(DayDraft draft, Replanner replanner) {
        this.draft = draft;
        this.replanner = replanner;
        news = new BookingNews(draft, replanner);
        reader = AppointmentsReader.of(draft.terminal());
    }

    /** The {@code now} of a body, if it has one. A time without a date is read as near the day's own. */
    static @Nullable OffsetDateTime timeOf(Fields body, LiveDay day, Instant clock) {
        return AppointmentsReader.of(day.terminal()).time(body, "now", day.timeAt(clock, null));
    }

    void apply(Fields body) {
        List<Fields> events = body.objects("events", DayLimits.EVENTS);
        for (Fields event : events) {
            Type type = event.require("type").parse("type", text -> Values.keyword(text, Type.values(), Type::name));
            if (type != null) {
                apply(type, event.expect(type.fields));
            }
        }
        body.findings().refuseIfFaulty();
        if (hasGrown) {
            ModelSize.check(draft.snapshot(), body.path("events"));
        }
        if (events.isEmpty()) {
            replanner.offerRoom();
        }
        replanner.settle();
    }

    /** The booking that an event names, or null after a fault. */
    @Nullable
    Booking booking(Fields event) {
        String id = event.require("appointment").name("appointment");
        Booking booking = id == null ? null : draft.find(id);
        if (id != null && booking == null) {
            event.fault("appointment", Text.quote(id) + " is not the id of a booking of this day");
        }
        return booking;
    }

    static void requireNotReleased(Fields event, Booking booking) {
        if (booking.isReleased()) {
            boolean cancelled = booking.appointment().status() == Status.CANCELLED;
            throw forbidden(event, booking, cancelled ? "is cancelled" : "is a no-show");
        }
    }

    private void apply(Type type, Fields event) {
        if (type == Type.BOOK) {
            book(event);
            return;
        }
        if (type == Type.CAPACITY) {
            capacity(event);
            return;
        }
        Booking booking = booking(event);
        if (booking == null) {
            return;
        }
        switch (type) {
            case ETA -> eta(event, booking);
            case CONFIRM -> {
                requireNotReleased(event, booking);
                news.confirm(booking.id());
            }
            case NO_SHOW -> release(event, booking, Status.NO_SHOW);
            case CANCEL -> release(event, booking, Status.CANCELLED);
            case ARRIVED -> arrived(event, booking);
            case PICK -> pick(event, booking);
            case TOLD -> told(event, booking);
            default -> {
                hasGrown = true;
                news.undo(booking.id());
            }
        }
    }

    private void eta(Fields event, Booking booking) {
        if (!event.has("eta") && !event.has("delayMinutes")) {
            event.fault("eta", "is required, or else delayMinutes" + event.misspelling("eta"));
        }
        Eta eta = news.read(event, booking, reader.window(event, "window"));
        if (eta != null) {
            requireExpected(event, booking);
            news.eta(booking.id(), eta, draft.now);
        }
    }

    private void release(Fields event, Booking booking, Status status) {
        if (!booking.isReleased()) {
            requireExpected(event, booking);
            news.release(booking.id(), status);
        }
    }

    private void arrived(Fields event, Booking booking) {
        OffsetDateTime at = reader.time(event, "at", draft.now);
        requireNotReleased(event, booking);
        if (at != null || !booking.hasArrived()) {
            news.arrive(booking.id(), Objects.requireNonNullElse(at, draft.now));
        }
    }

    private void pick(Fields event, Booking booking) {
        Window window = reader.window(event.require("window"), "window");
        if (window == null || event.findings().faultCount() > 0) {
            return;
        }
        requireNotReleased(event, booking);
        replanner.settleMoves();
        Alternatives.Refusal refusal = new Picks(draft, booking.id()).refusal(draft.window(window.id()));
        if (refusal != null) {
            throw DayRefusal.conflict(event.path("window"), refusal.message());
        }
        if (!window.id().equals(draft.booking(booking.id()).held())) {
            news.pick(booking.id(), window);
        }
    }

    private void told(Fields event, Booking booking) {
        int latest = draft.base.revision();
        int revision = event.whole("revision", new Range(0, latest), latest);
        draft.put(booking.withTold(
                event.flag("told", true) ? Math.max(revision, booking.contact().told()) : 0));
    }

    private void book(Fields event) {
        int faults = event.findings().faultCount();
        Fields entry = event.require("booking").object("booking");
        Appointment appointment = event.findings().faultCount() > faults
                ? null
                : AppointmentsReader.of(draft.terminal()).appointment(entry);
        if (appointment == null || event.findings().faultCount() > faults) {
            return;
        }
        Booking known = draft.find(appointment.id());
        if (known != null && !known.isReleased()) {
            throw DayRefusal.conflict(
                    entry.path("id"), Text.quote(known.id()) + " is already booked; to move it, send PICK");
        }
        Window window = draft.window(appointment.window());
        boolean isToCome =
                appointment.status() != Status.ARRIVED && !appointment.status().isReleased();
        if (isToCome && draft.isOver(window.id())) {
            throw DayRefusal.conflict(entry.path("window"), Text.quote(window.id()) + " is over");
        }
        if (isToCome && appointment.locked() && !draft.loads().hasRoom(window, appointment.uses())) {
            throw DayRefusal.conflict(
                    entry.path("window"), Text.quote(window.id()) + " is full, and a locked booking takes no other");
        }
        hasGrown = true;
        news.book(
                known == null
                        ? new Booking(
                                appointment, new Booking.Exported(appointment, 0), List.of(), Booking.Contact.NONE)
                        : known.with(appointment).withoutReports());
    }

    private void capacity(Fields event) {
        Window named = reader.window(event.require("window"), "window");
        Integer quota = event.whole("quota", Range.COUNT);
        Integer lanes = event.whole("lanes", Range.LANES);
        Map<String, Integer> limits = event.units("limits", Range.COUNT);
        if (!event.has("quota") && !event.has("lanes") && !event.has("limits")) {
            event.fault("quota", "is required, or else limits or lanes" + event.misspelling("quota"));
        }
        if (named == null) {
            return;
        }
        Window window = draft.window(named.id());
        Map<String, Integer> merged = new HashMap<>(window.limits());
        merged.putAll(limits);
        draft.put(window.withQuota(quota != null ? quota : window.quota())
                .withLanes(lanes != null ? lanes : window.lanes())
                .withLimits(merged));
        hasGrown |= merged.size() > window.limits().size();
        // A figure that is stated again is enforced. One that is raised moves nobody, even if it is still too low.
        if (quota != null && quota <= window.quota()) {
            replanner.noteCut(new Cut(window.id(), null));
        }
        limits.forEach((name, limit) -> {
            if (limit <= window.limits().getOrDefault(name, Integer.MAX_VALUE)) {
                replanner.noteCut(new Cut(window.id(), name));
            }
        });
        replanner.noteRoom();
    }

    private static void requireExpected(Fields event, Booking booking) {
        requireNotReleased(event, booking);
        if (booking.hasArrived()) {
            throw forbidden(event, booking, "has arrived");
        }
    }

    private static DayRefusal forbidden(Fields event, Booking booking, String state) {
        return DayRefusal.conflict(
                event.path("appointment"),
                Text.quote(booking.id()) + " " + state + "; if that is wrong, send UNDO first");
    }
}
