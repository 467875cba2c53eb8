package org.reslot.lambda.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.reslot.lambda.support.FunctionProcess;

/** The zips that were built, unpacked, and how each is started. */
final class Packages {

    /** A direct call uses neither the bucket nor the queues. */
    static final Map<String, String> WITHOUT_SERVICES = Map.of(
            "RESLOT_TIMEOUT_SECONDS", "60",
            "RESLOT_BUCKET", "unused",
            "RESLOT_REQUEST_QUEUE_URL", "unused",
            "RESLOT_RESULT_QUEUE_URL", "unused");

    /** As Terraform sets them. */
    private static final String JVM_OPTIONS =
            "-XX:+TieredCompilation -XX:TieredStopAtLevel=4 -XX:FreqInlineSize=80 -XX:InlineSmallCode=600";

    final Path nativeFunction;
    final Path nativeEcho;
    final Path jvmFunction;

    private final String lastCore;

    Packages(Path folder) throws IOException {
        nativeFunction = unpack(folder, "native");
        nativeEcho = unpack(folder, "echo");
        jvmFunction = unpack(folder, "jvm");
        lastCore = Files.readString(Path.of("/proc/self/status"))
                .replaceAll("(?s).*Cpus_allowed_list:[^\\n]*?(\\d+)\\n.*", "$1");
    }

    FunctionProcess onOneCore(Path function, Map<String, String> environment) throws IOException {
        return start(function, environment, List.of("taskset", "-c", lastCore));
    }

    /** The search still has one thread, as the function's memory decides, but a compiler can work beside it. */
    FunctionProcess onAllCores(Path function) throws IOException {
        return start(function, WITHOUT_SERVICES, List.of());
    }

    private static FunctionProcess start(Path function, Map<String, String> settings, List<String> wrapper)
            throws IOException {
        var environment = new HashMap<>(settings);
        environment.put("JAVA_TOOL_OPTIONS", JVM_OPTIONS);
        return new FunctionProcess(function, environment, wrapper, List.of());
    }

    private static Path unpack(Path folder, String name) throws IOException {
        Path zip = folder.resolve(name + ".zip");
        return Files.exists(zip) ? FunctionProcess.unpack(zip, folder.resolve(name)) : folder.resolve(name);
    }
}
