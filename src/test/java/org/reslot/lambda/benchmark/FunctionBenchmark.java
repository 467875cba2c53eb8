package org.reslot.lambda.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Behind infra/benchmark.sh: prints the native function's tables, and can put them into the manual. */
public final class FunctionBenchmark {

    private static final Path FOLDER = Path.of("target/benchmark");
    private static final String END = "<!-- end of figures -->";

    private final boolean write;

    private FunctionBenchmark(boolean write) {
        this.write = write;
    }

    public static void main(String[] arguments) {
        List<String> options = List.of(arguments);
        int status = 1;
        try {
            if (options.contains("--plan")) {
                List<Path> files = options.stream().skip(2).map(Path::of).toList();
                new ColdPlans(new Packages(FOLDER), Integer.parseInt(options.get(1))).print(files, System.out);
            } else if (options.contains("--gate")) {
                new FunctionBenchmark(options.contains("--write")).showGate(new Packages(FOLDER));
            } else if (options.contains("--mixed")) {
                new FunctionBenchmark(options.contains("--write")).showMixed(new MixedFigures(new Packages(FOLDER)));
            } else if (options.contains("--month")) {
                new FunctionBenchmark(true).showMonth();
            } else {
                new FunctionBenchmark(options.contains("--write")).run(options.contains("--quick"));
            }
            status = 0;
        } catch (IOException | RuntimeException e) {
            e.printStackTrace();
        } finally {
            // The local S3 and SQS would keep the process alive.
            System.exit(status);
        }
    }

    private void run(boolean quick) throws IOException {
        var packages = new Packages(FOLDER);
        var speed = new SpeedFigures(packages);
        show("starts", speed.starts(quick ? 9 : 25));
        show("search", speed.search(quick ? 5 : 12));

        showGate(packages);
        show("cost", new CostFigures(packages, quick ? 5 : 21).tables());
        showMonth();
    }

    private void showMixed(MixedFigures mixed) throws IOException {
        show("cold-mixed", mixed.table());
        show("cold-large", mixed.largeDays());
    }

    private void showGate(Packages packages) throws IOException {
        show("gate", new GateFigures(packages).table());
    }

    private void showMonth() throws IOException {
        show("month", MonthlyCost.table(Files.readString(Path.of("docs/cost.md"))));
    }

    private void show(String block, String table) throws IOException {
        System.out.println(table);
        if (write) {
            Path file = Files.writeString(
                    FOLDER.resolve(block + ".md"), "<!-- figures: " + block + " -->\n" + table + END + "\n");
            if (new ProcessBuilder("docs/refresh-figures", file.toString())
                            .inheritIO()
                            .start()
                            .onExit()
                            .join()
                            .exitValue()
                    != 0) {
                throw new IOException("docs/refresh-figures failed on " + file);
            }
        }
    }

    static String line(String format, Object... values) {
        return String.format(Locale.ROOT, format, values) + "\n";
    }

    static double median(List<Double> values) {
        List<Double> sorted = values.stream().sorted().toList();
        return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
    }

    static double millis(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e6;
    }
}
