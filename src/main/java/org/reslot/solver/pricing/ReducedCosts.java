package org.reslot.solver.pricing;

import org.reslot.model.Problem;
import org.reslot.model.Tours;
import org.reslot.solver.CheapestRoute;

/**
 * Lists the choices that a block can take at little more than its least priced cost. The tables of the cheapest route
 * give what can follow a choice, and a pass forward what can come before it. In a whole company, a charge on each
 * window moved stands in for the excess; it never asks more than the excess would, so no such choice is missed.
 */
public final class ReducedCosts {

    private static final double NONE = Double.POSITIVE_INFINITY;
    private static final double TIE = 1e-7;

    private final Blocks blocks;
    private final Tours tours;
    private final BlockPricer pricer;
    private final Ranges ranges;
    private final CheapestRoute cheapest;

    /** By place in the tour, then window: the least cost of the stops up to that one. */
    private final double[][] reached;

    /** The tour in hand. */
    private int base;

    private int length;
    private double best;
    private double limit;

    public ReducedCosts(Blocks blocks, BlockPricer pricer) {
        this.blocks = blocks;
        this.pricer = pricer;
        tours = blocks.tours;
        ranges = pricer.choices.ranges;
        cheapest = new CheapestRoute(tours);
        reached = new double[tours.longest][tours.problem.timeline.size];
    }

    /**
     * Visits every choice of every column that is at most so much dearer than the block's cheapest, and a few more. Each
     * comes at least once, with a cost that the block must pay for it beyond its least.
     */
    public void visitWithin(int block, double known, double most, ChoiceVisitor visitor) {
        double charge = 0;
        double shortfall = 0;
        if (blocks.company[block] >= 0) {
            pricer.solve(block, known);
            charge = pricer.wholeCompany.charge;
            shortfall = pricer.wholeCompany.shortfall;
        }
        for (int tour = blocks.firstTour[block]; tour < blocks.firstTour[block + 1]; tour++) {
            base = tours.firstStop[tour];
            length = tours.firstStop[tour + 1] - base;
            best = pricer.choices.solve(tour, charge, cheapest) + shortfall;
            limit = best + most + TIE;
            if (best < NONE) {
                visitTour(visitor);
            }
        }
    }

    private void visitTour(ChoiceVisitor visitor) {
        for (int i = 0; i < length; i++) {
            for (int t = ranges.first[base + i]; t <= ranges.last[base + i]; t++) {
                reached[i][t] = NONE;
            }
        }
        goOn(-1, Problem.UNPLACED, 0, visitor);
        for (int i = 0; i < length; i++) {
            for (int t = ranges.first[base + i]; t <= ranges.last[base + i]; t++) {
                if (reached[i][t] < NONE) {
                    visitor.visit(base + i, t, Math.max(0, reached[i][t] + restAfter(i, t) - best));
                    goOn(i, t, reached[i][t], visitor);
                }
            }
        }
    }

    /** Reaches the next stop to be placed, from the one at place i in window t. */
    private void goOn(int i, int t, double costSoFar, ChoiceVisitor visitor) {
        double sum = costSoFar;
        for (int j = i + 1; j < length; j++) {
            int stop = base + j;
            double earliest = i < 0 ? -NONE : tours.earliestStart(base + i, t, stop);
            for (int next = ranges.first[stop]; next <= ranges.last[stop]; next++) {
                double cost = sum + cheapest.cost[j][next];
                if (cost < reached[j][next]
                        && cost + restAfter(j, next) <= limit
                        && tours.allows(stop, next, earliest)) {
                    reached[j][next] = cost;
                }
            }
            pricer.choices.work += 20 + 3L * Math.max(0, ranges.last[stop] - ranges.first[stop]);
            sum += cheapest.unplaced[j];
            double least = sum + cheapest.leastAfter(j);
            if (least > limit || least == NONE || !tours.maySlip(stop, earliest)) {
                return;
            }
            visitor.visit(stop, Problem.UNPLACED, Math.max(0, least - best));
        }
    }

    private double restAfter(int i, int t) {
        return i == length - 1 ? 0 : cheapest.restAfter(i)[t];
    }
}
