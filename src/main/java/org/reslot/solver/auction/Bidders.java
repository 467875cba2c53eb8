package org.reslot.solver.auction;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.reslot.model.Schedule;
import org.reslot.model.Tours;
import org.reslot.solver.Budget;
import org.reslot.solver.pricing.BlockPricer;
import org.reslot.solver.pricing.Blocks;
import org.reslot.solver.pricing.Prices;
import org.reslot.solver.pricing.Ranges;
import org.reslot.solver.pricing.ReducedCosts;

/** The blocks, which take turns at their cheapest windows in a market. Their schedule may break capacities. */
final class Bidders {

    private static final double GAIN = 1e-7;

    final Schedule schedule;
    final Market market;

    private final Blocks blocks;
    private final Tours tours;
    private final BlockPricer pricer;
    private final ReducedCosts reducedCosts;
    private final SplittableRandom random;

    /** The blocks that have a choice. */
    private int[] order = {};

    Bidders(Blocks blocks, long seed) {
        this.blocks = blocks;
        tours = blocks.tours;
        schedule = new Schedule(tours);
        pricer = new BlockPricer(blocks, (stop, byWindow, from, until) -> 0);
        reducedCosts = new ReducedCosts(blocks, pricer);
        market = new Market(blocks, schedule, pricer.choices);
        random = new SplittableRandom(seed);
    }

    long work() {
        return pricer.choices.work;
    }

    void restart(int[] solution, Prices prices) {
        schedule.load(solution);
        market.restart(prices);
        keepTo(Ranges.all(tours));
    }

    /** Leaves each stop its window, and the choices that cost at most so much more under the multipliers. */
    void narrow(double reach) {
        market.quoteMultipliers();
        keepTo(Ranges.all(tours));
        Ranges kept = Ranges.only(tours, schedule.window);
        for (int block : order) {
            reducedCosts.visitWithin(block, Double.POSITIVE_INFINITY, reach, (stop, t, cost) -> kept.admit(stop, t));
        }
        keepTo(kept);
    }

    private void keepTo(Ranges ranges) {
        pricer.choices.ranges.become(ranges);
        order = IntStream.range(0, blocks.count)
                .filter(block -> ranges.freedom(blocks.firstStop[block], blocks.firstStop[block + 1]) > 0)
                .toArray();
    }

    /** Gives each block one turn. */
    void pass(Budget budget) {
        Blocks.shuffle(order, random);
        for (int i = 0; i < order.length && (i % 256 > 0 || !budget.isSpent()); i++) {
            takeTurn(order[i]);
        }
        // For the update of the prices that comes before each pass.
        pricer.choices.work +=
                8L * schedule.used.length + 500L * (tours.problem.timeline.size - tours.problem.timeline.firstOpen);
    }

    private void takeTurn(int block) {
        int from = blocks.firstStop[block];
        int until = blocks.firstStop[block + 1];
        double paid = leave(from, until);
        pricer.choices.work += 100L * (until - from);
        for (int stop = from; stop < until; stop++) {
            market.quoteCap(tours.company[stop]);
        }
        pricer.solve(block, paid + GAIN);
        if (settle(from, until, from, paid) || blocks.company[block] < 0) {
            return;
        }
        // A company's tours were priced apart, and may want the same slot. Each may still gain alone.
        for (int tour = tours.tourOf[from]; tour <= tours.tourOf[until - 1]; tour++) {
            int first = tours.firstStop[tour];
            int end = tours.firstStop[tour + 1];
            if (!isAsFound(first, end, from)) {
                settle(first, end, from, leave(first, end));
            }
        }
    }

    private boolean isAsFound(int from, int until, int base) {
        return Arrays.equals(schedule.window, from, until, pricer.route, from - base, until - base);
    }

    /** Takes some stops out of the market, and returns what they paid, with their company's cap. */
    private double leave(int from, int until) {
        double paid = market.capCost(tours.company[from], schedule.windowsMoved[tours.company[from]]);
        for (int stop = from; stop < until; stop++) {
            paid += market.shift(stop, schedule.window[stop], -1);
        }
        return paid;
    }

    /** Puts them back, in the windows found if those cost less. False if other windows were found, but do not. */
    private boolean settle(int from, int until, int base, double paid) {
        boolean isSame = isAsFound(from, until, base);
        long moved = schedule.windowsMoved[tours.company[from]];
        double cost = 0;
        for (int stop = from; stop < until; stop++) {
            cost += market.shift(stop, pricer.route[stop - base], 1);
            moved += tours.shift(stop, pricer.route[stop - base]) - tours.shift(stop, schedule.window[stop]);
        }
        boolean gains = !isSame && cost + market.capCost(tours.company[from], moved) < paid - GAIN;
        for (int stop = from; stop < until && !isSame; stop++) {
            if (gains) {
                schedule.move(stop, pricer.route[stop - base]);
            } else {
                market.shift(stop, pricer.route[stop - base], -1);
                market.shift(stop, schedule.window[stop], 1);
            }
        }
        return isSame || gains;
    }
}
