package org.reslot.solver;

import java.util.Set;
import org.reslot.domain.SolverOptions;
import org.reslot.model.Tours;

/** What every algorithm is given: the problem, the limits, and the incumbent to improve, which starts as fcfs. */
public record Search(
        Tours tours, Incumbent incumbent, SolverOptions options, Budget budget, Lanes lanes, Set<Part> parts) {

    /** How far an algorithm got; the bound is negative infinity if it proves none. */
    public record Progress(int iterations, double lowerBound, double rootBound, long nodes) {

        public Progress(int iterations, double lowerBound) {
            this(iterations, lowerBound, lowerBound, 0);
        }

        public static Progress unproven(int iterations) {
            return new Progress(iterations, Double.NEGATIVE_INFINITY);
        }
    }

    public boolean uses(Part part) {
        return parts.contains(part);
    }

    public boolean goesOn(int iterations, double lowerBound) {
        incumbent.report(lowerBound);
        return iterations < options.maxIterations() && lowerBound < incumbent.cutoff() && !budget.isSpent();
    }
}
