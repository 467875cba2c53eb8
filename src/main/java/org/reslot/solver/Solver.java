package org.reslot.solver;

import java.util.EnumSet;
import java.util.Set;
import java.util.function.DoubleConsumer;
import org.reslot.domain.Algorithm;
import org.reslot.domain.Plan;
import org.reslot.domain.SolverOptions;
import org.reslot.model.Problem;
import org.reslot.model.Schedule;
import org.reslot.model.Tours;
import org.reslot.solver.baseline.GeneticAlgorithm;
import org.reslot.solver.baseline.TabuSearch;
import org.reslot.solver.dcqga.HybridDcqga;
import org.reslot.solver.dcqga.PlainDcqga;

/** Turns a problem into a valid plan within a budget. No algorithm returns a worse plan than fcfs. */
public final class Solver {

    private Solver() {}

    public static Solution solve(Problem problem, SolverOptions options, Budget budget, int threads) {
        return solve(problem, options, budget, threads, EnumSet.allOf(Part.class), cost -> {});
    }

    /** Solves with some parts only, and tells a listener the cost of each better plan, on the calling thread. */
    public static Solution solve(
            Problem problem,
            SolverOptions options,
            Budget budget,
            int threads,
            Set<Part> parts,
            DoubleConsumer listener) {
        Tours tours = new Tours(problem);
        Schedule schedule = firstComeFirstServed(tours);
        Incumbent incumbent = new Incumbent(tours, listener);
        incumbent.offer(schedule);
        int[] baseline = tours.toPlan(schedule.window);
        double baselineCost = incumbent.cost();

        double bound = SimpleBound.of(tours);
        Search.Progress progress = Search.Progress.unproven(0);
        if (options.algorithm() != Algorithm.FCFS && bound < incumbent.cutoff() && !budget.isSpent()) {
            progress = run(new Search(tours, incumbent, options, budget, new Lanes(threads), parts), bound);
        }
        double rootBound = Math.max(bound, progress.rootBound());
        bound = Math.max(bound, progress.lowerBound());

        int[] plan = baseline;
        if (incumbent.cost() < baselineCost) {
            schedule.load(incumbent.solution);
            TieRule.apply(schedule);
            plan = schedule.cost() < baselineCost ? tours.toPlan(schedule.window) : baseline;
        }
        Plan.StoppedBy stoppedBy = budget.hasStoppedSomething()
                ? Plan.StoppedBy.TIME
                : bound >= incumbent.cutoff() ? Plan.StoppedBy.PROOF : Plan.StoppedBy.ITERATIONS;
        return new Solution(plan, baseline, bound, progress.iterations(), stoppedBy, rootBound, progress.nodes());
    }

    /** The plan under first come, first served, as windows by visit. */
    public static int[] baseline(Problem problem) {
        Tours tours = new Tours(problem);
        return tours.toPlan(firstComeFirstServed(tours).window);
    }

    private static Schedule firstComeFirstServed(Tours tours) {
        Schedule schedule = new Schedule(tours);
        FirstComeFirstServed.fill(schedule);
        TieRule.apply(schedule);
        return schedule;
    }

    static Search.Progress run(Search search, double bound) {
        return switch (search.options().algorithm()) {
            case DCQGA -> new HybridDcqga(search).run(bound);
            case DCQGA_PLAIN -> PlainDcqga.run(search, bound);
            case GA -> new GeneticAlgorithm(search).run(bound);
            case TABU -> new TabuSearch(search).run(bound);
            case FCFS -> Search.Progress.unproven(0);
        };
    }
}
