package org.reslot.bench;

import java.time.Clock;
import java.util.Arrays;
import java.util.List;
import org.reslot.domain.Plan;
import org.reslot.domain.Snapshot;
import org.reslot.domain.SolverOptions;
import org.reslot.format.JsonOutput;
import org.reslot.format.Requests;
import org.reslot.model.Problem;
import org.reslot.model.RuleCheck;
import org.reslot.planning.Planner;
import org.reslot.planning.Receipt;

/** A request served as every door serves it, from JSON to JSON, and how long that took. */
record TimedAnswer(Snapshot snapshot, Plan plan, int bytes, double ms) {

    static TimedAnswer to(byte[] request, long limitMs, long seed) {
        Planner planner = Planner.system();
        Receipt receipt = planner.receive();
        Snapshot snapshot = Requests.snapshot(request, null)
                .value()
                .withSolver(SolverOptions.DEFAULT.withTimeLimitMs(limitMs).withSeed(seed));
        Plan plan = planner.plan(snapshot, receipt);
        int bytes = JsonOutput.plan(plan).length;
        return new TimedAnswer(snapshot, plan, bytes, (System.nanoTime() - receipt.nanos()) / 1e6);
    }

    /** Throws unless the plan keeps every rule. */
    TimedAnswer verified() {
        Problem problem = Problem.of(snapshot, Clock.systemUTC());
        int[] windows = Arrays.stream(problem.visits)
                .map(visit -> plan.assignments().get(visit.position))
                .mapToInt(row -> row.window() == null ? Problem.UNPLACED : problem.timeline.indexOf(row.window()))
                .toArray();
        List<RuleCheck.Violation> broken = RuleCheck.violations(problem, windows);
        if (!broken.isEmpty()) {
            throw new IllegalStateException("The plan for " + snapshot.id() + " breaks a rule: " + broken.get(0));
        }
        return this;
    }
}
