package org.reslot.lambda;

import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.util.Map;
import org.reslot.api.PracticeDay;
import org.reslot.api.RequestLog;
import org.reslot.format.JsonOutput;
import org.reslot.format.json.JsonWriter;
import org.reslot.jobs.aws.Rehearsal;

/**
 * Plans made-up days before SnapStart takes its snapshot, so that a restored process has its classes loaded and the
 * search compiled. It calls no service and logs no metrics.
 */
final class Priming {

    static final int DAYS = 30;

    private Priming() {}

    static void run() {
        Events events = Events.system(Map.of(), new RequestLog(line -> {}, Clock.systemUTC()));
        for (int seed = 0; seed < DAYS; seed++) {
            byte[] day = day(seed);
            events.answer(seed % 2 == 0 ? day : throughGateway(day));
        }
        Rehearsal.run();
    }

    static byte[] day(int seed) {
        return JsonOutput.snapshot(PracticeDay.of(seed));
    }

    static byte[] throughGateway(byte[] day) {
        return JsonWriter.document(event -> event.text("rawPath", "/v1/plans")
                .text("body", new String(day, StandardCharsets.UTF_8))
                .object(
                        "headers",
                        headers ->
                                headers.text("content-type", "application/json").text("accept-encoding", "gzip"))
                .object("requestContext", context -> context.object("http", http -> http.text("method", "POST"))));
    }
}
