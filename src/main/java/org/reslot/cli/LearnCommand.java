package org.reslot.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.reslot.domain.InputException;
import org.reslot.format.Bodies;
import org.reslot.format.JsonOutput;
import org.reslot.format.json.Fields;
import org.reslot.format.json.JsonWriter;
import org.reslot.format.log.LogFile;
import org.reslot.format.log.LogSelection;
import org.reslot.format.log.LogTerminal;
import org.reslot.format.text.BadValue;
import org.reslot.learning.Learner;
import org.reslot.learning.advice.GateToday;
import org.reslot.learning.advice.GateWay;
import org.reslot.learning.advice.Savings;
import org.reslot.learning.history.History;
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
            "--column also takes site, loadType, trailer, replacedBy, event and eventTime.",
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
            description = "Trucks that may meet a long queue when every place is booked (default: ${DEFAULT-VALUE}).")
    private double risk = Learner.USUAL_RISK;

    @Option(
            names = "--window-minutes",
            paramLabel = "MINUTES",
            description = "The length of a window that has no end in the log (default: the step between booked times).")
    private @Nullable Integer windowMinutes;

    @Option(
            names = "--by",
            paramLabel = "HEADING",
            description = "Split the rates by this column, or by weekday, week or month. May be repeated.")
    private List<String> by = new ArrayList<>();

    @Option(
            names = "--where",
            paramLabel = "HEADING=VALUE",
            description = "Learn only from rows with this value, such as Site=North. May be repeated.")
    private List<String> where = new ArrayList<>();

    @Option(
            names = "--from",
            paramLabel = "DATE",
            description = "The first booked date to learn from, such as 2026-03-01.")
    private @Nullable String from;

    @Option(names = "--to", paramLabel = "DATE", description = "The last.")
    private @Nullable String to;

    @Option(
            names = "--gate-today",
            paramLabel = "POLICY",
            description =
                    "How your gate treats late trucks now: open, strict, gate-only, standby or fcfs (default: as the log shows).")
    private @Nullable String gateToday;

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
        Learner.Options options =
                new Learner.Options(risk, selection(), parsed("--gate-today", gateToday, GateWay::named));
        InputFile terminalFile = input.terminalFile(streams);
        LogTerminal terminal = terminalFile.parse(bytes -> new LogTerminal(
                Fields.ofDocument(Bodies.unzipped(bytes)), input.readOptions(), input.overrides(), windowMinutes));
        LogFile file = open();
        makeFolder();
        refuseToReplace(Path.of(terminalFile.name()));
        Lessons lessons;
        try {
            lessons =
                    Learner.learn(file, terminal, options, step -> streams.err().println("learn: " + step));
        } catch (InputException e) {
            throw new BadFile(log.equals("-") ? "standard input" : log, e);
        }
        suggestOptions(lessons);
        writeFiles(lessons);
        streams.write(
                format == LessonsFormat.JSON
                        ? JsonOutput.readable(JsonWriter.document(lessons, LessonsJson::write))
                        : text(Report.of(lessons)).getBytes(UTF_8));
        return 0;
    }

    private LogSelection selection() {
        Map<String, List<String>> values = new LinkedHashMap<>();
        for (String condition : where) {
            String[] parts = condition.split("=", 2);
            if (parts.length < 2) {
                throw new ParameterException(spec.commandLine(), "--where must be HEADING=VALUE, such as Site=North.");
            }
            values.computeIfAbsent(parts[0], heading -> new ArrayList<>()).add(parts[1]);
        }
        return new LogSelection(
                by, values, parsed("--from", from, LogSelection::date), parsed("--to", to, LogSelection::date));
    }

    private <T> @Nullable T parsed(String option, @Nullable String text, Function<String, T> parser) {
        try {
            return text == null ? null : parser.apply(text);
        } catch (BadValue e) {
            throw new ParameterException(spec.commandLine(), option + ": " + e.reason() + ".");
        }
    }

    /** The report names no option, since it is for a manager. */
    private void suggestOptions(Lessons lessons) {
        History history = lessons.history();
        if (history.sites().size() > 1) {
            String site = history.log().groupings().get(0).heading() + "="
                    + history.sites().get(0);
            streams.err()
                    .println("learn: for quotas and savings, choose a site, as with --where \""
                            + TextTable.printable(site) + "\"");
        }
        if (history.log().header().columns().stream()
                .anyMatch(column -> column.isGuessed() || column.looksDeciding())) {
            streams.err().println("learn: if a column is misread, say what it holds with --column HEADING=FIELD");
        }
        Savings savings = lessons.savings();
        if (savings != null && savings.today().source() == GateToday.Source.ASSUMED) {
            streams.err().println("learn: say how your gate treats late trucks with --gate-today");
        }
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
