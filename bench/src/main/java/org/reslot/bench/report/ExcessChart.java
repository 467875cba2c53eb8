package org.reslot.bench.report;

import java.io.IOException;
import java.util.List;
import java.util.stream.DoubleStream;
import org.reslot.bench.race.RunTrace;
import org.reslot.bench.race.Runs;
import org.reslot.simulation.report.Chart;
import org.reslot.simulation.report.Chart.Axis;
import org.reslot.simulation.report.Chart.Spacing;
import org.reslot.simulation.report.Chart.Stroke;
import org.reslot.simulation.report.ReportPage;

/** Median excess against time on logarithmic axes, a chart for each case, as one page. */
public final class ExcessChart {

    private static final double FIRST_MS = 0.1;
    private static final double TIME_STEP = 1.1;
    private static final double LEAST_PERCENT = 0.01;

    private ExcessChart() {}

    /** Draws each case's runs, with the contenders in the same order */
    public static String of(List<List<Runs>> cases) throws IOException {
        return ReportPage.of(
                "Excess against time",
                "<p>Median excess over the best known plan. Less than 0.01% is drawn as 0.01%.</p>\n"
                        + ReportPage.grid(cases.stream().map(ExcessChart::chart).toList()));
    }

    private static String chart(List<Runs> contenders) {
        Chart chart = new Chart(contenders.get(0).day().name());
        double lastMs = FIRST_MS;
        for (Runs runs : contenders) {
            double untilMs = TIME_STEP * Math.max(FIRST_MS, Math.min(runs.capMs(), runs.median(RunTrace::endMs)));
            double[] times = DoubleStream.iterate(FIRST_MS, ms -> ms <= untilMs, ms -> ms * TIME_STEP)
                    .filter(ms -> Double.isFinite(percentAt(runs, ms)))
                    .toArray();
            double[] excess =
                    DoubleStream.of(times).map(ms -> percentAt(runs, ms)).toArray();
            chart.add(runs.contender(), contenders.indexOf(runs), Stroke.STEPS, times, excess);
            lastMs = Math.max(lastMs, untilMs);
        }
        double target = 100 * RunTrace.TARGET;
        return chart.add("0.1%", 0, Stroke.DASHED, new double[] {FIRST_MS, lastMs}, new double[] {target, target})
                .html(new Axis("Milliseconds", Spacing.LOGARITHMIC), new Axis("Excess, %", Spacing.LOGARITHMIC));
    }

    private static double percentAt(Runs runs, double ms) {
        return Math.max(LEAST_PERCENT, 100 * runs.median(trace -> trace.excessAt(ms)));
    }
}
