package org.reslot.solver.dcqga;

import org.jspecify.annotations.Nullable;
import org.reslot.model.Schedule;
import org.reslot.model.Tours;
import org.reslot.solver.Budget;
import org.reslot.solver.Incumbent;
import org.reslot.solver.Lanes;
import org.reslot.solver.Part;
import org.reslot.solver.Search;
import org.reslot.solver.bound.BranchAndPrice;
import org.reslot.solver.bound.ExactPolisher;
import org.reslot.solver.improve.Polisher;

/**
 * The default search. A linear programme prices the windows and companies, which bounds the cost and gives a first
 * plan. If that is not yet proven optimal, generations follow. In each, side by side: branch and price raises the
 * bound; the population is observed and polished locally; and its last observations choose the tours for an exact
 * polish. Each does a fixed amount of work, and then they share their best plan.
 */
public final class HybridDcqga {

    private static final int POPULATION = 4;
    private static final int POLISH_ROUNDS = 2;
    private static final int FIRST_POLISH_ROUNDS = 4;

    /** Generations start short, since most proofs come early, and lengthen so that threads seldom wait. */
    private static final long FIRST_WORK = 1_000_000;

    private static final long MOST_WORK = 10_000_000;
    private static final long WORK_PER_CHOICE = 400;

    /** How far a member is turned toward the linear programme's rounding. */
    private static final float LEAN = 0.95f;

    private record Workbench(Schedule schedule, Polisher polisher) {}

    private final Search search;
    private final Tours tours;
    private final Incumbent incumbent;
    private final Incumbent treeBest;
    private final Incumbent exactBest;
    private final @Nullable Workbench[] workbenches;

    /** For all work beside the tree. A proof ends it, and what it found since the last sharing is not used. */
    private final Budget untilProof;

    private long work = FIRST_WORK;

    public HybridDcqga(Search search) {
        this.search = search;
        tours = search.tours();
        incumbent = search.incumbent();
        treeBest = new Incumbent(tours);
        exactBest = new Incumbent(tours);
        workbenches = new Workbench[search.lanes().count()];
        untilProof = search.budget().cancellable();
    }

    public Search.Progress run(double simpleBound) {
        Workbench first = workbench(0);
        first.schedule().load(incumbent.solution);
        first.polisher().sweep(search.budget());
        incumbent.offer(first.schedule());
        if (search.budget().isSpent()) {
            return Search.Progress.unproven(0);
        }
        treeBest.offer(incumbent);
        BranchAndPrice tree = new BranchAndPrice(tours, treeBest, search.parts());
        search.lanes().run(2, (index, lane) -> {
            if (index == 0) {
                first.polisher().polish(search.budget(), FIRST_POLISH_ROUNDS, incumbent);
            } else if (search.uses(Part.PRICES)) {
                tree.solveRoot(search.budget());
            }
        });
        incumbent.offer(treeBest);
        double rootBound = tree.lowerBound();
        int generations = search.goesOn(0, Math.max(simpleBound, tree.lowerBound())) ? evolve(tree, simpleBound) : 0;
        return new Search.Progress(generations, tree.lowerBound(), rootBound, tree.nodes());
    }

    private int evolve(BranchAndPrice tree, double simpleBound) {
        Population population = new Population(search, POPULATION);
        ExactPolisher exact = new ExactPolisher(
                tree, exactBest, search.parts(), search.options().seed());
        boolean priced = search.uses(Part.PRICES);
        // A bound without the queue cannot reach the plan's cost, however far it branches.
        boolean branches = priced
                && search.uses(Part.BRANCHING)
                && (tours.problem.gate.isConvex() || !tours.problem.gate.isPriced());
        int members = search.uses(Part.POPULATION) ? population.members.length : 0;
        int[][] observed = new int[population.members.length][];
        for (int i = 0; i < observed.length; i++) {
            observed[i] = (priced && members > 0 ? tree.rounding() : incumbent.solution).clone();
            population.lean(i, observed[i], priced ? LEAN : 0);
        }
        Lanes.Task task = (index, lane) -> {
            if (index == 0 && branches) {
                tree.advance(work, Long.MAX_VALUE, search.budget());
                stopOthersIfProven(tree);
            } else if (index == 1 && priced && search.uses(Part.EXACT_POLISH)) {
                exact.advance(work, observed, untilProof);
            } else if (index > 1 && !untilProof.isSpent()) {
                observeAndPolish(population, population.members[index - 2], workbench(lane));
            }
        };
        int generation = 0;
        for (; search.goesOn(generation, Math.max(simpleBound, tree.lowerBound())); generation++) {
            treeBest.offer(incumbent);
            exactBest.offer(incumbent);
            work = Math.max(WORK_PER_CHOICE * tours.ownCost.length / 4, work);
            search.lanes().run(2 + members, task);
            work = Math.min(work + work / 3, Math.max(MOST_WORK, WORK_PER_CHOICE * tours.ownCost.length));
            incumbent.offer(treeBest);
            if (untilProof.isCancelled()) {
                return generation + 1;
            }
            incumbent.offer(exactBest);
            for (int i = 0; i < observed.length; i++) {
                Individual member = population.members[i];
                incumbent.offer(member.solution, member.cost);
                System.arraycopy(
                        members > 0 ? member.observed : incumbent.solution, 0, observed[i], 0, tours.stopCount);
            }
            if (members > 0 && !search.budget().isSpent()) {
                population.adopt(incumbent, workbench(0).schedule());
                population.evolve(generation);
                // The branch that the tree is in brings ideas that the best plan does not have.
                population.lean(0, tree.rounding(), priced ? LEAN : 0);
            }
        }
        return generation;
    }

    private void stopOthersIfProven(BranchAndPrice tree) {
        if (tree.lowerBound() >= treeBest.cutoff()) {
            untilProof.cancel();
        }
    }

    private void observeAndPolish(Population population, Individual individual, Workbench workbench) {
        population.observe(individual, workbench.schedule());
        workbench.polisher().polish(untilProof, POLISH_ROUNDS);
        individual.takePlan(workbench.schedule());
    }

    private Workbench workbench(int lane) {
        Workbench workbench = workbenches[lane];
        if (workbench == null) {
            Schedule schedule = new Schedule(tours);
            workbench = new Workbench(schedule, new Polisher(schedule, search.parts()));
            workbenches[lane] = workbench;
        }
        return workbench;
    }
}
