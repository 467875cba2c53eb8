package org.reslot.solver.master;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Clock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.reslot.model.Problem;
import org.reslot.model.Schedule;
import org.reslot.model.Tours;
import org.reslot.solver.Exhaustive;
import org.reslot.solver.Incumbent;
import org.reslot.solver.cuts.CutRows;
import org.reslot.solver.cuts.ZeroHalfCut;
import org.reslot.solver.lp.LpColumn;
import org.reslot.solver.pricing.Blocks;
import org.reslot.testing.CutDays;

/** Cuts and narrowing, at the root and below branches on rows, against every valid plan of tiny days. */
class RelaxationTest {

    private static final int DAYS = 500;

    private record Candidate(int[] solution, double cost, double[] level) {}

    private Tours tours;
    private Relaxation relaxation;

    /** The valid plans that the branches so far leave. */
    private List<Candidate> plans;

    @Test
    void eachCutIsBrokenByTheMixAndKeptByEveryPlanOfItsNode() {
        int atRoot = 0;
        int belowBranches = 0;
        for (int seed = 0; seed < DAYS; seed++) {
            prepare(seed);
            atRoot += checkCuts(seed);
            if (branchOnARow(new SplittableRandom(seed))) {
                belowBranches += checkCuts(seed);
            }
        }
        assertThat(List.of(atRoot, belowBranches)).allMatch(count -> count > DAYS / 10);
    }

    @Test
    void narrowingKeepsEveryPlanWithinReachOfTheBound() {
        int ruledOut = 0;
        for (int seed = 0; seed < DAYS; seed++) {
            prepare(seed);
            if (relaxation.tighten()) {
                solve();
            }
            double reach = new SplittableRandom(seed).nextDouble(300);
            relaxation.narrow(reach);
            for (Candidate plan : plans) {
                if (!relaxation.scope().ranges().allow(0, plan.solution())) {
                    assertThat(plan.cost()).as("seed %d", seed).isGreaterThan(relaxation.node.lastBound() + reach);
                    ruledOut++;
                }
            }
        }
        assertThat(ruledOut).isGreaterThan(100 * DAYS);
    }

    /** Returns how many rounds of cuts there were. */
    private int checkCuts(int seed) {
        int rounds = 0;
        for (; rounds < 3; rounds++) {
            List<ZeroHalfCut> before = Arrays.asList(relaxation.map.cuts.cuts);
            if (!relaxation.tighten()) {
                break;
            }
            CutRows rows = relaxation.map.cuts;
            for (int place = 0; place < CutRows.COUNT; place++) {
                ZeroHalfCut cut = rows.cuts[place];
                if (cut != null && !before.contains(cut)) {
                    double[] excess = {-cut.limit};
                    relaxation.mix.visit(
                            (stop, t, share) -> excess[0] += share * coefficient(cut, stop, t, relaxation));
                    assertThat(excess[0]).as("seed %d", seed).isGreaterThan(0.01);
                    assertThat(relaxation.basis.level[rows.first + place]).isCloseTo(excess[0], within(1e-6));
                    assertThat(plans)
                            .as("seed %d", seed)
                            .allMatch(plan -> levelOf(cut, plan.solution(), relaxation) <= cut.limit);
                }
            }
            solve();
            assertThat(plans).as("seed %d", seed).allMatch(plan -> relaxation.node.bound <= plan.cost() + 1e-6);
        }
        return rounds;
    }

    private static int coefficient(ZeroHalfCut cut, int stop, int t, Relaxation relaxation) {
        return Math.floorDiv(cut.weight[relaxation.map.cuts.demands.cell(stop, t)] + (cut.raised.get(stop) ? 1 : 0), 2);
    }

    static long levelOf(ZeroHalfCut cut, int[] solution, Relaxation relaxation) {
        long level = 0;
        for (int stop = 0; stop < solution.length; stop++) {
            level += coefficient(cut, stop, solution[stop], relaxation);
        }
        return level;
    }

    /** Pushes some row's level away from where the mix has it; false if no plan is left. */
    private boolean branchOnARow(SplittableRandom random) {
        int row = random.nextInt(relaxation.rows.counting);
        boolean up = random.nextBoolean();
        double split = up ? Math.floor(relaxation.basis.level[row]) : Math.ceil(relaxation.basis.level[row]) - 1;
        plans.removeIf(plan -> up == plan.level()[row] <= split);
        if (plans.isEmpty() || relaxation.basis.placeOfRow[row] >= 0) {
            return false;
        }
        relaxation.restrict(new Branch(null, row, split, up));
        solve();
        return true;
    }

    private void prepare(int seed) {
        Problem problem = Problem.of(CutDays.of(seed, 5, 6), Clock.systemUTC());
        tours = new Tours(problem);
        Incumbent incumbent = new Incumbent(tours);
        incumbent.offer(new Schedule(tours));
        Blocks blocks = new Blocks(tours);
        relaxation = new Relaxation(blocks, incumbent, Relaxation.Aim.PROOF);
        Columns columns = new Columns(blocks, relaxation.map);
        plans = new ArrayList<>();
        Exhaustive.forEachValidPlan(problem, (plan, cost) -> {
            int[] solution = new int[tours.stopCount];
            Arrays.setAll(solution, stop -> plan[tours.visit[stop].index]);
            double[] level = new double[relaxation.rows.count];
            for (int block = 0; block < blocks.count; block++) {
                LpColumn column = columns.of(block, solution, blocks.firstStop[block]);
                column.addTo(level, 1);
            }
            plans.add(new Candidate(solution, cost, level));
        });
        solve();
        relaxation.countFromKeys();
    }

    private void solve() {
        boolean solved = false;
        while (!solved) {
            solved = relaxation.node.step();
        }
    }
}
