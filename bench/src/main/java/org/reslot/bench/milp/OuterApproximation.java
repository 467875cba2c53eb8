package org.reslot.bench.milp;

import java.util.ArrayList;
import java.util.List;
import org.reslot.bench.race.RunTrace;
import org.reslot.domain.Cost;
import org.reslot.model.Schedule;
import org.reslot.model.Tally;

/** Solves the MILP again with more cuts until it prices the queue of its own optimum correctly. */
final class OuterApproximation {

    private static final int MAX_CUT_ROUNDS = 30;
    private static final double WIDENING = 4;

    final LinearModel model = new LinearModel();

    private final Schedule best;
    private final RunTrace trace;
    private final AssignmentModel assignment;
    private final QueueCuts queue;
    private final double tolerance;

    private double relaxedCost;
    private double lowerBound;

    /**
     * Starts from a valid schedule, which it keeps at the best plan found.
     *
     * @param gap at which to stop, as a share of that schedule's cost without its unplaced part
     */
    OuterApproximation(Schedule best, RunTrace trace, double gap) {
        this.best = best;
        this.trace = trace;
        assignment = new AssignmentModel(model, best.tours);
        queue = new QueueCuts(model, assignment, best.tours.problem);
        Cost cost = Tally.of(best.tours.problem, best.tours.toPlan(best.window)).cost();
        tolerance = gap * Math.max(1, cost.total() - cost.unplaced());
        surround(assignment.valuesOf(best));
    }

    /** Cutting planes on the relaxation, so that branching starts with the queue nearly exact where it matters. */
    void tighten(Highs highs) {
        for (int round = 1; !trace.isOver(); round++) {
            double[] values = highs.relax(trace);
            if (trace.isOver()) {
                return;
            }
            relaxedCost = highs.relaxedCost();
            lowerBound = relaxedCost;
            if (queue.complete(values) <= tolerance || round == MAX_CUT_ROUNDS) {
                surround(values);
                return;
            }
            queue.touch(values);
        }
    }

    /** No plan costs less. */
    double lowerBound() {
        return lowerBound;
    }

    private void surround(double[] values) {
        queue.touch(values);
        for (double trucks : new double[] {-3, -1, 1, 3}) {
            queue.touchShifted(values, trucks, trucks);
            queue.touchShifted(values, trucks, -trucks);
        }
    }

    /** Choices outside the best plan are held back while their reduced cost is over a threshold that keeps rising. */
    void branch(BranchAndCut solver, double[] reducedCosts) {
        boolean solved = false;
        for (double threshold = tolerance; !solved && !trace.isOver(); threshold *= WIDENING) {
            double[] start = assignment.valuesOf(best);
            queue.complete(start);
            double[] upper = model.columns().stream()
                    .mapToDouble(LinearModel.Variable::upper)
                    .toArray();
            double leastHeldBack = Double.POSITIVE_INFINITY;
            for (int column = 0; assignment.isChoice(column); column++) {
                if (start[column] == 0 && reducedCosts[column] > threshold) {
                    upper[column] = 0;
                    leastHeldBack = Math.min(leastHeldBack, reducedCosts[column]);
                }
            }
            List<double[]> incumbents = new ArrayList<>();
            double bound = solver.solve(start, upper, tolerance, trace, values -> {
                incumbents.add(values);
                offer(assignment.read(values));
            });
            double lastShortfall = 0;
            for (double[] values : incumbents) {
                lastShortfall = queue.complete(values);
                queue.touch(values);
            }
            // A plan with a choice that was held back costs at least the relaxation and that choice's reduced cost.
            lowerBound = Math.max(lowerBound, Math.min(bound, relaxedCost + leastHeldBack));
            solved = best.cost() - lowerBound <= tolerance
                    || (Double.isInfinite(leastHeldBack) && lastShortfall <= tolerance);
        }
    }

    private void offer(int[] solution) {
        int[] plan = best.tours.toPlan(solution);
        double cost = Tally.of(best.tours.problem, plan).cost().total();
        trace.found(cost, plan);
        if (cost < best.cost()) {
            best.load(solution);
        }
    }
}
