package org.reslot.lambda.support;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** An unpacked function.zip, run as Lambda runs it: its bootstrap if native, else AWS's runtime interface client. */
public final class FunctionProcess implements AutoCloseable {

    private static final String HANDLER = "io.quarkus.funqy.lambda.FunqyStreamHandler::handleRequest";

    public static final String MEMORY = "AWS_LAMBDA_FUNCTION_MEMORY_SIZE";

    /** As the Terraform module sets the function's timeout. */
    private static final Duration TIMEOUT = Duration.ofSeconds(60);

    /** The least that the module allows. With less, a JVM would size its heap by another rule. */
    private static final int LEAST_MEMORY = 512;

    private static Path lastPackage;

    private final RuntimeApi runtimeApi = new RuntimeApi();
    private final Path log = Programs.newLog("function");
    private final Process process;
    private final long startedNanos;
    private Duration timeout = TIMEOUT;

    public FunctionProcess(Path folder, Map<String, String> settings) throws IOException {
        this(folder, settings, List.of(), List.of());
    }

    /** Starts the function through a wrapper, such as taskset, with options that a JVM and a native image both take. */
    public FunctionProcess(Path folder, Map<String, String> settings, List<String> wrapper, List<String> options)
            throws IOException {
        var environment = new HashMap<>(settings);
        environment.put("AWS_LAMBDA_RUNTIME_API", runtimeApi.address());
        environment.putIfAbsent(MEMORY, "1769");
        environment.put("LAMBDA_TASK_ROOT", folder.toString());
        environment.put("DISABLE_SIGNAL_HANDLERS", "true");
        environment.put("LANG", "C.UTF-8");
        if ("snap-start".equals(settings.get("AWS_LAMBDA_INITIALIZATION_TYPE"))) {
            environment.remove("AWS_ACCESS_KEY_ID");
            environment.remove("AWS_SECRET_ACCESS_KEY");
            environment.put("AWS_CONTAINER_CREDENTIALS_FULL_URI", "http://" + runtimeApi.address() + "/credentials");
        }
        // The heap is sized as on a machine with the function's memory.
        int megabytes = Integer.parseInt(environment.get(MEMORY));
        List<String> heap = megabytes >= LEAST_MEMORY
                ? List.of("-XX:MaxRAM=" + megabytes + "m")
                : List.of("-Xmx" + megabytes * 4 / 5 + "m");
        var command = new ArrayList<>(wrapper);
        command.addAll(isNative(folder) ? List.of(folder + "/bootstrap") : runtimeClient(folder));
        command.addAll(wrapper.size() + 1, options);
        command.addAll(wrapper.size() + 1, heap);
        startedNanos = System.nanoTime();
        process = Programs.start(command, environment, log);
        process.onExit().thenRun(() -> runtimeApi.failAll("the function exited; see " + log));
    }

    /** What infra/package.sh last built, unpacked once for all tests. */
    public static synchronized Path lastPackage() throws IOException {
        if (lastPackage == null) {
            lastPackage = unpack(
                    Path.of("target/lambda/function.zip"),
                    Files.createTempDirectory(Path.of("target/lambda"), "unpacked"));
        }
        return lastPackage;
    }

    public static Path unpack(Path zip, Path folder) throws IOException {
        try (var entries = new ZipInputStream(Files.newInputStream(zip))) {
            for (ZipEntry entry = entries.getNextEntry(); entry != null; entry = entries.getNextEntry()) {
                if (!entry.isDirectory()) {
                    Path file = folder.resolve(entry.getName());
                    Files.createDirectories(file.getParent());
                    Files.copy(entries, file);
                }
            }
        }
        folder.resolve("bootstrap").toFile().setExecutable(true);
        return folder.toAbsolutePath();
    }

    public static boolean isNative(Path folder) {
        return Files.exists(folder.resolve("bootstrap"));
    }

    private static List<String> runtimeClient(Path folder) {
        String classPath = String.join(
                File.pathSeparator,
                Programs.tool("aws-lambda-java-runtime-interface-client"),
                Programs.tool("aws-lambda-java-core"),
                Programs.tool("aws-lambda-java-serialization"),
                folder.toString(),
                folder + "/lib/*");
        return Programs.java(
                "-XX:MaxRAMPercentage=85",
                "-cp",
                classPath,
                "com.amazonaws.services.lambda.runtime.api.client.AWSLambda",
                HANDLER);
    }

    /** For calls that are meant to take longer than the module allows. */
    public void allowMore(Duration time) {
        timeout = timeout.plus(time);
    }

    public byte[] invoke(byte[] event) {
        return invoke(event, Map.of());
    }

    /** Invokes with further headers of the runtime API. */
    public byte[] invoke(byte[] event, Map<String, String> headers) {
        return await(runtimeApi.submit(event, headers));
    }

    public int awaitExit() {
        return await(process.onExit()).exitValue();
    }

    /** As Lambda does, ends a process that runs out of time. Later calls then fail at once. */
    private <T> T await(CompletableFuture<T> outcome) {
        try {
            return outcome.orTimeout(timeout.toMillis(), TimeUnit.MILLISECONDS).join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof TimeoutException) {
                process.destroyForcibly();
                throw new IllegalStateException("the function timed out; see " + log, e);
            }
            throw e;
        }
    }

    public void awaitSnapshotPoint() {
        await(runtimeApi.snapshotPoint());
    }

    public double millisSinceStart() {
        return (System.nanoTime() - startedNanos) / 1e6;
    }

    /** User and system time so far, in the kernel's ticks of 10 ms. Other work on the machine barely changes it. */
    public double cpuMillis() {
        return process.info().totalCpuDuration().orElseThrow().toMillis();
    }

    public double peakResidentMegabytes() throws IOException {
        return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
                .filter(line -> line.startsWith("VmHWM:"))
                .mapToDouble(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024.0)
                .findFirst()
                .orElseThrow();
    }

    public List<String> logLines() throws IOException {
        return Files.readAllLines(log);
    }

    @Override
    public void close() {
        await(process.destroyForcibly().onExit());
        runtimeApi.close();
    }
}
