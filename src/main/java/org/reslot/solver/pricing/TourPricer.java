package org.reslot.solver.pricing;

import org.reslot.model.Capacities;
import org.reslot.model.Problem;
import org.reslot.model.Tours;
import org.reslot.solver.CheapestRoute;

/** Prices the choices that the search leaves each stop, under the caller's prices. */
public final class TourPricer {

    private static final double BARRED = Double.POSITIVE_INFINITY;

    /** Charges that depend on the stop as well as on its window. */
    public interface ExtraPrices {
        /** Adds them to the costs of a run of windows, and returns the charge for going unplaced. */
        double addPrices(int stop, double[] byWindow, int from, int until);
    }

    public final int unplacedRank;

    /** What the search leaves each stop. */
    public final Ranges ranges;

    /** By resource, then window: the price of a visit's first unit. The quota's includes the gate's. */
    public final double[][] unitPrice;

    /** The same for each further unit. It starts as the same table. */
    public double[][] furtherPrice;

    /** By company: the price of a window moved. */
    public final double[] movePrice;

    public double unplacedPrice;
    public long work;

    private final Tours tours;
    private final ExtraPrices extra;

    TourPricer(Tours tours, ExtraPrices extra) {
        this.tours = tours;
        this.extra = extra;
        unplacedRank = tours.problem.timeline.size;
        unitPrice = new double[tours.problem.capacities.resourceCount][unplacedRank];
        furtherPrice = unitPrice;
        movePrice = new double[tours.problem.companies.size()];
        ranges = Ranges.all(tours);
    }

    /** A window's place in the order that branches split, in which unplaced comes last. */
    public int rank(int t) {
        return t == Problem.UNPLACED ? unplacedRank : t;
    }

    /** The cost of the tour's cheapest route, with a charge on each window moved; infinite if it has none. */
    double solve(int tour, double charge, CheapestRoute cheapest) {
        int base = tours.firstStop[tour];
        int end = tours.firstStop[tour + 1];
        for (int stop = base; stop < end; stop++) {
            cheapest.unplaced[stop - base] = priceStop(stop, charge, cheapest.cost[stop - base]);
            work += 40 + Math.max(0, ranges.last[stop] - ranges.first[stop] + 1L) * (5 + Math.min(3, end - base));
        }
        return cheapest.solve(tour, ranges.first, ranges.last);
    }

    /** Writes the cost of each window, and returns that of going unplaced. */
    private double priceStop(int stop, double charge, double[] byWindow) {
        int[] resources = tours.resources[stop];
        double[] ownCost = tours.ownCost;
        double[] truckPrice = unitPrice[Capacities.QUOTA];
        double perWindow = charge + movePrice[tours.company[stop]];
        int offset = tours.offset[stop];
        int booked = tours.booked[stop];
        int first = ranges.first[stop];
        int last = ranges.last[stop];
        for (int t = first; t <= last; t++) {
            byWindow[t] = ownCost[offset + t] + truckPrice[t] + perWindow * Math.abs(t - booked);
        }
        for (int i = 1; i < resources.length; i++) {
            double[] unit = unitPrice[resources[i]];
            double[] further = furtherPrice[resources[i]];
            double more = tours.units[stop][i] - 1;
            for (int t = first; t <= last; t++) {
                byWindow[t] += unit[t] + more * further[t];
            }
        }
        double leftOut = ranges.mayGoUnplaced[stop] ? tours.unplacedCost[stop] + unplacedPrice : BARRED;
        return leftOut + extra.addPrices(stop, byWindow, first, last);
    }
}
