package org.reslot.bench.race;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** One contender's runs on one case, a trace for each seed from 0 up. */
public record Runs(Case day, String contender, List<RunTrace> traces) {

    /**
     * Runs seeds one after another, and verifies each run off the clock.
     *
     * @param allowanceMs no further seed is started once the runs have taken this long
     */
    public static Runs of(Contender contender, Case day, int seeds, double allowanceMs, Supplier<RunTrace> newTrace) {
        List<RunTrace> traces = new ArrayList<>();
        double spentMs = 0;
        System.gc();
        for (int seed = 0; seed < seeds && (seed == 0 || spentMs < allowanceMs); seed++) {
            RunTrace trace = newTrace.get();
            try {
                contender.solve(day, seed, trace);
                trace.finish();
                spentMs += trace.endMs();
            } catch (IllegalStateException e) {
                throw new IllegalStateException(
                        contender.label() + " on " + day.name() + ", seed " + seed + ": " + e.getMessage(), e);
            }
            traces.add(trace);
        }
        return new Runs(day, contender.label(), traces);
    }

    /** Runs a contender on all but the largest cases in turn, for a while, so that the JIT compiler has seen its code. */
    public static void warmUp(Contender contender, List<Case> cases, double seconds) {
        List<Case> quick = cases.stream()
                .filter(day -> day.limitMs() == cases.get(0).limitMs())
                .toList();
        long until = System.nanoTime() + (long) (seconds * 1e9);
        for (int round = 0; System.nanoTime() - until < 0; round++) {
            Case day = quick.get(round % quick.size());
            contender.solve(day, -1 - round, new RunTrace(day, 250, false));
        }
    }

    public double median(ToDoubleFunction<RunTrace> figure) {
        return lowerMedian(traces.stream().mapToDouble(figure));
    }

    /** Always the figure of a real run, so it copes with runs that never arrived. */
    public static double lowerMedian(DoubleStream figures) {
        double[] sorted = figures.sorted().toArray();
        return sorted[(sorted.length - 1) / 2];
    }

    public double mean(ToDoubleFunction<RunTrace> figure) {
        return traces.stream().mapToDouble(figure).average().orElseThrow();
    }

    public double worst(ToDoubleFunction<RunTrace> figure) {
        return traces.stream().mapToDouble(figure).max().orElseThrow();
    }

    public double msToTarget() {
        return median(trace -> trace.msToReach(RunTrace.TARGET));
    }

    public double excessAtLimit() {
        return median(trace -> trace.excessAt((double) day.limitMs()));
    }

    public double capMs() {
        return traces.get(0).capMs();
    }

    /** Such as "7/10". */
    public String share(Predicate<RunTrace> test) {
        return traces.stream().filter(test).count() + "/" + traces.size();
    }
}
