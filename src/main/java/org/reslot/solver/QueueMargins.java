package org.reslot.solver;

import java.util.Arrays;
import org.reslot.domain.Internal;
import org.reslot.model.GateQueue;
import org.reslot.model.Schedule;

/** What one truck more, or one fewer, in each window does to the queue's cost. It is an estimate: check moves exactly. */
@Internal
public final class QueueMargins {

    public final double[] toAdd;

    /** What the window's last truck costs. */
    public final double[] toKeep;

    /** What one more truck that waits at the window's start costs; 0 if the cost is not convex. */
    public final double[] toWait;

    private final Schedule schedule;
    private final GateQueue gate;
    private final GateQueue.Passage other = new GateQueue.Passage();
    private final GateQueue.Passage[] passages;

    public QueueMargins(Schedule schedule) {
        this.schedule = schedule;
        gate = schedule.tours.problem.gate;
        int windows = schedule.tours.problem.timeline.size;
        toAdd = new double[windows];
        toKeep = new double[windows];
        toWait = new double[windows];
        passages = new GateQueue.Passage[windows];
        Arrays.setAll(passages, t -> new GateQueue.Passage());
    }

    /** One walk forward through the day for the queues, and one back for what they cost later. */
    public void refresh() {
        for (int t = gate.firstWindow; t < passages.length; t++) {
            gate.pass(t, queueBefore(t), (double) schedule.loadOf(t), passages[t]);
        }
        double later = 0;
        for (int t = passages.length - 1; t >= gate.firstWindow; t--) {
            toAdd[t] = change(t, 1, later);
            toKeep[t] = -change(t, -1, later);
            later = gate.isConvex() ? passages[t].costSlope + later * passages[t].queueSlope : 0;
            toWait[t] = later;
        }
    }

    private double queueBefore(int t) {
        return t == gate.firstWindow ? gate.queueNow : passages[t - 1].queue;
    }

    private double change(int t, int trucks, double later) {
        if (!gate.isConvex()) {
            schedule.cost();
            return schedule.marginalQueueCost(t, trucks);
        }
        gate.pass(t, queueBefore(t), (double) (schedule.loadOf(t) + trucks), other);
        return other.cost - passages[t].cost + later * (other.queue - passages[t].queue);
    }
}
