package org.reslot.lambda;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.reslot.api.RequestLog;
import org.reslot.format.json.JsonWriter;

/**
 * A scheduled event.
 *
 * @param address the live day that it runs on, or null if it plans the terminal's latest snapshot
 */
record Trigger(String terminal, Instant time, DayUpdates.@Nullable Address address) {

    static final String SOURCE = "reslot.schedule";

    private static final Pattern TERMINAL = Pattern.compile("[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}");

    /** Reads the event, or ends the log's entry and throws. */
    static Trigger read(JsonNode event, RequestLog.Entry entry) {
        if (!event.path("source").asText("").equals(SOURCE)) {
            throw wrong(entry, "/source must be \"" + SOURCE + "\", with a terminal and a time beside it.");
        }
        String terminal = event.path("terminal").asText("");
        if (!TERMINAL.matcher(terminal).matches()) {
            throw wrong(entry, "/terminal must be 1 to 64 letters, digits, '.', '_' or '-', and not start with '.'.");
        }
        Instant time = parseTime(event.path("time").asText(""));
        if (time == null) {
            throw wrong(entry, "/time must be a time with an offset, such as 2026-03-02T07:30:00Z.");
        }
        if (!event.hasNonNull("day")) {
            return new Trigger(terminal, time, null);
        }
        LocalDate date = dateAt(time, event.path("timeZone").asText("UTC"));
        if (date == null) {
            throw wrong(entry, "/timeZone must be a time zone, such as Europe/Amsterdam.");
        }
        String day = event.path("day").asText("").replace("{date}", date.toString());
        if (!DayUpdates.isDay(day)) {
            throw wrong(entry, "/day, with {date} filled in, must be " + DayUpdates.DAY_FORM + ".");
        }
        return new Trigger(
                terminal, time, new DayUpdates.Address(day, event.path("team").asText(null)));
    }

    /** The same whenever this trigger fires again. */
    String occasion() {
        return "schedule\n" + terminal + "\n" + time;
    }

    void writeOrigin(JsonWriter notice) {
        notice.text("source", "schedule").text("terminal", terminal).text("time", time.toString());
        if (address != null) {
            notice.text("day", address.day()).textIfAny("team", address.team());
        }
    }

    private static @Nullable Instant parseTime(String text) {
        try {
            OffsetDateTime time = OffsetDateTime.parse(text);
            return time.getYear() >= 1970 && time.getYear() <= 9999 ? time.toInstant() : null;
        } catch (DateTimeException e) {
            return null;
        }
    }

    private static @Nullable LocalDate dateAt(Instant time, String zone) {
        try {
            return LocalDate.ofInstant(time, ZoneId.of(zone));
        } catch (DateTimeException e) {
            return null;
        }
    }

    private static WrongEvent wrong(RequestLog.Entry entry, String reason) {
        return WrongEvent.after(entry, "A scheduled event's " + reason);
    }
}
