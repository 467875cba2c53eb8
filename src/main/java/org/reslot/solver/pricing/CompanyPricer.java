package org.reslot.solver.pricing;

import java.util.Arrays;
import org.reslot.model.Companies;
import org.reslot.model.Tours;
import org.reslot.solver.CheapestRoute;

/**
 * Finds the cheapest routes for all of a company's tours together, its excess over the cap included.
 *
 * <p>A charge on each window moved stands in for the excess, so that each tour can be priced alone. That gives a lower
 * bound. Only routes that lose less under the charge than a known answer lies above that bound can be in a better one,
 * and a {@link Knapsack} picks among those. Any charge gives the right answer; a good one gives it quickly.
 */
final class CompanyPricer {

    private static final double NONE = Double.POSITIVE_INFINITY;
    private static final double TIE = 1e-10;

    /** A better charge is sought while the bound falls short by more than the excess of this many windows. */
    private static final double WIDE = 1;

    private static final int MOST_TRIALS = 4;

    /** The next call starts from a charge that has gone this share of a subgradient step. */
    private static final double STEP = 0.3;

    /** After a call: the charge, and how far the bound that it gave lies below the answer. */
    double charge;

    double shortfall;

    private final Tours tours;
    private final Blocks blocks;
    private final Companies companies;
    private final TourPricer pricer;
    private final RouteOptions options;
    private final Knapsack knapsack;
    private final double fullCharge;
    private final double[] nextCharge;

    /** By tour of the company: its tables under the charge, its least cost there, and its first option. */
    private final CheapestRoute[] tables;

    private final double[] least;
    private final int[] firstOption;

    /** What the tours come to when each is priced alone: the true cost, the bound, and the bound's slope. */
    private double cost;

    private double bound;
    private double slope;

    CompanyPricer(Blocks blocks, TourPricer pricer) {
        this.blocks = blocks;
        this.pricer = pricer;
        tours = blocks.tours;
        companies = tours.problem.companies;
        fullCharge = companies.excessPerWindow();
        options = new RouteOptions(tours, pricer, blocks.longestInCompany);
        knapsack = new Knapsack(companies, options, blocks.mostTours);
        nextCharge = new double[blocks.count];
        tables = new CheapestRoute[blocks.mostTours];
        Arrays.setAll(tables, k -> new CheapestRoute(tours, blocks.longestInCompany));
        least = new double[blocks.mostTours];
        firstOption = new int[blocks.mostTours + 1];
    }

    /**
     * Returns the block's least priced cost, infinite if the branches leave it none, and writes its windows.
     *
     * @param known the priced cost of some column that the branches allow, or infinity
     */
    double solve(int block, double known, int[] route) {
        priceAlone(block, nextCharge[block], route);
        double best = Math.min(known, cost);
        double low = 0;
        double high = fullCharge;
        for (int trial = 0; trial < MOST_TRIALS && best - bound > WIDE * fullCharge && slope != 0; trial++) {
            low = slope > 0 ? charge : low;
            high = slope > 0 ? high : charge;
            priceAlone(block, trial > 0 ? (low + high) / 2 : slope > 0 ? high : low, route);
            best = Math.min(best, cost);
        }
        double tie = TIE * (1000 + Math.abs(bound));
        shortfall = 0;
        nextCharge[block] = charge;
        if (cost == NONE || cost <= bound + tie) {
            return cost;
        }
        double found = combine(block, Math.max(0, best - bound) + tie, route);
        shortfall = Math.max(0, found - bound);
        nextCharge[block] = slope == 0 ? charge : Math.max(0, Math.min(fullCharge, charge + STEP * shortfall / slope));
        return found;
    }

    private void priceAlone(int block, double perWindow, int[] route) {
        charge = perWindow;
        double sum = 0;
        long moved = 0;
        for (int tour = blocks.firstTour[block], k = 0; tour < blocks.firstTour[block + 1]; tour++, k++) {
            least[k] = pricer.solve(tour, charge, tables[k]);
            sum += least[k];
            for (int stop = tours.firstStop[tour], i = 0; stop < tours.firstStop[tour + 1]; stop++, i++) {
                route[stop - blocks.firstStop[block]] = tables[k].route[i];
                moved += tours.shift(stop, tables[k].route[i]);
            }
        }
        int company = blocks.company[block];
        long cap = (long) companies.windowsWithinCap(company);
        // The first window over the cap costs less than the next ones, so the charge touches the excess at one of two.
        long touching = charge > companies.excessCost(company, cap + 1) ? cap + 1 : cap;
        cost = sum - charge * moved + companies.excessCost(company, moved);
        bound = sum - charge * touching + companies.excessCost(company, touching);
        slope = (double) (moved - touching);
    }

    private double combine(int block, double allowance, int[] route) {
        int firstTour = blocks.firstTour[block];
        int count = blocks.firstTour[block + 1] - firstTour;
        options.clear();
        for (int k = 0; k < count; k++) {
            options.addWithin(firstTour + k, tables[k], charge, least[k] + allowance);
            firstOption[k + 1] = options.count;
        }
        double found = knapsack.solve(blocks.company[block], firstOption, count);
        for (int k = 0; k < count; k++) {
            int tour = firstTour + k;
            options.copy(knapsack.chosen[k], tour, route, tours.firstStop[tour] - blocks.firstStop[block]);
        }
        pricer.work += knapsack.work;
        return found;
    }
}
