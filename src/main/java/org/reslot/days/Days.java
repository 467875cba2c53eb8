package org.reslot.days;

import java.time.Clock;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.reslot.domain.Snapshot;
import org.reslot.domain.Warning;
import org.reslot.format.Parsed;
import org.reslot.format.ReadOptions;
import org.reslot.format.Requests;
import org.reslot.format.json.Fields;
import org.reslot.format.json.JsonWriter;
import org.reslot.jobs.JobStore;
import org.reslot.planning.Planner;

/** The live days of one deployment. Keep one for each process, since it remembers the days in use. Thread-safe. */
public final class Days {

    private static final Pattern ID = Pattern.compile("[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}");

    private final DayStore store;
    private final DayWriter writer;
    private final Clock clock;
    private final DaySettings settings;
    private final @Nullable DriverLinks driverLinks;

    public Days(JobStore store, Planner planner, Clock clock, DaySettings settings, DayListener listener) {
        this.store = new DayStore(store, clock);
        this.writer =
                new DayWriter(this.store, planner, clock, new Outbox(this.store, listener, settings.driverLinks()));
        this.clock = clock;
        this.settings = settings;
        this.driverLinks = settings.driverLinks() == null ? null : new DriverLinks(this.store, writer, clock);
    }

    /** Null unless the operator has turned them on. */
    public @Nullable DriverLinks driverLinks() {
        return driverLinks;
    }

    public byte[] list(DayOwner owner) {
        List<DayStart> days = store.list(owner);
        return JsonWriter.document(out -> out.objects("days", days, (entry, day) -> day.writeSummary(entry)));
    }

    public DayView view(DayOwner owner, String id) {
        LiveDay day = existing(owner, id);
        return new DayView(day, day.revision(), settings.driverLinks(), clock);
    }

    /** Starts the day with a snapshot or an envelope, or merges one into it. */
    public DayUpdate export(DayCall call) {
        if (!ID.matcher(call.day()).matches()) {
            throw new DayRefusal(
                    400,
                    "The day's id is not valid",
                    "An id has 1 to 64 letters, digits, '-', '_' or '.', and does not start with a dot.");
        }
        String key = call.owner().keyOf(call.day());
        Parsed<Snapshot> parsed = Requests.snapshot(call.body(), call.contentType(), readOptions(store.start(key)));
        Snapshot export = parsed.value();
        DayWriter.Written written = writer.write(key, call, new DayWriter.Edit() {
            @Override
            public LiveDay day() {
                return existingOrEmpty(key, call, export);
            }

            @Override
            public @Nullable OffsetDateTime time(LiveDay day) {
                return export.now();
            }

            @Override
            public void apply(DayDraft draft, Replanner replanner) {
                new ExportMerge(draft, replanner).apply(export);
            }
        });
        return update(call, written, parsed.warnings());
    }

    public DayUpdate events(DayCall call) {
        Fields body = Requests.document(call.body(), call.contentType());
        Events edit = new Events(call, body);
        body.expect(List.of("now", "events")).require("events");
        DayWriter.Written written = writer.write(call.owner().keyOf(call.day()), call, edit);
        return update(call, written, body.findings().accept(written).warnings());
    }

    /** The windows that a pick would be granted, after any events in the body. Nothing is stored. */
    public byte[] alternatives(DayCall call) {
        Fields body =
                Requests.document(call.body(), call.contentType()).expect(List.of("appointment", "now", "events"));
        LiveDay day = existing(call.owner(), call.day());
        DayDraft draft = writer.open(day, DayEvents.timeOf(body, day, clock.instant()));
        DayEvents events = new DayEvents(draft, writer.replanner(draft, call.receipt()));
        if (!body.list("events", DayLimits.EVENTS).isEmpty()) {
            events.apply(body);
        }
        Booking booking = events.booking(body);
        body.findings().refuseIfFaulty();
        DayEvents.requireNotReleased(body, Objects.requireNonNull(booking));
        Picks picks = new Picks(draft, booking.id());
        return JsonWriter.document(out -> picks.write(out.text("id", call.day()).whole("revision", day.revision())));
    }

    private final class Events implements DayWriter.Edit {

        private final DayCall call;
        private final Fields body;

        Events(DayCall call, Fields body) {
            this.call = call;
            this.body = body;
        }

        @Override
        public LiveDay day() {
            return existing(call.owner(), call.day());
        }

        @Override
        public @Nullable OffsetDateTime time(LiveDay day) {
            return DayEvents.timeOf(body, day, clock.instant());
        }

        @Override
        public void apply(DayDraft draft, Replanner replanner) {
            new DayEvents(draft, replanner).apply(body);
        }
    }

    private DayUpdate update(DayCall call, DayWriter.Written written, List<Warning> warnings) {
        LiveDay day = written.day();
        DayView view = call.conditions().preview()
                ? new DayView(day, day.revision() - 1, null, clock)
                : new DayView(day, day.revision(), settings.driverLinks(), clock);
        return new DayUpdate(
                call.day(), view, written.revision(), call.conditions().preview(), warnings);
    }

    private LiveDay existing(DayOwner owner, String id) {
        LiveDay day = store.latest(owner.keyOf(id));
        if (day == null) {
            throw DayRefusal.noSuchDay();
        }
        return day;
    }

    private LiveDay existingOrEmpty(String key, DayCall call, Snapshot export) {
        DayStart start = store.start(key);
        if (start != null && start.hasExpiredAt(clock.instant())) {
            throw DayRefusal.conflict("", "A day with this id has expired and is not yet removed. Use another id.");
        }
        if (start != null) {
            return store.latest(start);
        }
        start = DayStart.of(call, export, clock.instant(), settings.timeToLive());
        OffsetDateTime now = export.now() != null ? export.now() : LiveDay.local(export, clock.instant());
        return LiveDay.empty(start, export.withAppointments(List.of()).withNow(now));
    }

    /** Opening hours without a date stay on the date that the day started with, even past midnight. */
    private ReadOptions readOptions(@Nullable DayStart start) {
        Clock reading = start == null ? clock : Clock.fixed(start.opens().toInstant(), ZoneOffset.UTC);
        return new ReadOptions(null, null, null, null, reading);
    }
}
