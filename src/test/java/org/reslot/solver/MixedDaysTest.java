package org.reslot.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Clock;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.reslot.domain.Cost;
import org.reslot.domain.Snapshot;
import org.reslot.domain.SolverOptions;
import org.reslot.model.Problem;
import org.reslot.model.RuleCheck;
import org.reslot.model.Schedule;
import org.reslot.model.Tally;
import org.reslot.model.Tours;
import org.reslot.simulation.generator.DayKind;
import org.reslot.simulation.generator.DayRecipe;
import org.reslot.simulation.generator.Features;
import org.reslot.simulation.generator.SettingOverrides;
import org.reslot.solver.auction.Auction;
import org.reslot.solver.auction.Opening;
import org.reslot.testing.Cases;

/** Days with yard blocks, short windows and long tours. Work is counted, so no clock is needed. */
class MixedDaysTest {

    @ParameterizedTest
    @ValueSource(strings = {"yard-1500", "quarter-1200", "shuttle-800"})
    void aFewGenerationsComeWithinOnePercentOfTheOptimumAndOfTheBound(String name) {
        Problem problem = Problem.of(Cases.snapshot(name), Clock.systemUTC());

        Solution solution = Solver.solve(problem, SolverOptions.DEFAULT.withMaxIterations(24), Budget.unlimited(), 2);

        assertThat(RuleCheck.violations(problem, solution.plan())).isEmpty();
        assertThat(Cases.excess(name, Tally.of(problem, solution.plan()).cost().total()))
                .isBetween(-1e-4, 0.01);
        assertThat(Cases.excess(name, solution.lowerBound())).isBetween(-0.01, 0.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"yard-1500", "quarter-1200", "shuttle-800"})
    void anAuctionWithoutAPivotGoesMostOfTheWayFromFirstCome(String name) {
        Tours tours = new Tours(Problem.of(Cases.snapshot(name), Clock.systemUTC()));
        Schedule firstCome = new Schedule(tours);
        FirstComeFirstServed.fill(firstCome);
        Incumbent best = new Incumbent(tours);
        Opening opening = new Opening(tours, firstCome.window, Budget.unlimited());

        new Auction(opening.blocks, best, Set.of(), 0).run(opening.lastSolution(), opening.prices, Budget.unlimited());

        assertThat(RuleCheck.violations(tours.problem, tours.toPlan(best.solution)))
                .isEmpty();
        assertThat(Cases.excess(name, best.cost())).isBetween(0.0, Cases.excess(name, firstCome.cost()) / 20);
    }

    /** Long tours of small companies make the programme far too hopeful, unless each company is one block. */
    @Test
    void longToursOfSmallCompaniesHaveAGoodBoundAtTheRoot() {
        Snapshot day = DayRecipe.of(DayKind.OUTAGE, 600)
                .withWindows(96)
                .withCompanies(75)
                .withOverrides(SettingOverrides.NONE.withFeatures(new Features(8, null, null, null)))
                .snapshot(1);
        Problem problem = Problem.of(day, Clock.systemUTC());

        Solution solution = Solver.solve(problem, SolverOptions.DEFAULT.withMaxIterations(24), Budget.unlimited(), 2);

        Cost cost = Tally.of(problem, solution.plan()).cost();
        assertThat((cost.total() - solution.rootBound()) / (cost.total() - cost.unplaced()))
                .isBetween(-1e-9, 0.02);
    }
}
