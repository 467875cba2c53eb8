package org.reslot.cli;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.equalTo;

import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.reslot.api.Samples;
import org.reslot.lambda.support.TestEvents;
import org.reslot.manual.Archive;
import org.reslot.manual.Manual;

/** What infra/archive.sh built, unpacked outside the checkout, with this system's launcher and no Maven at hand. */
@Timeout(300)
class ArchiveIT {
    private static final String KEY = "office-key";
    private static final String DAY = "/v1/days/monday";

    @TempDir
    static Path office;

    private static Path home;

    private Process server;
    private String address;

    private record Result(int exitCode, String output, String errors) {}

    @BeforeAll
    static void unpack() throws IOException {
        home = Archive.unpackInto(office.resolve("Program Files (x86)"));
    }

    /** Killed, as a power cut or Task Scheduler would. */
    @AfterEach
    void kill() {
        if (server != null) {
            List<ProcessHandle> processes = Stream.concat(server.descendants(), Stream.of(server.toHandle()))
                    .toList();
            processes.forEach(ProcessHandle::destroyForcibly);
            processes.forEach(process -> process.onExit().join());
        }
    }

    @Test
    void plansASheetAndKnowsItsVersion() throws Exception {
        Files.copy(home.resolve("examples/bookings.xlsx"), office.resolve("my bookings.xlsx"));

        Result plan =
                run(Map.of(), "plan", "my bookings.xlsx", "--quota=3", "--time-zone=Europe/Berlin", "--now=07:40");

        assertThat(plan.exitCode()).as(plan.errors()).isZero();
        assertThat(Samples.object(plan.output()).at("/summary/moved").asInt()).isPositive();
        assertThat(run(Map.of(), "plan", "missing.csv").exitCode()).isEqualTo(2);
        assertThat(run(Map.of(), "--version").output().strip())
                .isEqualTo(home.getFileName().toString().replace("reslot-", "Reslot "));
    }

    @Test
    void holdsTheManualWithWorkingLinks() throws IOException {
        Manual manual = new Manual(home);

        assertThat(manual.guides()).isNotEmpty().isEqualTo(new Manual(Path.of("")).guides());
        assertThat(manual.brokenLinks()).isEmpty();
        assertThat(manual.brokenMentions()).isEmpty();
    }

    @Test
    void saysThatJavaIsMissing() throws Exception {
        Result result = run(Map.of("JAVA_HOME", office.toString()), "--version");

        assertThat(result.exitCode()).isEqualTo(1);
        assertThat(result.errors()).contains("Java 17 or later is needed");
    }

    @Test
    void listsEveryLibraryInItsBillOfMaterials() throws IOException {
        JsonNode components =
                TestEvents.read(Files.readAllBytes(home.resolve("bom.json"))).required("components");
        List<String> listed = components
                .valueStream()
                .map(it -> it.get("group").asText() + "." + it.get("name").asText() + "-"
                        + it.get("version").asText())
                .toList();

        assertThat(filesIn(home.resolve("lib/lib/main"), ".*\\.jar"))
                .isNotEmpty()
                .allMatch(jar -> listed.stream().anyMatch(jar.getFileName().toString()::startsWith));
    }

    @Test
    void servesALiveDayPassesItsCheckAndCarriesOnFromABackup() throws Exception {
        serve("data");
        call().body(TestEvents.day("monday")).put(address + DAY).then().statusCode(200);

        Result check = run(Map.of(), "check", address);
        assertThat(new CheckRun(check.exitCode(), check.output()).parts("ok"))
                .as(check.output() + check.errors())
                .containsExactly("connection", "access", "plan", "job", "live day", "polls", "driver's link", "page");
        assertThat(check.exitCode()).isZero();
        CheckRun wrongKey = CheckRun.of(Map.of("RESLOT_API_KEY", "other"), () -> {}, address);
        assertThat(wrongKey.parts("FAILED")).containsExactly("access");
        assertThat(wrongKey.output()).contains("Set RESLOT_API_KEY");

        kill();
        try (Stream<Path> files = Files.walk(office.resolve("data"))) {
            for (Path file : files.toList()) {
                Files.copy(
                        file,
                        office.resolve("backup").resolve(office.resolve("data").relativize(file)));
            }
        }
        serve("backup");

        call().get(address + DAY + "/changes?after=0").then().body("changes[0].window", equalTo("W3"));
        call().body("{\"events\": [{\"type\": \"CANCEL\", \"appointment\": \"punctual\"}]}")
                .post(address + DAY + "/events")
                .then()
                .statusCode(200)
                .body("revision", equalTo(2));
    }

    private void serve(String folder) throws IOException, InterruptedException {
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        address = "http://127.0.0.1:" + port;
        Path log = office.resolve(folder + ".log");
        server = launcher(Map.of(), "serve", "--port=" + port, "--data-dir", folder, "--driver-links", address)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        while (!Files.readString(log).contains("listening on " + address)) {
            assertThat(server.isAlive()).as(Files.readString(log)).isTrue();
            Thread.sleep(100);
        }
    }

    private static Result run(Map<String, String> settings, String... arguments)
            throws IOException, InterruptedException {
        Path output = office.resolve("output");
        Path errors = office.resolve("errors");
        int exitCode = launcher(settings, arguments)
                .redirectOutput(output.toFile())
                .redirectError(errors.toFile())
                .start()
                .waitFor();
        return new Result(exitCode, Files.readString(output), Files.readString(errors));
    }

    private static ProcessBuilder launcher(Map<String, String> settings, String... arguments) {
        boolean isWindows = OS.WINDOWS.isCurrentOs();
        List<String> command = new ArrayList<>(
                isWindows
                        ? List.of(
                                "cmd", "/c", "call", home.resolve("reslot.cmd").toString())
                        : List.of(home.resolve("reslot").toString()));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command).directory(office.toFile());
        Map<String, String> environment = builder.environment();
        if (!isWindows) {
            environment.clear();
            environment.put("PATH", toolsOfAnyUnix().toString());
        }
        environment.put("JAVA_HOME", System.getProperty("java.home"));
        environment.put("RESLOT_API_KEY", KEY);
        environment.putAll(settings);
        return builder;
    }

    private static Path toolsOfAnyUnix() {
        Path bin = office.resolve("bin");
        try {
            if (!Files.exists(bin)) {
                Files.createDirectory(bin);
                for (String tool : List.of("dirname", "sed")) {
                    Files.copy(Path.of("/usr/bin", tool), bin.resolve(tool), StandardCopyOption.COPY_ATTRIBUTES);
                }
            }
            return bin;
        } catch (IOException e) {
            throw new AssertionError(e);
        }
    }

    private static List<Path> filesIn(Path folder, String names) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.getFileName().toString().matches(names))
                    .toList();
        }
    }

    private static RequestSpecification call() {
        return given().contentType("application/json").header("Authorization", "Bearer " + KEY);
    }
}
