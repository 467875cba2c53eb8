package org.reslot.bench.race;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import org.reslot.domain.Algorithm;
import org.reslot.domain.SolverOptions;
import org.reslot.solver.Part;
import org.reslot.solver.Solution;
import org.reslot.solver.Solver;

/** One of the product's algorithms, with some or all of its parts. */
public record Reslot(String label, Algorithm algorithm, Set<Part> parts) implements Contender {

    /** On one thread, as the general solvers search. */
    public static Reslot of(Algorithm algorithm) {
        return new Reslot(algorithm.label(), algorithm, EnumSet.allOf(Part.class));
    }

    public Reslot without(String name, Part... dropped) {
        Set<Part> kept = EnumSet.copyOf(parts);
        kept.removeAll(Arrays.asList(dropped));
        return new Reslot(name, algorithm, kept);
    }

    @Override
    public void solve(Case day, long seed, RunTrace trace) {
        // The algorithms that are only there for comparison may use all of their time, however many iterations that is.
        int iterations = algorithm == Algorithm.DCQGA ? SolverOptions.DEFAULT.maxIterations() : Integer.MAX_VALUE;
        SolverOptions options = new SolverOptions(algorithm, (long) trace.capMs(), iterations, seed);
        trace.start();
        Solution solution =
                Solver.solve(day.compile(), options, trace.budget(), 1, parts, cost -> trace.found(cost, null));
        trace.returned(solution.plan(), solution.lowerBound());
    }
}
