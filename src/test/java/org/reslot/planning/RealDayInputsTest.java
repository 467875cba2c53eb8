package org.reslot.planning;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.reslot.domain.Algorithm;
import org.reslot.domain.Assignment;
import org.reslot.domain.Plan;
import org.reslot.domain.Snapshot;
import org.reslot.format.InputFiles;
import org.reslot.format.ReadOptions;
import org.reslot.model.SmallDay;

/** Small days on which a model that ignores where a truck is gives a plan that no one can drive. */
class RealDayInputsTest {

    private static byte[] read(String file) throws IOException {
        try (InputStream in = RealDayInputsTest.class.getResourceAsStream("/rules/" + file)) {
            return in.readAllBytes();
        }
    }

    static Stream<Arguments> inputs() throws IOException {
        return new ObjectMapper()
                .readTree(read("expected.json")).properties().stream()
                        .flatMap(input -> Stream.of(Algorithm.DCQGA, Algorithm.FCFS)
                                .map(algorithm -> Arguments.of(input.getKey(), algorithm, input.getValue())));
    }

    @ParameterizedTest(name = "{0}, {1}")
    @MethodSource("inputs")
    void isPlannedAsADispatcherWould(String file, Algorithm algorithm, JsonNode expected) throws IOException {
        Snapshot day = expected.has("terminal")
                ? InputFiles.terminal(read(expected.get("terminal").asText()), ReadOptions.NONE)
                        .withBookings(read(file))
                        .value()
                : InputFiles.snapshot(read(file), ReadOptions.NONE).value();

        Plan plan = SmallDay.PLANNER.plan(day.withSolver(day.solver().withAlgorithm(algorithm)));

        Map<String, String> starts = new HashMap<>();
        for (Assignment assignment : plan.assignments()) {
            starts.put(
                    assignment.appointment(),
                    assignment.start() == null
                            ? null
                            : assignment.start().toLocalTime().toString());
        }
        expected.path("starts")
                .properties()
                .forEach(start -> assertThat(starts)
                        .containsEntry(start.getKey(), start.getValue().textValue()));
        if (expected.has("warns")) {
            assertThat(plan.warnings()).isNotEmpty();
        }
        if (expected.has("never")) {
            assertThat(plan.assignments())
                    .extracting(Assignment::message)
                    .noneMatch(message -> message.contains(expected.get("never").asText()));
        }
    }
}
