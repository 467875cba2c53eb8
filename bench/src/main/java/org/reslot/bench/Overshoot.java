package org.reslot.bench;

import static org.reslot.bench.report.Figures.number;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.reslot.bench.race.Case;
import org.reslot.bench.report.Figures;
import org.reslot.bench.report.ResultTable;
import org.reslot.bench.report.Results;

/** How long after its time limit an answer comes. */
final class Overshoot {

    private static final List<Long> LIMITS_MS = List.of(1L, 10L, 100L, 1000L);
    private static final int SEEDS_AT_A_SECOND = 3;

    private Overshoot() {}

    static void run(BenchSettings settings, Results results) throws IOException {
        List<Case> cases = settings.cases();
        long warmUntil = System.nanoTime() + (long) (settings.warmUpSeconds() * 1e9);
        for (int round = 0; System.nanoTime() - warmUntil < 0; round++) {
            TimedAnswer.to(cases.get(round % cases.size()).json(), 50, -1 - round)
                    .verified();
        }
        ResultTable worst = new ResultTable(
                "case",
                LIMITS_MS.stream().map(limit -> "limit " + Figures.whole(limit)).toList());
        ResultTable every = new ResultTable("case", List.of("limitMs", "seed", "ms", "stoppedBy"));
        int answers = 0;
        int late = 0;
        for (Case day : cases) {
            List<String> cells = new ArrayList<>();
            for (long limit : LIMITS_MS) {
                double slowest = 0;
                for (int seed = 0;
                        seed < Math.min(settings.seeds(), limit < 1000 ? Integer.MAX_VALUE : SEEDS_AT_A_SECOND);
                        seed++) {
                    TimedAnswer answer = TimedAnswer.to(day.json(), limit, seed).verified();
                    every.add(
                            day.name(),
                            Stream.of(
                                            limit,
                                            seed,
                                            answer.ms(),
                                            answer.plan().search().stoppedBy())
                                    .map(String::valueOf)
                                    .toList());
                    slowest = Math.max(slowest, answer.ms());
                    answers++;
                    late += answer.ms() > (double) limit + Math.max(0.05 * (double) limit, 50) ? 1 : 0;
                }
                cells.add(number(slowest));
            }
            worst.add(day.name(), cells);
        }
        results.csv("limits", every);
        results.table(
                "The slowest answer, in milliseconds. " + late + " of " + answers
                        + " came later than the limit plus 5% or 50 ms, whichever is more.",
                worst);
    }
}
