package org.reslot.days;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reslot.domain.Appointment;
import org.reslot.domain.Eta;
import org.reslot.domain.Reason;

/**
 * A booking of a live day.
 *
 * @param appointment as it stands
 * @param exported as the last export had it or, before any did, as it was booked
 * @param reports its latest ETAs, oldest first
 */
record Booking(Appointment appointment, Exported exported, List<Report> reports, Contact contact) {

    private static final int REPORTS_KEPT = 5;

    /**
     * What the booking system knows, against which its next export is compared.
     *
     * @param windowSince the revision that brought the row's window; 0 if no export has had the booking
     */
    record Exported(Appointment row, int windowSince) {}

    /**
     * An ETA as it was given.
     *
     * @param window the booking's at that time
     */
    record Report(Eta eta, OffsetDateTime at, String window) {}

    /**
     * What has passed between the terminal and the driver.
     *
     * @param told the revision of the last change that the driver knows of
     * @param askedAbout the window that the driver was last asked to reconfirm
     * @param answers when the link was used, by the clock
     */
    record Contact(int told, @Nullable String askedAbout, List<Instant> answers) {

        static final Contact NONE = new Contact(0, null, List.of());
    }

    String id() {
        return appointment.id();
    }

    /** The window that it has, or null. */
    @Nullable
    String held() {
        return isReleased() || appointment.lostWindow() != null ? null : appointment.window();
    }

    String firstWindow() {
        return Objects.requireNonNullElse(appointment.firstWindow(), appointment.window());
    }

    boolean isReleased() {
        return appointment.status().isReleased();
    }

    boolean hasArrived() {
        return appointment.status() == Appointment.Status.ARRIVED;
    }

    boolean isOnStandby() {
        return isWaiting() && appointment.lostWindow() == Reason.HAULIER_STANDBY;
    }

    boolean isWaiting() {
        return !isReleased() && appointment.lostWindow() != null;
    }

    @Nullable
    Report lastReport() {
        return reports.isEmpty() ? null : reports.get(reports.size() - 1);
    }

    Booking with(Appointment value) {
        return new Booking(value, exported, reports, contact);
    }

    Booking withExported(Exported value) {
        return new Booking(appointment, value, reports, contact);
    }

    Booking withReport(Eta eta, OffsetDateTime at) {
        List<Report> kept = new ArrayList<>(reports.subList(reports.size() < REPORTS_KEPT ? 0 : 1, reports.size()));
        kept.add(new Report(eta, at, appointment.window()));
        return new Booking(appointment, exported, List.copyOf(kept), contact);
    }

    Booking withoutReports() {
        return new Booking(appointment, exported, List.of(), contact);
    }

    Booking withTold(int revision) {
        return withContact(new Contact(revision, contact.askedAbout(), contact.answers()));
    }

    Booking withAskedAbout(String window) {
        return withContact(new Contact(contact.told(), window, contact.answers()));
    }

    Booking withAnswer(Instant at) {
        List<Instant> answers =
                Stream.concat(contact.answers().stream(), Stream.of(at)).toList();
        return withContact(new Contact(contact.told(), contact.askedAbout(), answers));
    }

    private Booking withContact(Contact value) {
        return new Booking(appointment, exported, reports, value);
    }
}
