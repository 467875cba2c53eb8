package org.reslot.bench;

import static org.reslot.bench.report.Figures.number;
import static org.reslot.bench.report.Figures.percent;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.openjdk.jmh.util.ListStatistics;
import org.reslot.bench.race.Case;
import org.reslot.bench.race.Reslot;
import org.reslot.bench.race.RunTrace;
import org.reslot.bench.race.Runs;
import org.reslot.bench.report.ResultTable;
import org.reslot.bench.report.Results;
import org.reslot.domain.Algorithm;
import org.reslot.solver.Part;

/**
 * What the quantum population contributes. The control is the same search without it, whose exact polish goes by the
 * linear programme's rounding and by chance.
 */
final class Control {

    private record Pair(Runs dcqga, Runs control) {}

    private static final List<Double> BUDGETS_MS = List.of(100.0, 250.0, 500.0, 1000.0);
    private static final double CAP_MS = BUDGETS_MS.get(BUDGETS_MS.size() - 1);
    private static final double CONFIDENCE = 0.95;

    /** Plans that are proven optimal may differ by this much. */
    private static final double SAME_EXCESS = 1e-4;

    private Control() {}

    static void run(BenchSettings settings, Results results) throws IOException {
        Reslot dcqga = Reslot.of(Algorithm.DCQGA);
        Reslot control = dcqga.without("control", Part.POPULATION);
        Runs.warmUp(dcqga, settings.cases(), settings.warmUpSeconds() / 2);
        Runs.warmUp(control, settings.cases(), settings.warmUpSeconds() / 2);
        List<Pair> days = new ArrayList<>();
        for (Case day : settings.cases()) {
            days.add(new Pair(runs(dcqga, day, settings), runs(control, day, settings)));
            System.err.println("control: " + day.name());
        }
        results.traces(
                "control",
                days.stream()
                        .flatMap(day -> Stream.of(day.dcqga(), day.control()))
                        .toList());
        ResultTable table =
                new ResultTable("ms", List.of("dcqga", "control", "ratio", "difference", "days ahead", "behind"));
        BUDGETS_MS.forEach(ms -> table.add(number(ms), row(days, ms)));
        results.figures(
                "control",
                "Mean excess after so many milliseconds. The difference has its 95% interval, over days.",
                table);
    }

    private static Runs runs(Reslot search, Case day, BenchSettings settings) {
        return Runs.of(search, day, settings.seeds(), Double.POSITIVE_INFINITY, () -> new RunTrace(day, CAP_MS, false));
    }

    /** Seeds of one day are not independent samples of the kind, so each day counts once, with its mean. */
    private static List<String> row(List<Pair> days, double ms) {
        ListStatistics dcqga = new ListStatistics();
        ListStatistics control = new ListStatistics();
        ListStatistics difference = new ListStatistics();
        int ahead = 0;
        int behind = 0;
        for (Pair day : days) {
            double with = day.dcqga().mean(trace -> trace.excessAt(ms));
            double without = day.control().mean(trace -> trace.excessAt(ms));
            dcqga.addValue(with);
            control.addValue(without);
            difference.addValue(with - without);
            ahead += with < without - SAME_EXCESS ? 1 : 0;
            behind += with > without + SAME_EXCESS ? 1 : 0;
        }
        double ratio = dcqga.getMean() / control.getMean();
        double margin = difference.getMeanErrorAt(CONFIDENCE);
        return List.of(
                percent(dcqga.getMean()),
                percent(control.getMean()),
                control.getMean() > SAME_EXCESS && Double.isFinite(ratio) ? number(ratio) : "",
                percent(difference.getMean()) + (Double.isFinite(margin) ? " ± " + percent(margin) : ""),
                String.valueOf(ahead),
                String.valueOf(behind));
    }
}
