package org.reslot.solver.pricing;

import org.reslot.model.Capacities;
import org.reslot.model.Problem;
import org.reslot.model.Tours;
import org.reslot.solver.CheapestRoute;

/** Prices the choices that the search leaves each stop, under the rows' prices. */
public final class TourPricer {

    private static final double BARRED = Double.POSITIVE_INFINITY;

    public final int unplacedRank;

    /** The scope's ranges, less what the branches rule out. */
    final Ranges ranges;

    long work;

    private final Tours tours;
    private final RowMap map;
    private final Capacities capacities;

    /** By resource, then window: the price of a unit. The quota's includes the gate's. */
    private final double[][] unitPrice;

    /** The prices in use, by row. */
    double[] price = new double[0];

    TourPricer(Tours tours, RowMap map) {
        this.tours = tours;
        this.map = map;
        capacities = tours.problem.capacities;
        unplacedRank = tours.problem.timeline.size;
        unitPrice = new double[capacities.resourceCount][unplacedRank];
        ranges = Ranges.all(tours);
    }

    /** A window's place in the order that branches split, in which unplaced comes last. */
    public int rank(int t) {
        return t == Problem.UNPLACED ? unplacedRank : t;
    }

    void usePrices(double[] byRow) {
        price = byRow;
        for (int t = tours.problem.timeline.firstOpen; t < unplacedRank; t++) {
            for (int resource = 0; resource < unitPrice.length; resource++) {
                unitPrice[resource][t] = priceOf(map.ofSlot[capacities.slot(t, resource)]);
            }
            unitPrice[Capacities.QUOTA][t] += priceOf(map.ofLoad[t]);
        }
        map.cuts.usePrices(price);
    }

    private double priceOf(int row) {
        return row < 0 ? 0 : price[row];
    }

    /** The cost of the tour's cheapest route, with a charge on each window moved; infinite if it has none. */
    double solve(int tour, double charge, CheapestRoute cheapest) {
        int base = tours.firstStop[tour];
        int end = tours.firstStop[tour + 1];
        for (int stop = base; stop < end; stop++) {
            cheapest.unplaced[stop - base] = priceStop(stop, charge, cheapest.cost[stop - base]);
            work += 40 + Math.max(0, ranges.last[stop] - ranges.first[stop] + 1L) * (5 + end - base);
        }
        return cheapest.solve(tour, ranges.first, ranges.last);
    }

    /** Writes the cost of each window, and returns that of going unplaced. */
    private double priceStop(int stop, double charge, double[] byWindow) {
        int[] resources = tours.resources[stop];
        double[] ownCost = tours.ownCost;
        double[] truckPrice = unitPrice[Capacities.QUOTA];
        double movePrice = charge + priceOf(map.ofCompany[tours.company[stop]]);
        int offset = tours.offset[stop];
        int booked = tours.booked[stop];
        int first = ranges.first[stop];
        int last = ranges.last[stop];
        for (int t = first; t <= last; t++) {
            byWindow[t] = ownCost[offset + t] + truckPrice[t] + movePrice * Math.abs(t - booked);
        }
        for (int i = 1; i < resources.length; i++) {
            double[] unit = unitPrice[resources[i]];
            double units = tours.units[stop][i];
            for (int t = first; t <= last; t++) {
                byWindow[t] += units * unit[t];
            }
        }
        double leftOut = ranges.mayGoUnplaced[stop] ? tours.unplacedCost[stop] + price[map.ofUnplaced] : BARRED;
        return leftOut + map.cuts.addPrices(stop, byWindow, first, last);
    }
}
