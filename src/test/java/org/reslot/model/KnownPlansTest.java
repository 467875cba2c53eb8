package org.reslot.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reslot.model.SmallDay.compile;
import static org.reslot.model.SmallDay.planOf;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.reslot.domain.Appointment;
import org.reslot.domain.Cost;
import org.reslot.format.Requests;

/** The costs in the cases' .best.json files come from another implementation of the model. */
class KnownPlansTest {

    private static byte[] read(String file) throws IOException {
        try (InputStream in = KnownPlansTest.class.getResourceAsStream("/cases/" + file)) {
            return in.readAllBytes();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "table1-1",
                "table1-2",
                "table1-3",
                "tight-120",
                "paper-157",
                "terminal-400",
                "tight-600",
                "stagger-400",
                "closure-600",
                "storm-800",
                "outage-900"
            })
    void aKnownPlanKeepsTheRulesAndCostsTheSameInEveryPart(String name) throws IOException {
        Problem problem = compile(Requests.snapshot(read(name + ".json"), null).value());
        ObjectMapper json = new ObjectMapper();
        JsonNode known = json.readTree(read(name + ".best.json"));
        int[] plan = planOf(
                problem,
                Arrays.stream(problem.visits)
                        .map(visit -> windowOf(visit.appointment, known.get("moves")))
                        .toArray(String[]::new));

        assertThat(RuleCheck.violations(problem, plan)).isEmpty();
        assertThat(Tally.of(problem, plan).cost())
                .usingRecursiveComparison()
                .withEqualsForType((x, y) -> Math.abs(x - y) < 1e-4, Double.class)
                .isEqualTo(json.treeToValue(known.get("cost"), Cost.class));
    }

    private static String windowOf(Appointment appointment, JsonNode moves) {
        return moves.has(appointment.id()) ? moves.get(appointment.id()).asText("-") : appointment.window();
    }
}
