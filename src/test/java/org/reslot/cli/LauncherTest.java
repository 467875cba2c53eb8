package org.reslot.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The launcher in a tiny checkout, with a Maven that counts its builds and a Java that prints its arguments. */
@EnabledOnOs(OS.LINUX)
@Tag("slow")
class LauncherTest {

    @TempDir
    private Path home;

    private Path checkout;
    private Path source;

    @BeforeEach
    void makeCheckout() throws IOException {
        checkout = Files.createDirectories(home.resolve("my checkout"));
        Files.createDirectories(checkout.resolve(".mvn"));
        Files.writeString(checkout.resolve("pom.xml"), "");
        Files.copy(Path.of("reslot"), checkout.resolve("reslot"), StandardCopyOption.COPY_ATTRIBUTES);
        source = Files.writeString(
                Files.createDirectories(checkout.resolve("src/main")).resolve("A.java"), "1");
        Path bin = Files.createDirectories(home.resolve("bin"));
        Files.createSymbolicLink(bin.resolve("reslot"), Path.of("../my checkout/reslot"));
        script(bin.resolve("java"), "pwd; printf '%s\\n' \"$@\"; exit 7");
        script(
                bin.resolve("mvn"),
                "echo built | tee -a \"$JAVA_HOME/builds\"; sleep 0.2\n"
                        + "! grep -q broken src/main/A.java && mkdir -p target/quarkus-app");
    }

    private static void script(Path file, String body) throws IOException {
        assertThat(Files.writeString(file, "#!/bin/sh\n" + body).toFile().setExecutable(true))
                .isTrue();
    }

    private Process start() throws IOException {
        return start("plan", "a day.json");
    }

    private Process start(String... arguments) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(home.resolve("bin/reslot").toString());
        builder.command().addAll(List.of(arguments));
        Map<String, String> environment = builder.environment();
        environment.put("JAVA_HOME", home.toString());
        environment.put("PATH", home.resolve("bin") + ":" + environment.get("PATH"));
        environment.put("JAVA_OPTS", "-Xmx64m -XX:+UseG1GC");
        return builder.directory(home.toFile()).start();
    }

    private static List<String> output(Process process) throws IOException {
        return new String(process.getInputStream().readAllBytes(), UTF_8)
                .lines()
                .toList();
    }

    private int buildsAfterARun() throws IOException, InterruptedException {
        assertThat(start().waitFor()).isEqualTo(7);
        return Files.readAllLines(home.resolve("builds")).size();
    }

    @Test
    void runsFromTheCallersFolderThroughALink() throws IOException {
        assertThat(output(start()))
                .startsWith(home.toRealPath().toString())
                .containsSequence("-Xmx64m", "-XX:+UseG1GC")
                .endsWith("org.reslot.cli.Main", "plan", "a day.json")
                .doesNotContain("built", "-XX:+UseSerialGC");
    }

    @ParameterizedTest
    @CsvSource({
        "plan plain.json, true",
        "plan plain.json --time-limit-ms 1999, true",
        "plan plain.json --time-limit-ms 2000, false",
        "plan --time-limit-ms=5000 plain.json, false",
        "plan long.json, false",
        "plan large.json, false",
        "plan large.json --time-limit-ms 300, true",
        "plan long.json --time-limit-ms 300, true",
        "plan plain.json --terminal=long.json, false",
        "plan -, false",
        "plan - --time-limit-ms 300, true",
        "generate --jobs 5000, true",
        "simulate --jobs 50, false"
    })
    void leavesOutTheOptimisingCompilerForShortWork(String arguments, boolean quickOnly) throws IOException {
        Files.writeString(home.resolve("plain.json"), "{}");
        Files.writeString(home.resolve("large.json"), "{}" + " ".repeat(30_000));
        Files.writeString(home.resolve("long.json"), "{\"solver\": {\"timeLimitMs\": 5000, \"seed\": 1}}");

        List<String> options = output(start(arguments.split(" ")));

        assertThat(options).contains("org.reslot.cli.Main");
        assertThat(options.contains("-XX:TieredStopAtLevel=1")).isEqualTo(quickOnly);
    }

    @Test
    void buildsOnceForTwoFirstRunsAndAgainOnlyAfterAChange() throws IOException, InterruptedException {
        Process other = start();
        assertThat(buildsAfterARun()).isEqualTo(1);
        assertThat(other.waitFor()).isEqualTo(7);
        assertThat(buildsAfterARun()).isEqualTo(1);

        Files.writeString(source, "2");
        assertThat(buildsAfterARun()).isEqualTo(2);
    }

    @Test
    void aFailedBuildRunsNothingAndLeavesNothing() throws IOException, InterruptedException {
        Files.writeString(source, "broken");

        Process process = start();

        assertThat(output(process)).isEmpty();
        assertThat(process.waitFor()).isEqualTo(1);
        assertThat(checkout.resolve(".reslot").toFile().list()).containsExactly("lock");
    }
}
