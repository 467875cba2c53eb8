package org.reslot.bench.milp;

import static org.reslot.bench.milp.LinearModel.INFINITY;

import org.reslot.bench.milp.LinearModel.Sum;
import org.reslot.model.GateQueue;
import org.reslot.model.Problem;

/**
 * The gate queue as an outer approximation. A window's cost and the queue that it leaves are convex in its load and the
 * queue that it finds, so each has a column held up by tangent planes.
 */
final class QueueCuts {

    private static final double NUDGE = 1e-5;

    /** Smaller slopes only trouble the simplex method. Leaving one out lowers the plane, which keeps it valid. */
    private static final double LEAST_SLOPE = 1e-6;

    private final LinearModel model;
    private final AssignmentModel assignment;
    private final GateQueue gate;
    private final int firstOpen;
    private final int windows;
    private final int[] queueColumn;
    private final int[] costColumn;

    QueueCuts(LinearModel model, AssignmentModel assignment, Problem problem) {
        if (!problem.gate.isConvex()) {
            throw new IllegalStateException("the MILP needs the implicit queue scheme");
        }
        this.model = model;
        this.assignment = assignment;
        gate = problem.gate;
        firstOpen = problem.timeline.firstOpen;
        windows = problem.timeline.size;
        queueColumn = new int[windows];
        costColumn = new int[windows];
        for (int t = firstOpen; t < windows; t++) {
            queueColumn[t] = t == firstOpen
                    ? model.addColumn(gate.queueNow, gate.queueNow, 0, false)
                    : model.addColumn(0, INFINITY, 0, false);
            costColumn[t] = model.addColumn(0, INFINITY, 1, false);
        }
    }

    /** Sets the queue's columns to what the loads in {@code values} really cause, and returns by how much the cost rose. */
    double complete(double[] values) {
        double shortfall = 0;
        double queue = gate.queueNow;
        for (int t = firstOpen; t < windows; t++) {
            GateQueue.Passage passage = pass(t, queue, values[assignment.loadColumn(t)]);
            shortfall += passage.cost - values[costColumn[t]];
            values[queueColumn[t]] = queue;
            values[costColumn[t]] = passage.cost;
            queue = passage.queue;
        }
        return shortfall;
    }

    /** Adds the planes that touch at the loads in {@code values}. */
    void touch(double[] values) {
        touchShifted(values, 0, 0);
    }

    /** Adds planes at the loads with {@code even} more trucks in every other window and {@code odd} more in the rest. */
    void touchShifted(double[] values, double even, double odd) {
        double queue = gate.queueNow;
        for (int t = firstOpen; t < windows; t++) {
            LinearModel.Variable bounds = model.columns().get(assignment.loadColumn(t));
            double wanted = values[assignment.loadColumn(t)] + (t % 2 == 0 ? even : odd);
            double load = Math.max(bounds.lower(), Math.min(bounds.upper(), wanted));
            GateQueue.Passage here = pass(t, queue, load);
            GateQueue.Passage fuller = pass(t, queue, load + NUDGE);
            addPlane(costColumn[t], here.cost, here.costSlope, (fuller.cost - here.cost) / NUDGE, t, queue, load);
            if (t + 1 < windows) {
                addPlane(
                        queueColumn[t + 1],
                        here.queue,
                        here.queueSlope,
                        (fuller.queue - here.queue) / NUDGE,
                        t,
                        queue,
                        load);
            }
            queue = here.queue;
        }
    }

    private void addPlane(int column, double height, double byQueue, double byLoad, int t, double queue, double load) {
        Sum sum = new Sum()
                .plus(1, column)
                .plus(byQueue < LEAST_SLOPE ? 0 : -byQueue, queueColumn[t])
                .plus(byLoad < LEAST_SLOPE ? 0 : -byLoad, assignment.loadColumn(t));
        model.addRow(height - byQueue * queue - byLoad * load, sum, INFINITY);
    }

    private GateQueue.Passage pass(int t, double queue, double load) {
        GateQueue.Passage passage = new GateQueue.Passage();
        gate.pass(t, queue, load, passage);
        return passage;
    }
}
