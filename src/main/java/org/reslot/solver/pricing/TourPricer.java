package org.reslot.solver.pricing;

import java.util.Arrays;
import org.reslot.model.Capacities;
import org.reslot.model.Problem;
import org.reslot.model.Tours;
import org.reslot.model.Visit;
import org.reslot.solver.CheapestRoute;

/** Prices each choice of a tour under the rows' prices and the branches in force. */
public final class TourPricer {

    private static final double BARRED = Double.POSITIVE_INFINITY;

    /** By stop: the windows that the branches leave it, where {@link #unplacedRank} stands for none. */
    public final int[] lowest;

    public final int[] highest;
    public final int unplacedRank;

    long work;

    private final Tours tours;
    private final RowMap map;
    private final Capacities capacities;

    /** By resource, then window: the price of a unit. The quota's includes the gate's. */
    private final double[][] unitPrice;

    private double[] price = new double[0];

    TourPricer(Tours tours, RowMap map) {
        this.tours = tours;
        this.map = map;
        capacities = tours.problem.capacities;
        unplacedRank = tours.problem.timeline.size;
        unitPrice = new double[capacities.resourceCount][unplacedRank];
        lowest = new int[tours.stopCount];
        highest = new int[tours.stopCount];
        dropBranches();
    }

    void dropBranches() {
        Arrays.fill(lowest, 0);
        Arrays.fill(highest, unplacedRank);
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
    }

    private double priceOf(int row) {
        return row < 0 ? 0 : price[row];
    }

    /** The cost of the tour's cheapest route, with a charge on each window moved; infinite if it has none. */
    double solve(int tour, double charge, CheapestRoute cheapest) {
        price(tour, charge, cheapest);
        return cheapest.solve(tour);
    }

    void price(int tour, double charge, CheapestRoute cheapest) {
        int base = tours.firstStop[tour];
        int end = tours.firstStop[tour + 1];
        double[] ownCost = tours.ownCost;
        double[] truckPrice = unitPrice[Capacities.QUOTA];
        for (int stop = base; stop < end; stop++) {
            Visit visit = tours.visit[stop];
            double[] cost = cheapest.cost[stop - base];
            double movePrice = charge + priceOf(map.ofCompany[visit.company]);
            int offset = tours.offset[stop];
            int booked = visit.booked;
            int first = tours.first[stop];
            int last = tours.last[stop];
            for (int t = first; t <= last; t++) {
                cost[t] = ownCost[offset + t] + truckPrice[t] + movePrice * Math.abs(t - booked);
            }
            for (int i = 1; i < visit.resources.length; i++) {
                double[] unit = unitPrice[visit.resources[i]];
                double units = visit.units[i];
                for (int t = first; t <= last; t++) {
                    cost[t] += units * unit[t];
                }
            }
            for (int t = first; t < lowest[stop] && t <= last; t++) {
                cost[t] = BARRED;
            }
            for (int t = highest[stop] + 1; t <= last; t++) {
                cost[t] = BARRED;
            }
            cheapest.unplaced[stop - base] =
                    highest[stop] < unplacedRank ? BARRED : tours.unplacedCost[stop] + price[map.ofUnplaced];
            work += 30 + (last - first + 1L) * (2 + end - base);
        }
    }
}
