package org.reslot.bench;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.runner.RunnerException;
import org.reslot.bench.history.AgainstRelease;
import org.reslot.bench.milp.MilpContender;
import org.reslot.bench.race.Case;
import org.reslot.bench.race.CaseFile;
import org.reslot.bench.race.Contender;
import org.reslot.bench.race.Reslot;
import org.reslot.bench.report.Results;
import org.reslot.bench.timefold.TimefoldContender;
import org.reslot.domain.Algorithm;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The command behind bench/run. */
@Command(
        name = "bench/run",
        description = "Measures Reslot beside general solvers. See docs/benchmarks.md.",
        sortOptions = false,
        showDefaultValues = true,
        usageHelpWidth = 110)
public final class Benchmarks implements Callable<Integer> {

    private enum BenchSection {
        RACE,
        MIXED,
        ABLATION,
        LIMITS,
        SCALE,
        JMH,
        RELEASE,
        BEST
    }

    /** What --quick stands for. Options that are given take the place of these. */
    private static final List<String> QUICK = List.of(
            "--sections=race",
            "--cases=" + Headline.ALL.stream().map(Headline::caseName).collect(Collectors.joining(",")),
            "--solvers=dcqga,timefold,highs,highs-staged",
            "--peer-seconds=5",
            "--warm-up=10");

    private static final Path ROOT = Path.of(System.getProperty("reslot.root", "."));

    @Spec
    private CommandLine.Model.CommandSpec spec;

    @Parameters(
            arity = "0..1",
            paramLabel = "FOLDER",
            description =
                    "Cases, each a NAME.best.json with its snapshot NAME.json or its recipe (default: bench/cases, and bench/mixed for the sections mixed and ablation).")
    private @Nullable Path givenFolder;

    @Option(
            names = "--sections",
            split = ",",
            paramLabel = "NAME",
            defaultValue = "race,mixed,ablation,limits,scale,jmh",
            description =
                    "What to measure. There are also release, which times an earlier commit beside the working tree, and best, which finds and stores the best known plans.")
    private List<BenchSection> sections;

    @Option(names = "--cases", split = ",", paramLabel = "NAME", description = "Only these cases of the folder.")
    private @Nullable List<String> caseNames;

    @Option(
            names = "--solvers",
            split = ",",
            paramLabel = "NAME",
            defaultValue = "dcqga,dcqga-plain,ga,tabu,fcfs,timefold,highs,highs-staged",
            description = "Who races. There are also scip and scip-staged.")
    private List<String> solverNames;

    @Option(names = "--seeds", paramLabel = "N", defaultValue = "10", description = "Runs of each solver on each case.")
    private int seeds;

    @Option(
            names = "--peer-cap",
            paramLabel = "TIMES",
            defaultValue = "10",
            description = "A peer's time for one run, as a multiple of the case's limit.")
    private double peerCap;

    @Option(
            names = "--peer-seconds",
            paramLabel = "S",
            defaultValue = "20",
            description = "A peer starts no further seed on a case after this long.")
    private double peerSeconds;

    @Option(
            names = "--warm-up",
            paramLabel = "S",
            defaultValue = "15",
            description = "Seconds of unmeasured runs for each solver.")
    private double warmUpSeconds;

    @Option(
            names = "--sizes",
            split = ",",
            paramLabel = "N",
            defaultValue = "5000,10000,20000,50000",
            description = "Appointments in the scale test.")
    private List<Integer> sizes;

    @Option(
            names = "--against",
            paramLabel = "COMMIT",
            defaultValue = "640bdda",
            description = "The commit of the section release.")
    private String against;

    @Option(
            names = "--best-seconds",
            paramLabel = "S",
            defaultValue = "600",
            description = "The most that the section best spends on one case.")
    private double bestSeconds;

    @Option(
            names = "--prover",
            paramLabel = "NAME",
            defaultValue = "highs",
            description = "Who searches in the section best: highs or dcqga.")
    private BestKnown.Prover prover;

    @Option(names = "--quick", description = "Only the README's rows: a shorter race of dcqga and the general solvers.")
    private boolean quick;

    @Option(names = "--out", paramLabel = "FOLDER", description = "Where the tables, CSV files and charts go.")
    private Path out = ROOT.resolve("bench/target/results");

    @Option(names = "--help", usageHelp = true, description = "Shows this.")
    boolean help;

    public static void main(String[] args) {
        System.exit(new CommandLine(new Benchmarks())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionExceptionHandler((e, command, parsed) -> {
                    if (!(e instanceof IOException)) {
                        throw e;
                    }
                    command.getErr().println("bench/run: " + e.getMessage());
                    return CommandLine.ExitCode.USAGE;
                })
                .execute(expanded(args)));
    }

    private static String[] expanded(String[] args) {
        List<String> given = Stream.of(args).map(arg -> arg.split("=", 2)[0]).toList();
        Stream<String> implied = given.contains("--quick")
                ? QUICK.stream().filter(option -> !given.contains(option.split("=", 2)[0]))
                : Stream.empty();
        return Stream.concat(implied, Stream.of(args)).toArray(String[]::new);
    }

    @Override
    public Integer call() throws IOException, InterruptedException, RunnerException {
        if (seeds < 1 || !(peerCap >= 1) || sizes.stream().anyMatch(size -> size < 1)) {
            throw refusal("--seeds, --peer-cap and --sizes must be at least 1");
        }
        List<Contender> contenders = contenders();
        for (BenchSection section : sections) {
            Results results = new Results(out, section.name().toLowerCase(Locale.ROOT));
            boolean isMixed = section == BenchSection.MIXED || section == BenchSection.ABLATION;
            Path folder = requireNonNullElse(givenFolder, ROOT.resolve(isMixed ? "bench/mixed" : "bench/cases"));
            switch (section) {
                case RACE -> Race.run(settings(folder, contenders), results);
                case MIXED -> ManyDays.run(settings(folder, contenders), results);
                case ABLATION -> Ablation.run(settings(folder, contenders), results);
                case LIMITS -> Overshoot.run(settings(folder, contenders), results);
                case SCALE -> Scale.run(sizes, results);
                case JMH -> Microbenchmark.run(results);
                case RELEASE -> AgainstRelease.run(ROOT, against, cases(folder), seeds, warmUpSeconds, results);
                case BEST -> BestKnown.run(files(folder, true), prover, bestSeconds, results);
            }
        }
        System.err.println("The results are in " + out);
        return 0;
    }

    private BenchSettings settings(Path folder, List<Contender> contenders) throws IOException {
        return new BenchSettings(cases(folder), contenders, seeds, peerCap, peerSeconds, warmUpSeconds, quick);
    }

    private List<Case> cases(Path folder) throws IOException {
        List<Case> cases = new ArrayList<>();
        for (CaseFile file : files(folder, false)) {
            cases.add(file.solved());
        }
        return cases;
    }

    /** Smallest first. */
    private List<CaseFile> files(Path folder, boolean alsoUnsolved) throws IOException {
        if (!Files.isDirectory(folder)) {
            throw refusal(folder + " is not a folder");
        }
        List<String> names = CaseFile.names(folder, alsoUnsolved);
        if (names.isEmpty()) {
            throw refusal(folder + " has no NAME.best.json; --sections best makes one for each snapshot NAME.json");
        }
        List<CaseFile> files = new ArrayList<>();
        for (String name : caseNames == null ? names : named(names, each -> each, caseNames, "case")) {
            files.add(new CaseFile(folder, name));
        }
        files.sort(Comparator.comparingInt(CaseFile::size));
        return files;
    }

    private List<Contender> contenders() {
        List<Contender> all = new ArrayList<>();
        Stream.of(Algorithm.values()).map(Reslot::of).forEach(all::add);
        all.add(new TimefoldContender());
        all.addAll(List.of(MilpContender.values()));
        return named(all, Contender::label, solverNames, "solver");
    }

    private <T> List<T> named(List<T> all, Function<T, String> name, List<String> wanted, String kind) {
        List<String> known = all.stream().map(name).toList();
        for (String one : wanted) {
            if (!known.contains(one)) {
                throw refusal("There is no " + kind + " " + one + ". There are: " + String.join(", ", known));
            }
        }
        return all.stream().filter(each -> wanted.contains(name.apply(each))).toList();
    }

    private ParameterException refusal(String message) {
        return new ParameterException(spec.commandLine(), message);
    }
}
