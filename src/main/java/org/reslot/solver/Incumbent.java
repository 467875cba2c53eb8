package org.reslot.solver;

import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.reslot.domain.Internal;
import org.reslot.domain.SearchWatcher;
import org.reslot.model.Problem;
import org.reslot.model.Schedule;
import org.reslot.model.Tours;

/** The best valid solution seen so far. */
public final class Incumbent {

    /** A little inside the gap of 0.0001 that counts as optimal, so that rounding cannot tip a proof over it. */
    private static final double PROVEN_GAP = 0.9e-4;

    private static final double GAIN = 1e-9;

    public final int[] solution;

    private final Tours tours;
    private final @Nullable DoubleConsumer listener;
    private @Nullable Incumbent heir;
    private double cost = Double.POSITIVE_INFINITY;
    private double scale = 1;

    public Incumbent(Tours tours) {
        this(tours, null);
    }

    /** The listener is told the cost of each better solution. */
    public Incumbent(Tours tours, @Nullable DoubleConsumer listener) {
        this.tours = tours;
        this.listener = listener;
        solution = new int[tours.stopCount];
    }

    public double cost() {
        return cost;
    }

    /** What gaps are measured against: the cost without its unplaced part. */
    public double scale() {
        return scale;
    }

    /** A stop's mean cost: a measure for reduced costs that does not grow with the day. */
    @Internal
    public double scalePerStop() {
        return scale / Math.max(1, solution.length);
    }

    /** A lower bound that reaches this proves the incumbent optimal. */
    public double cutoff() {
        return cost - PROVEN_GAP * scale;
    }

    void report(double lowerBound) {
        if (listener instanceof SearchWatcher watcher) {
            watcher.bounded((cost - lowerBound) / scale);
        }
    }

    /** From now on each better solution is offered to another at once, which only its own thread may ask for. */
    @Internal
    public void passOnTo(@Nullable Incumbent other) {
        heir = other;
    }

    /** Keeps a valid schedule if it is better. */
    public boolean offer(Schedule schedule) {
        return offer(schedule.window, schedule.cost());
    }

    public boolean offer(Incumbent other) {
        return offer(other.solution, other.cost);
    }

    public boolean offer(int[] candidate, double candidateCost) {
        if (candidateCost + GAIN * Math.max(1, candidateCost) >= cost) {
            return false;
        }
        System.arraycopy(candidate, 0, solution, 0, solution.length);
        cost = candidateCost;
        double placedCost = cost;
        for (int stop = 0; stop < solution.length; stop++) {
            placedCost -= solution[stop] == Problem.UNPLACED ? tours.unplacedCost[stop] : 0;
        }
        scale = Math.max(1, placedCost);
        if (listener != null) {
            listener.accept(cost);
        }
        if (heir != null) {
            heir.offer(this);
        }
        return true;
    }
}
