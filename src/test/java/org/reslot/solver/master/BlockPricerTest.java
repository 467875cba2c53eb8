package org.reslot.solver.master;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Clock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.reslot.model.Problem;
import org.reslot.model.Tours;
import org.reslot.solver.cuts.CutRows;
import org.reslot.solver.cuts.ZeroHalfCut;
import org.reslot.solver.lp.LpColumn;
import org.reslot.solver.pricing.Blocks;
import org.reslot.solver.pricing.ReducedCosts;
import org.reslot.testing.CutDays;
import org.reslot.testing.RandomDays;

/** Tours and whole companies at random prices, cuts and ranges, against a list of all their columns. */
class BlockPricerTest {

    private static final int MOST_STOPS = 5;
    private static final int DAYS = 1500;

    private Blocks blocks;
    private Tours tours;
    private ColumnPricer pricer;
    private double[] price;
    private SplittableRandom random;

    @Test
    void theCheapestColumnAgreesWithEnumeration() {
        int knapsacks = 0;
        int singleTours = 0;
        for (int seed = 0; seed < DAYS; seed++) {
            for (int block : prepare(seed)) {
                List<LpColumn> columns = columnsOf(block);
                double least = leastOf(columns);
                // Each call starts from the charge that the last one left.
                for (int call = 0; call < 3; call++) {
                    LpColumn known =
                            call == 0 || columns.isEmpty() ? null : columns.get(random.nextInt(columns.size()));
                    assertThat(pricer.solve(block, known)).as("seed %d", seed).isCloseTo(least, within(1e-6));
                    if (!columns.isEmpty()) {
                        assertThat(columns)
                                .as("seed %d", seed)
                                .anyMatch(column -> column.hasRoute(pricer.routes.route, 0));
                        assertThat(priced(pricer.column(block)))
                                .as("seed %d", seed)
                                .isCloseTo(least, within(1e-6));
                    }
                }
                knapsacks += blocks.company[block] >= 0 && blocks.stopsOf(block) > 1 && isNearCap(block) ? 1 : 0;
                singleTours += blocks.company[block] < 0 ? 1 : 0;
            }
        }
        assertThat(List.of(knapsacks, singleTours)).allMatch(count -> count > 100);
    }

    /** The tree rules out every choice that is not visited. */
    @Test
    void everyChoiceOfAColumnWithinReachIsVisitedAtNoMoreThanItsReducedCost() {
        int leftOut = 0;
        for (int seed = 0; seed < DAYS; seed++) {
            for (int block : prepare(seed)) {
                double reach = random.nextDouble(200);
                Map<List<Integer>, Double> visited = new HashMap<>();
                new ReducedCosts(blocks, pricer.routes)
                        .visitWithin(
                                block,
                                Double.POSITIVE_INFINITY,
                                reach,
                                (stop, t, cost) -> visited.merge(List.of(stop, t), cost, Math::min));
                List<LpColumn> columns = columnsOf(block);
                double least = leastOf(columns);
                for (LpColumn column : columns) {
                    double reduced = priced(column) - least;
                    double claimed = 0;
                    for (int i = 0; i < column.route.length; i++) {
                        List<Integer> choice = List.of(blocks.firstStop[block] + i, column.route[i]);
                        claimed = Math.max(claimed, visited.getOrDefault(choice, Double.POSITIVE_INFINITY));
                    }
                    if (reduced <= reach) {
                        assertThat(claimed).as("seed %d", seed).isLessThanOrEqualTo(reduced + 1e-6);
                    }
                    leftOut += claimed == Double.POSITIVE_INFINITY ? 1 : 0;
                }
            }
        }
        assertThat(leftOut).isGreaterThan(10 * DAYS);
    }

    /** Returns the blocks that are small enough. */
    private int[] prepare(int seed) {
        random = new SplittableRandom(seed);
        tours = new Tours(
                Problem.of(seed % 3 == 0 ? RandomDays.of(seed, 6, 9) : CutDays.of(seed, 7, 9), Clock.systemUTC()));
        blocks = new Blocks(tours);
        RowMap map = new RowMap(blocks, 1e6, true);
        fillWithMadeUpCuts(map.cuts);
        pricer = new ColumnPricer(blocks, map);
        price = random.doubles(map.rows.count, -20, 200).toArray();
        pricer.usePrices(price);
        for (int stop = 0; stop < tours.stopCount; stop++) {
            if (random.nextInt(6) == 0) {
                pricer.choices.ranges.split(stop, random.nextInt(tours.problem.timeline.size), random.nextBoolean());
            }
        }
        return IntStream.range(0, blocks.count)
                .filter(block -> blocks.stopsOf(block) <= MOST_STOPS)
                .toArray();
    }

    private void fillWithMadeUpCuts(CutRows rows) {
        ZeroHalfCut[] cuts = new ZeroHalfCut[CutRows.COUNT];
        int[] numbers = new int[cuts.length];
        for (int number = 1; number <= 2 && rows.demands.cells > 0; number++) {
            byte[] weight = new byte[rows.demands.cells];
            for (int cell = 0; cell < weight.length; cell++) {
                weight[cell] = (byte) random.nextInt(-2, 4);
            }
            int[] exactAt = random.ints(tours.stopCount, Problem.UNPLACED, tours.problem.timeline.size)
                    .toArray();
            int place = random.nextInt(cuts.length);
            cuts[place] = new ZeroHalfCut(weight, 0, rows.demands, exactAt);
            numbers[place] = number;
        }
        rows.fill(cuts, numbers);
    }

    /** Whether the windows just found leave the company within one of its cap, where no charge alone finds them. */
    private boolean isNearCap(int block) {
        int moved = IntStream.range(0, blocks.stopsOf(block))
                .map(i -> tours.shift(blocks.firstStop[block] + i, pricer.routes.route[i]))
                .sum();
        return Math.abs(moved - tours.problem.companies.windowsWithinCap(blocks.company[block])) <= 1;
    }

    private double priced(LpColumn column) {
        return pricer.columns.priced(column, price);
    }

    private double leastOf(List<LpColumn> columns) {
        return columns.stream().mapToDouble(this::priced).min().orElse(Double.POSITIVE_INFINITY);
    }

    private List<LpColumn> columnsOf(int block) {
        List<LpColumn> columns = new ArrayList<>();
        enumerate(block, new int[tours.stopCount], blocks.firstStop[block], columns);
        return columns;
    }

    private void enumerate(int block, int[] solution, int stop, List<LpColumn> columns) {
        if (stop == blocks.firstStop[block + 1]) {
            LpColumn column = pricer.columns.of(block, solution, blocks.firstStop[block]);
            if (!pricer.isBarred(column)) {
                columns.add(column);
            }
            return;
        }
        for (int t = Problem.UNPLACED; t < tours.problem.timeline.size; t++) {
            if (tours.allows(stop, t, tours.earliestStart(solution, stop))) {
                solution[stop] = t;
                enumerate(block, solution, stop + 1, columns);
            }
        }
    }
}
