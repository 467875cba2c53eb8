package org.reslot.days;

import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.reslot.domain.Appointment;
import org.reslot.domain.Company;
import org.reslot.domain.Eta;
import org.reslot.domain.Reason;
import org.reslot.domain.Snapshot;
import org.reslot.domain.Warning;
import org.reslot.format.ReadOptions;
import org.reslot.format.json.Fields;
import org.reslot.format.json.JsonWriter;
import org.reslot.format.output.PlanJson;
import org.reslot.format.output.SnapshotJson;
import org.reslot.format.snapshot.AppointmentsReader;
import org.reslot.format.snapshot.SnapshotReader;

/** The stored form of a revision. */
final class RevisionJson {

    private RevisionJson() {}

    /** The nonce lets a writer tell its own revision from an equal one that another has written. */
    static byte[] write(Revision revision) {
        return JsonWriter.document(out -> {
            out.whole("formatVersion", StoredJson.VERSION)
                    .whole("revision", revision.number())
                    .text("nonce", DayStart.randomHex(8))
                    .time("now", revision.now());
            if (revision.terminal() != null) {
                out.object("terminal", revision.terminal(), SnapshotJson::snapshot);
            }
            if (revision.export() != null) {
                out.object("export", revision.export(), RevisionJson::export);
            }
            out.objects("companies", revision.companies(), SnapshotJson::company)
                    .objects("bookings", revision.bookings(), RevisionJson::booking)
                    .objects("changes", revision.changes(), RevisionJson::change)
                    .objects("reminders", revision.reminders(), RevisionJson::reminder)
                    .objects("warnings", revision.warnings(), PlanJson::warning)
                    .texts(
                            "notices",
                            revision.notices().stream().map(String::valueOf).toList())
                    .objects("keys", revision.keys(), RevisionJson::key);
        });
    }

    /** Takes a terminal that has the revision's windows, for a revision that does not hold its own. */
    static Revision read(byte[] stored, @Nullable Snapshot known) {
        return StoredJson.read(stored, in -> {
            Snapshot terminal = in.has("terminal") ? terminal(in) : null;
            Snapshot windows = Objects.requireNonNull(terminal != null ? terminal : known);
            AppointmentsReader standing = AppointmentsReader.of(windows);
            AppointmentsReader exported = AppointmentsReader.of(windows);
            return new Revision(
                    StoredJson.whole(in, "revision"),
                    StoredJson.time(in, "now"),
                    terminal,
                    StoredJson.list(in, "companies", RevisionJson::readCompany),
                    StoredJson.list(in, "bookings", entry -> readBooking(entry, standing, exported)),
                    in.has("export") ? readExport(in.object("export")) : null,
                    StoredJson.list(in, "changes", RevisionJson::readChange),
                    StoredJson.list(in, "reminders", RevisionJson::readReminder),
                    StoredJson.list(in, "warnings", RevisionJson::readWarning),
                    StoredJson.texts(in, "notices").stream()
                            .map(Integer::valueOf)
                            .toList(),
                    StoredJson.list(in, "keys", RevisionJson::readKey));
        });
    }

    private static Snapshot terminal(Fields in) {
        return SnapshotReader.read(in.object("terminal"), ReadOptions.NONE);
    }

    private static Company readCompany(Fields in) {
        return new Company(StoredJson.text(in, "id"), StoredJson.whole(in, "pastDeviations"), in.text("language"));
    }

    private static void export(JsonWriter out, LastExport export) {
        out.object("terminal", export.terminal(), SnapshotJson::snapshot)
                .whole("added", export.added())
                .whole("updated", export.updated())
                .objects("conflicts", export.conflicts(), Conflict::write);
    }

    private static LastExport readExport(Fields in) {
        return new LastExport(
                terminal(in),
                StoredJson.whole(in, "added"),
                StoredJson.whole(in, "updated"),
                StoredJson.list(in, "conflicts", Conflict::read));
    }

    /** Most bookings are as they were exported and have no history, so what is empty is left out. */
    private static void booking(JsonWriter out, Booking booking) {
        Booking.Contact contact = booking.contact();
        out.object("appointment", booking.appointment(), SnapshotJson::appointment)
                .whole("windowSince", booking.exported().windowSince())
                .textIfAny("askedAbout", contact.askedAbout());
        if (!booking.exported().row().equals(booking.appointment())) {
            out.object("exported", booking.exported().row(), SnapshotJson::appointment);
        }
        if (!booking.reports().isEmpty()) {
            out.objects(
                    "reports",
                    booking.reports(),
                    (entry, report) -> SnapshotJson.threePoints(
                            entry.time("at", report.at()).text("window", report.window()), report.eta()));
        }
        if (contact.told() > 0) {
            out.whole("told", contact.told());
        }
        if (!contact.answers().isEmpty()) {
            out.texts(
                    "answers", contact.answers().stream().map(Instant::toString).toList());
        }
    }

    private static Booking readBooking(Fields in, AppointmentsReader standing, AppointmentsReader exported) {
        Appointment appointment = Objects.requireNonNull(standing.appointment(in.object("appointment")));
        Appointment row =
                in.has("exported") ? Objects.requireNonNull(exported.appointment(in.object("exported"))) : appointment;
        return new Booking(
                appointment,
                new Booking.Exported(row, StoredJson.whole(in, "windowSince")),
                StoredJson.list(in, "reports", RevisionJson::readReport),
                new Booking.Contact(
                        StoredJson.whole(in, "told"),
                        in.text("askedAbout"),
                        StoredJson.texts(in, "answers").stream()
                                .map(Instant::parse)
                                .toList()));
    }

    private static Booking.Report readReport(Fields in) {
        return new Booking.Report(
                new Eta(StoredJson.time(in, "earliest"), StoredJson.time(in, "likely"), StoredJson.time(in, "latest")),
                StoredJson.time(in, "at"),
                StoredJson.text(in, "window"));
    }

    private static void change(JsonWriter out, Change change) {
        out.whole("revision", change.revision())
                .time("at", change.at())
                .text("appointment", change.appointment())
                .textIfAny("from", change.from())
                .textIfAny("window", change.window())
                .text("reason", change.reason().name())
                .text("message", change.message());
    }

    private static Change readChange(Fields in) {
        return new Change(
                StoredJson.whole(in, "revision"),
                StoredJson.time(in, "at"),
                StoredJson.text(in, "appointment"),
                in.text("from"),
                in.text("window"),
                Reason.valueOf(StoredJson.text(in, "reason")),
                StoredJson.text(in, "message"));
    }

    private static void reminder(JsonWriter out, Reminder reminder) {
        out.text("appointment", reminder.appointment())
                .text("window", reminder.window())
                .text("message", reminder.message());
    }

    private static Reminder readReminder(Fields in) {
        return new Reminder(
                StoredJson.text(in, "appointment"), StoredJson.text(in, "window"), StoredJson.text(in, "message"));
    }

    private static Warning readWarning(Fields in) {
        return new Warning(
                StoredJson.text(in, "code"),
                Objects.requireNonNullElse(in.text("path"), ""),
                StoredJson.text(in, "message"));
    }

    private static void key(JsonWriter out, KeyUse use) {
        out.text("key", use.key()).text("body", use.body()).whole("revision", use.revision());
    }

    private static KeyUse readKey(Fields in) {
        return new KeyUse(StoredJson.text(in, "key"), StoredJson.text(in, "body"), StoredJson.whole(in, "revision"));
    }
}
