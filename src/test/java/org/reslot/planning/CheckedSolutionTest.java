package org.reslot.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reslot.model.SmallDay.arriving;
import static org.reslot.model.SmallDay.booked;
import static org.reslot.model.SmallDay.compile;
import static org.reslot.model.SmallDay.day;
import static org.reslot.model.SmallDay.planOf;
import static org.reslot.model.SmallDay.quotas;

import java.util.ArrayList;
import java.util.List;
import java.util.logging.Logger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.reslot.domain.Assignment;
import org.reslot.domain.Plan;
import org.reslot.domain.Warning;
import org.reslot.model.Problem;
import org.reslot.solver.Solution;

/** The best plan moves A to W9, at a cost of 10. */
class CheckedSolutionTest {

    private final Problem problem = compile(day(quotas(1, 1, 1), arriving("A", "W8", "09:20"), booked("B", "W10")));
    private final int[] best = planOf(problem, "W9", "W10");
    private final int[] overfull = planOf(problem, "W10", "W10");
    private final List<String> logged = new ArrayList<>();

    private Plan report(int[] plan, int[] baseline, double bound) {
        Logger log = Logger.getLogger(Planner.class.getName());
        log.setFilter(line -> !(line.getMessage().contains("check") && logged.add(line.getMessage())));
        try {
            Solution found = new Solution(plan, baseline, bound, 1, Plan.StoppedBy.PROOF);
            return new PlanReport(problem, CheckedSolution.of(problem, found)).toPlan(() -> 0);
        } finally {
            log.setFilter(null);
        }
    }

    private void assertUnproven(Plan plan, String cause, String... windows) {
        assertThat(plan.status()).isEqualTo(Plan.Status.FEASIBLE);
        assertThat(plan.lowerBound()).isZero();
        assertThat(plan.search().stoppedBy()).isNotEqualTo(Plan.StoppedBy.PROOF);
        assertThat(plan.assignments()).extracting(Assignment::window).containsExactly(windows);
        assertThat(plan.warnings()).extracting(Warning::code).containsExactly("CHECK_FAILED");
        assertThat(logged).singleElement().asString().contains(cause);
    }

    @Test
    void aBoundOverByRoundingAloneIsAProof() {
        Plan plan = report(best, best, 10 + 1e-9);

        assertThat(plan.status()).isEqualTo(Plan.Status.OPTIMAL);
        assertThat(plan.lowerBound()).isEqualTo(10);
        assertThat(logged).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {10.001, Double.POSITIVE_INFINITY, Double.NaN})
    void aFalseBoundLeavesThePlanWithoutItsProof(double bound) {
        assertUnproven(report(best, best, bound), "lower bound", "W9", "W10");
    }

    @Test
    void anInvalidPlanGivesWayToFirstComeFirstServed() {
        assertUnproven(report(overfull, best, 10), "QUOTA", "W9", "W10");
    }

    @Test
    void ifThatIsInvalidTooOnlyThoseWithARightKeepAWindow() {
        assertUnproven(report(overfull, overfull, 10), "QUOTA", null, "W10");
    }
}
