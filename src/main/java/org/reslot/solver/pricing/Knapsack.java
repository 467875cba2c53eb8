package org.reslot.solver.pricing;

import java.util.Arrays;
import org.reslot.model.Companies;

/** Picks one option for each of a company's tours: a multiple-choice knapsack whose weights are windows moved. */
final class Knapsack {

    private static final double NONE = Double.POSITIVE_INFINITY;

    /** After a call: the option taken, by tour, and the work done. */
    final int[] chosen;

    long work;

    private final Companies companies;
    private final RouteOptions options;
    private final int[] tourOfStage;

    /** By windows moved beyond the fewest: the least added cost so far. The last place stands for all beyond it too. */
    private double[] least = new double[0];

    private double[] nextLeast = new double[0];

    /** By tour with a choice, then as {@link #least}: the option taken, and the place that it came from. */
    private int[] taken = new int[0];

    private int[] cameFrom = new int[0];

    Knapsack(Companies companies, RouteOptions options, int mostTours) {
        chosen = new int[mostTours];
        tourOfStage = new int[mostTours];
        this.companies = companies;
        this.options = options;
    }

    /** Returns the least cost, excess included. Tour k has the options from {@code first[k]} up to the next tour's. */
    double solve(int company, int[] first, int tours) {
        double cost = 0;
        long fewest = 0;
        long spread = 0;
        for (int k = 0; k < tours; k++) {
            int most = 0;
            chosen[k] = first[k];
            for (int option = first[k]; option < first[k + 1]; option++) {
                chosen[k] = options.moved[option] < options.moved[chosen[k]] ? option : chosen[k];
                most = Math.max(most, options.moved[option]);
            }
            cost += options.cost[chosen[k]];
            fewest += options.moved[chosen[k]];
            spread += most - options.moved[chosen[k]];
        }
        int places = 1 + (int) Math.min(spread, Math.max(0, (long) companies.windowsWithinCap(company) + 1 - fewest));
        prepare(tours, places);
        int stages = 0;
        work = 10L * tours;
        for (int k = 0, reach = 0; k < tours; k++) {
            if (first[k + 1] - first[k] > 1) {
                reach = offer(chosen[k], first[k], first[k + 1], reach, places, stages * places);
                tourOfStage[stages++] = k;
            }
        }
        least[places - 1] += companies.excessCost(company, fewest + places - 1);
        int place = 0;
        for (int other = 1; other < places; other++) {
            place = least[other] < least[place] ? other : place;
        }
        cost += least[place];
        for (int stage = stages - 1; stage >= 0; stage--) {
            chosen[tourOfStage[stage]] = taken[stage * places + place];
            place = cameFrom[stage * places + place];
        }
        return cost;
    }

    private void prepare(int tours, int places) {
        if (taken.length < tours * places) {
            taken = new int[2 * tours * places];
            cameFrom = new int[taken.length];
        }
        if (least.length < places) {
            least = new double[2 * places];
            nextLeast = new double[least.length];
        }
        Arrays.fill(least, 0, places, NONE);
        least[0] = 0;
    }

    /** One stage, for a tour whose base option moves fewest. Takes and returns the last place that can be reached. */
    private int offer(int base, int from, int until, int reach, int places, int stage) {
        double[] before = least;
        double[] after = nextLeast;
        Arrays.fill(after, 0, places, NONE);
        double charge = companies.excessPerWindow();
        int last = places - 1;
        int furthest = 0;
        for (int option = from; option < until; option++) {
            int further = options.moved[option] - options.moved[base];
            double change = options.cost[option] - options.cost[base];
            if (option != base && change >= 0) {
                continue;
            }
            furthest = Math.max(furthest, further);
            for (int place = 0; place <= reach; place++) {
                int to = Math.min(last, place + further);
                double cost = before[place] + change + charge * (place + further - to);
                if (cost < after[to]) {
                    after[to] = cost;
                    taken[stage + to] = option;
                    cameFrom[stage + to] = place;
                }
            }
            work += 4 + 3L * reach;
        }
        least = after;
        nextLeast = before;
        return Math.min(last, reach + furthest);
    }
}
