package org.reslot.format.snapshot;

import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.reslot.domain.Appointment;
import org.reslot.domain.Snapshot;
import org.reslot.format.ReadOptions;
import org.reslot.format.bookings.SheetOptions;
import org.reslot.format.json.Fields;
import org.reslot.format.text.BadValue;
import org.reslot.format.text.Findings;
import org.reslot.format.text.SizeLimits;
import org.reslot.format.text.Values;
import org.reslot.format.time.Times;

/**
 * All of a snapshot but its appointments.
 *
 * @param empty the snapshot with no appointments yet
 */
public record TerminalSetup(
        Fields fields, Snapshot empty, WindowIndex schedule, Times times, SheetOptions sheetOptions) {

    private static final List<String> FIELDS = List.of(
            "id",
            "now",
            "timeZone",
            "language",
            "windows",
            "windowPattern",
            "appointments",
            "companies",
            "rules",
            "gate",
            "costs",
            "fairness",
            "emissions",
            "spreadsheet",
            "solver");

    public static TerminalSetup read(Fields fields, ReadOptions options) {
        fields.expect(FIELDS);
        String id = fields.name("id");
        ZoneId zone = fields.parse("timeZone", Times::zoneNamed);
        SheetOptions sheet = SheetOptions.read(fields.object("spreadsheet")).overriddenBy(options, fields.findings());
        // A zone with a fault must not cause another at every local time.
        Times times =
                new Times(zone == null && fields.has("timeZone") ? ZoneOffset.UTC : zone, sheet.dateOrder(), false);
        OffsetDateTime now = now(fields, options, times);
        WindowIndex schedule = fields.has("windowPattern")
                ? WindowPattern.read(
                        fields,
                        zone,
                        times,
                        now != null ? now.toInstant() : options.clock().instant())
                : WindowsReader.read(fields, times);
        Snapshot empty = new Snapshot(
                id,
                now,
                zone,
                schedule.listed(),
                List.of(),
                SettingsReader.companies(fields),
                SettingsReader.rules(fields.object("rules")),
                SettingsReader.gate(fields.object("gate")),
                SettingsReader.costs(fields.object("costs")),
                SettingsReader.fairness(fields.object("fairness")),
                SettingsReader.emissions(fields.object("emissions")),
                SettingsReader.solver(fields.object("solver")),
                fields.parse("language", Values::language));
        return new TerminalSetup(fields, empty, schedule, times, sheet);
    }

    /** A terminal whose bookings come from a file. It must be free of faults before they can be read. */
    public static TerminalSetup readAlone(Fields fields, ReadOptions options) {
        TerminalSetup terminal = read(fields, options);
        if (!fields.list("appointments", SizeLimits.MAX_APPOINTMENTS).isEmpty()) {
            fields.fault("appointments", "must be left out or empty, since the bookings come from a file");
        }
        terminal.with(List.of(), "");
        fields.findings().refuseIfFaulty();
        return terminal;
    }

    private static @Nullable OffsetDateTime now(Fields fields, ReadOptions options, Times times) {
        String given = options.now();
        if (given == null) {
            return fields.parse("now", times::instant);
        }
        try {
            return times.instant(given.trim());
        } catch (BadValue e) {
            fields.findings().fault("--now", e.reason());
            return null;
        }
    }

    public Findings findings() {
        return fields.findings();
    }

    /**
     * The whole snapshot, unless it is too large to plan.
     *
     * @param place where the appointments came from
     */
    Snapshot with(List<Appointment> appointments, String place) {
        Snapshot snapshot = empty.withAppointments(appointments);
        if (findings().faultCount() == 0) {
            ModelSize.check(
                    snapshot, schedule, fields.path(fields.has("windows") ? "windows" : "windowPattern"), place);
        }
        return snapshot;
    }
}
