package org.reslot.bench.report;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.reslot.bench.race.RunTrace;
import org.reslot.bench.race.Runs;

/** One section's files. Its tables also go to standard output as they come. */
public final class Results {

    private final Path folder;
    private final Path markdown;

    public Results(Path folder, String section) throws IOException {
        this.folder = Files.createDirectories(folder);
        markdown = folder.resolve(section + ".md");
        Files.writeString(markdown, "");
        Runtime runtime = Runtime.getRuntime();
        String machine = String.format(
                Locale.ROOT,
                "%d cores, %s %s, Java %s\n",
                runtime.availableProcessors(),
                System.getProperty("os.name"),
                System.getProperty("os.arch"),
                System.getProperty("java.version"));
        append("## " + section + "\n\n" + marked("machine", machine));
    }

    /** A table that the docs quote, marked with the name by which docs/refresh-figures finds its place. */
    public void figures(String name, String caption, ResultTable table) throws IOException {
        append(caption + "\n\n" + marked(name, table.markdown()));
    }

    private static String marked(String name, String lines) {
        return "<!-- figures: " + name + " -->\n" + lines + "<!-- end of figures -->\n\n";
    }

    public void table(String caption, ResultTable table) throws IOException {
        append(caption + "\n\n" + table.markdown() + "\n");
    }

    private void append(String text) throws IOException {
        Files.writeString(markdown, text, StandardOpenOption.APPEND);
        System.out.print(text);
    }

    public void csv(String name, ResultTable table) throws IOException {
        try (CSVPrinter printer = CSVFormat.RFC4180.print(file(name + ".csv"), StandardCharsets.UTF_8)) {
            printer.printRecords(table.rows());
        }
    }

    /** Every improvement of every run. */
    public void traces(String name, List<Runs> all) throws IOException {
        ResultTable table = new ResultTable("case", List.of("solver", "seed", "ms", "cost", "excess"));
        for (Runs runs : all) {
            for (int seed = 0; seed < runs.traces().size(); seed++) {
                for (RunTrace.Point point : runs.traces().get(seed).points()) {
                    table.add(
                            runs.day().name(),
                            Stream.of(
                                            runs.contender(),
                                            seed,
                                            point.ms(),
                                            point.cost(),
                                            runs.day().excess(point.cost()))
                                    .map(String::valueOf)
                                    .toList());
                }
            }
        }
        csv(name, table);
    }

    public Path file(String name) {
        return folder.resolve(name);
    }
}
