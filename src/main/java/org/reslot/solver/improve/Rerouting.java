package org.reslot.solver.improve;

import java.util.Arrays;
import org.reslot.model.Companies;
import org.reslot.model.Problem;
import org.reslot.model.Schedule;
import org.reslot.model.Tours;
import org.reslot.model.Visit;
import org.reslot.solver.Budget;
import org.reslot.solver.CheapestRoute;
import org.reslot.solver.QueueMargins;

/** The whole-tour move: gives one tour its cheapest windows among those that have room. */
final class Rerouting {

    private static final double RELATIVE_GAIN = 1e-11;

    private final Schedule schedule;
    private final Tours tours;
    private final QueueMargins margins;
    private final CheapestRoute cheapest;
    private final int[] former;
    private boolean marginsAreStale;

    Rerouting(Schedule schedule) {
        this.schedule = schedule;
        margins = new QueueMargins(schedule);
        tours = schedule.tours;
        cheapest = new CheapestRoute(tours);
        former = new int[tours.longest];
    }

    /** Tries every tour once, and tells whether any gained. */
    boolean sweep(Budget budget) {
        margins.refresh();
        marginsAreStale = false;
        boolean gained = false;
        for (int tour = 0; tour < tours.count && (tour % 16 > 0 || !budget.isSpent()); tour++) {
            gained |= improve(tour);
        }
        return gained;
    }

    private boolean improve(int tour) {
        int base = tours.firstStop[tour];
        int length = tours.firstStop[tour + 1] - base;
        double before = schedule.cost();
        for (int i = 0; i < length; i++) {
            former[i] = schedule.window[base + i];
            schedule.move(base + i, Problem.UNPLACED);
        }
        for (int i = 0; i < length; i++) {
            priceChoices(base + i, i, length);
        }
        cheapest.solve(tour);
        boolean differs = !Arrays.equals(former, 0, length, cheapest.route, 0, length);
        if (differs) {
            place(base, length, cheapest.route);
            if (schedule.isWithinCapacity() && schedule.trialCost() < before - RELATIVE_GAIN * Math.max(1, before)) {
                marginsAreStale = true;
                return true;
            }
        }
        place(base, length, former);
        if (differs && marginsAreStale) {
            margins.refresh();
            marginsAreStale = false;
        }
        return false;
    }

    private void priceChoices(int stop, int i, int length) {
        Visit visit = tours.visit[stop];
        Companies companies = tours.problem.companies;
        long moved = schedule.windowsMoved[visit.company];
        double excess = companies.excessCost(visit.company, moved);
        double[] cost = cheapest.cost[i];
        for (int t = tours.first[stop]; t <= tours.last[stop]; t++) {
            cost[t] = schedule.hasRoom(stop, t)
                    ? tours.ownCost[tours.offset[stop] + t]
                            + margins.toAdd[t]
                            + companies.excessCost(visit.company, moved + visit.shift(t))
                            - excess
                    : Double.POSITIVE_INFINITY;
        }
        for (int other = 0; other < length; other++) {
            int t = former[other];
            if (t >= tours.first[stop] && t <= tours.last[stop]) {
                cost[t] += margins.toKeep[t] - margins.toAdd[t];
            }
        }
        cheapest.unplaced[i] = tours.unplacedCost[stop];
    }

    private void place(int base, int length, int[] route) {
        for (int i = 0; i < length; i++) {
            schedule.move(base + i, route[i]);
        }
    }
}
