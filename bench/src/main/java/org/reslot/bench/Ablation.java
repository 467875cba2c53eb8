package org.reslot.bench;

import static org.reslot.bench.report.Figures.percent;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.openjdk.jmh.util.ListStatistics;
import org.reslot.bench.race.Case;
import org.reslot.bench.race.Reslot;
import org.reslot.bench.race.RunTrace;
import org.reslot.bench.race.Runs;
import org.reslot.bench.report.ResultTable;
import org.reslot.bench.report.Results;
import org.reslot.domain.Algorithm;
import org.reslot.solver.Part;

/** What each part of the default search contributes, shown by leaving it out on the days that are not soon proven. */
final class Ablation {

    private static final double CAP_MS = 1000;
    private static final double EASY_MS = 250;
    private static final double CONFIDENCE = 0.95;

    private static final Reslot WHOLE = Reslot.of(Algorithm.DCQGA);

    /** The whole search runs twice, which shows how much the clock alone changes. */
    private static final List<Reslot> VARIANTS = List.of(
            WHOLE.without("nothing"),
            WHOLE.without("nothing, again"),
            WHOLE.without("branching", Part.BRANCHING),
            WHOLE.without("cutting planes", Part.CUTS),
            WHOLE.without("auctions for plans", Part.AUCTION),
            WHOLE.without("exact polish", Part.EXACT_POLISH),
            WHOLE.without("tour moves", Part.TOUR_MOVES),
            WHOLE.without("population", Part.POPULATION),
            WHOLE.without("its three operators", Part.ROTATION, Part.CROSSOVER, Part.MUTATION));

    private Ablation() {}

    static void run(BenchSettings settings, Results results) throws IOException {
        Runs.warmUp(WHOLE, settings.cases(), settings.warmUpSeconds());
        List<Case> days = settings.cases().stream()
                .filter(day -> !Runs.of(WHOLE, day, 1, 0, () -> new RunTrace(day, EASY_MS, false))
                        .traces()
                        .get(0)
                        .isOptimal())
                .toList();
        if (days.isEmpty()) {
            throw new IOException("every case is proven at once, so no part can show what it adds");
        }
        List<List<Runs>> byVariant = new ArrayList<>();
        for (Reslot variant : VARIANTS) {
            // Leaving a part out sends the search down paths that the compiler has not seen.
            Runs.warmUp(variant, days, settings.warmUpSeconds() / 10);
            byVariant.add(new ArrayList<>());
        }
        // The variants take turns, so that a change in the machine's speed falls on all of them.
        for (Case day : days) {
            for (int i = 0; i < VARIANTS.size(); i++) {
                byVariant
                        .get(i)
                        .add(Runs.of(
                                VARIANTS.get(i),
                                day,
                                settings.seeds(),
                                Double.POSITIVE_INFINITY,
                                () -> new RunTrace(day, CAP_MS, false)));
            }
            System.err.println("ablation: " + day.name());
        }
        results.traces("ablation", byVariant.stream().flatMap(List::stream).toList());
        ResultTable table = new ResultTable(
                "left out", List.of("mean excess", "change", "primal integral", "change", "median gap", "days proven"));
        byVariant.forEach(runs -> table.add(runs.get(0).contender(), row(runs, byVariant.get(0))));
        results.figures("ablation", "After 1 s. Each change has its 95% interval, over days.", table);
    }

    private static List<String> row(List<Runs> days, List<Runs> whole) {
        List<String> row =
                new ArrayList<>(meanAndChange(days, whole, trace -> trace.excessAt(Double.POSITIVE_INFINITY)));
        row.addAll(meanAndChange(days, whole, RunTrace::meanExcess));
        row.add(percent(Runs.lowerMedian(days.stream().mapToDouble(runs -> runs.median(RunTrace::gap)))));
        row.add(days.stream()
                        .filter(runs -> Double.isFinite(runs.median(RunTrace::msToProve)))
                        .count() + "/" + days.size());
        return row;
    }

    /** Seeds of one day are not independent samples, so each day counts once, with its mean. */
    private static List<String> meanAndChange(List<Runs> days, List<Runs> whole, ToDoubleFunction<RunTrace> figure) {
        ListStatistics own = new ListStatistics();
        ListStatistics change = new ListStatistics();
        for (int i = 0; i < days.size(); i++) {
            own.addValue(days.get(i).mean(figure));
            change.addValue(days.get(i).mean(figure) - whole.get(i).mean(figure));
        }
        double margin = change.getMeanErrorAt(CONFIDENCE);
        return List.of(percent(own.getMean()), margin > 0 ? percent(change.getMean()) + " ± " + percent(margin) : "");
    }
}
