package org.reslot.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Clock;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.reslot.domain.Algorithm;
import org.reslot.domain.Assignment;
import org.reslot.domain.Plan;
import org.reslot.domain.Snapshot;
import org.reslot.domain.SolverOptions;
import org.reslot.model.Problem;
import org.reslot.model.Schedule;
import org.reslot.model.Tours;
import org.reslot.planning.Planner;
import org.reslot.testing.Cases;

/** Quality at fixed iteration counts, with a clock that stands still. */
class QualityTest {

    private static Plan plan(String name, Algorithm algorithm, int iterations) {
        Snapshot snapshot = Cases.snapshot(name).withSolver(new SolverOptions(algorithm, 1000, iterations, 0));
        return new Planner(Clock.systemUTC(), () -> 0, 2).plan(snapshot);
    }

    @ParameterizedTest
    @EnumSource(Algorithm.class)
    void thePapersWorkedExamplesGetThePapersWindows(Algorithm algorithm) {
        for (String name : List.of("table1-1", "table1-2", "table1-3")) {
            for (Assignment assignment : plan(name, algorithm, 50).assignments()) {
                assertThat(assignment.window())
                        .as("%s, %s", name, assignment.appointment())
                        .isEqualTo(Cases.best(name)
                                .get("required")
                                .get(assignment.appointment())
                                .asText());
            }
        }
    }

    /** First come, first served already solves them, so here each search starts with the late trucks turned away. */
    @ParameterizedTest
    @EnumSource(names = "FCFS", mode = EnumSource.Mode.EXCLUDE)
    void eachSearchFindsTheWorkedExamplesOptimumByItself(Algorithm algorithm) {
        for (String name : List.of("table1-1", "table1-2", "table1-3")) {
            Tours tours = new Tours(Problem.of(Cases.snapshot(name), Clock.systemUTC()));
            Schedule start = new Schedule(tours);
            start.load(IntStream.range(0, tours.stopCount).map(tours::home).toArray());
            Incumbent best = new Incumbent(tours);
            best.offer(start);
            assertThat(Cases.excess(name, best.cost())).as(name).isGreaterThan(0.01);

            SolverOptions options = new SolverOptions(algorithm, 1000, 50, 0);
            Solver.run(
                    new Search(tours, best, options, Budget.unlimited(), new Lanes(1), EnumSet.allOf(Part.class)), 0);
            assertThat(Cases.excess(name, best.cost())).as(name).isBetween(-1e-5, 1e-4);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"paper-157", "terminal-400", "tight-120", "tight-600"})
    void theDefaultSearchProvesTheOptimumInAFewGenerations(String name) {
        Plan plan = plan(name, Algorithm.DCQGA, 20);
        assertThat(plan.status()).isEqualTo(Plan.Status.OPTIMAL);
        assertThat(plan.search().stoppedBy()).isEqualTo(Plan.StoppedBy.PROOF);
        assertThat(Cases.excess(name, plan.cost().total())).isBetween(-1e-6, 1e-4);
        assertThat(Cases.excess(name, plan.lowerBound())).isBetween(-1e-4, 1e-6);
    }

    @Test
    void aDayWithACapacityCutIsProvenOptimalAndReportsItsTree() {
        Plan plan = plan("outage-900", Algorithm.DCQGA, 200);
        assertThat(plan.status()).isEqualTo(Plan.Status.OPTIMAL);
        assertThat(Cases.excess("outage-900", plan.cost().total())).isBetween(-1e-6, 1e-4);
        assertThat(Cases.excess("outage-900", plan.search().rootBound())).isBetween(-0.01, -1e-4);
        assertThat(plan.search().nodes()).isGreaterThan(1);
    }

    @ParameterizedTest
    @EnumSource(names = {"DCQGA_PLAIN", "GA", "TABU"})
    void theRivalsCloseMostOfTheGapThatFcfsLeaves(Algorithm algorithm) {
        Plan plan = plan("terminal-400", algorithm, 1000);
        double fcfs = Cases.excess("terminal-400", plan.baseline().cost().total());
        assertThat(Cases.excess("terminal-400", plan.cost().total())).isLessThan(fcfs / 2);
        assertThat(plan.search().iterations()).isEqualTo(1000);
        assertThat(plan.search().stoppedBy()).isEqualTo(Plan.StoppedBy.ITERATIONS);
    }
}
