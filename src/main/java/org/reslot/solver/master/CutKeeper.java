package org.reslot.solver.master;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.reslot.solver.Tuning.Tree;
import org.reslot.solver.cuts.CutFinder;
import org.reslot.solver.cuts.CutRows;
import org.reslot.solver.cuts.ZeroHalfCut;
import org.reslot.solver.lp.Basis;
import org.reslot.solver.lp.LpColumn;
import org.reslot.solver.lp.Pool;
import org.reslot.solver.pricing.Blocks;

/** Changes the cuts from node to node, and keeps the basis and the columns in step. */
public final class CutKeeper {

    /** The cuts of one node, to come back to. */
    public static final class Saved {
        private final @Nullable ZeroHalfCut[] cuts;
        private final int[] numbers;

        private Saved(@Nullable ZeroHalfCut[] cuts, int[] numbers) {
            this.cuts = cuts;
            this.numbers = numbers;
        }

        /** Most of its cuts are shared with other nodes, so it answers for one round's. */
        long bytes() {
            long largest = 0;
            for (ZeroHalfCut cut : cuts) {
                largest = cut == null ? largest : Math.max(largest, cut.bytes());
            }
            return 8L * cuts.length + Tree.CUTS_PER_ROUND * largest;
        }
    }

    private final CutRows rows;
    private final CutFinder finder;
    private final Basis basis;
    private final Pool pool;
    private final Columns columns;
    private int made;

    CutKeeper(Blocks blocks, RowMap map, Basis basis, Pool pool, Columns columns) {
        rows = map.cuts;
        finder = new CutFinder(blocks, rows.demands, map.ofSlot, map.ofUnplaced, basis);
        this.basis = basis;
        this.pool = pool;
        this.columns = columns;
    }

    Saved save() {
        return new Saved(rows.cuts, rows.numbers);
    }

    /** The basis is of no use until it has been restored or emptied, and a column until it has been recounted. */
    void restore(Saved saved) {
        if (saved.numbers == rows.numbers) {
            return;
        }
        basis.rows.inUse = basis.rows.count;
        rows.fill(saved.cuts, saved.numbers);
        for (int place = 0; place < CutRows.COUNT; place++) {
            ZeroHalfCut cut = saved.cuts[place];
            basis.originLevel[rows.first + place] = cut == null ? 0 : (double) -cut.limit;
        }
        columns.recountOrigins(basis.originLevel);
    }

    /** Puts cuts that the mix breaks in place of those that no longer bind; false if there are none. */
    boolean tighten(int[] active) {
        int free = 0;
        for (int place = 0; place < CutRows.COUNT; place++) {
            free += isFree(place) ? 1 : 0;
        }
        List<ZeroHalfCut> found = finder.find(Math.min(Tree.CUTS_PER_ROUND, free));
        if (found.isEmpty()) {
            return false;
        }
        Saved next = new Saved(rows.cuts.clone(), rows.numbers.clone());
        for (int place = 0, taken = 0; place < CutRows.COUNT; place++) {
            if (isFree(place)) {
                next.cuts[place] = taken < found.size() ? found.get(taken++) : null;
                next.numbers[place] = next.cuts[place] == null ? 0 : ++made;
            }
        }
        restore(next);
        for (LpColumn key : basis.key) {
            columns.recount(key);
        }
        for (int block : active) {
            for (int i = 0; i < pool.size[block]; i++) {
                LpColumn column = pool.columns[block][i];
                if (column.place != LpColumn.NONBASIC || !column.barred) {
                    columns.recount(column);
                }
            }
        }
        basis.recountLooseRows(rows.first, rows.first + CutRows.COUNT);
        basis.work += columns.takeWork();
        return true;
    }

    private boolean isFree(int place) {
        return basis.placeOfRow[rows.first + place] == Basis.LOOSE;
    }
}
