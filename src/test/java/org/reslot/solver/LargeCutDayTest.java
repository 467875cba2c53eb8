package org.reslot.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Clock;
import java.util.EnumSet;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.reslot.domain.SolverOptions;
import org.reslot.model.Problem;
import org.reslot.model.Tally;
import org.reslot.model.Tours;
import org.reslot.simulation.generator.DayKind;
import org.reslot.simulation.generator.DayRecipe;
import org.reslot.simulation.generator.SettingOverrides;

/** A day so large that the time may end before the simplex method begins. The clock ticks at each look. */
class LargeCutDayTest {

    @Test
    void theOpeningAloneGivesABetterPlanAndAUsefulBound() {
        Problem problem = Problem.of(
                DayRecipe.of(DayKind.OUTAGE, 30_000)
                        .withWindows(48)
                        .withOverrides(SettingOverrides.NONE.withSpareLimits(0.1))
                        .snapshot(1),
                Clock.systemUTC());
        Solution early = solve(problem, new Budget(new AtomicLong()::incrementAndGet, 1000), 1000);
        Solution later = solve(problem, Budget.unlimited(), 1);

        double firstCome = Tally.of(problem, early.baseline()).cost().total();
        double cost = Tally.of(problem, early.plan()).cost().total();
        double simple = SimpleBound.of(new Tours(problem));
        assertThat(early.nodes()).isZero();
        assertThat(early.lowerBound()).isBetween((simple + cost) / 2, later.lowerBound());
        assertThat(cost).isLessThan((firstCome + early.lowerBound()) / 2);
    }

    private static Solution solve(Problem problem, Budget budget, int generations) {
        SolverOptions options = SolverOptions.DEFAULT.withMaxIterations(generations);
        return Solver.solve(problem, options, budget, 1, EnumSet.of(Part.PRICES), cost -> {});
    }
}
