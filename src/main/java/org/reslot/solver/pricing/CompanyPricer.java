package org.reslot.solver.pricing;

import java.util.Arrays;
import org.reslot.model.Companies;
import org.reslot.model.Tours;
import org.reslot.solver.CheapestRoute;

/**
 * Finds the cheapest routes for all of a company's tours together, its excess over the cap included. That is a
 * multiple-choice knapsack whose weights are windows moved.
 *
 * <p>The excess is the larger of nothing and a charge on every window. Each tour is priced alone under both, and if
 * either answer lands on its own side of the cap, it is the best. Otherwise each tour lists its cheapest route for each
 * number of windows moved between the two, and dynamic programming picks one from each list.
 */
final class CompanyPricer {

    private static final double NONE = Double.POSITIVE_INFINITY;

    private final Tours tours;
    private final Blocks blocks;
    private final Companies companies;
    private final TourPricer pricer;
    private final RouteOptions options;
    private final CheapestRoute cheapestRoute;
    private final double charge;
    private final boolean[] wasOver;
    private final Answer free;
    private final Answer charged;

    /** By windows moved beyond the fewest: the least cost of the tours so far. The last place is over the cap. */
    private double[] least = new double[0];

    private double[] nextLeast = new double[0];

    /** By tour with a choice, then as {@link #least}: the option taken, and the place that it came from. */
    private int[] taken = new int[0];

    private int[] cameFrom = new int[0];
    private final int[] tourWithChoice;

    /** The company's tours, each priced alone under one charge. Costs leave the charge out. */
    private final class Answer {
        final int[] windows = new int[blocks.mostStops];
        final double[] costOf = new double[blocks.mostTours];
        final int[] movedOf = new int[blocks.mostTours];
        double cost;
        int moved;

        void solve(int block, double perWindow) {
            cost = 0;
            moved = 0;
            for (int tour = blocks.firstTour[block], k = 0; tour < blocks.firstTour[block + 1]; tour++, k++) {
                double priced = pricer.solve(tour, perWindow, cheapestRoute);
                int own = 0;
                for (int stop = tours.firstStop[tour], i = 0; stop < tours.firstStop[tour + 1]; stop++, i++) {
                    windows[stop - blocks.firstStop[block]] = cheapestRoute.route[i];
                    own += tours.visit[stop].shift(cheapestRoute.route[i]);
                }
                movedOf[k] = own;
                costOf[k] = priced - perWindow * own;
                moved += own;
                cost += costOf[k];
            }
        }
    }

    CompanyPricer(Blocks blocks, TourPricer pricer) {
        this.blocks = blocks;
        this.pricer = pricer;
        tours = blocks.tours;
        companies = tours.problem.companies;
        charge = companies.excessPerWindow();
        cheapestRoute = new CheapestRoute(tours);
        options = new RouteOptions(tours, pricer);
        wasOver = new boolean[blocks.count];
        free = new Answer();
        charged = new Answer();
        tourWithChoice = new int[blocks.mostTours];
    }

    /** Returns the block's least priced cost, infinite if the branches leave it none, and writes its windows. */
    double solve(int block, int[] route) {
        int company = blocks.company[block];
        int length = blocks.firstStop[block + 1] - blocks.firstStop[block];
        double cap = companies.windowsWithinCap(company);
        // Prices change little from round to round, so the side that settled it last time goes first.
        for (int side = 0; side < 2; side++) {
            boolean over = wasOver[block] == (side == 0);
            Answer answer = over ? charged : free;
            answer.solve(block, over ? charge : 0);
            if (answer.cost == NONE || over == answer.moved > cap) {
                wasOver[block] = over;
                System.arraycopy(answer.windows, 0, route, 0, length);
                return answer.cost + companies.excessCost(company, answer.moved);
            }
        }
        System.arraycopy(charged.windows, 0, route, 0, length);
        return solveKnapsack(block, (int) cap - charged.moved, route);
    }

    /** Improves on the charged answer, which leaves room for so many more windows within the cap. */
    private double solveKnapsack(int block, int room, int[] route) {
        int company = blocks.company[block];
        int count = blocks.firstTour[block + 1] - blocks.firstTour[block];
        double freeExcess = companies.excessCost(company, free.moved);
        double known = Math.min(charged.cost, free.cost + freeExcess);
        double chargedBound = charged.cost + freeExcess - charge * (free.moved - charged.moved);
        int places = room + 2;
        if (taken.length < count * places) {
            taken = new int[2 * count * places];
            cameFrom = new int[taken.length];
        }
        if (least.length < places) {
            least = new double[2 * places];
            nextLeast = new double[least.length];
        }
        Arrays.fill(least, 0, places, NONE);
        least[0] = charged.cost;
        options.clear();
        int choices = 0;
        for (int k = 0; k < count; k++) {
            if (free.movedOf[k] <= charged.movedOf[k]) {
                continue;
            }
            int tour = blocks.firstTour[block] + k;
            int first = options.count;
            // A route that loses more under either charge than a known answer does is of no use.
            options.addBetween(
                    tour,
                    charged.movedOf[k],
                    free.movedOf[k],
                    Math.min(charged.costOf[k], free.costOf[k] + known - free.cost),
                    Math.min(
                            free.costOf[k] + charge * free.movedOf[k],
                            charged.costOf[k] + charge * charged.movedOf[k] + known - chargedBound));
            options.add(
                    tour,
                    free.windows,
                    tours.firstStop[tour] - blocks.firstStop[block],
                    free.movedOf[k],
                    free.costOf[k]);
            offer(company, k, first, places, choices * places);
            tourWithChoice[choices++] = tour;
        }
        int place = 0;
        for (int other = 1; other < places; other++) {
            place = least[other] < least[place] ? other : place;
        }
        double best = least[place];
        for (int choice = choices - 1; choice >= 0; choice--) {
            int option = taken[choice * places + place];
            if (option >= 0) {
                int tour = tourWithChoice[choice];
                options.copy(option, tour, route, tours.firstStop[tour] - blocks.firstStop[block]);
                place = cameFrom[choice * places + place];
            }
        }
        return best;
    }

    /** One stage of the dynamic programme: tour k keeps its charged route, or takes one of the options from {@code first} on. */
    private void offer(int company, int k, int first, int places, int stage) {
        double[] before = least;
        double[] after = nextLeast;
        System.arraycopy(before, 0, after, 0, places);
        Arrays.fill(taken, stage, stage + places, -1);
        int over = places - 1;
        double firstExcess = companies.excessCost(company, (long) charged.moved + over);
        for (int option = first; option < options.count; option++) {
            int further = options.moved[option] - charged.movedOf[k];
            double change = options.cost[option] - charged.costOf[k];
            for (int from = 0; from < places; from++) {
                int to = from + further;
                double cost = before[from] + change;
                if (to >= over) {
                    cost += charge * (to - over) + (from < over ? firstExcess : 0);
                    to = over;
                }
                if (cost < after[to]) {
                    after[to] = cost;
                    taken[stage + to] = option;
                    cameFrom[stage + to] = from;
                }
            }
        }
        pricer.work += (2L * (options.count - first) + 1) * places;
        least = after;
        nextLeast = before;
    }
}
