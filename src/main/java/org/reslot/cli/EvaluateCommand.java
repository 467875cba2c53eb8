package org.reslot.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.time.Clock;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reslot.domain.Evaluation;
import org.reslot.domain.Snapshot;
import org.reslot.format.EvaluationRequest;
import org.reslot.format.InputFiles;
import org.reslot.format.JsonOutput;
import org.reslot.format.Parsed;
import org.reslot.planning.review.Evaluator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code reslot evaluate}: the cost and the broken rules of a plan that a person made or edited. */
@Command(name = "evaluate", sortOptions = false, description = "Price an edited plan and list the rules it breaks.")
final class EvaluateCommand implements Callable<Integer> {

    static final int RULES_BROKEN = 3;

    enum Format {
        TABLE,
        JSON
    }

    private final Streams streams;

    @Parameters(
            index = "0",
            paramLabel = "FILE",
            description = "What plan takes or, without PLAN, {\"snapshot\": ..., \"assignments\": [...]}.")
    private String file = "";

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "PLAN",
            description = "A plan in JSON, or a list of {\"appointment\": ..., \"window\": ...}; - is standard input.")
    private @Nullable String plan;

    @Option(
            names = "--format",
            paramLabel = "table|json",
            description = "Default: a table on a terminal, and JSON otherwise.")
    private @Nullable Format format;

    @Option(names = "--check", description = "Exit with 3 if a rule is broken.")
    private boolean check;

    @Mixin
    private SnapshotOptions input = new SnapshotOptions();

    EvaluateCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() throws IOException {
        Parsed<EvaluationRequest> request = request();
        Evaluation evaluation = new Evaluator(Clock.systemUTC())
                .evaluate(request.value().snapshot(), request.value().assignments())
                .withInputWarnings(request.warnings());
        boolean asTable = format == null ? streams.isTerminal() : format == Format.TABLE;
        streams.write(
                asTable
                        ? PlanText.of(evaluation, request.value().snapshot()).getBytes(UTF_8)
                        : JsonOutput.readable(JsonOutput.evaluation(evaluation)));
        return check && !evaluation.valid() ? RULES_BROKEN : 0;
    }

    private Parsed<EvaluationRequest> request() {
        InputFile source = InputFile.read(file, streams);
        if (plan == null && !input.readsBookings(source)) {
            return source.parse(bytes -> InputFiles.evaluation(bytes, input.readOptions()));
        }
        if (plan == null) {
            throw new BadFile(source.name(), "holds only bookings; name a plan or a list of assignments after it");
        }
        Parsed<Snapshot> snapshot = input.snapshot(source, streams);
        Parsed<EvaluationRequest> request =
                InputFile.read(plan, streams).parse(bytes -> InputFiles.assignments(bytes, snapshot.value()));
        return new Parsed<>(
                request.value(),
                Stream.of(snapshot.warnings(), request.warnings())
                        .flatMap(List::stream)
                        .toList());
    }
}
