package org.reslot.bench;

import static org.reslot.bench.report.Figures.number;

import java.io.IOException;
import java.util.Collection;
import java.util.List;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.results.format.ResultFormatType;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.reslot.bench.jmh.CostEvaluation;
import org.reslot.bench.report.Figures;
import org.reslot.bench.report.ResultTable;
import org.reslot.bench.report.Results;

/** Runs JMH on the cost evaluation. */
final class Microbenchmark {

    private Microbenchmark() {}

    static void run(Results results) throws IOException, RunnerException {
        Collection<RunResult> measured = new Runner(new OptionsBuilder()
                        .include(CostEvaluation.class.getName())
                        .shouldFailOnError(true)
                        .output(results.file("jmh.log").toString())
                        .resultFormat(ResultFormatType.CSV)
                        .result(results.file("jmh.csv").toString())
                        .build())
                .run();
        ResultTable table = new ResultTable("appointments", List.of("full", "incremental", "ratio"));
        for (String size :
                measured.stream().map(Microbenchmark::size).distinct().toList()) {
            Result<?> full = find(measured, size, ".full");
            Result<?> incremental = find(measured, size, ".incremental");
            table.add(
                    Figures.whole(Long.parseLong(size)),
                    List.of(withError(full), withError(incremental), number(full.getScore() / incremental.getScore())));
        }
        results.table("Nanoseconds to cost one move, with 99.9% confidence intervals.", table);
    }

    private static String size(RunResult run) {
        return run.getParams().getParam("appointments");
    }

    private static Result<?> find(Collection<RunResult> measured, String size, String method) {
        return measured.stream()
                .filter(run ->
                        size(run).equals(size) && run.getParams().getBenchmark().endsWith(method))
                .findFirst()
                .orElseThrow()
                .getPrimaryResult();
    }

    private static String withError(Result<?> result) {
        return number(result.getScore()) + " ± " + number(result.getScoreError());
    }
}
