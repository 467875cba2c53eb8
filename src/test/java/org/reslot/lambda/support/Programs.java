package org.reslot.lambda.support;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Starts the programs that tests need, with no part of this process's environment. */
public final class Programs {

    private Programs() {}

    /** A jar that the build copied for the tests. */
    static String tool(String name) {
        Path jar = Path.of("target", "test-tools", name + ".jar").toAbsolutePath();
        if (!Files.exists(jar)) {
            throw new IllegalStateException(jar + " is missing; run `mvn process-test-classes` once");
        }
        return jar.toString();
    }

    public static List<String> java(String... arguments) {
        var command = new ArrayList<String>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.add("-XX:+UseSerialGC");
        command.addAll(List.of(arguments));
        return command;
    }

    /** A thread that cannot keep a finished test run alive. */
    static Thread daemon(Runnable work) {
        var thread = new Thread(work);
        thread.setDaemon(true);
        return thread;
    }

    public static Path newLog(String name) throws IOException {
        return Files.createTempFile(Files.createDirectories(Path.of("target", "test-logs")), name + "-", ".log");
    }

    /** The process ends with this one at the latest. */
    public static Process start(List<String> command, Map<String, String> environment, Path log) throws IOException {
        var builder = new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
        builder.environment().clear();
        builder.environment().put("AWS_EC2_METADATA_DISABLED", "true");
        builder.environment().putAll(environment);
        Process process = builder.start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
        return process;
    }
}
