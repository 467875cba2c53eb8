package org.reslot.days;

import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.reslot.domain.Appointment;
import org.reslot.domain.Appointment.Status;
import org.reslot.domain.Eta;
import org.reslot.domain.Reason;
import org.reslot.domain.Window;
import org.reslot.format.json.Fields;
import org.reslot.format.snapshot.AppointmentsReader;

/** What each kind of news does to a booking, whether an event, an export or a driver brings it. */
final class BookingNews {

    private final DayDraft draft;
    private final Replanner replanner;

    BookingNews(DayDraft draft, Replanner replanner) {
        this.draft = draft;
        this.replanner = replanner;
    }

    /** Takes a booking that is neither released nor at the gate. */
    void eta(String id, Eta eta, OffsetDateTime reportedAt) {
        Booking booking = draft.booking(id);
        Booking.Report last = booking.lastReport();
        if (last != null && isSame(last.eta(), eta)) {
            confirm(id);
            return;
        }
        draft.put(booking.withReport(eta, reportedAt));
        if (last != null && onlyWaitsLess(booking, last.eta(), eta)) {
            draft.update(id, appointment -> appointment.withSettledEta(eta.latest()));
            confirm(id);
            return;
        }
        forgetWhatItHeldUp(booking);
        draft.update(id, appointment -> withoutEta(appointment).withEta(eta).withReportedAt(reportedAt));
        replanner.noteArrivalTime();
    }

    /**
     * Reads the ETA of an event or a driver's answer, or gives null after a fault. A delay counts from the window named,
     * or else the one held. But the delay that moved the booking is no news when it is said again.
     */
    @Nullable
    Eta read(Fields entry, Booking booking, @Nullable Window named) {
        AppointmentsReader reader = AppointmentsReader.of(draft.terminal());
        Window from = named != null ? named : draft.window(booking.appointment().window());
        Eta eta = reader.eta(entry, from.start());
        Booking.Report last = booking.lastReport();
        if (eta == null || last == null || named != null || !entry.has("delayMinutes")) {
            return eta;
        }
        Duration delay = Duration.between(from.start(), eta.likely());
        Eta asBefore = Eta.at(draft.window(last.window()).start().plus(delay));
        return !delay.isZero() && isSame(last.eta(), asBefore) ? last.eta() : eta;
    }

    void confirm(String id) {
        if (draft.booking(id).appointment().status() == Status.BOOKED) {
            draft.update(id, appointment -> appointment.withStatus(Status.CONFIRMED));
            replanner.noteConfirmation();
        }
    }

    /** Without a time, the truck is known to be there but not since when. */
    void arrive(String id, @Nullable OffsetDateTime at) {
        Eta came = at == null ? null : Eta.at(at.isAfter(draft.now) ? draft.now : at);
        forgetWhatItHeldUp(draft.booking(id));
        draft.update(
                id,
                appointment ->
                        withoutEta(appointment).withStatus(Status.ARRIVED).withEta(came));
        replanner.noteArrivalTime();
    }

    void release(String id, Status status) {
        draft.update(id, appointment -> appointment.withStatus(status));
        replanner.noteRoom();
    }

    /** Takes back an arrival, a cancellation or a no-show. */
    void undo(String id) {
        Booking booking = draft.booking(id);
        Appointment expected = booking.appointment().withStatus(Status.BOOKED);
        if (booking.hasArrived()) {
            Booking.Report last = booking.lastReport();
            draft.put(booking.with(withoutEta(expected)
                    .withSettledEta(last == null ? null : last.eta().likely())));
        } else if (booking.isReleased()) {
            draft.put(booking.with(expected.withLostWindow(null)));
            claim(id);
            if (draft.booking(id).held() != null) {
                Window window = draft.window(expected.window());
                draft.explain(
                        id,
                        Cause.of(Reason.HAULIER_REBOOKED, to -> draft.messages().restored(expected, window)));
            }
        }
    }

    /** Adds a booking, or books one anew. It has the window that it names only if that takes it from nobody. */
    void book(Booking booking) {
        draft.put(withOwnReport(booking));
        replanner.noteArrivalTime();
        if (booking.held() != null) {
            claim(booking.id());
        }
    }

    /** Adds a booking of the first export, which holds its window however full that is. A no-show in it is old news. */
    void adopt(Booking booking) {
        draft.put(booking.isReleased() ? booking.withTold(draft.number) : withOwnReport(booking));
        replanner.noteArrivalTime();
    }

    /** Lets a booking keep the window that it has just been put into, or else sends it to find another. */
    void claim(String id) {
        Booking booking = draft.booking(id);
        Appointment appointment = booking.appointment();
        Window window = draft.window(appointment.window());
        Cause rebooked = Cause.of(Reason.HAULIER_REBOOKED, to -> rebookedMessage(appointment, window, to));
        draft.explain(id, rebooked);
        OffsetDateTime ready = appointment.settledEta();
        if (ready != null && !ready.isBefore(window.end())) {
            replanner.displace(id, rebooked);
            return;
        }
        if (booking.hasArrived() || appointment.locked() || draft.isOver(window.id())) {
            return;
        }
        draft.loads().count(booking, -1);
        boolean hasRoom = draft.loads().hasRoom(window, appointment.uses());
        draft.loads().count(booking, 1);
        String earlier =
                draft.truckOf(id).size() == 1 ? null : draft.itinerary(id).blockedBy(window.id());
        if (earlier != null) {
            knockOn(id, earlier, Reason.HAULIER_KNOCK_ON, Reason.HAULIER_EARLIER_VISIT);
        } else if (!hasRoom) {
            replanner.displace(
                    id,
                    Cause.of(Reason.TERMINAL_WINDOW_FULL, to -> draft.messages().windowFull(appointment, window, to)));
        }
    }

    /** Takes a pick that {@link Picks} grants. */
    void pick(String id, Window window) {
        List<String> knockedOn = draft.itinerary(id).knockedOn(window.id());
        Booking booking = draft.booking(id);
        Appointment picked = booking.appointment()
                .withWindow(window.id())
                .withLostWindow(null)
                .withFirstWindow(booking.firstWindow().equals(window.id()) ? null : booking.firstWindow());
        draft.put(booking.with(picked));
        draft.explain(
                id, Cause.of(Reason.TERMINAL_HAND_PICK, to -> draft.messages().picked(picked, window)));
        knockedOn.forEach(later -> knockOn(later, id, Reason.TERMINAL_KNOCK_ON, Reason.TERMINAL_HAND_PICK));
        replanner.noteRoom();
    }

    static boolean isSame(Eta one, Eta other) {
        return one.earliest().isEqual(other.earliest())
                && one.likely().isEqual(other.likely())
                && one.latest().isEqual(other.latest());
    }

    /** The ETA that an appointment gives in either form, or null. */
    @Nullable
    Eta etaOf(Appointment appointment) {
        String window = appointment.etaWindow();
        return window == null ? appointment.eta() : Eta.at(draft.window(window).start());
    }

    static Appointment withoutEta(Appointment appointment) {
        return appointment.withEta(null).withEtaWindow(null).withSettledEta(null);
    }

    private String rebookedMessage(Appointment appointment, Window asked, @Nullable Window to) {
        return to == null
                ? draft.messages().windowFull(appointment, asked, null)
                : draft.messages().rebooked(appointment, to);
    }

    private void knockOn(String id, String earlier, Reason placed, Reason unplaced) {
        Appointment appointment = draft.booking(id).appointment();
        Window lost = draft.window(appointment.window());
        replanner.displace(
                id, new Cause(placed, unplaced, to -> draft.messages().knockedOn(appointment, earlier, lost, to)));
    }

    private Booking withOwnReport(Booking booking) {
        Eta eta = booking.hasArrived() ? null : etaOf(booking.appointment());
        OffsetDateTime at = Objects.requireNonNullElse(booking.appointment().reportedAt(), draft.now);
        return eta == null ? booking : booking.withReport(eta, at);
    }

    /** A truck that was to wait for its window, and now comes later but still before it, has no cause to move. */
    private boolean onlyWaitsLess(Booking booking, Eta before, Eta now) {
        String window = booking.held();
        return window != null
                && booking.appointment().settledEta() != null
                && !now.earliest().isBefore(before.earliest())
                && now.latest().isBefore(draft.window(window).start());
    }

    /** When the truck can be there for its later visits was worked out from this one's earlier word. */
    private void forgetWhatItHeldUp(Booking booking) {
        OffsetDateTime start = draft.window(booking.firstWindow()).start();
        for (Booking other : draft.truckOf(booking.id())) {
            if (other.reports().isEmpty()
                    && !draft.window(other.firstWindow()).start().isBefore(start)) {
                draft.update(other.id(), appointment -> appointment.withSettledEta(null));
            }
        }
    }
}
