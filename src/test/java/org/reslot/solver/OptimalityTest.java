package org.reslot.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Clock;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.reslot.domain.Algorithm;
import org.reslot.domain.Plan;
import org.reslot.domain.Snapshot;
import org.reslot.domain.SolverOptions;
import org.reslot.model.Problem;
import org.reslot.model.RuleCheck;
import org.reslot.model.Tally;
import org.reslot.planning.Planner;
import org.reslot.testing.CutDays;
import org.reslot.testing.RandomDays;

@Tag("slow")
class OptimalityTest {

    private static final int DAYS = Integer.getInteger("days", 4000);

    @Test
    void exhaustiveSearchConfirmsTheBoundTheProofAndTheOptimum() {
        Planner planner = new Planner(Clock.systemUTC(), () -> 0, 1);
        int improved = 0;
        int convex = 0;
        int proven = 0;
        for (int seed = 0; seed < DAYS; seed++) {
            Snapshot snapshot = RandomDays.tiny(seed).withSolver(SolverOptions.DEFAULT.withMaxIterations(30));
            Problem problem = Problem.of(snapshot, Clock.systemUTC());
            double optimum = Exhaustive.optimum(problem);
            // The solver's own bound is checked, before the report caps it at the plan's cost.
            Solution solution = Solver.solve(problem, snapshot.solver(), Budget.unlimited(), 1);
            assertThat(RuleCheck.violations(problem, solution.plan()))
                    .as("seed %d", seed)
                    .isEmpty();
            assertThat(solution.lowerBound()).as("bound, seed %d", seed).isLessThanOrEqualTo(optimum + 1e-6);

            Plan plan = planner.plan(snapshot);
            double scale = Math.max(1, plan.cost().total() - plan.cost().unplaced());
            assertThat(plan.cost().total()).as("cost, seed %d", seed).isBetween(optimum - 1e-6, optimum + 1e-4 * scale);
            improved += plan.cost().total() < plan.baseline().cost().total() - 1e-6 ? 1 : 0;
            if (problem.gate.isConvex()) {
                convex++;
                proven += plan.status() == Plan.Status.OPTIMAL ? 1 : 0;
            }
        }
        assertThat(improved).as("days on which there was something to find").isGreaterThan(DAYS / 5);
        assertThat(proven).isGreaterThanOrEqualTo(convex - convex / 200);
    }

    @Test
    void aSearchCutShortStillHasATrueBound() {
        int unproven = 0;
        for (int seed = DAYS; seed < DAYS + DAYS / 2; seed++) {
            Problem problem = Problem.of(RandomDays.tiny(seed), Clock.systemUTC());
            Budget budget = new Budget(new AtomicLong()::incrementAndGet, 1 + seed % 60);
            Solution solution = Solver.solve(problem, SolverOptions.DEFAULT, budget, 1);
            assertThat(solution.lowerBound())
                    .as("seed %d", seed)
                    .isLessThanOrEqualTo(Exhaustive.optimum(problem) + 1e-6);
            unproven += solution.stoppedBy() == Plan.StoppedBy.TIME ? 1 : 0;
        }
        assertThat(unproven).isGreaterThan(DAYS / 20);
    }

    /** Without the polish the tree must find each plan itself, so a choice ruled out or a node closed in error shows. */
    @Test
    void branchingNarrowingAndCutsLoseNoOptimumOnDaysWithACut() {
        int branched = 0;
        int raisedByCuts = 0;
        for (int seed = 0; seed < DAYS / 5; seed++) {
            Problem problem = Problem.of(CutDays.of(seed, 5, 6), Clock.systemUTC());
            double optimum = Exhaustive.optimum(problem);
            Solution plain = proven(problem, Part.PRICES, Part.BRANCHING);
            Solution withCuts = proven(problem, Part.PRICES, Part.BRANCHING, Part.CUTS);
            for (Solution solution : List.of(plain, withCuts)) {
                assertThat(solution.lowerBound()).as("seed %d", seed).isBetween(solution.rootBound(), optimum + 1e-6);
            }
            branched += plain.nodes() > 2 ? 1 : 0;
            raisedByCuts += withCuts.rootBound() > plain.rootBound() + 1 ? 1 : 0;
        }
        assertThat(List.of(branched, raisedByCuts)).allMatch(count -> count > DAYS / 40);
    }

    /** Such trees are deep enough for cuts that hold only below a node. */
    @Test
    void proofsAgreeWithEachOtherAndWithTheTreeWithoutCutsOnDaysTooLargeToEnumerate() {
        long nodesWithout = 0;
        long nodesWith = 0;
        for (int seed = 0; seed < DAYS / 20; seed++) {
            Problem problem = Problem.of(CutDays.of(seed, 8, 14), Clock.systemUTC());
            Solution plain = solve(problem, 4, Part.PRICES, Part.BRANCHING);
            Solution withCuts = proven(problem, Part.PRICES, Part.BRANCHING, Part.CUTS);
            List<Solution> all = List.of(plain, withCuts, proven(problem, Part.values()));
            double best = all.stream()
                    .mapToDouble(solution ->
                            Tally.of(problem, solution.plan()).cost().total())
                    .min()
                    .orElseThrow();
            assertThat(all).as("seed %d", seed).allMatch(solution -> solution.lowerBound() <= best + 1e-6);
            nodesWithout += plain.nodes();
            nodesWith += withCuts.nodes();
        }
        assertThat(nodesWith).isBetween((long) DAYS / 10, nodesWithout / 2);
    }

    private static Solution solve(Problem problem, int generations, Part... parts) {
        SolverOptions options = SolverOptions.DEFAULT.withMaxIterations(generations);
        return Solver.solve(problem, options, Budget.unlimited(), 1, Set.of(parts), cost -> {});
    }

    private static Solution proven(Problem problem, Part... parts) {
        Solution solution = solve(problem, 100, parts);
        assertThat(solution.stoppedBy()).isEqualTo(Plan.StoppedBy.PROOF);
        assertThat(RuleCheck.violations(problem, solution.plan())).isEmpty();
        return solution;
    }

    @Test
    void noOtherAlgorithmGetsBelowTheBoundOnDaysTooLargeToEnumerate() {
        for (int seed = 0; seed < DAYS / 25; seed++) {
            Problem problem = Problem.of(RandomDays.of(seed, 8, 60), Clock.systemUTC());
            SolverOptions options = SolverOptions.DEFAULT.withMaxIterations(4);
            double bound = Solver.solve(problem, options, Budget.unlimited(), 1).lowerBound();
            int[] rival = Solver.solve(
                            problem,
                            options.withAlgorithm(Algorithm.TABU).withMaxIterations(200),
                            Budget.unlimited(),
                            1)
                    .plan();
            assertThat(bound)
                    .as("seed %d", seed)
                    .isLessThanOrEqualTo(Tally.of(problem, rival).cost().total() + 1e-6);
        }
    }
}
