package org.reslot.solver.dcqga;

import org.jspecify.annotations.Nullable;
import org.reslot.model.GateQueue;
import org.reslot.model.Schedule;
import org.reslot.model.Tours;
import org.reslot.solver.Budget;
import org.reslot.solver.Incumbent;
import org.reslot.solver.Part;
import org.reslot.solver.Search;
import org.reslot.solver.improve.Polisher;
import org.reslot.solver.lns.ChanceGuide;
import org.reslot.solver.lns.Guide;
import org.reslot.solver.lns.NeighbourhoodSearch;
import org.reslot.solver.pricing.Blocks;
import org.reslot.solver.pricing.Relaxation;
import org.reslot.solver.tree.SearchTree;

/**
 * The default search. A linear programme prices the windows, which bounds the cost and gives a first plan. If that is
 * not yet proven optimal, generations follow. In each, side by side: branch and price raises the bound, and an exact
 * polish searches where the quantum population points. Each does a fixed amount of work, and then they share their
 * best plan. Where no tree can close the gap, a population of plans is observed and polished locally as well.
 */
public final class HybridDcqga {

    private static final int POPULATION = 4;
    private static final int POLISH_ROUNDS = 2;

    /** Generations start short, since most proofs come early, and lengthen so that threads seldom wait. */
    private static final long FIRST_WORK = 1_000_000;

    private static final long STEADY_WORK = 10_000_000;
    private static final long WORK_PER_CHOICE = 400;

    /** From then on they lengthen just enough for the default number of them to outlast any time limit. */
    private static final double STEADY_GROWTH = 1.007;

    /** The exact polish's work as a share of the tree's: the most after a gain, and less after each generation without. */
    private static final double MOST_POLISH_SHARE = 2;

    private static final double LEAST_POLISH_SHARE = 0.2;
    private static final double POLISH_DECAY = 0.8;

    /** The tree's first plan far outdoes a polished rounding, so the polish waits for it, up to this much work. */
    private static final double LONGEST_WAIT = 3e8;

    /** How far a member of the population of plans is turned toward the linear programme's rounding. */
    private static final float LEAN = 0.95f;

    private record Workbench(Schedule schedule, Polisher polisher) {}

    private final Search search;
    private final Tours tours;
    private final Incumbent incumbent;
    private final Incumbent treeBest;
    private final Incumbent exactBest;
    private final @Nullable Workbench[] workbenches;
    private final boolean priced;
    private final boolean branches;

    /** For all work beside the tree. A proof ends it, and what it found since the last sharing is not used. */
    private final Budget untilProof;

    private double work;
    private double polishShare = 1;

    public HybridDcqga(Search search) {
        this.search = search;
        tours = search.tours();
        incumbent = search.incumbent();
        treeBest = new Incumbent(tours);
        exactBest = new Incumbent(tours);
        workbenches = new Workbench[search.lanes().count()];
        untilProof = search.budget().cancellable();
        priced = search.uses(Part.PRICES);
        GateQueue gate = tours.problem.gate;
        // A bound without the queue cannot reach the plan's cost, however far it branches.
        branches = priced && search.uses(Part.BRANCHING) && (gate.isConvex() || !gate.isPriced());
        work = Math.max(FIRST_WORK, WORK_PER_CHOICE * tours.ownCost.length / 4.0);
    }

    public Search.Progress run(double simpleBound) {
        treeBest.offer(incumbent);
        treeBest.passOnTo(incumbent);
        SearchTree tree = new SearchTree(new Blocks(tours), treeBest, search.parts(), Relaxation.Aim.PROOF);
        if (priced) {
            tree.solveRoot(search.budget());
        }
        treeBest.passOnTo(null);
        double rootBound = tree.lowerBound();
        int generations = search.goesOn(0, Math.max(simpleBound, rootBound)) ? evolve(tree, simpleBound) : 0;
        return new Search.Progress(generations, tree.lowerBound(), rootBound, tree.nodes());
    }

    private int evolve(SearchTree tree, double simpleBound) {
        long seed = search.options().seed();
        NeighbourhoodSearch exact = priced && search.uses(Part.EXACT_POLISH)
                ? new NeighbourhoodSearch(tree.relaxation.blocks, exactBest, search.parts(), seed)
                : null;
        boolean quantum = search.uses(Part.POPULATION);
        Scouts scouts = quantum && exact != null ? new Scouts(search, POPULATION, tree.relaxation) : null;
        ChanceGuide chance = new ChanceGuide(tours, seed);
        Population plans = quantum && !branches ? new Population(search, POPULATION) : null;
        for (int i = 0; plans != null && priced && i < plans.members.length; i++) {
            plans.lean(i, tree.rounding(), LEAN);
        }
        int generation = 0;
        for (; search.goesOn(generation, Math.max(simpleBound, tree.lowerBound())); generation++) {
            treeBest.offer(incumbent);
            exactBest.offer(incumbent);
            double before = incumbent.cost();
            boolean waits = branches && !tree.hasReachedLeaf() && tree.work() < LONGEST_WAIT;
            if (exact != null && !waits) {
                if (scouts != null) {
                    scouts.follow(tree.relaxation, before - tree.lowerBound());
                } else {
                    chance.follow(tree.rounding().clone());
                }
                if (!tree.hasReachedLeaf()) {
                    exact.startWithDive();
                }
            }
            runGeneration(tree, waits ? null : exact, scouts != null ? scouts : chance, plans);
            incumbent.offer(treeBest);
            if (untilProof.isCancelled()) {
                return generation + 1;
            }
            incumbent.offer(exactBest);
            pace(waits || exactBest.cost() < before);
            if (plans != null) {
                breed(plans, generation);
            }
        }
        return generation;
    }

    private void runGeneration(
            SearchTree tree, @Nullable NeighbourhoodSearch exact, Guide guide, @Nullable Population plans) {
        search.lanes().run(2 + (plans == null ? 0 : plans.members.length), (index, worker) -> {
            if (index == 0 && branches) {
                tree.advance((long) work, Long.MAX_VALUE, search.budget());
                if (tree.lowerBound() >= treeBest.cutoff()) {
                    untilProof.cancel();
                }
            } else if (index == 1 && exact != null) {
                exact.advance((long) (work * polishShare), guide, untilProof);
            } else if (index > 1 && plans != null && !untilProof.isSpent()) {
                Workbench workbench = workbench(worker);
                plans.observe(plans.members[index - 2], workbench.schedule());
                workbench.polisher().polish(untilProof, POLISH_ROUNDS);
                plans.members[index - 2].takePlan(workbench.schedule());
            }
        });
    }

    private void pace(boolean polishGained) {
        boolean steady = work >= Math.max(STEADY_WORK, WORK_PER_CHOICE * tours.ownCost.length);
        work = Math.min(Long.MAX_VALUE / 4.0, work * (steady ? STEADY_GROWTH : 4 / 3.0));
        polishShare = polishGained || !branches
                ? MOST_POLISH_SHARE
                : Math.max(LEAST_POLISH_SHARE, polishShare * POLISH_DECAY);
    }

    private void breed(Population plans, int generation) {
        for (Individual member : plans.members) {
            incumbent.offer(member.solution, member.cost);
        }
        if (!search.budget().isSpent()) {
            plans.adopt(incumbent, workbench(0).schedule());
            plans.evolve(generation);
        }
    }

    private Workbench workbench(int worker) {
        Workbench workbench = workbenches[worker];
        if (workbench == null) {
            Schedule schedule = new Schedule(tours);
            workbench = new Workbench(schedule, new Polisher(schedule, search.parts()));
            workbenches[worker] = workbench;
        }
        return workbench;
    }
}
