package org.reslot.lambda;

import java.util.List;
import org.reslot.api.RequestLog;
import org.reslot.domain.Fault;
import org.reslot.domain.InputException;
import org.reslot.domain.Plan;
import org.reslot.domain.Snapshot;
import org.reslot.format.JsonOutput;
import org.reslot.format.Parsed;
import org.reslot.format.Requests;
import org.reslot.planning.Planner;
import org.reslot.planning.Receipt;

/** A snapshot in, its plan out. A refusal is a result and not an error, so that Lambda does not try it again. */
final class DirectCalls {

    private final Planner planner;
    private final RequestLog log;
    private final int maxResultBytes;

    DirectCalls(Planner planner, RequestLog log, int maxResultBytes) {
        this.planner = planner;
        this.log = log;
        this.maxResultBytes = maxResultBytes;
    }

    byte[] answer(byte[] snapshot, Receipt receipt) {
        RequestLog.Entry entry = log.begin("direct");
        try {
            Parsed<Snapshot> parsed = Requests.snapshot(snapshot, "application/json");
            Plan plan = planner.plan(parsed.value(), receipt).withInputWarnings(parsed.warnings());
            byte[] json = JsonOutput.plan(plan);
            boolean fits = json.length <= maxResultBytes;
            entry.plan(plan).end(fits ? 200 : 413);
            return fits ? json : tooLarge(json.length);
        } catch (InputException refusal) {
            entry.end(refusal.kind().status());
            return JsonOutput.problem(refusal);
        } catch (RuntimeException | Error fault) {
            throw LoggedFault.after(entry, fault);
        }
    }

    private byte[] tooLarge(int bytes) {
        String message = "The plan has " + bytes + " bytes, and at most " + maxResultBytes + " can be returned."
                + " Send the snapshot to POST /v1/jobs or to the request queue, and collect the plan from the job.";
        return JsonOutput.problem(413, "The answer is too large", List.of(new Fault("", message)));
    }
}
