package org.reslot.format;

import java.util.List;
import java.util.stream.Stream;
import org.reslot.domain.Alternatives;
import org.reslot.domain.Evaluation;
import org.reslot.domain.Fault;
import org.reslot.domain.InputException;
import org.reslot.domain.Plan;
import org.reslot.domain.Snapshot;
import org.reslot.format.json.JsonLayout;
import org.reslot.format.json.JsonWriter;
import org.reslot.format.output.PlanJson;
import org.reslot.format.output.ReviewJson;
import org.reslot.format.output.SnapshotJson;

/** Every answer as compact JSON in UTF-8. */
public final class JsonOutput {

    private JsonOutput() {}

    public static byte[] plan(Plan plan) {
        return JsonWriter.document(plan, PlanJson::plan);
    }

    public static byte[] snapshot(Snapshot snapshot) {
        return JsonWriter.document(snapshot, SnapshotJson::snapshot);
    }

    public static byte[] parsedSnapshot(Parsed<Snapshot> parsed) {
        return JsonWriter.document(parsed, (out, value) -> {
            out.object("snapshot", value.value(), SnapshotJson::snapshot);
            out.objects("warnings", value.warnings(), PlanJson::warning);
        });
    }

    public static byte[] evaluation(Evaluation evaluation) {
        return JsonWriter.document(evaluation, ReviewJson::evaluation);
    }

    public static byte[] alternatives(Alternatives alternatives) {
        return JsonWriter.document(alternatives, ReviewJson::alternatives);
    }

    public static byte[] problem(InputException refusal) {
        String title = switch (refusal.kind()) {
            case UNREADABLE -> "The input cannot be read";
            case TOO_LARGE -> "The input is too large";
            case UNSUPPORTED -> "The input's type is not supported";
            case INVALID -> "The input is not valid";
        };
        return problem(refusal.kind().status(), title, refusal.faults());
    }

    /** A problem report after RFC 9457, whose {@code detail} repeats the first fault. */
    public static byte[] problem(int status, String title, List<Fault> faults) {
        return JsonWriter.document(faults, (out, errors) -> {
            out.text("type", "about:blank");
            out.text("title", title);
            out.whole("status", status);
            if (!errors.isEmpty()) {
                Fault first = errors.get(0);
                String more = errors.size() > 1 ? " (and " + (errors.size() - 1) + " more)" : "";
                out.text("detail", subject(first) + first.message() + more);
            }
            out.objects("errors", errors, JsonOutput::fault);
        });
    }

    /** The same JSON laid out for a person or a diff, with a line for each window or appointment. */
    public static byte[] readable(byte[] json) {
        return JsonLayout.apply(json);
    }

    /** The readers' messages leave out their subject, which is the place. */
    private static String subject(Fault fault) {
        if (!fault.path().isEmpty()) {
            return fault.path() + ": ";
        }
        return Stream.of("is ", "has ", "must ").anyMatch(fault.message()::startsWith) ? "The input " : "";
    }

    static void fault(JsonWriter out, Fault fault) {
        out.text("path", fault.path());
        out.text("message", fault.message());
    }
}
