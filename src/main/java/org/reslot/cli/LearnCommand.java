package org.reslot.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.reslot.domain.InputException;
import org.reslot.format.Bodies;
import org.reslot.format.JsonOutput;
import org.reslot.format.json.Fields;
import org.reslot.format.json.JsonWriter;
import org.reslot.format.log.LogFile;
import org.reslot.format.log.LogTerminal;
import org.reslot.learning.Learner;
import org.reslot.learning.report.LearnedFiles;
import org.reslot.learning.report.Lessons;
import org.reslot.learning.report.LessonsJson;
import org.reslot.learning.report.Report;
import org.reslot.learning.report.Section;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code reslot learn}: what a terminal's own gate log shows. */
@Command(
        name = "learn",
        sortOptions = false,
        description = "Learn from a gate log: punctuality, what rescheduling would save, and which quotas to publish.",
        footer = {
            "",
            "--column also takes arrival, arrivalDate, entry, departure and departureDate.",
            "Try: reslot learn examples/made-up-log.csv --out lessons"
        })
final class LearnCommand implements Callable<Integer> {

    private enum LessonsFormat {
        TABLE,
        JSON
    }

    private final Streams streams;

    @Spec
    @SuppressWarnings("NullAway.Init")
    private CommandSpec spec;

    @Parameters(
            paramLabel = "LOG",
            description = "A row for each booking over many days, in any form that plan reads; - for standard input.")
    private String log = "";

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Write report.html, terminal.json and profile.json there.")
    private @Nullable Path folder;

    @Option(names = "--format", paramLabel = "FORMAT", description = "table (default) or json.")
    private LessonsFormat format = LessonsFormat.TABLE;

    @Option(
            names = "--risk",
            paramLabel = "SHARE",
            description = "Trucks that may meet a long queue when every slot is booked (default: ${DEFAULT-VALUE}).")
    private double risk = Learner.USUAL_RISK;

    @Option(
            names = "--window-minutes",
            paramLabel = "MINUTES",
            description = "The length of a window that has no end in the log (default: the step between booked times).")
    private @Nullable Integer windowMinutes;

    @Mixin
    private SnapshotOptions input = new SnapshotOptions();

    LearnCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() throws IOException {
        OptionBounds bounds = new OptionBounds(spec);
        bounds.check("--risk", risk, 0, 1);
        bounds.check("--window-minutes", windowMinutes, (long) LogTerminal.WINDOW_MINUTES.min(), (long)
                LogTerminal.WINDOW_MINUTES.max());
        if (input.readOptions().now() != null) {
            throw new ParameterException(
                    spec.commandLine(), "--now does not go with a log, which ends at its last arrival.");
        }
        InputFile terminalFile = input.terminalFile(streams);
        LogTerminal terminal = terminalFile.parse(bytes -> new LogTerminal(
                Fields.ofDocument(Bodies.unzipped(bytes)), input.readOptions(), input.overrides(), windowMinutes));
        LogFile file = open();
        makeFolder();
        refuseToReplace(Path.of(terminalFile.name()));
        Lessons lessons;
        try {
            lessons = Learner.learn(file, terminal, risk, step -> streams.err().println("learn: " + step));
        } catch (InputException e) {
            throw new BadFile(log.equals("-") ? "standard input" : log, e);
        }
        writeFiles(lessons);
        streams.write(
                format == LessonsFormat.JSON
                        ? JsonOutput.readable(JsonWriter.document(lessons, LessonsJson::write))
                        : text(Report.of(lessons)).getBytes(UTF_8));
        return 0;
    }

    /** A log is read more than once, so what comes through a pipe is held. */
    private LogFile open() throws IOException {
        File file = new File(log);
        if (log.equals("-")) {
            return LogFile.of(streams.in().readAllBytes());
        }
        if (!file.exists() || file.isDirectory()) {
            throw new BadFile(log, file.exists() ? "is a folder, not a file" : "no such file");
        }
        if (file.isFile()) {
            return new LogFile(() -> new FileInputStream(file));
        }
        try (InputStream pipe = new BufferedInputStream(new FileInputStream(file))) {
            return LogFile.of(pipe.readAllBytes());
        }
    }

    private void makeFolder() {
        try {
            if (folder != null) {
                Files.createDirectories(folder);
            }
        } catch (IOException e) {
            throw new InputException(
                    InputException.Kind.INVALID, "--out", "\"" + folder + "\" is no folder, and cannot be made one");
        }
    }

    private void refuseToReplace(Path terminal) throws IOException {
        Path written = folder == null ? null : folder.resolve(LearnedFiles.TERMINAL);
        if (written != null && Files.exists(written) && Files.exists(terminal) && Files.isSameFile(written, terminal)) {
            throw new InputException(
                    InputException.Kind.INVALID,
                    "--out",
                    "would replace the terminal file that is read; name another folder");
        }
    }

    private void writeFiles(Lessons lessons) throws IOException {
        if (folder == null) {
            streams.err().println("learn: add --out DIR for the report with charts, a terminal file and a profile");
            return;
        }
        for (Map.Entry<String, byte[]> file : LearnedFiles.of(lessons).entrySet()) {
            String name = folder.resolve(file.getKey()).toString();
            new OutputFile("--out", name).write(file.getValue());
            streams.err().println("learn: wrote " + TextTable.printable(name));
        }
    }

    private static String text(Report report) {
        StringBuilder out = new StringBuilder();
        for (Section section : report.sections()) {
            TextTable.appendParagraphs(out, section.title(), section.paragraphs());
            for (Section.Table table : section.tables()) {
                TextTable lines =
                        new TextTable(table.firstNumeric(), table.headings().toArray(String[]::new));
                table.rows().forEach(row -> lines.add(row.toArray(String[]::new)));
                lines.appendTo(out, "  " + table.caption() + ":");
            }
        }
        return out.toString().stripLeading();
    }
}
