package org.reslot.bench;

import static org.reslot.bench.report.Figures.number;
import static org.reslot.bench.report.Figures.percent;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.reslot.bench.race.Case;
import org.reslot.bench.race.Reslot;
import org.reslot.bench.race.RunTrace;
import org.reslot.bench.race.Runs;
import org.reslot.bench.report.ResultTable;
import org.reslot.bench.report.Results;
import org.reslot.domain.Algorithm;
import org.reslot.solver.Part;

/** What each part of the default search contributes, shown by leaving it out. */
final class Ablation {

    private static final int CASES = 6;
    private static final double CAP_MS = 500;
    private static final double ALLOWANCE_MS = 1200;
    private static final List<Part> QUANTUM =
            List.of(Part.FUZZY_START, Part.ROTATION, Part.CROSSOVER, Part.MUTATION, Part.RISING_THRESHOLD);

    private Ablation() {}

    static void run(BenchSettings settings, Results results) throws IOException {
        List<Case> cases = settings.cases()
                .subList(
                        Math.max(0, settings.cases().size() - CASES),
                        settings.cases().size());
        List<String> names = cases.stream().map(Case::name).toList();
        ResultTable speed = new ResultTable("search", names);
        ResultTable proof = new ResultTable("search", names);
        List<Runs> all = new ArrayList<>();
        Runs.warmUp(Reslot.of(Algorithm.DCQGA), settings.cases(), settings.warmUpSeconds());
        for (Reslot variant : variants()) {
            // Leaving a part out sends the search down paths that the compiler has not seen.
            Runs.warmUp(variant, cases, settings.warmUpSeconds() / 10);
            List<Runs> row = cases.stream()
                    .map(day -> Runs.of(
                            variant, day, settings.seeds(), ALLOWANCE_MS, () -> new RunTrace(day, CAP_MS, false)))
                    .toList();
            speed.add(variant.label(), row.stream().map(Ablation::timeOrExcess).toList());
            proof.add(variant.label(), row.stream().map(Ablation::timeOrGap).toList());
            all.addAll(row);
            System.err.println("ablation: " + variant.label());
        }
        results.traces("ablation", all);
        String within = number(CAP_MS) + " ms. Medians over seeds.";
        results.table("Time to 0.1% excess, or the excess left after " + within, speed);
        results.table("Time to prove the plan optimal, or the proven gap after " + within, proof);
    }

    /** The linear programme can hide what the quantum operators do, so they are also left out without it. */
    private static List<Reslot> variants() {
        Reslot whole = Reslot.of(Algorithm.DCQGA);
        List<Reslot> variants = new ArrayList<>(List.of(whole, whole.onEveryCore("every core")));
        for (Part part : Part.values()) {
            variants.add(whole.without("no " + words(part), part));
        }
        Reslot unpriced = whole.without("no prices", Part.PRICES);
        for (Part part : QUANTUM) {
            variants.add(unpriced.without("no prices, no " + words(part), part));
        }
        variants.add(unpriced.without("no prices, none of these five", QUANTUM.toArray(new Part[0])));
        return variants;
    }

    private static String words(Part part) {
        return part.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    private static String timeOrExcess(Runs runs) {
        return Double.isFinite(runs.msToTarget())
                ? number(runs.msToTarget()) + " ms"
                : percent(runs.median(trace -> trace.excessAt(CAP_MS)));
    }

    private static String timeOrGap(Runs runs) {
        double ms = runs.median(RunTrace::msToProve);
        return Double.isFinite(ms) ? number(ms) + " ms" : percent(runs.median(RunTrace::gap));
    }
}
