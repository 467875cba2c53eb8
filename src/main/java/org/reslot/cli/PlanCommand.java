package org.reslot.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.reslot.domain.Algorithm;
import org.reslot.domain.InputException;
import org.reslot.domain.Plan;
import org.reslot.domain.Snapshot;
import org.reslot.domain.SolverOptions;
import org.reslot.format.CsvOutput;
import org.reslot.format.InputFiles;
import org.reslot.format.JsonOutput;
import org.reslot.format.Limits;
import org.reslot.format.Parsed;
import org.reslot.format.write.PlannedSheet;
import org.reslot.planning.Planner;
import org.reslot.planning.Receipt;
import org.reslot.planning.settle.Settlement;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code reslot plan}: new windows for a snapshot or a file of bookings. */
@Command(name = "plan", sortOptions = false, description = "Give late and early trucks new windows.")
final class PlanCommand implements Callable<Integer> {

    enum Format {
        TABLE,
        JSON,
        CSV
    }

    private final Streams streams;
    private final Planner planner;

    @Parameters(
            paramLabel = "FILE",
            description =
                    "A JSON snapshot or, with --quota or --terminal, a spreadsheet of bookings; - is standard input.")
    private String file = "";

    @Option(
            names = "--format",
            paramLabel = "table|json|csv",
            description = "Default: a table on a terminal, and JSON otherwise.")
    private @Nullable Format format;

    @Option(names = "--next", paramLabel = "FILE", description = "Also write the snapshot as it stands after the plan.")
    private @Nullable String next;

    @Option(
            names = "--save-sheet",
            paramLabel = "FILE",
            description = "Also write the spreadsheet with the plan's columns added.")
    private @Nullable String saveSheet;

    @Option(
            names = "--save-terminal",
            paramLabel = "FILE",
            description = "Also write a terminal file with the hours that the spreadsheet shows.")
    private @Nullable String saveTerminal;

    @Option(names = "--algorithm", paramLabel = "A", description = "dcqga (default), dcqga-plain, ga, tabu or fcfs.")
    private @Nullable String algorithm;

    @Option(
            names = "--time-limit-ms",
            paramLabel = "N",
            description =
                    "Time to read and plan (default: the file's, or else 5 s and 1 s more for each 5,000 bookings).")
    private @Nullable Long timeLimitMs;

    @Option(names = "--max-iterations", paramLabel = "N", description = "Generations of the search (default: 1000).")
    private @Nullable Long maxIterations;

    @Option(names = "--seed", paramLabel = "N", description = "Seed of the search (default: 0).")
    private @Nullable Long seed;

    @Option(
            names = "--progress",
            negatable = true,
            description = "Say each second how the search stands, on standard error (default: if that is a terminal).")
    private @Nullable Boolean showsProgress;

    @Mixin
    private SnapshotOptions input = new SnapshotOptions();

    PlanCommand(Streams streams, Planner planner) {
        this.streams = streams;
        this.planner = planner;
    }

    @Override
    public Integer call() throws IOException {
        // A mistaken option is told at once, and not after a wait for standard input.
        overridden(SolverOptions.DEFAULT);
        OutputFile nextFile = OutputFile.of("--next", next);
        OutputFile sheetFile = OutputFile.of("--save-sheet", saveSheet);
        OutputFile terminalFile = OutputFile.of("--save-terminal", saveTerminal);
        InputFile source = InputFile.read(file, streams);
        Receipt receipt = planner.receive();
        SnapshotOptions.Input read = input.read(source, streams);
        Parsed<Snapshot> parsed = read.parsed();
        Snapshot snapshot = parsed.value();
        SolverOptions options =
                overridden(snapshot.solver().withTimeLimitMs(TimeAllowance.of(snapshot, read.settings())));
        Plan plan = search(snapshot.withSolver(options), receipt).withInputWarnings(parsed.warnings());

        // Every file is made before any is written, so that a refusal leaves none behind.
        Map<OutputFile, byte[]> files = new LinkedHashMap<>();
        if (sheetFile != null) {
            files.put(sheetFile, sheet(sheetFile, terminalOf(read, sheetFile), plan));
        }
        if (terminalFile != null) {
            files.put(terminalFile, terminalOf(read, terminalFile).toSave());
        }
        if (nextFile != null) {
            files.put(nextFile, JsonOutput.readable(JsonOutput.snapshot(Settlement.next(snapshot, plan))));
        }
        print(plan, snapshot);
        for (Map.Entry<OutputFile, byte[]> output : files.entrySet()) {
            output.getKey().write(output.getValue());
        }
        return 0;
    }

    private Plan search(Snapshot snapshot, Receipt receipt) {
        try (SearchProgress progress = new SearchProgress(snapshot.solver().timeLimitMs())) {
            if (showsProgress == null ? Streams.isTerminal(2) : showsProgress) {
                progress.showOn(streams.err(), () -> planner.elapsedMs(receipt));
            }
            return planner.plan(snapshot, receipt, progress);
        }
    }

    private static InputFiles.TerminalFile terminalOf(SnapshotOptions.Input read, OutputFile wanted) {
        InputFiles.TerminalFile terminal = read.terminal();
        if (terminal == null) {
            throw wanted.refusal("is for a spreadsheet of bookings, and not for a snapshot");
        }
        return terminal;
    }

    private static byte[] sheet(OutputFile file, InputFiles.TerminalFile terminal, Plan plan) {
        PlannedSheet sheet = terminal.withPlan(plan);
        String name = file.name().toLowerCase(Locale.ROOT);
        if (name.matches(sheet.isCsv() ? ".*\\.(xlsx?|ods)" : ".*\\.(csv|xls|ods)")) {
            throw file.refusal("needs a name that ends in " + (sheet.isCsv() ? ".csv" : ".xlsx") + " for this file");
        }
        return sheet.bytes();
    }

    private void print(Plan plan, Snapshot snapshot) throws IOException {
        Format chosen = format != null ? format : streams.isTerminal() ? Format.TABLE : Format.JSON;
        streams.write(
                switch (chosen) {
                    case TABLE -> PlanText.of(plan, snapshot).getBytes(UTF_8);
                    case JSON -> JsonOutput.readable(JsonOutput.plan(plan));
                    case CSV -> CsvOutput.plan(plan);
                });
        if (chosen == Format.CSV) {
            streams.warn(plan.warnings());
        }
    }

    private SolverOptions overridden(SolverOptions own) {
        return new SolverOptions(
                algorithm == null ? own.algorithm() : algorithmNamed(algorithm),
                timeLimitMs == null
                        ? own.timeLimitMs()
                        : upTo(Limits.MAX_TIME_LIMIT_MS, "--time-limit-ms", timeLimitMs),
                maxIterations == null
                        ? own.maxIterations()
                        : (int) upTo(Limits.MAX_ITERATIONS, "--max-iterations", maxIterations),
                seed == null ? own.seed() : seed);
    }

    private static Algorithm algorithmNamed(String label) {
        for (Algorithm known : Algorithm.values()) {
            if (known.label().equalsIgnoreCase(label.replace('_', '-'))) {
                return known;
            }
        }
        List<String> labels =
                Arrays.stream(Algorithm.values()).map(Algorithm::label).toList();
        throw new InputException(
                InputException.Kind.INVALID,
                "--algorithm",
                '"' + label + "\" is not one of " + String.join(", ", labels));
    }

    private static long upTo(long most, String option, long value) {
        if (value < 0 || value > most) {
            throw new InputException(
                    InputException.Kind.INVALID, option, "must be between 0 and " + most + ", but is " + value);
        }
        return value;
    }
}
