package org.reslot.simulation.experiments;

import static org.reslot.simulation.experiments.StudyTable.figure;
import static org.reslot.simulation.experiments.StudyTable.text;
import static org.reslot.simulation.report.Markup.fill;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hipparchus.stat.StatUtils;
import org.reslot.domain.Algorithm;
import org.reslot.domain.Cost;
import org.reslot.domain.Plan;
import org.reslot.domain.Snapshot;
import org.reslot.domain.SolverOptions;
import org.reslot.simulation.day.Estimate;
import org.reslot.simulation.day.Simulation;
import org.reslot.simulation.generator.DayKind;
import org.reslot.simulation.generator.Punctuality;

/** DCQGA, as the paper has it and as Reslot extends it, against tabu search and a plain genetic algorithm. */
final class AlgorithmStudy {

    private record Setting(String name, DayKind kind, double missRate, int runs) {}

    /** @param cost all of it but the charge for visits that even the best plan found leaves unplaced */
    private record AlgorithmRun(
            int companies, Algorithm algorithm, double cost, double excess, Timed whole, Timed toBest) {}

    private record Timed(Cost cost, int generations, double ms) {}

    /** @param toBest the same search with the lowest limit of 0, 1, 2, 4... generations that gives the same cost */
    private record TimedSearch(Algorithm algorithm, Timed whole, Timed toBest) {}

    private static final int JOBS = 157;
    private static final int PAPERS_GENERATIONS = 1000;
    private static final List<Integer> COMPANIES = List.of(18, 19, 20, 21, 22);
    private static final Setting PAPERS = new Setting("the paper's", DayKind.PAPER, 0.1, 20);
    private static final Setting HARDER = new Setting("harder", DayKind.TIGHT, 0.3, 5);
    private static final List<Algorithm> ALGORITHMS =
            List.of(Algorithm.TABU, Algorithm.GA, Algorithm.DCQGA, Algorithm.DCQGA_PLAIN);
    private static final List<Algorithm> RIVALS = ALGORITHMS.subList(0, 2);
    private static final List<Algorithm> QUANTUM = ALGORITHMS.subList(2, 4);
    private static final double SAME_COST = 1e-6;
    private static final double CLAIMED_SAVING_PERCENT = 20;

    private final Effort effort;
    private final StudyFindings section;
    private final StudyTable summary;
    private final StudyTable everyRun;

    private AlgorithmStudy(Effort effort) {
        this.effort = effort;
        section = new StudyFindings(fill(
                "The paper's setting is one day of %d jobs for each number of companies, with 10%% deviating, and %d"
                        + " runs of each algorithm. The harder one has nearly full windows, 30%% deviating and %d runs."
                        + " dcqga-plain is the paper's algorithm; dcqga adds prices from a lower bound and local search."
                        + " Each runs on one thread for up to %d generations, or until its plan is proven optimal. Its"
                        + " generations to its best are rounded up to a power of two. Boxes show quartiles and the median, and"
                        + " whiskers the extremes. Costs leave out visits that even the best plan cannot place.",
                JOBS, effort.repeats(PAPERS.runs()), effort.repeats(HARDER.runs()), generations()));
        summary = section.table(
                "algorithms",
                "The algorithms over all runs; generations and times are medians",
                text("Setting"),
                text("Algorithm"),
                figure("Mean cost", 1),
                figure("Mean excess over the best found, %", 2),
                figure("Runs that find the best, %", 0),
                figure("Generations", 0),
                figure("Generations to its best", 0),
                figure("Time, ms", 1),
                figure("Time to its best, ms", 1));
        everyRun = section.table(
                        "algorithm-runs",
                        "Every run",
                        text("Setting"),
                        figure("Companies", 0),
                        text("Algorithm"),
                        figure("Cost", 2),
                        figure("Generations", 0),
                        figure("Generations to its best", 0),
                        figure("Time, ms", 2),
                        figure("Time to its best, ms", 2))
                .shownIn(StudyTable.Reach.CSV_ONLY);
    }

    static StudyFindings run(Effort effort) {
        AlgorithmStudy study = new AlgorithmStudy(effort);
        study.warmUp();
        study.conclude(study.measure(PAPERS));
        study.measure(HARDER);
        return study.section;
    }

    private int generations() {
        return effort.iterations(PAPERS_GENERATIONS);
    }

    /** Keeps the compiler's work out of the first timings. */
    private void warmUp() {
        runAll(day(PAPERS, COMPANIES.get(0)), effort.repeats(3));
    }

    private Snapshot day(Setting setting, int companies) {
        return TestDay.atPapersGate(setting.kind(), JOBS)
                .withCompanies(companies)
                .withPunctuality(
                        Punctuality.DEFAULT.withMissRate(setting.missRate()).withNoShowRate(0))
                .snapshot(effort.seedOf(companies));
    }

    /** The algorithms take turns, so that a busy machine slows them alike. */
    private List<TimedSearch> runAll(Snapshot day, int runs) {
        return effort
                .inParallel(
                        runs,
                        run -> ALGORITHMS.stream()
                                .map(algorithm -> search(
                                        day,
                                        day.solver().withAlgorithm(algorithm).withSeed(effort.seedOf(run))))
                                .toList())
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    private TimedSearch search(Snapshot day, SolverOptions options) {
        Timed whole = timed(day, options, generations());
        for (int limit = 0; limit < whole.generations(); limit = Math.max(1, 2 * limit)) {
            Timed shorter = timed(day, options, limit);
            if (shorter.cost().total() <= whole.cost().total() + SAME_COST) {
                return new TimedSearch(options.algorithm(), whole, shorter);
            }
        }
        return new TimedSearch(options.algorithm(), whole, whole);
    }

    private static Timed timed(Snapshot day, SolverOptions options, int generations) {
        Snapshot request = day.withSolver(options.withMaxIterations(generations));
        long started = System.nanoTime();
        Plan plan = Simulation.plan(request);
        return new Timed(plan.cost(), plan.search().iterations(), Math.max(1, System.nanoTime() - started) / 1e6);
    }

    private List<AlgorithmRun> measure(Setting setting) {
        List<AlgorithmRun> runs = new ArrayList<>();
        for (int companies : COMPANIES) {
            List<TimedSearch> searches = runAll(day(setting, companies), effort.repeats(setting.runs()));
            double best = StatUtils.min(
                    Samples.of(searches, search -> search.whole().cost().total()));
            double unavoidable = StatUtils.min(
                    Samples.of(searches, search -> search.whole().cost().unplaced()));
            for (TimedSearch search : searches) {
                Timed whole = search.whole();
                Timed toBest = search.toBest();
                double cost = whole.cost().total() - unavoidable;
                double excess = 100 * (whole.cost().total() - best) / Math.max(1, best - unavoidable);
                runs.add(new AlgorithmRun(companies, search.algorithm(), cost, excess, whole, toBest));
                everyRun.add(
                        setting.name(),
                        companies,
                        search.algorithm().label(),
                        cost,
                        whole.generations(),
                        toBest.generations(),
                        whole.ms(),
                        toBest.ms());
            }
        }
        for (Algorithm algorithm : ALGORITHMS) {
            summary.add(
                    setting.name(),
                    algorithm.label(),
                    StatUtils.mean(values(runs, algorithm, AlgorithmRun::cost)),
                    StatUtils.mean(values(runs, algorithm, AlgorithmRun::excess)),
                    StatUtils.mean(values(runs, algorithm, run -> run.excess() <= 0.01 ? 100 : 0)),
                    median(runs, algorithm, run -> run.whole().generations()),
                    median(runs, algorithm, run -> run.toBest().generations()),
                    median(runs, algorithm, run -> run.whole().ms()),
                    median(runs, algorithm, run -> run.toBest().ms()));
        }
        String suffix = ", " + setting.name() + " setting";
        section.charts.add(boxes("Cost" + suffix, runs, AlgorithmRun::cost).linear("Cost"));
        section.charts.add(boxes("Excess over the best found" + suffix, runs, AlgorithmRun::excess)
                .linear("Excess, %"));
        section.charts.add(boxes(
                        "Generations to its best" + suffix,
                        runs,
                        run -> run.toBest().generations())
                .linear("Generations"));
        section.charts.add(boxes("Time" + suffix, runs, run -> run.whole().ms()).logarithmic("Milliseconds"));
        return runs;
    }

    private static BoxChart boxes(String title, List<AlgorithmRun> runs, ToDoubleFunction<AlgorithmRun> figure) {
        BoxChart chart = new BoxChart(title, "Companies");
        for (int companies : COMPANIES) {
            List<AlgorithmRun> ofDay =
                    runs.stream().filter(run -> run.companies() == companies).toList();
            ALGORITHMS.forEach(algorithm ->
                    chart.add(String.valueOf(companies), algorithm.label(), values(ofDay, algorithm, figure)));
        }
        return chart;
    }

    private static double median(List<AlgorithmRun> runs, Algorithm algorithm, ToDoubleFunction<AlgorithmRun> figure) {
        return StatUtils.percentile(values(runs, algorithm, figure), 50);
    }

    private static double[] values(
            List<AlgorithmRun> runs, Algorithm algorithm, ToDoubleFunction<AlgorithmRun> figure) {
        return runs.stream()
                .filter(run -> run.algorithm() == algorithm)
                .mapToDouble(figure)
                .toArray();
    }

    private static String ratio(double value) {
        return Estimate.number(value, value < 0.1 ? 3 : 2);
    }

    private void conclude(List<AlgorithmRun> runs) {
        List<String> costs = new ArrayList<>();
        List<String> times = new ArrayList<>();
        List<Boolean> muchCheaper = new ArrayList<>();
        List<Boolean> faster = new ArrayList<>();
        for (Algorithm ours : QUANTUM) {
            double[] changes = Samples.of(
                    RIVALS,
                    rival -> Samples.percentChange(
                                    values(runs, rival, AlgorithmRun::cost), values(runs, ours, AlgorithmRun::cost))
                            .mean());
            double[] ratios = Samples.of(
                    RIVALS,
                    rival -> median(runs, ours, run -> run.whole().ms())
                            / median(runs, rival, run -> run.whole().ms()));
            costs.add(fill(
                    "%s: %s against tabu, %s against ga",
                    ours.label(), Samples.signed(changes[0]), Samples.signed(changes[1])));
            times.add(
                    fill("%s: %s times tabu's time, %s times ga's", ours.label(), ratio(ratios[0]), ratio(ratios[1])));
            muchCheaper.add(StatUtils.max(changes) <= -CLAIMED_SAVING_PERCENT);
            faster.add(StatUtils.max(ratios) < 1);
        }
        section.claim(
                "DCQGA is 20% to 43% cheaper than tabu search and GA", String.join("; ", costs) + ".", muchCheaper);
        section.claim("DCQGA is faster than tabu search and GA", String.join("; ", times) + ".", faster);
    }
}
