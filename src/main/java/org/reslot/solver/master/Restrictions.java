package org.reslot.solver.master;

import org.jspecify.annotations.Nullable;
import org.reslot.solver.lp.Basis;
import org.reslot.solver.lp.LpColumn;
import org.reslot.solver.lp.NearColumns;
import org.reslot.solver.lp.Pool;
import org.reslot.solver.lp.Rows;
import org.reslot.solver.pricing.Blocks;
import org.reslot.solver.pricing.Ranges;

/** The branches in force, as bounds on rows, limits on the pricer and barred columns. */
public final class Restrictions {

    private final Blocks blocks;
    private final Rows rows;
    private final Basis basis;
    private final Pool pool;
    private final ColumnPricer pricer;

    /** The range of the stop last restricted, as it was before. */
    private int firstBefore;

    private int lastBefore;
    private boolean unplacedBefore;

    Restrictions(Blocks blocks, Basis basis, Pool pool, ColumnPricer pricer) {
        this.blocks = blocks;
        this.basis = basis;
        this.pool = pool;
        this.pricer = pricer;
        rows = basis.rows;
    }

    /** Replaces all restrictions by those on a path from the root. Columns must then be marked again. */
    void follow(Ranges start, @Nullable Branch path) {
        rows.dropBranches();
        pricer.choices.ranges.become(start);
        for (Branch branch = path; branch != null; branch = branch.parent()) {
            narrow(branch);
        }
    }

    /**
     * Adds one restriction under a live basis, and lists a column that obeys it for the dual simplex method. False if
     * it leaves a tour no route.
     */
    public boolean add(Branch branch, NearColumns near) {
        narrow(branch);
        if (branch.item() < rows.count) {
            int row = branch.item();
            basis.low[row] = Math.max(basis.low[row], rows.lower[row]);
            basis.high[row] = Math.min(basis.high[row], rows.upper[row]);
            return true;
        }
        int block = blocks.ofStop[branch.item() - rows.count];
        markBarred(block);
        pricer.usePrices(basis.price);
        LpColumn allowed = pool.cheapest(block, basis.price);
        if (pricer.solve(block, allowed) == Double.POSITIVE_INFINITY) {
            return false;
        }
        if (allowed == null || !allowed.hasRoute(pricer.routes.route, 0)) {
            allowed = pricer.column(block);
            pool.add(allowed, basis.price);
        }
        basis.work += pricer.takeWork();
        near.add(allowed);
        return true;
    }

    private void narrow(Branch branch) {
        int item = branch.item();
        int stop = item - rows.count;
        if (stop < 0 && branch.up()) {
            rows.lower[item] = Math.max(rows.lower[item], branch.split() + 1);
        } else if (stop < 0) {
            rows.upper[item] = Math.min(rows.upper[item], branch.split());
        } else {
            Ranges ranges = pricer.choices.ranges;
            firstBefore = ranges.first[stop];
            lastBefore = ranges.last[stop];
            unplacedBefore = ranges.mayGoUnplaced[stop];
            ranges.split(stop, (int) branch.split(), branch.up());
        }
    }

    /** Takes back the last restriction, if it was on a stop. A row's bounds go back with the basis. */
    public void takeBack(Branch branch) {
        int stop = branch.item() - rows.count;
        if (stop >= 0) {
            Ranges ranges = pricer.choices.ranges;
            ranges.first[stop] = firstBefore;
            ranges.last[stop] = lastBefore;
            ranges.mayGoUnplaced[stop] = unplacedBefore;
            markBarred(blocks.ofStop[stop]);
        }
    }

    void markBarred(int block) {
        for (int i = 0; i < pool.size[block]; i++) {
            LpColumn column = pool.columns[block][i];
            column.barred = pricer.isBarred(column);
            if (!column.barred) {
                pricer.columns.recount(column);
            }
        }
    }
}
