package org.reslot.solver.pricing;

import java.util.Arrays;
import org.reslot.model.Problem;
import org.reslot.model.Tours;
import org.reslot.solver.CheapestRoute;

/** Lists a tour's cheapest route for each number of windows moved, by a search that two exact tables prune. */
final class RouteOptions {

    private static final double NONE = Double.POSITIVE_INFINITY;
    private static final double TIE = 1e-7;

    int count;

    /** By option. */
    double[] cost = new double[64];

    int[] moved = new int[64];

    private int[] routes;
    private final Tours tours;
    private final TourPricer pricer;
    private final double charge;
    private final int stride;
    private final CheapestRoute free;
    private final CheapestRoute charged;
    private final int[] trial;

    /** The search in hand: its tour's stops, its limits, and by windows moved beyond the fewest, its option or -1. */
    private int tour;

    private int base;
    private int length;
    private int fewest;
    private int most;
    private double freeLimit;
    private double chargedLimit;
    private int[] optionOf = new int[0];

    RouteOptions(Tours tours, TourPricer pricer) {
        this.tours = tours;
        this.pricer = pricer;
        charge = tours.problem.companies.excessPerWindow();
        stride = tours.longest;
        free = new CheapestRoute(tours);
        charged = new CheapestRoute(tours);
        trial = new int[stride];
        routes = new int[cost.length * stride];
    }

    void clear() {
        count = 0;
    }

    void add(int ofTour, int[] windows, int from, int windowsMoved, double routeCost) {
        if (count == cost.length) {
            cost = Arrays.copyOf(cost, 2 * count);
            moved = Arrays.copyOf(moved, 2 * count);
            routes = Arrays.copyOf(routes, 2 * count * stride);
        }
        System.arraycopy(windows, from, routes, count * stride, tours.firstStop[ofTour + 1] - tours.firstStop[ofTour]);
        cost[count] = routeCost;
        moved[count++] = windowsMoved;
    }

    void copy(int option, int ofTour, int[] windows, int from) {
        System.arraycopy(routes, option * stride, windows, from, tours.firstStop[ofTour + 1] - tours.firstStop[ofTour]);
    }

    /**
     * Adds the options that move more than {@code above} windows and fewer than {@code below}.
     *
     * @param mostFree the most that one may cost
     * @param mostCharged the same, with the charge for excess on every window moved
     */
    void addBetween(int ofTour, int above, int below, double mostFree, double mostCharged) {
        if (below - above < 2) {
            return;
        }
        tour = ofTour;
        base = tours.firstStop[tour];
        length = tours.firstStop[tour + 1] - base;
        fewest = above + 1;
        most = below - 1;
        freeLimit = mostFree + TIE;
        chargedLimit = mostCharged + TIE;
        if (optionOf.length <= most - fewest) {
            optionOf = new int[2 * (most - fewest + 1)];
        }
        Arrays.fill(optionOf, 0, most - fewest + 1, -1);
        if (length == 1) {
            pricer.price(tour, 0, free);
        } else {
            pricer.solve(tour, 0, free);
            pricer.solve(tour, charge, charged);
        }
        extend(0, -1, 0, 0);
    }

    /** Tries every way on from place i of the trial route, whose last placed stop is at place {@code last}. */
    private void extend(int i, int last, int movedSoFar, double costSoFar) {
        if (i == length) {
            keep(movedSoFar, costSoFar);
            return;
        }
        int stop = base + i;
        double earliest = last < 0 ? -NONE : tours.earliestStart(base + last, trial[last], stop);
        boolean isLast = i == length - 1;
        double[] costs = free.cost[i];
        double[] freeRest = free.restAfter(i);
        double[] chargedRest = charged.restAfter(i);
        int booked = tours.booked[stop];
        int until = Math.min(tours.last[stop], booked + most - movedSoFar);
        for (int t = tours.first[stop]; t <= until; t++) {
            double sum = costSoFar + costs[t];
            int shift = movedSoFar + Math.abs(t - booked);
            if (sum + (isLast ? 0 : freeRest[t]) <= freeLimit
                    && sum + charge * shift + (isLast ? 0 : chargedRest[t]) <= chargedLimit
                    && tours.allows(stop, t, earliest)) {
                trial[i] = t;
                extend(i + 1, i, shift, sum);
            }
        }
        pricer.work += 20 + 4L * Math.max(0, until - tours.first[stop]);
        double sum = costSoFar + free.unplaced[i];
        if (sum + leastAfter(i) <= freeLimit && tours.maySlip(stop, earliest)) {
            trial[i] = Problem.UNPLACED;
            extend(i + 1, last, movedSoFar, sum);
        }
    }

    /** No windows for the stops after place i cost less than this. */
    private double leastAfter(int i) {
        double rest = 0;
        for (int j = length - 1; j > i; j--) {
            rest = Math.min(free.leastFrom(base + j, j), free.unplaced[j] + rest);
        }
        return rest;
    }

    private void keep(int windowsMoved, double routeCost) {
        if (windowsMoved < fewest || windowsMoved > most) {
            return;
        }
        int option = optionOf[windowsMoved - fewest];
        if (option < 0) {
            optionOf[windowsMoved - fewest] = count;
            add(tour, trial, 0, windowsMoved, routeCost);
        } else if (routeCost < cost[option]) {
            cost[option] = routeCost;
            System.arraycopy(trial, 0, routes, option * stride, length);
        }
    }
}
