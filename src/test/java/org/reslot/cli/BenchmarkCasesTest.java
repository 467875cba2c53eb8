package org.reslot.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.reslot.domain.Choice;
import org.reslot.domain.Evaluation;
import org.reslot.domain.Snapshot;
import org.reslot.format.Requests;
import org.reslot.planning.Planner;
import org.reslot.planning.review.Evaluator;

/** After a change to the generator or the model, {@code bench/run FOLDER --sections best} stores the plans anew. */
class BenchmarkCasesTest {

    static Stream<File> cases() {
        return Stream.of("bench/cases", "bench/outages", "bench/mixed")
                .flatMap(folder -> Stream.of(new File(folder).listFiles()))
                .sorted();
    }

    @ParameterizedTest
    @MethodSource("cases")
    void theStoredPlanFitsTheDayThatGenerateMakes(File file) throws IOException {
        JsonNode best = new ObjectMapper().readTree(file);
        List<Choice> moves = best.path("moves").properties().stream()
                .map(move -> new Choice(move.getKey(), move.getValue().textValue()))
                .toList();

        Evaluation evaluation = new Evaluator(Clock.systemUTC()).evaluate(generate(best.get("generate")), moves);

        assertThat(evaluation.brokenRules()).isEmpty();
        assertThat(evaluation.cost().total()).isCloseTo(best.at("/cost/total").asDouble(), within(0.01));
    }

    private static Snapshot generate(JsonNode options) {
        List<String> command = new ArrayList<>(List.of("generate"));
        options.properties()
                .forEach(option -> command.add(
                        "--" + option.getKey() + "=" + option.getValue().asText()));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        StringWriter err = new StringWriter();
        Streams streams = new Streams(InputStream.nullInputStream(), out, new PrintWriter(err), false);

        assertThat(Main.run(streams, Planner.system(), command.toArray(String[]::new)))
                .as(err.toString())
                .isZero();
        return Requests.snapshot(out.toByteArray(), null).value();
    }
}
