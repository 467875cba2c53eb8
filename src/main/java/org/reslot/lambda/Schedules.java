package org.reslot.lambda;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.reslot.api.ApiResponse;
import org.reslot.api.RequestLog;
import org.reslot.domain.InputException;
import org.reslot.format.json.JsonWriter;
import org.reslot.jobs.JobId;
import org.reslot.jobs.JobWorker;
import org.reslot.jobs.Jobs;

/** Plans a terminal's latest snapshot, or moves its live day on. A trigger that fires twice does its work once. */
final class Schedules {

    private final Jobs jobs;
    private final Uploads uploads;
    private final JobWorker worker;
    private final DayUpdates days;
    private final Notices notices;
    private final RequestLog log;

    Schedules(Jobs jobs, Uploads uploads, JobWorker worker, DayUpdates days, Notices notices, RequestLog log) {
        this.jobs = jobs;
        this.uploads = uploads;
        this.worker = worker;
        this.days = days;
        this.notices = notices;
        this.log = log;
    }

    /** Returns the notice. */
    byte[] answer(JsonNode event, TimeBudget budget) {
        RequestLog.Entry entry = log.begin("schedule");
        Trigger trigger = Trigger.read(event, entry);
        DayUpdates.Address address = trigger.address();
        try {
            return address == null ? plan(trigger, budget, entry) : moveOn(trigger, address, budget, entry);
        } catch (RuntimeException | Error fault) {
            throw LoggedFault.after(entry, fault);
        }
    }

    private byte[] plan(Trigger trigger, TimeBudget budget, RequestLog.Entry entry) {
        JobId id = jobs.idFor(trigger.occasion());
        entry.job(id);
        uploads.adopt(id, Uploads.latestOf(trigger.terminal()), "/terminal", trigger.time());
        JobWorker.Result result = Objects.requireNonNull(worker.run(id, budget.shareMs(1)));
        byte[] notice = notices.publish(result.job(), trigger::writeOrigin, entry);
        entry.end(result);
        return notice;
    }

    /** Time passes even if the export is refused: drivers are still due to be asked. */
    private byte[] moveOn(Trigger trigger, DayUpdates.Address address, TimeBudget budget, RequestLog.Entry entry) {
        ApiResponse merged = mergeExport(trigger, address, budget.shareMs(2));
        byte[] tick = JsonWriter.document(
                out -> out.text("now", trigger.time().toString()).texts("events", List.of()));
        ApiResponse ticked = days.apply(address, tick, trigger.occasion(), budget.shareMs(1));
        ApiResponse answer = merged != null && (merged.status() != 200 || ticked.status() == 200) ? merged : ticked;
        byte[] receipt = Notices.receipt(answer, trigger::writeOrigin);
        // A day that nobody has started, as on a holiday, is nothing to raise an alarm for.
        boolean refused = answer.status() != 200 && answer.status() != 404;
        if (refused) {
            notices.send(receipt);
        }
        entry.end(refused ? 422 : answer.status());
        return receipt;
    }

    private @Nullable ApiResponse mergeExport(Trigger trigger, DayUpdates.Address address, long maxSearchMs) {
        try {
            byte[] export = uploads.readIfAny(Uploads.exportOf(trigger.terminal(), address.day()), "/day");
            return export == null ? null : days.merge(address, export, trigger.occasion(), maxSearchMs);
        } catch (InputException refusal) {
            return DayUpdates.refusal(refusal);
        }
    }
}
