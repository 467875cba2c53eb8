package org.reslot.planning;

import java.time.Clock;
import java.util.EnumSet;
import java.util.function.DoubleConsumer;
import java.util.function.LongSupplier;
import org.reslot.domain.Internal;
import org.reslot.domain.Plan;
import org.reslot.domain.Snapshot;
import org.reslot.domain.SolverOptions;
import org.reslot.model.Problem;
import org.reslot.solver.Budget;
import org.reslot.solver.Part;
import org.reslot.solver.Solver;

/** The planning service behind every door. It is safe to share between threads. */
public final class Planner {

    private static final long NANOS_PER_MS = 1_000_000;
    private static final long LONGEST_LIMIT_MS = Long.MAX_VALUE / 4 / NANOS_PER_MS;

    private final Clock clock;
    private final LongSupplier nanoTime;
    private final int threads;

    /**
     * Makes a planner with its own sources of time.
     *
     * @param clock gives {@code now} to snapshots without one
     * @param nanoTime measures the time limit
     * @param threads how many one search may use; the plan does not depend on it
     */
    public Planner(Clock clock, LongSupplier nanoTime, int threads) {
        this.clock = clock;
        this.nanoTime = nanoTime;
        this.threads = threads;
    }

    public static Planner system() {
        return new Planner(
                Clock.systemUTC(), System::nanoTime, Runtime.getRuntime().availableProcessors());
    }

    /** Starts a request's time limit. Call it before reading the request. */
    public Receipt receive() {
        return new Receipt(nanoTime.getAsLong(), LONGEST_LIMIT_MS);
    }

    public Plan plan(Snapshot snapshot) {
        return plan(snapshot, receive());
    }

    /** Plans a valid snapshot. However little time is left, the plan is valid. */
    public Plan plan(Snapshot snapshot, Receipt receipt) {
        return plan(snapshot, receipt, cost -> {});
    }

    /** The same, telling a listener the cost of each better plan. */
    @Internal
    public Plan plan(Snapshot snapshot, Receipt receipt, DoubleConsumer listener) {
        Problem problem = Problem.of(snapshot, clock);
        return new PlanReport(problem, solve(problem, receipt, listener)).toPlan(() -> elapsedMs(receipt));
    }

    @Internal
    public double elapsedMs(Receipt receipt) {
        return (nanoTime.getAsLong() - receipt.nanos()) / 1e6;
    }

    /** The plan alone, as windows by visit. */
    @Internal
    public int[] windowsFor(Problem problem, Receipt receipt) {
        return solve(problem, receipt).solution().plan();
    }

    CheckedSolution solve(Problem problem, Receipt receipt) {
        return solve(problem, receipt, cost -> {});
    }

    private CheckedSolution solve(Problem problem, Receipt receipt, DoubleConsumer listener) {
        SolverOptions options = problem.snapshot.solver();
        return CheckedSolution.of(
                problem,
                Solver.solve(problem, options, budget(options, receipt), threads, EnumSet.allOf(Part.class), listener));
    }

    /** Keeps back some time for writing the answer, which takes about as long as reading the request did. */
    private Budget budget(SolverOptions options, Receipt receipt) {
        long limit = Math.min(options.timeLimitMs(), receipt.capMs()) * NANOS_PER_MS;
        long reserve = Math.min(nanoTime.getAsLong() - receipt.nanos(), limit / 5);
        return new Budget(nanoTime, receipt.nanos() + limit - reserve);
    }
}
