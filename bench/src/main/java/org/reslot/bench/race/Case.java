package org.reslot.bench.race;

import java.time.Clock;
import org.reslot.domain.Snapshot;
import org.reslot.model.Problem;

/**
 * A snapshot with the cost of its best known plan.
 *
 * @param scale that cost without its unplaced part, against which excess is measured
 * @param lowerBound what no plan is proven to undercut
 */
public record Case(String name, byte[] json, Snapshot snapshot, double bestCost, double scale, double lowerBound) {

    private static final int LARGE = 5000;

    public int size() {
        return snapshot.appointments().size();
    }

    public Problem compile() {
        return Problem.of(snapshot, Clock.systemUTC());
    }

    public double excess(double cost) {
        return (cost - bestCost) / scale;
    }

    /** The time limit at which plans are compared. */
    public long limitMs() {
        return size() < LARGE ? 1000 : 3000;
    }
}
