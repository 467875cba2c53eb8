package org.reslot.lambda;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.reslot.lambda.support.FunctionProcess;

/** Behind infra/cold-start.sh. The two functions take turns, so that a change of load falls on both. */
public final class ColdStartBenchmark {

    /** As Terraform sets it. A direct call uses neither the bucket nor the queues. */
    private static final Map<String, String> ENVIRONMENT = Map.of(
            "JAVA_TOOL_OPTIONS",
                    "-XX:+TieredCompilation -XX:TieredStopAtLevel=4 -XX:FreqInlineSize=80 -XX:InlineSmallCode=600",
            "RESLOT_TIMEOUT_SECONDS", "60",
            "RESLOT_BUCKET", "unused",
            "RESLOT_REQUEST_QUEUE_URL", "unused",
            "RESLOT_RESULT_QUEUE_URL", "unused");

    private record Start(double millis, double cpuMillis, double megabytes, String answer) {}

    private ColdStartBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        Path reslot = unpack(arguments[0]);
        Path echo = unpack(arguments[1]);
        byte[] snapshot = Files.readAllBytes(Path.of(arguments[2]));
        int runs = Integer.parseInt(arguments[3]);

        var plans = new ArrayList<Start>();
        var echoes = new ArrayList<Start>();
        for (int run = 0; run <= runs; run++) {
            echoes.add(start(echo, snapshot, "\"appointments\""));
            plans.add(start(reslot, snapshot, "\"assignments\""));
        }
        // The first pair only fills the file cache.
        echoes.remove(0);
        plans.remove(0);

        System.out.println("function  median ms  least ms  most ms  median CPU ms  highest peak RSS MB");
        print("echo", echoes);
        print("reslot", plans);
        System.out.printf(
                Locale.ROOT,
                "ratio of medians %.2f (target 1.50), %d starts each, %d cores%n",
                median(plans, Start::millis) / median(echoes, Start::millis),
                runs,
                Runtime.getRuntime().availableProcessors());
        System.out.println(
                "last search: " + plans.get(runs - 1).answer().replaceAll("(?s).*\"search\":([^}]*}).*", "$1"));
    }

    private static Path unpack(String zip) throws IOException {
        return FunctionProcess.unpack(Path.of(zip), Files.createTempDirectory(Path.of("target"), "cold-start"));
    }

    private static Start start(Path function, byte[] event, String expected) throws IOException {
        try (var process = new FunctionProcess(function, ENVIRONMENT)) {
            String answer = new String(process.invoke(event), StandardCharsets.UTF_8);
            var start =
                    new Start(process.millisSinceStart(), process.cpuMillis(), process.peakResidentMegabytes(), answer);
            if (!answer.contains(expected)) {
                throw new IllegalStateException("an answer without " + expected + ": " + answer);
            }
            return start;
        }
    }

    private static void print(String name, List<Start> starts) {
        double[] millis = sorted(starts, Start::millis);
        int last = millis.length - 1;
        double megabytes = sorted(starts, Start::megabytes)[last];
        System.out.printf(
                Locale.ROOT,
                "%-8s %10.0f %9.0f %8.0f %14.0f %20.0f%n",
                name,
                median(starts, Start::millis),
                millis[0],
                millis[last],
                median(starts, Start::cpuMillis),
                megabytes);
    }

    private static double median(List<Start> starts, ToDoubleFunction<Start> value) {
        double[] values = sorted(starts, value);
        return (values[(values.length - 1) / 2] + values[values.length / 2]) / 2;
    }

    private static double[] sorted(List<Start> starts, ToDoubleFunction<Start> value) {
        return starts.stream().mapToDouble(value).sorted().toArray();
    }
}
