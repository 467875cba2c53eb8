package org.reslot.solver.pricing;

import java.util.Arrays;
import org.reslot.model.Problem;
import org.reslot.model.Tours;
import org.reslot.solver.CheapestRoute;

/** Lists a tour's cheapest route for each number of windows moved, by a search that its exact tables prune. */
final class RouteOptions {

    private static final double NONE = Double.POSITIVE_INFINITY;

    int count;

    /** By option. Costs leave the charge out. */
    double[] cost = new double[64];

    int[] moved = new int[64];

    private int[] routes;
    private final Tours tours;
    private final TourPricer pricer;
    private final Ranges ranges;
    private final int stride;
    private final int[] trial;

    /** The search in hand: its tour's stops, its charge and limit, and its first option. */
    private int base;

    private int length;
    private double charge;
    private double limit;
    private int firstOption;

    RouteOptions(Tours tours, TourPricer pricer, int longest) {
        this.tours = tours;
        this.pricer = pricer;
        ranges = pricer.ranges;
        stride = longest;
        trial = new int[stride];
        routes = new int[cost.length * stride];
    }

    void clear() {
        count = 0;
    }

    void copy(int option, int tour, int[] windows, int from) {
        System.arraycopy(routes, option * stride, windows, from, tours.firstStop[tour + 1] - tours.firstStop[tour]);
    }

    /** Adds the options that cost at most so much in the tour's tables, which were solved under this charge. */
    void addWithin(int tour, CheapestRoute tables, double perWindow, double most) {
        base = tours.firstStop[tour];
        length = tours.firstStop[tour + 1] - base;
        charge = perWindow;
        limit = most;
        firstOption = count;
        extend(tables, 0, -1, 0, 0);
    }

    /** Tries every way on from place i of the trial route, whose last placed stop is at place {@code last}. */
    private void extend(CheapestRoute tables, int i, int last, int movedSoFar, double costSoFar) {
        if (i == length) {
            keep(movedSoFar, costSoFar - charge * movedSoFar);
            return;
        }
        int stop = base + i;
        double earliest = last < 0 ? -NONE : tours.earliestStart(base + last, trial[last], stop);
        boolean maySlip = tours.maySlip(stop, earliest);
        boolean isLast = i == length - 1;
        double[] costs = tables.cost[i];
        double[] rest = tables.restAfter(i);
        double[] start = tours.problem.timeline.start;
        int booked = tours.booked[stop];
        int first = ranges.first[stop];
        int until = maySlip ? ranges.last[stop] : Math.min(booked, ranges.last[stop]);
        for (int t = until; t >= first && start[t] >= earliest; t--) {
            double sum = costSoFar + costs[t];
            if (sum + (isLast ? 0 : rest[t]) <= limit) {
                trial[i] = t;
                extend(tables, i + 1, i, movedSoFar + Math.abs(t - booked), sum);
            }
        }
        pricer.work += 20 + 2L * Math.max(0, until - first);
        double sum = costSoFar + tables.unplaced[i];
        if (maySlip && sum < NONE && sum + tables.leastAfter(base, length, i) <= limit) {
            trial[i] = Problem.UNPLACED;
            extend(tables, i + 1, last, movedSoFar, sum);
        }
    }

    private void keep(int windowsMoved, double routeCost) {
        int option = firstOption;
        while (option < count && moved[option] != windowsMoved) {
            option++;
        }
        if (option == cost.length) {
            cost = Arrays.copyOf(cost, 2 * count);
            moved = Arrays.copyOf(moved, 2 * count);
            routes = Arrays.copyOf(routes, 2 * count * stride);
        }
        if (option == count || routeCost < cost[option]) {
            count = Math.max(count, option + 1);
            cost[option] = routeCost;
            moved[option] = windowsMoved;
            for (int i = 0; i < length; i++) {
                routes[option * stride + i] = trial[i];
            }
        }
    }
}
