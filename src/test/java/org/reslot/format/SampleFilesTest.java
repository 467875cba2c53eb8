package org.reslot.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reslot.format.Inputs.sample;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.time.Clock;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.reslot.domain.Plan;
import org.reslot.domain.Snapshot;
import org.reslot.planning.Planner;

/** Files as booking systems export them, each with the start that a booking must get. */
class SampleFilesTest {

    @TestFactory
    Stream<DynamicTest> eachGivesItsKnownPlan() throws IOException {
        return new ObjectMapper()
                .readTree(sample("expected.json"))
                .propertyStream()
                .map(entry -> DynamicTest.dynamicTest(entry.getKey(), () -> check(entry.getKey(), entry.getValue())));
    }

    private static void check(String name, JsonNode expected) {
        Parsed<Snapshot> parsed = expected.has("terminal")
                ? InputFiles.terminal(sample(expected.get("terminal").asText()), ReadOptions.NONE)
                        .withBookings(sample(name))
                : InputFiles.snapshot(sample(name), ReadOptions.NONE);
        Plan plan = new Planner(Clock.systemUTC(), () -> 0, 1).plan(parsed.value());

        Map<String, String> starts = new HashMap<>();
        plan.assignments()
                .forEach(row -> starts.put(
                        row.appointment(),
                        row.start() == null ? null : row.start().toLocalTime().toString()));
        assertThat(starts).isNotEmpty();
        expected.path("starts").forEachEntry((id, start) -> assertThat(starts).containsEntry(id, start.textValue()));
        if (expected.has("warns")) {
            assertThat(parsed.warnings()).isNotEmpty();
        }
    }
}
