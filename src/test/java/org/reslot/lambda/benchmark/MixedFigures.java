package org.reslot.lambda.benchmark;

import static org.reslot.lambda.benchmark.FunctionBenchmark.line;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.reslot.lambda.support.TestEvents;

/** Days with mixed features, each as the first call of a native process on one core. */
final class MixedFigures {

    private static final int LIMIT_MS = 1000;
    private static final int PROOF_LIMIT_MS = 10_000;
    private static final int LARGE_DAY_RUNS = 3;

    private static final List<String> LARGE_DAYS = List.of(
            "--kind outage --seed 1001",
            "--kind outage --windows 96 --spare-limits 0.1 --seed 1002",
            "--mix --cut closure --seed 1003",
            "--mix --cut halved --seed 1004",
            "--mix --cut outage --blocks 20 --seed 1005",
            "--mix --cut outage --visits 8 --windows 96 --seed 1006");

    private record Day(double excess, double gap, boolean isProven, boolean isProvenLater) {}

    private final Packages packages;

    MixedFigures(Packages packages) {
        this.packages = packages;
    }

    String table() throws IOException {
        List<Day> days = new ArrayList<>();
        try (Stream<Path> files = Files.list(Path.of("bench/mixed"))) {
            for (Path file : files.sorted().toList()) {
                days.add(measure(file));
            }
        }
        return line("| %d days of 400 to 2,500 bookings | |", days.size())
                + line("|---|--:|")
                + count("After 1 s: at most 1% over the best known", days, day -> day.excess() <= 0.01)
                + count("Within 0.1%, and proven within 1%", days, day -> day.excess() <= 0.001 && day.gap() < 0.01)
                + count("Proven best", days, Day::isProven)
                + line(
                        "| The worst day's excess | %.2f%% |",
                        100 * days.stream().mapToDouble(Day::excess).max().orElseThrow())
                + count("After 10 s: proven best", days, Day::isProvenLater);
    }

    private static String count(String name, List<Day> days, Predicate<Day> test) {
        return line("| %s | %d |", name, days.stream().filter(test).count());
    }

    private Day measure(Path file) throws IOException {
        JsonNode best = TestEvents.read(Files.readAllBytes(file));
        ObjectNode snapshot = GeneratedDays.of(best.required("generate").properties().stream()
                .map(option -> "--" + option.getKey() + "=" + option.getValue().asText())
                .toList());
        JsonNode plan = new ColdPlans(packages, LIMIT_MS).plan(snapshot).plan();
        JsonNode later = isProven(plan)
                ? plan
                : new ColdPlans(packages, PROOF_LIMIT_MS).plan(snapshot).plan();
        JsonNode cheapest = total(later) < total(best) ? later : best;
        double scale = total(cheapest) - cheapest.requiredAt("/cost/unplaced").asDouble();
        Day day = new Day(
                (total(plan) - total(cheapest)) / scale,
                plan.required("gap").asDouble(),
                isProven(plan),
                isProven(later));
        System.err.println(file.getFileName() + ": " + day);
        return day;
    }

    /** The way is measured to the bound at 10 s, which the optimum cannot be below. */
    String largeDays() throws IOException {
        String table = line(
                        "| `generate --jobs 50000` | Worst of the way at 1 s | Its answer, ms | Peak MB | Gap at 10 s | Peak MB |")
                + line("|---|--:|--:|--:|--:|--:|");
        for (String options : LARGE_DAYS) {
            ObjectNode snapshot = GeneratedDays.of(List.of(("--jobs 50000 " + options).split(" ")));
            ColdPlans.Run longer = new ColdPlans(packages, PROOF_LIMIT_MS).plan(snapshot);
            List<ColdPlans.Run> runs = new ArrayList<>();
            for (int run = 0; run < LARGE_DAY_RUNS; run++) {
                runs.add(new ColdPlans(packages, LIMIT_MS).plan(snapshot));
            }
            JsonNode worst = Collections.max(runs, Comparator.comparingDouble(run -> total(run.plan())))
                    .plan();
            double firstCome = total(worst.required("baseline"));
            table += line(
                    "| `%s` | %.0f%% | %,.0f | %,.0f | %.2f%% | %,.0f |",
                    options,
                    100
                            * (firstCome - total(worst))
                            / (firstCome - longer.plan().required("lowerBound").asDouble()),
                    worst.requiredAt("/search/elapsedMs").asDouble(),
                    runs.stream().mapToDouble(ColdPlans.Run::megabytes).max().orElseThrow(),
                    100 * longer.plan().required("gap").asDouble(),
                    longer.megabytes());
        }
        return table;
    }

    private static double total(JsonNode plan) {
        return plan.requiredAt("/cost/total").asDouble();
    }

    private static boolean isProven(JsonNode plan) {
        return plan.required("status").asText().equals("OPTIMAL");
    }
}
