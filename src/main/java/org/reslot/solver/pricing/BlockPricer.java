package org.reslot.solver.pricing;

import org.jspecify.annotations.Nullable;
import org.reslot.solver.CheapestRoute;
import org.reslot.solver.lp.LpColumn;

/** Finds a block's cheapest windows. */
final class BlockPricer {

    final TourPricer choices;
    final CompanyPricer wholeCompany;
    final Columns columns;

    /** The windows that the last call to {@link #solve} found, by place in the block. */
    final int[] route;

    private final Blocks blocks;
    private final CheapestRoute cheapest;

    BlockPricer(Blocks blocks, RowMap map) {
        this.blocks = blocks;
        choices = new TourPricer(blocks.tours, map);
        cheapest = new CheapestRoute(blocks.tours);
        wholeCompany = new CompanyPricer(blocks, choices);
        columns = new Columns(blocks, map);
        route = new int[blocks.mostStops];
    }

    /** The work done since the last call. */
    long takeWork() {
        long work = choices.work + columns.takeWork();
        choices.work = 0;
        return work;
    }

    /**
     * The block's least priced cost; infinite if the branches leave it no windows.
     *
     * @param known a good column of the block, which shortens the search unless it is barred
     */
    double solve(int block, @Nullable LpColumn known) {
        if (blocks.company[block] >= 0) {
            double most =
                    known == null || known.barred ? Double.POSITIVE_INFINITY : columns.priced(known, choices.price);
            return wholeCompany.solve(block, most, route);
        }
        double cost = choices.solve(blocks.firstTour[block], 0, cheapest);
        System.arraycopy(cheapest.route, 0, route, 0, blocks.stopsOf(block));
        return cost;
    }

    /** The windows last found, as a column. */
    LpColumn column(int block) {
        return columns.of(block, route, 0);
    }

    boolean isBarred(LpColumn column) {
        return column.block < blocks.count && !choices.ranges.allow(blocks.firstStop[column.block], column.route);
    }
}
