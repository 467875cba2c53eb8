package org.reslot.bench;

import static org.reslot.bench.report.Figures.number;
import static org.reslot.bench.report.Figures.percent;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.reslot.bench.milp.BestPlan;
import org.reslot.bench.race.Case;
import org.reslot.bench.race.CaseFile;
import org.reslot.bench.race.RunTrace;
import org.reslot.bench.report.ResultTable;
import org.reslot.bench.report.Results;
import org.reslot.domain.Cost;
import org.reslot.domain.SolverOptions;
import org.reslot.model.Problem;
import org.reslot.model.Schedule;
import org.reslot.model.Tally;
import org.reslot.model.Tours;
import org.reslot.solver.Budget;
import org.reslot.solver.FirstComeFirstServed;
import org.reslot.solver.Solution;
import org.reslot.solver.Solver;

/** Finds each case's best known plan and a lower bound, and stores them beside the case. */
final class BestKnown {

    /** Each checks what the other has stored: no bound of one may be above a plan of the other. */
    enum Prover {
        HIGHS,
        DCQGA
    }

    private BestKnown() {}

    static void run(List<CaseFile> files, Prover prover, double seconds, Results results) throws IOException {
        String proverName = prover.name().toLowerCase(Locale.ROOT);
        ResultTable table = new ResultTable("case", List.of("cost", "lower bound", "gap", "seconds"));
        for (CaseFile file : files) {
            Problem problem = file.compile();
            Schedule start = start(file, problem);
            Cost first = Tally.of(problem, start.tours.toPlan(start.window)).cost();
            Case day = file.withBest(first.total(), first.unplaced());
            RunTrace trace = new RunTrace(day, 1000 * seconds, false);
            trace.start();
            trace.found(first.total(), null);
            BestPlan best = prover == Prover.HIGHS ? BestPlan.from(start, trace) : search(start, trace);
            trace.returned(best.plan(), best.lowerBound());
            Cost cost = Tally.of(problem, best.plan()).cost();
            file.store(problem, best.plan(), best.lowerBound(), trace.isOptimal() ? proverName : null);
            List<String> row = List.of(
                    String.format(Locale.ROOT, "%,.2f", cost.total()),
                    String.format(Locale.ROOT, "%,.2f", best.lowerBound()),
                    percent(trace.gap()),
                    number(trace.endMs() / 1000));
            table.add(day.name(), row);
            System.err.println(day.name() + ": " + String.join("; ", row));
        }
        results.table("The best plans known, and what " + proverName + " proved.", table);
    }

    /** Reslot's own search, which starts afresh; its plan is kept if it is the cheaper. */
    private static BestPlan search(Schedule known, RunTrace trace) {
        Problem problem = known.tours.problem;
        SolverOptions options =
                SolverOptions.DEFAULT.withTimeLimitMs((long) trace.capMs()).withMaxIterations(Integer.MAX_VALUE);
        Budget budget = trace.budget();
        Solution found =
                Solver.solve(problem, options, budget, Runtime.getRuntime().availableProcessors());
        double cost = Tally.of(problem, found.plan()).cost().total();
        trace.found(cost, null);
        return new BestPlan(cost < known.cost() ? found.plan() : known.tours.toPlan(known.window), found.lowerBound());
    }

    /** The stored plan while it is valid and the cheaper, so that a second run never loses one. */
    private static Schedule start(CaseFile file, Problem problem) {
        Schedule schedule = new Schedule(new Tours(problem));
        FirstComeFirstServed.fill(schedule);
        int[] stored = file.storedPlan(problem);
        if (stored != null && Tally.of(problem, stored).cost().total() < schedule.cost()) {
            int[] byStop = new int[schedule.tours.stopCount];
            Arrays.setAll(byStop, stop -> stored[schedule.tours.visit[stop].index]);
            schedule.load(byStop);
        }
        return schedule;
    }
}
