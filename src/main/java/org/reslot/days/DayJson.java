package org.reslot.days;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.reslot.domain.Appointment;
import org.reslot.domain.Window;
import org.reslot.format.json.JsonWriter;

/** The parts that a day's answers and notices share. For one thread. */
final class DayJson {

    private final LiveDay day;
    private final @Nullable String linkBase;
    private final @Nullable LinkTokens tokens;
    private final Map<String, Window> windows = new HashMap<>();

    /** Without a base, there are no links. */
    DayJson(LiveDay day, @Nullable String linkBase) {
        this.day = day;
        this.linkBase = linkBase;
        tokens = linkBase == null ? null : new LinkTokens(day.start());
        day.terminal().windows().forEach(window -> windows.put(window.id(), window));
    }

    void change(JsonWriter out, Change change) {
        named(out.whole("revision", change.revision()).time("at", change.at()), change.appointment());
        window(out.text("outcome", change.outcome().name()).text("from", change.from()), change.window());
        link(out.text("reason", change.reason().name()).text("message", change.message()), change.appointment());
    }

    void reminder(JsonWriter out, Reminder reminder) {
        window(named(out, reminder.appointment()), reminder.window());
        link(out.text("message", reminder.message()), reminder.appointment());
    }

    JsonWriter named(JsonWriter out, String id) {
        Appointment appointment = day.booking(id).appointment();
        return out.text("appointment", id)
                .textIfAny("truck", appointment.truck())
                .textIfAny("company", appointment.company());
    }

    /** The token follows a '#', so that loading the page puts it in no server's log. */
    void link(JsonWriter out, String id) {
        if (tokens != null) {
            out.text("link", linkBase + "/driver/index.html#" + tokens.tokenFor(day.placeOf(id)));
        }
    }

    private void window(JsonWriter out, @Nullable String id) {
        Window window = windows.get(id);
        out.text("window", id)
                .time("start", window == null ? null : window.start())
                .time("end", window == null ? null : window.end());
    }
}
