package org.reslot.solver.tree;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.reslot.solver.Budget;
import org.reslot.solver.Incumbent;
import org.reslot.solver.Tuning.Tree;
import org.reslot.solver.lp.Basis;
import org.reslot.solver.lp.LpColumn;
import org.reslot.solver.lp.Rows;
import org.reslot.solver.master.Branch;
import org.reslot.solver.master.Relaxation;
import org.reslot.solver.pricing.Blocks;
import org.reslot.solver.pricing.TourPricer;

/**
 * Chooses what to branch on: the split whose two sides are expected to add most to the bound. A split that has never
 * been tried is probed with a few dual pivots; after that its record speaks for it.
 */
final class Brancher {

    /** What one split of a row or stop has added to the bound, per unit of share moved, on its lower and upper side. */
    static final class Split {
        final int item;
        final double at;
        final double[] gainSum = new double[2];
        final int[] gainCount = new int[2];

        /** At the current node: the share of the mix above the split, and the node's number. */
        double shareAbove;

        long seenAt = -1;
        double score;

        Split(int item, double at) {
            this.item = item;
            this.at = at;
        }

        double shareMoved(boolean up) {
            return up ? 1 - shareAbove : shareAbove;
        }
    }

    private static final double WHOLE = 1e-5;
    private static final double LEAST_SHARE = 0.02;

    private final Relaxation relaxation;
    private final Prober prober;
    private final Rows rows;
    private final Basis basis;
    private final Blocks blocks;
    private final Incumbent incumbent;
    private final Map<Long, Split> splits = new HashMap<>();
    private final List<Split> candidates = new ArrayList<>();
    private final double[] firstGains = {1, 1};
    private final int[] firstCounts = {1, 1};

    private long visit;

    Brancher(Relaxation relaxation, Incumbent incumbent) {
        this.relaxation = relaxation;
        this.incumbent = incumbent;
        prober = new Prober(relaxation);
        rows = relaxation.rows;
        basis = relaxation.basis;
        blocks = relaxation.blocks;
    }

    void learn(Split split, boolean up, double shareMoved, double gain) {
        int side = up ? 1 : 0;
        double perUnit = Math.max(0, gain) / Math.max(LEAST_SHARE, shareMoved);
        split.gainSum[side] += perUnit;
        if (split.gainCount[side]++ == 0 && split.item >= rows.count) {
            firstGains[side] += perUnit;
            firstCounts[side]++;
        }
    }

    /** Lists the splits that would cut off the current mix; false if every tour has one whole route. */
    boolean findCandidates() {
        visit++;
        candidates.clear();
        for (int i = 0; i < basis.kernelSize(); i++) {
            if (basis.basic[i].block < blocks.count && basis.share[i] > WHOLE) {
                addStops(basis.basic[i]);
            }
        }
        for (int row = 0; row < rows.counting && !candidates.isEmpty(); row++) {
            double level = basis.level[row];
            if (basis.placeOfRow[row] == Basis.LOOSE && level > rows.lower[row] && level < rows.upper[row]) {
                add(row, Math.floor(level), level - Math.floor(level));
            }
        }
        basis.work += 100L * basis.kernelSize() + 5L * rows.count;
        return !candidates.isEmpty();
    }

    private void addStops(LpColumn column) {
        TourPricer pricer = relaxation.choices;
        LpColumn key = basis.key[column.block];
        // A key may have no share, and then a split from it need not divide the mix.
        LpColumn rival = basis.keyShare[column.block] > WHOLE ? key : basis.basic[basis.largestExtra(column.block)];
        for (int place = 0; place < column.route.length; place++) {
            int own = pricer.rank(column.route[place]);
            int rivals = pricer.rank(rival.route[place]);
            if (own == rivals) {
                continue;
            }
            int middle =
                    Math.max(own, rivals) == pricer.unplacedRank ? pricer.unplacedRank - 1 : (own + rivals - 1) / 2;
            double above = pricer.rank(key.route[place]) > middle ? basis.keyShare[column.block] : 0;
            for (int i = 0; i < basis.kernelSize(); i++) {
                LpColumn other = basis.basic[i];
                above += other.block == column.block && pricer.rank(other.route[place]) > middle ? basis.share[i] : 0;
            }
            add(rows.count + blocks.firstStop[column.block] + place, middle, above);
        }
    }

    private void add(int item, double at, double above) {
        if (above < WHOLE || above > 1 - WHOLE) {
            return;
        }
        Split split = splits.computeIfAbsent(((long) at << Integer.SIZE) + item, id -> new Split(item, at));
        if (split.seenAt != visit) {
            split.seenAt = visit;
            split.shareAbove = above;
            split.score = score(split);
            candidates.add(split);
        }
    }

    /** The best of the candidates. */
    Split choose(Budget budget) {
        candidates.sort((x, y) -> Double.compare(y.score, x.score));
        Split best = candidates.get(0);
        if (best.item == relaxation.map.ofUnplaced) {
            return best;
        }
        double bestScore = -1;
        int probed = 0;

        for (Split split : candidates) {
            if (Math.min(split.gainCount[0], split.gainCount[1]) == 0) {
                if (probed == Tree.PROBES || budget.isSpent()) {
                    continue;
                }
                if (probed++ == 0) {
                    prober.begin();
                }

                probe(split, false);
                probe(split, true);
            }
            if (score(split) > bestScore) {
                bestScore = score(split);
                best = split;
            }
        }
        return best;
    }

    private void probe(Split split, boolean up) {
        learn(split, up, split.shareMoved(up), prober.gainOf(new Branch(null, split.item, split.at, up)));
    }

    /** Whether a dive should take the side above the split: the cheaper one if that is known, else the nearer. */
    boolean prefersUp(Split split) {
        double up = expectedGain(split, true);
        double down = expectedGain(split, false);
        boolean known = Math.min(split.gainCount[0], split.gainCount[1]) > 0;
        boolean byGain =
                split.item == relaxation.map.ofUnplaced || (known && Math.abs(up - down) > 1e-6 * incumbent.scale());
        return byGain ? up < down : split.shareAbove > 0.5;
    }

    private double score(Split split) {
        // A fraction of an unplaced truck is worth more than anything else.
        if (split.item == relaxation.map.ofUnplaced) {
            return Double.POSITIVE_INFINITY;
        }
        double least = 1e-6 * incumbent.scale();
        double most = Math.max(least, incumbent.cutoff() - relaxation.node.bound);
        return Math.min(most, Math.max(least, expectedGain(split, false)))
                * Math.min(most, Math.max(least, expectedGain(split, true)));
    }

    private double expectedGain(Split split, boolean up) {
        int side = up ? 1 : 0;
        double perUnit = split.gainCount[side] > 0
                ? split.gainSum[side] / split.gainCount[side]
                : firstGains[side] / firstCounts[side];
        return perUnit * Math.max(LEAST_SHARE, split.shareMoved(up));
    }
}
