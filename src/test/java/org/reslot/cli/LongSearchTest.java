package org.reslot.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Clock;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.reslot.domain.Plan;
import org.reslot.domain.Snapshot;
import org.reslot.domain.SolverOptions;
import org.reslot.planning.Planner;
import org.reslot.testing.Cases;

/** How long the command line searches, and what it says of a search that has no proof. The clock ticks at each look. */
class LongSearchTest {

    private static final long TICK_MS = 50;

    private static String plan(String solver, String... options) throws IOException {
        ObjectNode day = (ObjectNode) new ObjectMapper().readTree(new File("src/test/resources/cases/yard-1500.json"));
        day.set("solver", new ObjectMapper().readTree(solver.replace('\'', '"')));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Streams streams = new Streams(
                new ByteArrayInputStream(day.toString().getBytes(UTF_8)),
                out,
                new PrintWriter(new StringWriter()),
                false);
        AtomicLong nanos = new AtomicLong();
        Planner planner = new Planner(Clock.systemUTC(), () -> nanos.addAndGet(TICK_MS * 1_000_000), 1);
        String[] words =
                Stream.concat(Stream.of("plan", "-"), Stream.of(options)).toArray(String[]::new);
        assertThat(Main.run(streams, planner, words)).isZero();
        return out.toString(UTF_8);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "{} | --seed=0 | 5300",
                "{'seed': 3} | --seed=0 | 5300",
                "{'algorithm': 'dcqga', 'timeLimitMs': 1000, 'maxIterations': 1000, 'seed': 0} | --seed=0 | 5300",
                "{'timeLimitMs': 1000} | --seed=0 | 1000",
                "{'timeLimitMs': 1000, 'maxIterations': 50} | --seed=0 | 1000",
                "{'timeLimitMs': 700} | --seed=0 | 700",
                "{} | --time-limit-ms=1000 | 1000",
                "{'timeLimitMs': 700} | --time-limit-ms=2000 | 2000"
            })
    void aColdJavaGetsMoreTimeUnlessSomebodyChoseALimit(String solver, String option, double limitMs)
            throws IOException {
        JsonNode search = new ObjectMapper().readTree(plan(solver, option)).get("search");

        assertThat(search.get("stoppedBy").asText()).isEqualTo("TIME");
        assertThat(search.get("elapsedMs").asDouble()).isBetween(limitMs - 2 * TICK_MS, limitMs + 2 * TICK_MS);
    }

    @Test
    void aGapAsLargeAsTheCostIsSaidInWords() throws IOException {
        assertThat(new ObjectMapper()
                        .readTree(plan("{}", "--algorithm=fcfs"))
                        .get("gap")
                        .asDouble())
                .isGreaterThan(1);

        assertThat(plan("{}", "--algorithm=fcfs", "--format=table"))
                .contains("; no proof yet of how close to the best it is\n")
                .doesNotContain("%");
    }

    @Test
    void progressFollowsTheSearchToItsProof() {
        try (SearchProgress progress = new SearchProgress(5000)) {
            assertThat(progress.line(1004)).isEqualTo("Searching, 1 s of at most 5 s");
            progress.accept(300_000);
            progress.bounded(1.7);
            assertThat(progress.line(2000))
                    .endsWith(": 300000 with penalties, no proof yet of how close to the best it is");

            Planner planner = new Planner(Clock.systemUTC(), () -> 0, 1);
            Snapshot day = Cases.snapshot("outage-900").withSolver(SolverOptions.DEFAULT.withMaxIterations(15));
            Plan plan = planner.plan(day, planner.receive(), progress);

            assertThat(plan.gap()).isLessThan(0.05);
            assertThat(progress.line(3000))
                    .contains(Math.round(plan.cost().total()) + " with penalties, " + SearchProgress.proof(plan.gap()));
        }
    }

    @Test
    void aGapIsRoundedUp() {
        assertThat(SearchProgress.proof(0.00101)).isEqualTo("proven within 0.11% of the best");
    }
}
