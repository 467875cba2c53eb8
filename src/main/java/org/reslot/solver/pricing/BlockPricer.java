package org.reslot.solver.pricing;

import org.reslot.solver.CheapestRoute;

/** Finds a block's cheapest windows. */
public final class BlockPricer {

    public final TourPricer choices;

    /** The windows that the last call to {@link #solve} found, by place in the block. */
    public final int[] route;

    final CompanyPricer wholeCompany;

    private final Blocks blocks;
    private final CheapestRoute cheapest;

    public BlockPricer(Blocks blocks, TourPricer.ExtraPrices extra) {
        this.blocks = blocks;
        choices = new TourPricer(blocks.tours, extra);
        cheapest = new CheapestRoute(blocks.tours);
        wholeCompany = new CompanyPricer(blocks, choices);
        route = new int[blocks.mostStops];
    }

    /**
     * The block's least priced cost; infinite if the ranges leave it no windows.
     *
     * @param known the priced cost of some windows that the ranges allow, which shortens the search, or infinity
     */
    public double solve(int block, double known) {
        if (blocks.company[block] >= 0) {
            return wholeCompany.solve(block, known, route);
        }
        double cost = choices.solve(blocks.firstTour[block], 0, cheapest);
        System.arraycopy(cheapest.route, 0, route, 0, blocks.stopsOf(block));
        return cost;
    }
}
