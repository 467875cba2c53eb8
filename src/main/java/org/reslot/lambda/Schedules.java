package org.reslot.lambda;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.reslot.api.RequestLog;
import org.reslot.jobs.JobId;
import org.reslot.jobs.JobWorker;

/** Plans a terminal's latest snapshot as of a trigger's time. A trigger that fires twice is one job. */
final class Schedules {

    static final String SOURCE = "reslot.schedule";

    private static final Pattern TERMINAL = Pattern.compile("[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}");

    private final Uploads uploads;
    private final JobWorker worker;
    private final Notices notices;
    private final RequestLog log;

    Schedules(Uploads uploads, JobWorker worker, Notices notices, RequestLog log) {
        this.uploads = uploads;
        this.worker = worker;
        this.notices = notices;
        this.log = log;
    }

    /** Returns the notice. A trigger that is set up wrongly throws, so that the function's error alarm shows it. */
    byte[] answer(JsonNode event, TimeBudget budget) {
        RequestLog.Entry entry = log.begin("schedule");
        if (!event.path("source").asText("").equals(SOURCE)) {
            throw refusal(entry, "/source must be \"" + SOURCE + "\", with a terminal and a time beside it.");
        }
        String terminal = event.path("terminal").asText("");
        if (!TERMINAL.matcher(terminal).matches()) {
            throw refusal(entry, "/terminal must be 1 to 64 letters, digits, '.', '_' or '-', and not start with '.'.");
        }
        Instant time = parseTime(event.path("time").asText(""));
        if (time == null) {
            throw refusal(entry, "/time must be a time with an offset, such as 2026-03-02T07:30:00Z.");
        }
        JobId id = JobId.derivedFrom("schedule\n" + terminal + "\n" + time);
        ObjectNode origin = Json.object()
                .put("source", "schedule")
                .put("terminal", terminal)
                .put("time", time.toString());
        try {
            uploads.adopt(id, Uploads.latestOf(terminal), "/terminal", time);
            JobWorker.Result result = Objects.requireNonNull(worker.run(id, budget.shareMs(1)));
            byte[] notice = notices.publish(result.job(), origin, entry);
            entry.end(result);
            return notice;
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError fault) {
            throw LoggedFault.after(entry.job(id), fault);
        }
    }

    private static @Nullable Instant parseTime(String text) {
        try {
            OffsetDateTime time = OffsetDateTime.parse(text);
            return time.getYear() >= 1970 && time.getYear() <= 9999 ? time.toInstant() : null;
        } catch (DateTimeParseException e) {
            return null;
        }
    }

    private static IllegalArgumentException refusal(RequestLog.Entry entry, String reason) {
        entry.end(400);
        return new IllegalArgumentException("A scheduled event's " + reason);
    }
}
