package org.reslot.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A released commit, taken from the repository's history and compiled. */
final class ReleaseBuild {

    final Path root;

    ReleaseBuild(String commit) throws IOException, InterruptedException {
        root = Path.of("target", "releases", commit).toAbsolutePath();
        if (Files.exists(root.resolve("class-path"))) {
            return;
        }
        Files.createDirectories(root);
        run(Path.of("."), "git", "archive", "--output=" + root.resolve("source.tar"), commit);
        run(root, "tar", "-xf", "source.tar");
        run(
                root,
                "mvn",
                "-B",
                "-ntp",
                "-q",
                "-Dquick",
                "-Dmaven.test.skip=true",
                "compile",
                "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:build-classpath",
                "-Dmdep.outputFile=class-path");
    }

    Path classes() {
        return root.resolve("target/classes");
    }

    /** What the release's command line prints. */
    String reslot(String... arguments) throws IOException, InterruptedException {
        return launch(Main.class.getName(), arguments);
    }

    int exitCode(String... arguments) throws IOException, InterruptedException {
        return new ProcessBuilder(command(Main.class.getName(), arguments))
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start()
                .waitFor();
    }

    /** What a class or a source file prints on the release's classes. */
    String launch(String main, String... arguments) throws IOException, InterruptedException {
        return run(root, command(main, arguments));
    }

    private String[] command(String main, String... arguments) throws IOException {
        String classPath = classes() + File.pathSeparator + Files.readString(root.resolve("class-path"));
        List<String> command = new ArrayList<>(List.of(java(), "-XX:TieredStopAtLevel=1", "-cp", classPath, main));
        command.addAll(List.of(arguments));
        return command.toArray(String[]::new);
    }

    /** The packages and top-level types that the release itself marks, so that a later mark frees nothing. */
    List<String> internalNames() throws IOException {
        Path source = root.resolve("src/main/java");
        List<String> names = new ArrayList<>();
        try (Stream<Path> files = Files.walk(source)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                if (Files.readAllLines(file).contains("@Internal")) {
                    names.add(source.relativize(file)
                            .toString()
                            .replace(File.separatorChar, '.')
                            .replaceFirst("(\\.package-info)?\\.java$", ""));
                }
            }
        }
        return names;
    }

    static String java() {
        return Path.of(System.getProperty("java.home"), "bin", "java").toString();
    }

    /** Runs a command that must succeed, and returns its standard output. */
    static String run(Path folder, String... command) throws IOException, InterruptedException {
        Path out = Files.createTempFile("reslot", ".out");
        Path err = Files.createTempFile("reslot", ".err");
        try {
            int exit = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectOutput(out.toFile())
                    .redirectError(err.toFile())
                    .start()
                    .waitFor();
            assertThat(exit)
                    .as("%s%n%s%s", command[0], Files.readString(out), Files.readString(err))
                    .isZero();
            return Files.readString(out);
        } finally {
            Files.delete(out);
            Files.delete(err);
        }
    }
}
