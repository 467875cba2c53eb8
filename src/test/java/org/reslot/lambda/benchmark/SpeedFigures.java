package org.reslot.lambda.benchmark;

import static org.reslot.lambda.benchmark.FunctionBenchmark.line;
import static org.reslot.lambda.benchmark.FunctionBenchmark.median;
import static org.reslot.lambda.benchmark.FunctionBenchmark.millis;
import static org.reslot.lambda.support.TestEvents.bytes;
import static org.reslot.lambda.support.TestEvents.read;
import static org.reslot.lambda.support.TestEvents.sampleCase;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.reslot.lambda.support.FunctionProcess;

/** Starts and search speed. Packages take turns, so that a change of load falls on each. */
final class SpeedFigures {

    private static final int WARM_CALLS = 40;
    private static final int GENERATIONS = 20;

    private record Starts(
            String name, Path function, String field, List<Double> cold, List<Double> warm, List<Double> megabytes) {
        Starts(String name, Path function, String field) {
            this(name, function, field, new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        }
    }

    private final Packages packages;

    SpeedFigures(Packages packages) {
        this.packages = packages;
    }

    String starts(int runs) throws IOException {
        var echo = new Starts("Native echo", packages.nativeEcho, "appointments");
        var reslot = new Starts("Native", packages.nativeFunction, "assignments");
        var jvm = new Starts("JVM", packages.jvmFunction, "assignments");
        // The first start of each only fills the file cache.
        for (int run = 0; run <= runs; run++) {
            for (Starts starts : List.of(reslot, echo, jvm)) {
                start(starts, run > 0);
            }
        }
        String table = line("| paper-157 | Start to answer, ms | Times the echo | Peak MB | Warm call, ms |")
                + line("|---|--:|--:|--:|--:|");
        for (Starts starts : List.of(reslot, echo, jvm)) {
            double cold = median(starts.cold());
            table += line(
                    "| %s | %,.0f | %.2f | %.0f | %.1f |",
                    starts.name(),
                    cold,
                    cold / median(echo.cold()),
                    Collections.max(starts.megabytes()),
                    median(starts.warm()));
        }
        return table;
    }

    private void start(Starts starts, boolean counts) throws IOException {
        byte[] day = sampleCase("paper-157");
        try (FunctionProcess process = packages.onOneCore(starts.function(), Packages.WITHOUT_SERVICES)) {
            byte[] answer = process.invoke(day);
            double cold = process.millisSinceStart();
            read(answer).required(starts.field());
            if (counts) {
                starts.cold().add(cold);
                starts.megabytes().add(process.peakResidentMegabytes());
                for (int call = 1; call < WARM_CALLS; call++) {
                    process.invoke(day);
                }
                starts.warm().add(millis(() -> process.invoke(day)));
            }
        }
    }

    String search(int rounds) throws IOException {
        Map<String, ObjectNode> days = new LinkedHashMap<>();
        // Easier days are proven in a few milliseconds, which would time the reader and not the search.
        for (String name : List.of("closure-600", "storm-800", "outage-900")) {
            days.put(name, (ObjectNode) read(sampleCase(name)));
        }
        days.values()
                .forEach(day -> day.putObject("solver")
                        .put("maxIterations", GENERATIONS)
                        .put("timeLimitMs", 45_000));
        Map<String, List<JsonNode>> ofNative = new LinkedHashMap<>();
        Map<String, List<JsonNode>> ofJvm = new LinkedHashMap<>();
        try (FunctionProcess binary = packages.onOneCore(packages.nativeFunction, Packages.WITHOUT_SERVICES);
                FunctionProcess jvm = packages.onAllCores(packages.jvmFunction)) {
            for (int round = 0; round < rounds; round++) {
                days.forEach((name, day) -> {
                    ofNative.computeIfAbsent(name, none -> new ArrayList<>()).add(read(binary.invoke(bytes(day))));
                    // The JVM gets more rounds, since it needs them to compile.
                    for (int repeat = 0; repeat < 3; repeat++) {
                        ofJvm.computeIfAbsent(name, none -> new ArrayList<>()).add(read(jvm.invoke(bytes(day))));
                    }
                });
            }
        }
        String table = line("| Day | Native, ms | Warm JVM, ms | Native's speed |") + line("|---|--:|--:|--:|");
        for (String name : days.keySet()) {
            if (!ofNative.get(name)
                    .get(0)
                    .required("assignments")
                    .equals(ofJvm.get(name).get(0).required("assignments"))) {
                throw new IllegalStateException(
                        "The two searches of " + name + " differ, so their times cannot be compared");
            }
            double nativeMs = fastest(ofNative.get(name));
            double jvmMs = fastest(ofJvm.get(name));
            table += line("| %s | %,.0f | %,.0f | %.2f |", name, nativeMs, jvmMs, jvmMs / nativeMs);
        }
        return table;
    }

    private static double fastest(List<JsonNode> plans) {
        return plans.stream()
                .mapToDouble(plan -> plan.requiredAt("/search/elapsedMs").asDouble())
                .min()
                .orElseThrow();
    }
}
