package org.reslot.days.state;

import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.reslot.domain.Appointment;
import org.reslot.domain.Eta;
import org.reslot.domain.Reason;
import org.reslot.domain.Window;

/**
 * A booking of a live day.
 *
 * @param appointment as it stands
 * @param exported as the last export had it or, before any did, as it was booked
 * @param reports its latest ETAs, oldest first
 * @param missed the window that its truck is late or early for, which counts once on its haulier's record; or null
 */
public record Booking(
        Appointment appointment,
        Exported exported,
        List<Report> reports,
        Contact contact,
        @Nullable String missed,
        Presence presence) {
    private static final int REPORTS_KEPT = 5;

    /**
     * What the booking system knows, against which its next export is compared.
     *
     * @param windowSince the revision that brought the row's window; 0 if no export has had the booking
     */
    public record Exported(Appointment row, int windowSince) {}

    /**
     * An ETA as it was given.
     *
     * @param window the booking's at that time
     */
    public record Report(Eta eta, OffsetDateTime at, String window) {}

    /** A booking of which nothing has been heard. */
    public static Booking of(Appointment row, int windowSince, int link) {
        return new Booking(row, new Exported(row, windowSince), List.of(), Contact.of(link), null, Presence.AWAY);
    }

    public String id() {
        return appointment.id();
    }

    /** The window that it has, or null. */
    public @Nullable String held() {
        return isReleased() || appointment.lostWindow() != null ? null : appointment.window();
    }

    public String firstWindow() {
        return Objects.requireNonNullElse(appointment.firstWindow(), appointment.window());
    }

    public boolean isReleased() {
        return appointment.status().isReleased();
    }

    public boolean hasArrived() {
        return appointment.status() == Appointment.Status.ARRIVED;
    }

    /** Whether it is neither given up nor let in. */
    public boolean isExpected() {
        return !isReleased() && !hasArrived();
    }

    public boolean isOnStandby() {
        return isWaiting() && appointment.lostWindow() == Reason.HAULIER_STANDBY;
    }

    /** Whether it waits for a window, wherever its truck is. */
    public boolean isWaiting() {
        return !isReleased() && appointment.lostWindow() != null;
    }

    /** Whether its truck has reported at the gate, and has neither come in nor gone. */
    public boolean isAtGate() {
        return presence.cameAt() != null && isExpected();
    }

    /** Whether its truck has been told to come in, and has yet to. */
    public boolean isCalled() {
        return isAtGate() && presence.has(GateCall.Verdict.ADMIT);
    }

    /** Whether the window starts before its deadline, if it has one. */
    public boolean deadlineAllows(Window window) {
        OffsetDateTime deadline = appointment.deadline();
        return deadline == null || window.start().isBefore(deadline);
    }

    /** Whether it has an ETA that no plan has answered. */
    public boolean hasOpenEta() {
        return (appointment.eta() != null || appointment.etaWindow() != null) && isExpected();
    }

    /** When its truck was let in, if that is known. */
    public @Nullable OffsetDateTime arrivedAt() {
        Eta came = hasArrived() ? appointment.eta() : null;
        return came == null ? null : came.likely();
    }

    public @Nullable Report lastReport() {
        return reports.isEmpty() ? null : reports.get(reports.size() - 1);
    }

    public Booking with(Appointment value) {
        return new Booking(value, exported, reports, contact, missed, presence);
    }

    public Booking with(Exported value) {
        return new Booking(appointment, value, reports, contact, missed, presence);
    }

    public Booking with(Contact value) {
        return new Booking(appointment, exported, reports, value, missed, presence);
    }

    public Booking with(Presence value) {
        return new Booking(appointment, exported, reports, contact, missed, value);
    }

    public Booking withMissed(@Nullable String value) {
        return new Booking(appointment, exported, reports, contact, value, presence);
    }

    public Booking withReport(Eta eta, OffsetDateTime at) {
        List<Report> kept = new ArrayList<>(reports.subList(reports.size() < REPORTS_KEPT ? 0 : 1, reports.size()));
        kept.add(new Report(eta, at, appointment.window()));
        return new Booking(appointment, exported, List.copyOf(kept), contact, missed, presence);
    }

    /** Forgets when its truck would come, for another trip or another truck. */
    public Booking withoutReports() {
        return new Booking(appointment, exported, List.of(), contact, missed, hasArrived() ? presence : Presence.AWAY);
    }

    public Booking withTold(int revision) {
        return with(new Contact(contact.link(), revision, contact.askedAbout(), contact.answers()));
    }
}
