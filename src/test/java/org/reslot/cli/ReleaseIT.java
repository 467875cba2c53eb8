package org.reslot.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.reslot.JavaApi;
import org.reslot.days.DaysOfARelease;
import org.reslot.jobs.FolderStore;
import org.reslot.jobs.Job;
import org.reslot.jobs.JobWorker;
import org.reslot.jobs.Jobs;
import org.reslot.learning.MadeUpLog;
import org.reslot.planning.Planner;

/** What was written against a release, or stored by it, still works. This needs the repository's history. */
@Timeout(600)
class ReleaseIT {

    private static final ObjectMapper JSON = new ObjectMapper();
    private static final String OPENAPI = "src/main/resources/META-INF/openapi.json";

    private static final String FIRST = "c251b25";
    private static final String LATEST = "640bdda";

    @TempDir
    Path folder;

    @Nested
    class LiveDays extends DaysOfARelease {
        @Override
        protected String runOnTheRelease(Path source, String... arguments) throws Exception {
            return new ReleaseBuild(LATEST).launch(source.toAbsolutePath().toString(), arguments);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {FIRST, LATEST})
    void publicClassesKeepTheirNamesAndSignatures(String commit) throws Exception {
        ReleaseBuild release = new ReleaseBuild(commit);
        List<String> excluded = new ArrayList<>(release.internalNames());
        if (!excluded.isEmpty()) {
            excluded.add("@org.reslot.domain.Internal");
        }
        // Public only by default, inside an interface that no other package could see.
        excluded.add("org.reslot.format.Table$Row");
        Path classes = Path.of(
                Main.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        String report = ReleaseBuild.run(
                Path.of("."),
                ReleaseBuild.java(),
                "-jar",
                "target/test-tools/japicmp.jar",
                "--old",
                jar(release.classes(), "old.jar").toString(),
                "--new",
                jar(classes, "new.jar").toString(),
                "--exclude",
                String.join(";", excluded),
                "--exclude-exclusively",
                "--ignore-missing-classes",
                "--only-incompatible");
        assertThat(report).contains("No changes.");
    }

    @Test
    void theListOfLeaksHasOnlyThoseThatWereReleased() throws Exception {
        assertThat(new JavaApi(new ReleaseBuild(LATEST).classes()).leaks()).containsAll(JavaApi.listed(JavaApi.LEAKS));
    }

    @ParameterizedTest
    @ValueSource(strings = {FIRST, LATEST})
    void commandsKeepTheirExitCodes(String commit) throws Exception {
        ReleaseBuild release = new ReleaseBuild(commit);
        String day = release.root.resolve("examples/small-day.json").toString();
        String notADay = store("broken.json", "{\"windows\": 7}");

        // The day has a late truck, so leaving everyone where they are breaks a rule.
        String nobodyMoves = store("nobody.json", "{\"assignments\": []}");
        for (List<String> call : List.of(
                List.of("plan", notADay),
                List.of("plan", day, "--no-such-flag"),
                List.of("evaluate", day, nobodyMoves, "--check"))) {
            String[] arguments = call.toArray(String[]::new);
            assertThat(exitCode(new ByteArrayOutputStream(), new StringWriter(), arguments))
                    .as("%s", call)
                    .isEqualTo(release.exitCode(arguments))
                    .isEqualTo(call.contains("--check") ? 3 : 2);
        }
    }

    @ParameterizedTest
    @CsvSource({
        FIRST + ", plan evaluate serve generate simulate experiments",
        LATEST + ", plan evaluate serve generate simulate experiments learn"
    })
    void commandsKeepTheirFlags(String commit, String commands) throws Exception {
        for (String command : commands.split(" ")) {
            List<String> released = matches("--[a-z][a-z-]+", new ReleaseBuild(commit).reslot(command, "--help"));
            assertThat(released).hasSizeGreaterThan(2);
            assertThat(matches("--[a-z][a-z-]+", reslot(command, "--help")))
                    .as(command)
                    .containsAll(released);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {FIRST, LATEST})
    void theApiKeepsItsRoutesFieldsAndCodes(String commit) throws Exception {
        ReleaseBuild release = new ReleaseBuild(commit);

        JsonNode released = JSON.readTree(release.root.resolve(OPENAPI).toFile());
        JsonNode current = JSON.readTree(Path.of(OPENAPI).toFile());
        Set<String> promised = OpenApiSurface.of(released);
        assertThat(promised).hasSizeGreaterThan(300);
        promised.removeAll(OpenApiSurface.of(current));
        assertThat(promised).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {FIRST, LATEST})
    void terraformKeepsItsVariablesAndOutputsAndDemandsNoNewOnes(String commit) throws Exception {
        ReleaseBuild release = new ReleaseBuild(commit);

        Map<String, String> released = terraformBlocks(release.root);
        Map<String, String> current = terraformBlocks(Path.of("."));
        assertThat(released).hasSizeGreaterThan(20);
        assertThat(current).containsKeys(released.keySet().toArray(String[]::new));
        current.forEach((name, body) -> {
            if (name.startsWith("variable") && !hasDefault(body)) {
                assertThat(released).containsKey(name);
                assertThat(hasDefault(released.get(name))).as(name).isFalse();
            }
        });
    }

    @ParameterizedTest
    @CsvSource({FIRST + ", tight", FIRST + ", outage", LATEST + ", outage"})
    void storedSnapshotsAndPlansOpenWholeAndAnswersKeepTheirFields(String commit, String kind) throws Exception {
        ReleaseBuild release = new ReleaseBuild(commit);

        String snapshot = store("day.json", release.reslot("generate", "--jobs", "200", "--kind", kind));
        String plan = store("plan.json", release.reslot("plan", snapshot, "--format", "json"));
        JsonNode released = JSON.readTree(Path.of(plan).toFile());

        JsonNode answer = JSON.readTree(reslot("plan", snapshot, "--format", "json"));
        assertThat(fieldsOf(answer)).containsAll(fieldsOf(released));
        assertThat(answer.get("assignments").findValuesAsText("appointment"))
                .isEqualTo(released.get("assignments").findValuesAsText("appointment"));

        JsonNode evaluation = JSON.readTree(reslot("evaluate", snapshot, plan, "--format", "json"));
        assertThat(fieldsOf(evaluation))
                .containsAll(fieldsOf(JSON.readTree(release.reslot("evaluate", snapshot, plan, "--format", "json"))));
        assertThat(evaluation.at("/cost/unplaced")).isEqualTo(released.at("/cost/unplaced"));
        assertThat(evaluation.at("/cost/surcharge")).isEqualTo(released.at("/cost/surcharge"));
    }

    @ParameterizedTest
    @CsvSource({FIRST + ", bookings.csv", FIRST + ", bookings.xlsx", LATEST + ", bookings.xlsx"})
    void storedTerminalFilesOpenAndTheCsvKeepsItsColumns(String commit, String sheet) throws Exception {
        ReleaseBuild release = new ReleaseBuild(commit);

        Path examples = release.root.resolve("examples");
        String[] arguments = {
            "plan", examples.resolve(sheet).toString(),
            "--terminal", examples.resolve("terminal.json").toString(),
            "--format", "csv"
        };
        List<String> released = release.reslot(arguments).lines().toList();
        List<String> current = reslot(arguments).lines().toList();
        assertThat(current).hasSameSizeAs(released);
        assertThat(current.get(0)).startsWith(released.get(0));
    }

    @ParameterizedTest
    @ValueSource(strings = {FIRST, LATEST})
    void simulationsKeepTheirFields(String commit) throws Exception {
        ReleaseBuild release = new ReleaseBuild(commit);

        String[] arguments = {"simulate", "--jobs", "50", "--days", "2", "--format", "json"};
        assertThat(fieldsOf(JSON.readTree(reslot(arguments))))
                .containsAll(fieldsOf(JSON.readTree(release.reslot(arguments))));
    }

    @ParameterizedTest
    @ValueSource(strings = {FIRST, LATEST})
    void storedJobsAreFoundAndThoseThatWaitAreDone(String commit) throws Exception {
        ReleaseBuild release = new ReleaseBuild(commit);
        Path day = release.root.resolve("examples/small-day.json");
        Path data = folder.resolve("data");
        String program = Path.of("src/test/resources/release/StoreJobs.java")
                .toAbsolutePath()
                .toString();
        List<String> ids =
                release.launch(program, data.toString(), day.toString()).lines().toList();

        FolderStore store = new FolderStore(data);
        Jobs jobs = new Jobs(store, id -> {}, Clock.systemUTC(), Duration.ofDays(1));
        Job done = jobs.submit(Files.readAllBytes(day), null, "done");
        Job waiting = jobs.submit(Files.readAllBytes(day), null, "waiting");
        assertThat(List.of(done.id().value(), waiting.id().value())).isEqualTo(ids);
        assertThat(jobs.find(done.id()).status()).isEqualTo(Job.Status.DONE);
        assertThat(jobs.find(waiting.id()).status()).isEqualTo(Job.Status.QUEUED);

        new JobWorker(store, Planner.system()).run(waiting.id(), 1000);
        assertThat(jobs.find(waiting.id()).status()).isEqualTo(Job.Status.DONE);
    }

    @Test
    void whatLearnWroteOpensAndItsAnswerKeepsItsFields() throws Exception {
        ReleaseBuild release = new ReleaseBuild(LATEST);
        MadeUpLog madeUp = new MadeUpLog();
        madeUp.days = 8;
        String log = store("log.csv", madeUp.csv());
        Path lessons = folder.resolve("lessons");

        String released = release.reslot("learn", log, "--format", "json", "--out", lessons.toString());
        assertThat(fieldsOf(JSON.readTree(reslot("learn", log, "--format", "json"))))
                .containsAll(fieldsOf(JSON.readTree(released)));

        String today = store("today.csv", "Booking,Date,Slot\nB1,2026-03-02,07:00\n");
        String terminal = lessons.resolve("terminal.json").toString();
        String profile = lessons.resolve("profile.json").toString();
        assertThat(reslot(
                        "simulate", today, "--terminal", terminal, "--now", "2026-03-02T05:00Z", "--profile", profile))
                .startsWith("1 booking");
    }

    private static String reslot(String... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        StringWriter err = new StringWriter();
        int exit = exitCode(out, err, arguments);
        assertThat(exit).as(err.toString()).isZero();
        return out.toString(UTF_8);
    }

    private static int exitCode(ByteArrayOutputStream out, StringWriter err, String... arguments) {
        Streams streams = new Streams(InputStream.nullInputStream(), out, new PrintWriter(err, true), false);
        return Main.run(streams, new Planner(Clock.systemUTC(), () -> 0, 1), arguments);
    }

    private String store(String name, String content) throws IOException {
        return Files.writeString(folder.resolve(name), content).toString();
    }

    private Path jar(Path classes, String name) {
        Path jar = folder.resolve(name);
        int exit = ToolProvider.findFirst("jar")
                .orElseThrow()
                .run(System.out, System.err, "--create", "--file=" + jar, "-C", classes.toString(), "org");
        assertThat(exit).isZero();
        return jar;
    }

    private static List<String> matches(String regex, String text) {
        return Pattern.compile(regex)
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .toList();
    }

    /** Each value's path and type, with a list's items taken as one. */
    private static Set<String> fieldsOf(JsonNode node) {
        Set<String> fields = new TreeSet<>();
        if (node.isArray()) {
            node.forEach(item -> fieldsOf(item).forEach(field -> fields.add("[]" + field)));
        } else if (node.isObject()) {
            node.properties()
                    .forEach(own -> fieldsOf(own.getValue()).forEach(field -> fields.add("." + own.getKey() + field)));
        } else if (!node.isNull()) {
            fields.add(": " + node.getNodeType());
        }
        return fields;
    }

    private static Map<String, String> terraformBlocks(Path root) throws IOException {
        Pattern block =
                Pattern.compile("^((?:variable|output) \"\\w+\") \\{(.*?)^}", Pattern.MULTILINE | Pattern.DOTALL);
        Map<String, String> blocks = new TreeMap<>();
        try (Stream<Path> files = Files.list(root.resolve("terraform"))) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".tf")).toList()) {
                block.matcher(Files.readString(file)).results().forEach(own -> blocks.put(own.group(1), own.group(2)));
            }
        }
        return blocks;
    }

    private static boolean hasDefault(String variable) {
        return !matches("(?m)^ {2}default +=", variable).isEmpty();
    }
}
