package org.reslot.bench.history;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** Builds a commit from the repository's history. */
final class CommitBuild {

    private CommitBuild() {}

    /** A {@link Probe} compiled against the commit's sources, in a folder that lasts for this run under {@code work}. */
    @SuppressWarnings("unchecked") // The probe's class is another loader's, so only its interface can be named.
    static BiFunction<byte[], long[], List<double[]>> probe(Path root, String commit, Path work)
            throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory(work, "commit").toAbsolutePath();
        Path archive = folder.resolve("sources.zip");
        run(root, "git", "archive", "--output=" + archive, "--end-of-options", commit, "src/main");
        run(folder, tool("jar"), "xf", archive.toString());
        List<String> libraries = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .filter(entry -> entry.endsWith(".jar"))
                .toList();
        Path probe = root.toAbsolutePath()
                .resolve("bench/src/main/java/" + Probe.class.getName().replace('.', '/') + ".java");
        run(
                folder,
                tool("javac"),
                "-proc:none",
                "-nowarn",
                "-encoding",
                "UTF-8",
                "-d",
                "classes",
                "-sourcepath",
                "src/main/java",
                "-cp",
                String.join(File.pathSeparator, libraries),
                probe.toString());
        try (Stream<Path> files = Files.walk(folder)) {
            files.forEach(file -> file.toFile().deleteOnExit());
        }
        List<URL> urls = new ArrayList<>();
        for (String entry : Stream.concat(Stream.of("classes", "src/main/resources"), libraries.stream())
                .toList()) {
            urls.add(folder.resolve(entry).toUri().toURL());
        }
        ClassLoader loader = new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
        try {
            return (BiFunction<byte[], long[], List<double[]>>)
                    loader.loadClass(Probe.class.getName()).getConstructor().newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IOException("cannot load the build of " + commit, e);
        }
    }

    private static String tool(String name) {
        return Path.of(System.getProperty("java.home"), "bin", name).toString();
    }

    private static void run(Path folder, String... command) throws IOException, InterruptedException {
        if (new ProcessBuilder(command)
                        .directory(folder.toFile())
                        .inheritIO()
                        .start()
                        .waitFor()
                != 0) {
            throw new IOException(
                    command[0] + " " + command[1] + " failed; a shallow clone needs git fetch --unshallow");
        }
    }
}
