package org.reslot.model;

import org.reslot.domain.Cost;
import org.reslot.domain.Costs;

/**
 * Everything that a plan adds up to, computed from scratch. The plan need not be valid.
 *
 * @param load trucks by window
 * @param used units by slot of {@link Capacities}
 * @param windowsMoved by company
 */
public record Tally(
        Cost cost,
        int[] load,
        long[] used,
        long[] windowsMoved,
        int moved,
        int unplaced,
        double gateHours,
        double bufferHours,
        long peakTrucks) {

    public static Tally of(Problem problem, int[] plan) {
        Timeline timeline = problem.timeline;
        int[] load = new int[timeline.size];
        long[] used = new long[problem.capacities.limit.length];
        long[] windowsMoved = new long[problem.companies.size()];
        double change = 0;
        double buffer = 0;
        double bufferHours = 0;
        double surcharge = 0;
        double unplacedCost = 0;
        int moved = 0;
        int unplaced = 0;
        for (Visit visit : problem.visits) {
            int t = plan[visit.index];
            if (t == Problem.UNPLACED) {
                unplaced++;
                unplacedCost += problem.unplacedCost(visit);
                continue;
            }
            load[t]++;
            problem.capacities.add(used, visit, t, 1);
            if (visit.movesTo(t) || visit.kind.deviates()) {
                moved += visit.movesTo(t) ? 1 : 0;
                windowsMoved[visit.company] += visit.shift(t);
                change += problem.changeCost(visit, t);
                buffer += problem.bufferCost(visit, t);
                bufferHours += problem.bufferHours(visit, t);
                surcharge += problem.surcharge(visit, t);
            }
        }

        GateQueue.Passage passage = new GateQueue.Passage();
        passage.queue = problem.gate.queueNow;
        double gateHours = 0;
        double excessHours = 0;
        long peakTrucks = 0;
        for (int t = timeline.firstOpen; t < timeline.size; t++) {
            problem.gate.pass(t, passage.queue, load[t], passage);
            gateHours += passage.truckHours;
            excessHours += passage.excessHours;
            peakTrucks += problem.isOpenPeak(t) ? load[t] : 0;
        }
        double fairness = 0;
        for (int d = 0; d < windowsMoved.length; d++) {
            fairness += problem.companies.excessCost(d, windowsMoved[d]);
        }

        Costs prices = problem.snapshot.costs();
        double gate = prices.gatePerHour() * gateHours;
        double emissions =
                problem.emissions.pricePerIdleHour * gateHours + problem.emissions.pricePerPeakTruck * peakTrucks;
        double queueExcess = prices.queueExcessPerHour() * excessHours;
        double total = change + buffer + surcharge + unplacedCost + gate + emissions + queueExcess + fairness;
        Cost cost = new Cost(total, change, buffer, surcharge, unplacedCost, gate, emissions, queueExcess, fairness);
        return new Tally(cost, load, used, windowsMoved, moved, unplaced, gateHours, bufferHours, peakTrucks);
    }
}
