package org.reslot.bench.history;

import static org.reslot.bench.report.Figures.number;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.reslot.bench.race.Case;
import org.reslot.bench.race.RunTrace;
import org.reslot.bench.race.Runs;
import org.reslot.bench.report.ResultTable;
import org.reslot.bench.report.Results;

/**
 * The working tree's times over those of an earlier commit. The two take turns seed by seed, so that a busy machine slows
 * them alike. Their models may differ, so each is held to the best plan of its own runs.
 */
public final class AgainstRelease {

    /** One version's runs on one case, each as {@link Probe} returns it. */
    private record Timings(List<List<double[]>> runs) {

        double msToTarget() {
            double[] best = runs.stream()
                    .map(Timings::answer)
                    .min(Comparator.comparingDouble(answer -> answer[1]))
                    .orElseThrow();
            double target = best[1] + RunTrace.TARGET * Math.max(1, best[1] - best[2]);
            return median(run -> run.stream()
                    .filter(point -> point[1] <= target)
                    .mapToDouble(point -> point[0])
                    .min()
                    .orElse(Double.POSITIVE_INFINITY));
        }

        double msToStop() {
            return median(run -> answer(run)[0]);
        }

        private double median(ToDoubleFunction<List<double[]>> figure) {
            return Runs.lowerMedian(runs.stream().mapToDouble(figure));
        }

        private static double[] answer(List<double[]> run) {
            return run.get(run.size() - 1);
        }
    }

    private static final long WARM_UP_LIMIT_MS = 250;

    private AgainstRelease() {}

    public static void run(Path root, String commit, List<Case> all, int seeds, double warmUpSeconds, Results results)
            throws IOException, InterruptedException {
        BiFunction<byte[], long[], List<double[]>> old = CommitBuild.probe(root, commit, root.resolve("bench/target"));
        Probe current = new Probe();
        List<Case> cases = all.stream()
                .filter(day -> Stream.of(old, current)
                        .noneMatch(probe ->
                                probe.apply(day.json(), new long[] {1, 0}).isEmpty()))
                .toList();
        if (cases.isEmpty()) {
            throw new IOException(commit + " reads none of these cases");
        }
        List<List<double[]>> discarded = new ArrayList<>();
        long warmUntil = System.nanoTime() + (long) (2e9 * warmUpSeconds);
        for (int round = 0; System.nanoTime() - warmUntil < 0; round++) {
            long[] options = {WARM_UP_LIMIT_MS, -1 - round};
            byte[] json = cases.get(round % cases.size()).json();
            Stream.of(old, current).forEach(probe -> discarded.add(probe.apply(json, options)));
        }
        ResultTable table = new ResultTable(
                "case", List.of("to 0.1%: " + commit, "now", "ratio", "to stop: " + commit, "now", "ratio"));
        List<Double> toTarget = new ArrayList<>();
        List<Double> toStop = new ArrayList<>();
        for (Case day : cases) {
            Timings before = new Timings(new ArrayList<>());
            Timings after = new Timings(new ArrayList<>());
            System.gc();
            for (int seed = 0; seed < seeds; seed++) {
                before.runs().add(old.apply(day.json(), new long[] {day.limitMs(), seed}));
                after.runs().add(current.apply(day.json(), new long[] {day.limitMs(), seed}));
            }
            List<String> row = cells(before.msToTarget(), after.msToTarget(), toTarget);
            row.addAll(cells(before.msToStop(), after.msToStop(), toStop));
            table.add(day.name(), row);
            System.err.println("release: " + day.name());
        }
        table.add("geometric mean", List.of("", "", geometricMean(toTarget), "", "", geometricMean(toStop)));
        List<String> left =
                all.stream().filter(day -> !cases.contains(day)).map(Case::name).toList();
        results.figures(
                "release",
                "Median milliseconds of dcqga to within 0.1% of that version's own best plan, and until it stops."
                        + (left.isEmpty()
                                ? ""
                                : " Left out, since one version refuses them: " + String.join(", ", left) + "."),
                table);
    }

    private static List<String> cells(double before, double after, List<Double> ratios) {
        boolean both = Double.isFinite(before) && Double.isFinite(after);
        if (both) {
            ratios.add(after / before);
        }
        return new ArrayList<>(List.of(ms(before), ms(after), both ? number(after / before) : ""));
    }

    private static String ms(double value) {
        return Double.isFinite(value) ? number(value) : "not reached";
    }

    private static String geometricMean(List<Double> ratios) {
        return ratios.isEmpty()
                ? ""
                : number(Math.exp(
                        ratios.stream().mapToDouble(Math::log).average().orElseThrow()));
    }
}
