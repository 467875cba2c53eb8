package org.reslot.solver;

import java.util.Arrays;
import org.reslot.domain.Internal;
import org.reslot.model.Problem;
import org.reslot.model.Tours;

/**
 * The cheapest valid windows for one tour, by dynamic programming over its stops from last to first. The caller
 * prices every choice in {@link #cost} and {@link #unplaced}, by place in the tour; infinity bars a choice.
 */
public final class CheapestRoute {

    private static final double NONE = Double.POSITIVE_INFINITY;

    public final double[][] cost;
    public final double[] unplaced;

    /** The windows found by the last call, by place in the tour. */
    public final int[] route;

    private final Tours tours;
    private final double[] start;

    /** With a stop in a window: what the rest of the tour costs, and which stop is placed next, where. */
    private final double[][] rests;

    private final int[][] nextStop;
    private final int[][] nextWindow;

    /** With a stop not before a window: what it and the rest cost, and its best window. */
    private final double[][] bestFrom;

    private final int[][] bestWindow;

    /** By place, with one more at the end: no windows for the stops from there on cost less. */
    private final double[] leastOnward;

    /** By stop: the windows that the last call had to choose from. */
    private int[] firstOf;

    private int[] lastOf;

    public CheapestRoute(Tours tours) {
        this(tours, tours.longest);
    }

    /** For tours of at most so many stops. */
    @Internal
    public CheapestRoute(Tours tours, int longest) {
        this.tours = tours;
        firstOf = tours.first;
        lastOf = tours.last;
        start = tours.problem.timeline.start;
        cost = new double[longest][start.length];
        unplaced = new double[longest];
        route = new int[longest];
        leastOnward = new double[longest + 1];
        rests = new double[longest][start.length];
        nextStop = new int[longest][start.length];
        nextWindow = new int[longest][start.length];
        bestFrom = new double[longest][start.length];
        bestWindow = new int[longest][start.length];
    }

    /** Returns the least cost, which is infinite if every route is barred, and leaves the route in {@link #route}. */
    public double solve(int tour) {
        return solve(tour, tours.first, tours.last);
    }

    /** The same within narrower ranges of windows, by stop. Costs outside them are not read. */
    @Internal
    public double solve(int tour, int[] first, int[] last) {
        firstOf = first;
        lastOf = last;
        int base = tours.firstStop[tour];
        int length = tours.firstStop[tour + 1] - base;
        leastOnward[length] = 0;
        if (length == 1) {
            return solveAlone(base);
        }
        for (int i = length - 1; i >= 0; i--) {
            priceRest(base, length, i);
            takeSuffixMinima(base + i, i);
            leastOnward[i] = Math.min(leastFrom(base + i, i), unplaced[i] + leastOnward[i + 1]);
        }
        double best = NONE;
        double skipped = 0;
        int firstPlaced = length;
        for (int i = 0; i < length && skipped < NONE; i++) {
            int stop = base + i;
            if (firstOf[stop] <= lastOf[stop] && !mustBePushed(stop) && skipped + bestFrom[i][firstOf[stop]] < best) {
                best = skipped + bestFrom[i][firstOf[stop]];
                firstPlaced = i;
            }
            skipped += tours.maySlip(stop, Double.NEGATIVE_INFINITY) ? unplaced[i] : NONE;
        }
        Arrays.fill(route, 0, length, Problem.UNPLACED);
        if (skipped < best || best == NONE) {
            return skipped;
        }
        int t = bestWindow[firstPlaced][firstOf[base + firstPlaced]];
        for (int i = firstPlaced; i < length; ) {
            route[i] = t;
            int following = nextStop[i][t];
            t = nextWindow[i][t];
            i = following;
        }
        return best;
    }

    /** Most tours have one stop, which needs no tables. */
    private double solveAlone(int stop) {
        double[] own = cost[0];
        double best = NONE;
        int at = Problem.UNPLACED;
        for (int t = firstOf[stop], last = lastOf[stop]; t <= last; t++) {
            if (own[t] < best) {
                best = own[t];
                at = t;
            }
        }
        boolean leftOut = unplaced[0] < best && tours.maySlip(stop, Double.NEGATIVE_INFINITY);
        route[0] = leftOut ? Problem.UNPLACED : at;
        return leftOut ? unplaced[0] : best;
    }

    /** After {@link #solve}, by window of the stop at place i: the least that the stops after it cost. */
    public double[] restAfter(int i) {
        return rests[i];
    }

    /** After {@link #solve}: no windows for the stops after place i cost less. */
    @Internal
    public double leastAfter(int i) {
        return leastOnward[i + 1];
    }

    public double leastFrom(int stop, int i) {
        if (firstOf[stop] > lastOf[stop]) {
            return NONE;
        }
        int later = tours.booked[stop] + 1;
        boolean canGoLater = tours.entitled[stop] && later > firstOf[stop] && later <= lastOf[stop];
        return Math.min(bestFrom[i][firstOf[stop]], canGoLater ? bestFrom[i][later] : NONE);
    }

    /** Whether the stop has a right to its window, yet only later ones to choose from. */
    private boolean mustBePushed(int stop) {
        return tours.entitled[stop] && firstOf[stop] > tours.booked[stop];
    }

    private void priceRest(int base, int length, int i) {
        int from = firstOf[base + i];
        int until = lastOf[base + i];
        double[] rest = rests[i];
        int[] stops = nextStop[i];
        int[] windows = nextWindow[i];
        for (int t = from; t <= until; t++) {
            rest[t] = NONE;
        }
        double skipped = 0;
        for (int j = i + 1; j < length && from <= until; j++) {
            int stop = base + j;
            double separation = tours.problem.separation(tours.visit[base + i], tours.visit[stop]);
            double[] best = bestFrom[j];
            int last = lastOf[stop];
            int earliest = firstOf[stop];
            // An entitled stop can go later, or be passed over, only from windows that push it out of its own.
            int pushing = from;
            while (pushing <= until && !tours.maySlip(stop, start[pushing] + separation)) {
                pushing++;
            }
            for (int t = mustBePushed(stop) ? pushing : from; t <= until; t++) {
                double ready = start[t] + separation;
                while (earliest <= last && start[earliest] < ready) {
                    earliest++;
                }
                if (earliest > last) {
                    break;
                }
                if (skipped + best[earliest] < rest[t]) {
                    rest[t] = skipped + best[earliest];
                    stops[t] = j;
                    windows[t] = bestWindow[j][earliest];
                }
            }
            from = pushing;
            skipped += unplaced[j];
            // Leaving a stop out is dear, so only the windows that leave the next ones little room need look further.
            while (from <= until && rest[from] <= skipped + leastOnward[j + 1]) {
                from++;
            }
        }
        for (int t = from; t <= until; t++) {
            if (skipped < rest[t]) {
                rest[t] = skipped;
                stops[t] = length;
            }
        }
    }

    private void takeSuffixMinima(int stop, int i) {
        double[] own = cost[i];
        double[] rest = rests[i];
        double[] bests = bestFrom[i];
        int[] windows = bestWindow[i];
        int keeps = tours.entitled[stop] ? tours.booked[stop] : -1;
        double best = NONE;
        int at = -1;
        for (int t = lastOf[stop]; t >= firstOf[stop]; t--) {
            double total = own[t] + rest[t];
            // A stop that can still have its own window may not go later.
            if (total <= best || t == keeps) {
                best = total;
                at = t;
            }
            bests[t] = best;
            windows[t] = at;
        }
    }
}
