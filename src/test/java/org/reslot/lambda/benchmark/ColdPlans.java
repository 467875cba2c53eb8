package org.reslot.lambda.benchmark;

import static org.reslot.lambda.benchmark.FunctionBenchmark.line;
import static org.reslot.lambda.support.TestEvents.bytes;
import static org.reslot.lambda.support.TestEvents.pointer;
import static org.reslot.lambda.support.TestEvents.queue;
import static org.reslot.lambda.support.TestEvents.read;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.reslot.lambda.support.Deployment;
import org.reslot.lambda.support.FunctionProcess;
import org.reslot.lambda.support.LocalAws;

/** Plans a snapshot as the first call of a native process on one core. */
final class ColdPlans {

    /** A larger day's plan may be too large to return, so it goes by the queue and the bucket. */
    private static final int LARGEST_DIRECT_DAY = 10_000;

    private static final int LONGEST_TIMEOUT_SECONDS = 900;
    private static final String UPLOAD = "snapshots/day.json";

    /** The times and the memory are the process's, from its start to its answer. */
    record Run(JsonNode plan, double millis, double cpuMillis, double megabytes) {
        Run withPlan(JsonNode value) {
            return new Run(value, millis, cpuMillis, megabytes);
        }
    }

    private final Packages packages;
    private final int limitMs;

    ColdPlans(Packages packages, int limitMs) {
        this.packages = packages;
        this.limitMs = limitMs;
    }

    void print(List<Path> files, PrintStream out) throws IOException {
        out.print(line("| File | Cost | Bound | Gap | Status | Root bound | Nodes | Search, ms | Start to answer, ms"
                + " | CPU, ms | Peak MB |"));
        out.print(line("|---|--:|--:|--:|---|--:|--:|--:|--:|--:|--:|"));
        // Fills the file cache and loads this side's classes, which would count against the first file.
        firstCall(Packages.WITHOUT_SERVICES, bytes("{}"));
        for (Path file : files) {
            if (!(read(Files.readAllBytes(file)) instanceof ObjectNode day)) {
                throw new IllegalArgumentException(file + " is not a snapshot");
            }
            Run run = plan(day);
            JsonNode plan = run.plan();
            out.print(line(
                    "| %s | %.4f | %s | %s | %s | %s | %d | %,.0f | %,.0f | %,.0f | %,.0f |",
                    file.getFileName(),
                    plan.requiredAt("/cost/total").asDouble(),
                    ifAny("%.4f", plan.path("lowerBound"), 1),
                    ifAny("%.3f%%", plan.path("gap"), 100),
                    plan.required("status").asText(),
                    ifAny("%.4f", plan.at("/search/rootBound"), 1),
                    plan.requiredAt("/search/nodes").asLong(),
                    plan.requiredAt("/search/elapsedMs").asDouble(),
                    run.millis(),
                    run.cpuMillis(),
                    run.megabytes()));
        }
    }

    Run plan(ObjectNode day) throws IOException {
        day.withObjectProperty("solver").put("timeLimitMs", limitMs);
        Run run = day.path("appointments").size() <= LARGEST_DIRECT_DAY
                ? firstCall(Packages.WITHOUT_SERVICES, bytes(day))
                : throughQueue(bytes(day));
        if (!run.plan().has("assignments")) {
            throw new IllegalStateException("The function made no plan: " + run.plan());
        }
        return run;
    }

    private Run throughQueue(byte[] day) throws IOException {
        Deployment deployment = LocalAws.newDeployment();
        deployment.put(UPLOAD, day);
        deployment.send(pointer(UPLOAD));
        Run run = firstCall(deployment.environment(), queue(deployment.receive(LONGEST_TIMEOUT_SECONDS)));
        for (JsonNode notice : deployment.takeNotices()) {
            run = run.withPlan(
                    notice.has("planKey")
                            ? read(deployment.get(notice.get("planKey").asText()))
                            : notice);
        }
        return run;
    }

    private Run firstCall(Map<String, String> services, byte[] event) throws IOException {
        var environment = new HashMap<>(services);
        environment.put("RESLOT_TIMEOUT_SECONDS", Integer.toString(LONGEST_TIMEOUT_SECONDS));
        try (FunctionProcess process = packages.onOneCore(packages.nativeFunction, environment)) {
            process.allowMore(Duration.ofMillis(limitMs));
            byte[] answer = process.invoke(event);
            double millis = process.millisSinceStart();
            return new Run(read(answer), millis, process.cpuMillis(), process.peakResidentMegabytes());
        }
    }

    private static String ifAny(String format, JsonNode value, double factor) {
        return value.isNumber() ? line(format, factor * value.asDouble()).strip() : "none";
    }
}
