package org.reslot.solver.master;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.reslot.model.Capacities;
import org.reslot.model.Problem;
import org.reslot.solver.lp.LpColumn;
import org.reslot.solver.pricing.BlockPricer;
import org.reslot.solver.pricing.Blocks;
import org.reslot.solver.pricing.TourPricer;

/** Finds a block's cheapest column under the rows' prices. */
final class ColumnPricer {

    final BlockPricer routes;
    final TourPricer choices;
    final Columns columns;

    private final Blocks blocks;
    private final RowMap map;
    private double[] price = new double[0];

    ColumnPricer(Blocks blocks, RowMap map) {
        this.blocks = blocks;
        this.map = map;
        routes = new BlockPricer(blocks, map.cuts);
        choices = routes.choices;
        columns = new Columns(blocks, map);
    }

    /** The work done since the last call. */
    long takeWork() {
        long work = choices.work + columns.takeWork();
        choices.work = 0;
        return work;
    }

    void usePrices(double[] byRow) {
        price = byRow;
        Problem problem = blocks.tours.problem;
        for (int t = problem.timeline.firstOpen; t < problem.timeline.size; t++) {
            for (int resource = 0; resource < choices.unitPrice.length; resource++) {
                choices.unitPrice[resource][t] =
                        RowMap.valueAt(map.ofSlot[problem.capacities.slot(t, resource)], price);
            }
            choices.unitPrice[Capacities.QUOTA][t] += RowMap.valueAt(map.ofLoad[t], price);
        }
        Arrays.setAll(choices.movePrice, company -> RowMap.valueAt(map.ofCompany[company], price));
        choices.unplacedPrice = price[map.ofUnplaced];
        map.cuts.usePrices(price);
    }

    /** The block's least priced cost; infinite if the branches leave it no windows. A known column shortens the search. */
    double solve(int block, @Nullable LpColumn known) {
        return routes.solve(block, blocks.company[block] < 0 ? Double.POSITIVE_INFINITY : costOf(known));
    }

    double costOf(@Nullable LpColumn column) {
        return column == null || column.barred ? Double.POSITIVE_INFINITY : columns.priced(column, price);
    }

    /** The windows last found, as a column. */
    LpColumn column(int block) {
        return columns.of(block, routes.route, 0);
    }

    boolean isBarred(LpColumn column) {
        return column.block < blocks.count && !choices.ranges.allow(blocks.firstStop[column.block], column.route);
    }
}
