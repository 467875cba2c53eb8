package org.reslot.days;

import java.time.Clock;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.reslot.domain.Eta;
import org.reslot.domain.Reason;
import org.reslot.domain.Snapshot;
import org.reslot.format.json.JsonWriter;
import org.reslot.format.output.ReviewJson;
import org.reslot.format.output.SnapshotJson;
import org.reslot.planning.review.Evaluator;

/** A day at one revision, as callers see it. Nothing is worked out until it is asked for. */
public final class DayView {

    private final LiveDay day;
    private final int revision;
    private final @Nullable String linkBase;
    private final Clock clock;

    /** The revision is the day's own, but for a preview, which shows the one that it would follow. */
    DayView(LiveDay day, int revision, @Nullable String linkBase, Clock clock) {
        this.day = day;
        this.revision = revision;
        this.linkBase = linkBase;
        this.clock = clock;
    }

    public int revision() {
        return revision;
    }

    public byte[] state() {
        return JsonWriter.document(out -> head(out)
                .time("now", day.now())
                .text("expiresAt", day.start().expiresAt().toString())
                .object("snapshot", day.snapshot(), SnapshotJson::snapshot)
                .object("terminal", day.export().terminal().withNow(null), SnapshotJson::snapshot)
                .objects(
                        "assignments",
                        day.bookings(),
                        (entry, booking) ->
                                entry.text("appointment", booking.id()).text("window", booking.held())));
    }

    public byte[] changesAfter(long after) {
        List<Change> changes = day.changes().stream()
                .filter(change -> change.revision() > after)
                .toList();
        return JsonWriter.document(out -> head(out).objects("changes", changes, json()::change));
    }

    public byte[] desk() {
        return JsonWriter.document(this::desk);
    }

    JsonWriter head(JsonWriter out) {
        return out.text("id", day.start().id()).whole("revision", revision);
    }

    DayJson json() {
        return new DayJson(day, linkBase);
    }

    void desk(JsonWriter out) {
        DayJson json = json();
        OffsetDateTime now = day.timeAt(clock.instant(), null);
        DayDraft current = new DayDraft(day, now);
        Snapshot snapshot = Replanner.withCurrentQueue(current.snapshot(), day.export(), now);
        Map<String, Change> latest = new LinkedHashMap<>();
        for (Change change : day.changes()) {
            latest.remove(change.appointment());
            latest.put(change.appointment(), change);
        }
        List<Change> newestFirst = new ArrayList<>(latest.values());
        Collections.reverse(newestFirst);
        JsonWriter.Shape<Change> marked = (entry, change) -> json.change(entry.flag("told", isTold(change)), change);
        head(out)
                .time("now", now)
                .flag("replay", day.start().replay())
                .text("expiresAt", day.start().expiresAt().toString())
                .object("snapshot", snapshot, SnapshotJson::snapshot)
                .objects("bookings", day.bookings(), (entry, one) -> booking(entry, json, one, latest.get(one.id())))
                .objects("changes", newestFirst, marked)
                .objects(
                        "toTell",
                        latest.values().stream()
                                .filter(change -> !isTold(change))
                                .toList(),
                        marked)
                .objects("reconfirm", current.dueToReconfirm(), json::reminder)
                .objects("conflicts", day.export().conflicts(), Conflict::write)
                .object("figures", new Evaluator(clock).evaluate(snapshot, List.of()), ReviewJson::evaluation);
    }

    private boolean isTold(Change change) {
        return change.isKnownTo(day.booking(change.appointment()));
    }

    private static void booking(JsonWriter out, DayJson json, Booking booking, @Nullable Change latest) {
        Booking.Report report = booking.lastReport();
        Eta came = booking.hasArrived() ? booking.appointment().eta() : null;
        json.named(out, booking.id())
                .text("status", booking.appointment().status().name())
                .text("window", booking.held())
                .text("firstWindow", booking.firstWindow())
                .flag("waiting", booking.isWaiting())
                .timeIfAny("eta", report == null ? null : report.eta().likely())
                .timeIfAny("arrivedAt", came == null ? null : came.likely())
                .flag(
                        "picked",
                        latest != null && latest.window() != null && latest.reason() == Reason.TERMINAL_HAND_PICK);
        json.link(out, booking.id());
    }
}
