package org.reslot.bench.milp;

import java.util.function.Consumer;
import org.reslot.bench.race.RunTrace;

/** A MILP solver. */
interface BranchAndCut {

    /**
     * Solves from a valid start until the gap is closed or the trace is over, and hands over each incumbent that it can.
     *
     * @param upper by column, in place of the model's upper bounds
     * @param gap in units of cost
     * @return the least that a solution within those bounds is proven to cost
     */
    double solve(double[] start, double[] upper, double gap, RunTrace trace, Consumer<double[]> incumbents);
}
