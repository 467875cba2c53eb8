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
import org.reslot.model.Problem;
import org.reslot.model.Schedule;
import org.reslot.model.Tally;
import org.reslot.model.Tours;
import org.reslot.solver.FirstComeFirstServed;

/** Finds each case's best known plan and a lower bound with the MILP alone, and stores them beside the case. */
final class BestKnown {

    private BestKnown() {}

    static void run(List<CaseFile> files, double seconds, Results results) throws IOException {
        ResultTable table = new ResultTable("case", List.of("cost", "lower bound", "gap", "seconds"));
        for (CaseFile file : files) {
            Problem problem = file.compile();
            Schedule start = start(file, problem);
            Cost first = Tally.of(problem, start.tours.toPlan(start.window)).cost();
            Case day = file.withBest(first.total(), first.unplaced());
            RunTrace trace = new RunTrace(day, 1000 * seconds, false);
            trace.start();
            trace.found(first.total(), null);
            BestPlan best = BestPlan.from(start, trace);
            trace.returned(best.plan(), best.lowerBound());
            Cost cost = Tally.of(problem, best.plan()).cost();
            if (best.lowerBound() > cost.total() + 1e-6 * day.scale()) {
                throw new IllegalStateException("The bound of " + day.name() + " is above its plan's cost");
            }
            file.store(problem, best.plan(), cost, best.lowerBound());
            List<String> row = List.of(
                    String.format(Locale.ROOT, "%,.2f", cost.total()),
                    String.format(Locale.ROOT, "%,.2f", best.lowerBound()),
                    percent(trace.gap()),
                    number(trace.endMs() / 1000));
            table.add(day.name(), row);
            System.err.println(day.name() + ": " + String.join("; ", row));
        }
        results.table("The best plans that HiGHS found, and what it proved.", table);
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
