package org.reslot.bench.history;

import java.time.Clock;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.function.BiFunction;
import org.reslot.domain.Cost;
import org.reslot.domain.InputException;
import org.reslot.domain.Snapshot;
import org.reslot.domain.SolverOptions;
import org.reslot.format.Requests;
import org.reslot.model.Problem;
import org.reslot.model.Tally;
import org.reslot.solver.Budget;
import org.reslot.solver.Part;
import org.reslot.solver.Solution;
import org.reslot.solver.Solver;

/** Times the default search of whichever version it is compiled against. Only the JDK's types cross to the caller. */
public final class Probe implements BiFunction<byte[], long[], List<double[]>> {

    /**
     * Solves a snapshot under a time limit and a seed.
     *
     * @return the milliseconds and cost of each better plan, and last those of the answer with its unplaced cost; nothing
     *     if this version refuses the snapshot
     */
    @Override
    public List<double[]> apply(byte[] json, long[] limitMsAndSeed) {
        Snapshot snapshot;
        try {
            snapshot = Requests.snapshot(json, null).value();
        } catch (InputException e) {
            return List.of();
        }
        SolverOptions options =
                SolverOptions.DEFAULT.withTimeLimitMs(limitMsAndSeed[0]).withSeed(limitMsAndSeed[1]);
        List<double[]> points = new ArrayList<>();
        long start = System.nanoTime();
        Problem problem = Problem.of(snapshot, Clock.systemUTC());
        Solution solution = Solver.solve(
                problem,
                options,
                new Budget(System::nanoTime, start + 1_000_000 * options.timeLimitMs()),
                Runtime.getRuntime().availableProcessors(),
                EnumSet.allOf(Part.class),
                cost -> {
                    synchronized (points) {
                        points.add(new double[] {(System.nanoTime() - start) / 1e6, cost});
                    }
                });
        double ms = (System.nanoTime() - start) / 1e6;
        Cost cost = Tally.of(problem, solution.plan()).cost();
        points.add(new double[] {ms, cost.total(), cost.unplaced()});
        return points;
    }
}
