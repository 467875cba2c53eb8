package org.reslot.solver.pricing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Clock;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.reslot.model.Problem;
import org.reslot.model.Tours;
import org.reslot.solver.lp.LpColumn;
import org.reslot.testing.CutDays;
import org.reslot.testing.RandomDays;

/** Tours and whole companies at random prices and under random branches, against a list of all their columns. */
class BlockPricerTest {

    private static final int MOST_STOPS = 5;

    private Blocks blocks;
    private Tours tours;
    private BlockPricer pricer;
    private double[] price;

    @Test
    void theCheapestColumnAndItsMarginAgreeWithEnumeration() {
        int companies = 0;
        int singleTours = 0;
        int margins = 0;
        for (int seed = 0; seed < 1500; seed++) {
            prepare(seed);
            for (int block = 0; block < blocks.count; block++) {
                if (blocks.stopsOf(block) > MOST_STOPS) {
                    continue;
                }
                List<Double> costs = new ArrayList<>(List.of(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY));
                enumerate(block, new int[tours.stopCount], blocks.firstStop[block], costs);
                Collections.sort(costs);

                double least = pricer.solve(block);
                assertThat(least).as("seed %d", seed).isCloseTo(costs.get(0), within(1e-6));
                if (least < Double.POSITIVE_INFINITY) {
                    LpColumn found = pricer.column(block);
                    assertThat(pricer.isBarred(found)).isFalse();
                    assertThat(pricer.priced(found, price)).as("seed %d", seed).isCloseTo(least, within(1e-6));
                    // The tree fixes a block by this margin, so it must never overstate.
                    double margin = pricer.marginOf(found, 0);
                    assertThat(margin).as("seed %d", seed).isLessThanOrEqualTo(costs.get(1) - least + 1e-6);
                    margins += margin > 1e-6 ? 1 : 0;
                }
                companies += blocks.company[block] >= 0 && blocks.stopsOf(block) > 2 ? 1 : 0;
                singleTours += blocks.company[block] < 0 ? 1 : 0;
            }
        }
        assertThat(List.of(companies, singleTours, margins)).allMatch(count -> count > 500);
    }

    private void prepare(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        tours = new Tours(
                Problem.of(seed % 3 == 0 ? RandomDays.of(seed, 6, 9) : CutDays.of(seed, 7, 9), Clock.systemUTC()));
        blocks = new Blocks(tours);
        RowMap map = new RowMap(blocks, 1e6, true);
        pricer = new BlockPricer(blocks, map);
        price = random.doubles(map.rows.count, -20, 200).toArray();
        TourPricer choices = pricer.choices;
        choices.usePrices(price);
        for (int stop = 0; stop < tours.stopCount; stop++) {
            if (random.nextInt(8) == 0) {
                (random.nextBoolean() ? choices.lowest : choices.highest)[stop] =
                        random.nextInt(choices.unplacedRank + 1);
            }
        }
    }

    private void enumerate(int block, int[] solution, int stop, List<Double> costs) {
        if (stop == blocks.firstStop[block + 1]) {
            LpColumn column = pricer.column(block, solution, blocks.firstStop[block]);
            if (!pricer.isBarred(column)) {
                costs.add(pricer.priced(column, price));
            }
            return;
        }
        for (int t = Problem.UNPLACED; t < tours.problem.timeline.size; t++) {
            if (tours.allows(stop, t, tours.earliestStart(solution, stop))) {
                solution[stop] = t;
                enumerate(block, solution, stop + 1, costs);
            }
        }
    }
}
