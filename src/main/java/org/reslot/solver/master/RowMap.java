package org.reslot.solver.master;

import java.util.Arrays;
import org.reslot.model.Capacities;
import org.reslot.model.Companies;
import org.reslot.model.Problem;
import org.reslot.model.Tours;
import org.reslot.solver.cuts.CutRows;
import org.reslot.solver.lp.Rows;
import org.reslot.solver.pricing.Blocks;
import org.reslot.solver.pricing.Prices;

/** The rows of the master programme, and what each stands for. -1 stands for no row. */
public final class RowMap {

    private static final double NONE = Double.POSITIVE_INFINITY;

    public final Rows rows;
    public final int ofUnplaced;
    public final int[] ofSlot;

    final int[] ofCompany;

    /** By window: the tours' trucks in it, less those that the gate's column takes. */
    final int[] ofLoad;

    /** By window: the queue that the one before leaves, less the one that the gate's column starts with. */
    final int[] ofQueue;

    /** By window: the most trucks that tours can bring. */
    final int[] mostLoad;

    final boolean hasGate;

    final CutRows cuts;

    RowMap(Blocks blocks, double penalty, boolean withGate) {
        Tours tours = blocks.tours;
        Problem problem = tours.problem;
        Capacities capacities = problem.capacities;
        Companies companies = problem.companies;
        int windows = problem.timeline.size;
        long[] demand = new long[capacities.limit.length];
        for (int stop = 0; stop < tours.stopCount; stop++) {
            for (int t = tours.first[stop]; t <= tours.last[stop]; t++) {
                capacities.add(demand, tours.visit[stop], t, 1);
            }
        }
        Rows.Builder builder = new Rows.Builder();
        ofUnplaced = builder.counting(NONE, tours.stopCount);
        ofSlot = none(demand.length);
        mostLoad = new int[windows];
        for (int slot = problem.timeline.firstOpen * capacities.resourceCount; slot < demand.length; slot++) {
            long room = capacities.limit[slot] - tours.fixedUse[slot];
            boolean isQuota = slot % capacities.resourceCount == Capacities.QUOTA;
            if (isQuota) {
                mostLoad[slot / capacities.resourceCount] = (int) Math.min(room, demand[slot]);
            }
            if (demand[slot] > room || (isQuota && demand[slot] > 0)) {
                ofSlot[slot] = builder.counting(demand[slot] > room ? (double) room : NONE, (double) demand[slot]);
            }
        }
        ofCompany = none(companies.size());
        for (int d = 0; d < ofCompany.length; d++) {
            ofCompany[d] = blocks.needsRow[d] ? builder.counting(NONE, (double) blocks.mostMoved[d]) : -1;
        }
        hasGate = withGate;
        ofLoad = none(windows);
        ofQueue = none(windows + 1);
        for (int t = problem.gate.firstWindow; t < windows && withGate; t++) {
            ofLoad[t] = builder.link();
            ofQueue[t] = t > problem.gate.firstWindow ? builder.link() : -1;
        }
        cuts = new CutRows(builder.count(), tours);
        for (int i = 0; i < CutRows.COUNT; i++) {
            builder.link();
        }
        rows = builder.build(penalty);
        rows.inUse = cuts.first;
        for (int d = 0; d < ofCompany.length; d++) {
            if (ofCompany[d] >= 0) {
                // Nothing up to the cap, part of the excess price for one more window, and then all of it.
                double cap = companies.windowsWithinCap(d);
                double[] slopes = {0, companies.excessCost(d, (long) cap + 1), companies.excessPerWindow()};
                rows.reshape(ofCompany[d], cap, slopes);
            }
        }
    }

    static double valueAt(int row, double[] byRow) {
        return row < 0 ? 0 : byRow[row];
    }

    double[] byRow(Prices prices) {
        double[] byRow = new double[rows.count];
        pair(prices, (own, i, row) -> byRow[row] = own[i]);
        return byRow;
    }

    Prices read(double[] byRow, Problem problem) {
        Prices prices = Prices.zero(problem);
        pair(prices, (own, i, row) -> own[i] = Math.max(0, byRow[row]));
        return prices;
    }

    private interface PriceOfRow {
        void visit(double[] prices, int index, int row);
    }

    private void pair(Prices prices, PriceOfRow visitor) {
        double[][] kinds = {prices.slot(), prices.truck(), prices.queue(), prices.move()};
        int[][] rowsOfKind = {ofSlot, ofLoad, ofQueue, ofCompany};
        for (int kind = 0; kind < kinds.length; kind++) {
            for (int i = 0; i < kinds[kind].length; i++) {
                if (rowsOfKind[kind][i] >= 0) {
                    visitor.visit(kinds[kind], i, rowsOfKind[kind][i]);
                }
            }
        }
    }

    private static int[] none(int length) {
        int[] array = new int[length];
        Arrays.fill(array, -1);
        return array;
    }
}
