package org.reslot.bench;

import static org.reslot.bench.report.Figures.number;
import static org.reslot.bench.report.Figures.percent;
import static org.reslot.bench.report.Figures.whole;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.reslot.bench.report.ResultTable;
import org.reslot.bench.report.Results;
import org.reslot.domain.Algorithm;
import org.reslot.domain.Cost;
import org.reslot.domain.Plan;
import org.reslot.domain.Snapshot;
import org.reslot.domain.SolverOptions;
import org.reslot.format.JsonOutput;
import org.reslot.format.Requests;
import org.reslot.model.Problem;
import org.reslot.simulation.generator.DayKind;
import org.reslot.simulation.generator.DayRecipe;
import org.reslot.simulation.generator.SettingOverrides;
import org.reslot.solver.Budget;
import org.reslot.solver.Solver;

/** Very large days, each planned in a JVM of its own with a small heap. */
public final class Scale {

    private static final int WINDOWS = 96;
    private static final double SPARE_LIMITS = 0.1;
    private static final long LIMIT_MS = 10_000;
    private static final long MEMORY_RUN_MS = 4000;
    private static final int SET_UPS = 21;
    private static final String SEPARATOR = ";";
    private static final List<String> COLUMNS = List.of(
            "set-up, ms",
            "live heap, MB",
            "answer, ms",
            "fcfs's extra running cost",
            "unplaced",
            "unplaced by fcfs",
            "proven gap");

    private Scale() {}

    static void run(List<Integer> sizes, Results results) throws IOException, InterruptedException {
        ResultTable table = new ResultTable("day", COLUMNS);
        for (DayKind kind : List.of(DayKind.TERMINAL, DayKind.OUTAGE)) {
            for (int size : sizes) {
                String name = kind.label() + "-" + size;
                table.add(name, inOwnJvm(kind, size));
                System.err.println("scale: " + name);
            }
        }
        results.csv("scale", table);
        results.figures("scale", "Generated days of 96 windows, with a limit of 10 s and a heap of 512 MB.", table);
    }

    private static List<String> inOwnJvm(DayKind kind, int size) throws IOException, InterruptedException {
        Process child = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx512m",
                        "-XX:+UseSerialGC",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Scale.class.getName(),
                        kind.name(),
                        Integer.toString(size))
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String line = new String(child.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
        if (child.waitFor() != 0) {
            throw new IllegalStateException("The day of " + size + " appointments failed; its error is above");
        }
        return List.of(line.split(SEPARATOR, -1));
    }

    /** Measures one kind and size, and prints its row. */
    public static void main(String[] args) throws InterruptedException {
        DayKind kind = DayKind.valueOf(args[0]);
        int size = Integer.parseInt(args[1]);
        DayRecipe recipe = DayRecipe.of(kind, size).withWindows(WINDOWS);
        recipe = kind == DayKind.OUTAGE
                ? recipe.withOverrides(SettingOverrides.NONE.withSpareLimits(SPARE_LIMITS))
                : recipe.withOvertimeWindows(0);
        byte[] request = JsonOutput.snapshot(recipe.snapshot(1));
        double liveBytes = (double) peakLiveHeap(request);
        double setUpMs = setUpMs(Requests.snapshot(request, null).value());
        TimedAnswer answer = TimedAnswer.to(request, LIMIT_MS, 0).verified();
        Plan plan = answer.plan();
        System.out.println(String.join(
                SEPARATOR,
                number(setUpMs),
                number(liveBytes / 1e6),
                whole(Math.round(answer.ms())),
                percent(runningCost(plan.baseline().cost()) / Math.max(1, runningCost(plan.cost())) - 1),
                whole(plan.summary().unplaced()),
                whole(plan.baseline().unplaced()),
                percent(plan.gap())));
    }

    /** Without the three penalties, which nobody pays. */
    private static double runningCost(Cost cost) {
        return cost.total() - cost.unplaced() - cost.queueExcess() - cost.fairnessExcess();
    }

    /** The median time from a snapshot to its first valid plan. */
    private static double setUpMs(Snapshot snapshot) {
        double[] ms = new double[SET_UPS];
        for (int i = 0; i < ms.length; i++) {
            long start = System.nanoTime();
            Solver.solve(
                    Problem.of(snapshot, Clock.systemUTC()),
                    SolverOptions.DEFAULT.withAlgorithm(Algorithm.FCFS),
                    Budget.unlimited(),
                    1);
            ms[i] = (System.nanoTime() - start) / 1e6;
        }
        Arrays.sort(ms);
        return ms[ms.length / 2];
    }

    /** The most heap in use after full collections forced during a request, which is therefore not timed. */
    private static long peakLiveHeap(byte[] request) throws InterruptedException {
        CompletableFuture<TimedAnswer> answer = CompletableFuture.supplyAsync(
                () -> TimedAnswer.to(request, MEMORY_RUN_MS, 1), task -> new Thread(task).start());
        long peak = 0;
        while (!answer.isDone()) {
            Thread.sleep(100);
            System.gc();
            long live = ManagementFactory.getMemoryPoolMXBeans().stream()
                    .filter(pool -> pool.getType() == MemoryType.HEAP)
                    .mapToLong(pool -> pool.getCollectionUsage().getUsed())
                    .sum();
            peak = Math.max(peak, live);
        }
        answer.join().verified();
        return peak;
    }
}
