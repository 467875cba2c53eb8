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
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.reslot.planning.Planner;

/** What was written against a release, or stored by it, still works. This needs the repository's history. */
@Timeout(600)
class ReleaseIT {

    private static final ObjectMapper JSON = new ObjectMapper();
    private static final String OPENAPI = "src/main/resources/META-INF/openapi.json";

    private static ReleaseBuild release;

    @TempDir
    Path folder;

    @BeforeAll
    @Timeout(600)
    static void build() throws Exception {
        release = new ReleaseBuild("c251b25");
    }

    @Test
    void publicClassesKeepTheirNamesAndSignatures() throws Exception {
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
                // Public only by default, inside an interface that no other package could see.
                "--exclude",
                "org.reslot.format.Table$Row",
                "--ignore-missing-classes",
                "--only-incompatible");
        assertThat(report).contains("No changes.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"plan", "evaluate", "serve", "generate", "simulate", "experiments"})
    void commandsKeepTheirFlags(String command) throws Exception {
        List<String> released = matches("--[a-z][a-z-]+", release.reslot(command, "--help"));
        assertThat(released).hasSizeGreaterThan(2);
        assertThat(matches("--[a-z][a-z-]+", reslot(command, "--help"))).containsAll(released);
    }

    @Test
    void theApiKeepsItsRoutesFieldsAndCodes() throws IOException {
        JsonNode released = JSON.readTree(release.root.resolve(OPENAPI).toFile());
        JsonNode current = JSON.readTree(Path.of(OPENAPI).toFile());
        Set<String> promised = OpenApiSurface.of(released);
        assertThat(promised).hasSizeGreaterThan(300);
        promised.removeAll(OpenApiSurface.of(current));
        assertThat(promised).isEmpty();
    }

    @Test
    void terraformKeepsItsVariablesAndOutputsAndDemandsNoNewOnes() throws IOException {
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
    @ValueSource(strings = {"tight", "outage"})
    void storedSnapshotsAndPlansOpenWholeAndAnswersKeepTheirFields(String kind) throws Exception {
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
    @ValueSource(strings = {"bookings.csv", "bookings.xlsx"})
    void storedTerminalFilesOpenAndTheCsvKeepsItsColumns(String sheet) throws Exception {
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

    @Test
    void simulationsKeepTheirFields() throws Exception {
        String[] arguments = {"simulate", "--jobs", "50", "--days", "2", "--format", "json"};
        assertThat(fieldsOf(JSON.readTree(reslot(arguments))))
                .containsAll(fieldsOf(JSON.readTree(release.reslot(arguments))));
    }

    private static String reslot(String... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        StringWriter err = new StringWriter();
        Streams streams = new Streams(InputStream.nullInputStream(), out, new PrintWriter(err, true), false);
        int exit = Main.run(streams, new Planner(Clock.systemUTC(), () -> 0, 1), arguments);
        assertThat(exit).as(err.toString()).isZero();
        return out.toString(UTF_8);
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
