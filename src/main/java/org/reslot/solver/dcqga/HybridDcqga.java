package org.reslot.solver.dcqga;

import org.jspecify.annotations.Nullable;
import org.reslot.model.GateQueue;
import org.reslot.model.Schedule;
import org.reslot.model.Tours;
import org.reslot.solver.Budget;
import org.reslot.solver.Decoder;
import org.reslot.solver.Incumbent;
import org.reslot.solver.Part;
import org.reslot.solver.Search;
import org.reslot.solver.Tuning.Pace;
import org.reslot.solver.auction.Opening;
import org.reslot.solver.master.Relaxation;
import org.reslot.solver.tree.SearchTree;

/**
 * The default search. An auction's opening and then a linear programme price the windows, which bounds the cost and
 * gives a first plan. If that is not yet proven optimal, generations follow. In each, side by side, branch and price
 * raises the bound, and an {@link Improver} looks for better plans. Each does a fixed amount of work, and then they
 * share their best plan.
 */
public final class HybridDcqga {

    private final Search search;
    private final Tours tours;
    private final Incumbent incumbent;
    private final Incumbent treeBest;

    /** For all work beside the tree. A proof ends it, and what it found since the last sharing is not used. */
    private final Budget untilProof;

    private final boolean branches;
    private double work;
    private double improverShare = Pace.MOST_SHARE;

    public HybridDcqga(Search search) {
        this.search = search;
        tours = search.tours();
        incumbent = search.incumbent();
        treeBest = new Incumbent(tours);
        untilProof = search.budget().cancellable();
        GateQueue gate = tours.problem.gate;
        // A bound without the queue cannot reach the plan's cost, however far it branches.
        branches = search.uses(Part.BRANCHING) && (gate.isConvex() || !gate.isPriced());
        work = Math.max(Pace.FIRST_WORK, Pace.WORK_PER_CHOICE * tours.ownCost.length / 4.0);
    }

    public Search.Progress run(double simpleBound) {
        if (!search.uses(Part.PRICES)) {
            return PlainDcqga.run(search, simpleBound);
        }
        Budget budget = search.budget();
        Opening opening = new Opening(tours, incumbent.solution, budget);
        Schedule repaired = new Schedule(tours);
        Decoder.decode(opening.lastSolution().clone(), repaired);
        incumbent.offer(repaired);
        if (budget.isSpent()) {
            return Search.Progress.unproven(0);
        }
        treeBest.offer(incumbent);
        treeBest.passOnTo(incumbent);
        SearchTree tree = new SearchTree(opening.blocks, treeBest, search.parts(), Relaxation.Aim.PROOF);
        tree.relaxation.startAt(opening.prices, opening.solutions);
        tree.solveRoot(Pace.ROOT_ALONE, budget);
        treeBest.passOnTo(null);
        int generations = evolve(tree, opening, simpleBound);
        return new Search.Progress(generations, tree.lowerBound(), tree.rootBound(), tree.nodes());
    }

    private int evolve(SearchTree tree, Opening opening, double simpleBound) {
        Improver improver = null;
        int generation = 0;
        for (; search.goesOn(generation, Math.max(simpleBound, tree.lowerBound())); generation++) {
            treeBest.offer(incumbent);
            if (improver == null
                    && (!branches || tree.work() > Pace.WAIT + Pace.WAIT_PER_CHOICE * tours.ownCost.length)) {
                improver = new Improver(search, tree, opening);
            }
            double gap = incumbent.cost() - tree.lowerBound();
            double gain = runGeneration(tree, improver);
            if (untilProof.isCancelled()) {
                return generation + 1;
            }
            boolean isSteady = work >= Math.max(Pace.STEADY_WORK, Pace.WORK_PER_CHOICE * tours.ownCost.length);
            work = Math.min(Long.MAX_VALUE / 8.0, work * (isSteady ? Pace.STEADY_GROWTH : 4 / 3.0));
            improverShare = improver == null || !branches || gain > Pace.GAIN * gap
                    ? Pace.MOST_SHARE
                    : Math.max(Pace.LEAST_SHARE, improverShare * Pace.DECAY);
        }
        return generation;
    }

    /** Returns what the improver gained. */
    private double runGeneration(SearchTree tree, @Nullable Improver improver) {
        double before = incumbent.cost();
        double gap = (before - tree.lowerBound()) / incumbent.scale();
        double worthwhile = branches ? Math.max(Pace.LEAST_SHARE, gap / Pace.GAP_PER_SHARE) : improverShare;
        double share = Math.min(worthwhile, tree.root() == null ? Pace.SHARE_BESIDE_ROOT : improverShare);
        if (improver != null) {
            improver.follow();
        }
        search.lanes().run(improver == null ? 1 : 2, (index, lane) -> {
            if (index == 1 && improver != null) {
                improver.advance(work * share, untilProof);
            } else if (branches) {
                tree.advance((long) work, Long.MAX_VALUE, search.budget());
            } else {
                tree.solveRoot((long) work, search.budget());
            }
            if (index == 0 && tree.lowerBound() >= treeBest.cutoff()) {
                untilProof.cancel();
            }
        });
        incumbent.offer(treeBest);
        if (improver == null || untilProof.isCancelled()) {
            return 0;
        }
        incumbent.offer(improver.best);
        return before - improver.best.cost();
    }
}
