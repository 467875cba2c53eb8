package org.reslot.model;

import java.util.Arrays;
import org.reslot.domain.Internal;

/**
 * The queue's cost under loads that keep changing. A change alters the queue only from its window on, and the effect
 * dies out, so only those windows are passed again.
 */
@Internal
public final class QueueLedger {

    private static final double SAME_QUEUE = 1e-11;

    private final GateQueue gate;
    private final long[] used;
    private final int resourceCount;
    private final int windowCount;
    private final GateQueue.Passage passage = new GateQueue.Passage();
    private final long[] passedLoad;
    private final double[] queueBefore;
    private final double[] passageCost;
    private double cost;
    private int firstChanged;
    private int lastChanged;

    /** Reads the loads from a table of use by slot, which the caller changes and reports through {@link #changed}. */
    public QueueLedger(Problem problem, long[] used) {
        this.used = used;
        gate = problem.gate;
        resourceCount = problem.capacities.resourceCount;
        windowCount = problem.timeline.size;
        passedLoad = new long[windowCount];
        queueBefore = new double[windowCount + 1];
        passageCost = new double[windowCount];
        forget();
    }

    /** Drops all that is stored, rounding included. */
    void forget() {
        Arrays.fill(passedLoad, -1);
        Arrays.fill(passageCost, 0);
        Arrays.fill(queueBefore, 0, gate.firstWindow + 1, gate.queueNow);
        cost = 0;
        firstChanged = gate.firstWindow;
        lastChanged = windowCount - 1;
    }

    public void changed(int t) {
        firstChanged = Math.min(firstChanged, t);
        lastChanged = Math.max(lastChanged, t);
    }

    public double cost() {
        cost += change(-1, 0, true);
        firstChanged = windowCount;
        lastChanged = -1;
        return cost;
    }

    /** The cost, for changes that will likely be taken back: what is stored stays as it was before them. */
    public double trialCost() {
        return cost + change(-1, 0, false);
    }

    /** What {@code extra} more trucks in window t would add. Call {@link #cost} first. */
    double marginalCost(int t, int extra) {
        return change(t, extra, false);
    }

    private double change(int extraWindow, int extra, boolean store) {
        int from = Math.max(gate.firstWindow, extraWindow < 0 ? firstChanged : extraWindow);
        int until = Math.max(lastChanged, extraWindow);
        double change = 0;
        double queue = queueBefore[from];
        boolean queueChanged = false;
        for (int t = from; t < windowCount && (queueChanged || t <= until); t++) {
            long load = used[t * resourceCount] + (t == extraWindow ? extra : 0);
            if (!queueChanged && load == passedLoad[t]) {
                queue = queueBefore[t + 1];
                continue;
            }
            gate.pass(t, queue, (double) load, passage);
            change += passage.cost - passageCost[t];
            queue = passage.queue;
            queueChanged = Math.abs(queue - queueBefore[t + 1]) > SAME_QUEUE;
            if (store) {
                passedLoad[t] = load;
                passageCost[t] = passage.cost;
                queueBefore[t + 1] = queue;
            }
        }
        return change;
    }
}
