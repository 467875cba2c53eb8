package org.reslot.bench;

import static java.util.Objects.requireNonNull;
import static org.reslot.bench.report.Figures.number;
import static org.reslot.bench.report.Figures.percent;
import static org.reslot.bench.report.Figures.ratio;
import static org.reslot.bench.report.Figures.time;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.reslot.bench.race.Case;
import org.reslot.bench.race.Contender;
import org.reslot.bench.race.Reslot;
import org.reslot.bench.race.RunTrace;
import org.reslot.bench.race.Runs;
import org.reslot.bench.report.ExcessChart;
import org.reslot.bench.report.ResultTable;
import org.reslot.bench.report.Results;
import org.reslot.domain.Algorithm;

/** Excess against time, for the product's algorithms and the general solvers. */
final class Race {

    private static final String OURS = Algorithm.DCQGA.label();

    /** Best known costs are rounded, so matching one needs a little slack. */
    private static final double AS_GOOD = 1e-5;

    private final BenchSettings settings;

    /** By case, then by contender. */
    private final List<List<Runs>> runs = new ArrayList<>();

    private Race(BenchSettings settings) {
        this.settings = settings;
        settings.cases().forEach(day -> runs.add(new ArrayList<>()));
    }

    static void run(BenchSettings settings, Results results) throws IOException {
        Race race = new Race(settings);
        settings.contenders().forEach(race::measure);
        results.traces("race", race.runs.stream().flatMap(List::stream).toList());
        Files.writeString(results.file("excess-against-time.html"), ExcessChart.of(race.runs));
        int ours = settings.contenders().stream().map(Contender::label).toList().indexOf(OURS);
        if (ours >= 0) {
            race.reportHeadlines(ours, results);
        }
        if (settings.quick() && ours >= 0) {
            return;
        }
        results.table(
                "Median milliseconds to 0.1% excess. In brackets: runs that got there, of those made, unless all "
                        + settings.seeds() + " did.",
                race.byContender(race::timeToTarget));
        results.table(
                "Median excess at the time limit. All but dcqga are stopped once they are within 0.1%.",
                race.byContender(Race::excessAtLimit));
        if (ours >= 0) {
            results.table("Time to 0.1% as a multiple of dcqga's.", race.ratios(ours));
            results.table("dcqga within its time limit. Times are in milliseconds.", race.proofs(ours));
        }
    }

    private void measure(Contender contender) {
        Runs.warmUp(contender, settings.cases(), settings.warmUpSeconds());
        boolean isPeer = !(contender instanceof Reslot);
        double allowanceMs = isPeer ? 1000 * settings.peerSeconds() : Double.POSITIVE_INFINITY;
        for (int i = 0; i < runs.size(); i++) {
            Case day = settings.cases().get(i);
            double capMs = (double) day.limitMs() * (isPeer ? settings.peerCap() : 1);
            Runs made = Runs.of(
                    contender,
                    day,
                    settings.seeds(),
                    allowanceMs,
                    () -> new RunTrace(day, capMs, !contender.label().equals(OURS)));
            runs.get(i).add(made);
            System.err.println(contender.label() + " on " + day.name() + ": " + timeToTarget(made) + " ms");
        }
    }

    private void reportHeadlines(int ours, Results results) throws IOException {
        String caption = "Median milliseconds to 0.1% excess, and what dcqga proves within its limit.";
        ResultTable all = new ResultTable("case", headings(ours));
        Map<String, List<String>> cellsByCase = new HashMap<>();
        for (List<Runs> row : runs) {
            List<String> cells = cells(row, ours);
            all.add(row.get(ours).day().name(), cells);
            cellsByCase.put(row.get(ours).day().name(), cells);
        }
        if (!settings.quick()) {
            results.figures("race", caption, all);
        }
        if (Headline.ALL.stream().allMatch(row -> cellsByCase.containsKey(row.caseName()))) {
            ResultTable readme = new ResultTable("bookings", headings(ours));
            Headline.ALL.forEach(row -> readme.add(row.title(), requireNonNull(cellsByCase.get(row.caseName()))));
            results.figures("headline", "The README's rows. " + caption, readme);
        } else if (settings.quick()) {
            results.table(caption, all);
        }
    }

    private List<String> headings(int ours) {
        List<String> headings =
                new ArrayList<>(List.of(settings.contenders().get(ours).label()));
        peers().forEach(peer -> headings.add(settings.contenders().get(peer).label()));
        if (!peers().isEmpty()) {
            headings.add("fastest peer/dcqga");
        }
        headings.add("dcqga's proof");
        return headings;
    }

    /** Reslot's default beside the general solvers. */
    private List<String> cells(List<Runs> row, int ours) {
        List<String> cells = new ArrayList<>(List.of(timeOrExcess(row.get(ours))));
        List<Runs> peers = peers().stream().map(row::get).toList();
        peers.forEach(peer -> cells.add(time(peer.msToTarget(), peer.capMs())));
        peers.stream()
                .min(Comparator.comparingDouble(Runs::msToTarget))
                .ifPresent(fastest -> cells.add(ratio(fastest, row.get(ours))));
        cells.add(proof(row.get(ours)));
        return cells;
    }

    private static String timeOrExcess(Runs made) {
        return Double.isFinite(made.msToTarget())
                ? number(made.msToTarget())
                : percent(made.median(trace -> trace.excessAt(made.capMs()))) + " left at " + number(made.capMs());
    }

    private static String proof(Runs made) {
        double ms = made.median(RunTrace::msToProve);
        return Double.isFinite(ms) ? "optimal at " + number(ms) : "within " + percent(made.median(RunTrace::gap));
    }

    private List<Integer> peers() {
        return IntStream.range(0, settings.contenders().size())
                .filter(i -> !(settings.contenders().get(i) instanceof Reslot))
                .boxed()
                .toList();
    }

    private ResultTable byContender(Function<Runs, String> cell) {
        ResultTable table = new ResultTable(
                "case", settings.contenders().stream().map(Contender::label).toList());
        runs.forEach(
                row -> table.add(row.get(0).day().name(), row.stream().map(cell).toList()));
        return table;
    }

    private String timeToTarget(Runs made) {
        String arrived = made.share(trace -> Double.isFinite(trace.msToReach(RunTrace.TARGET)));
        if (made.contender().equals(Algorithm.FCFS.label()) && !Double.isFinite(made.msToTarget())) {
            return "never";
        }
        boolean allArrived = arrived.equals(settings.seeds() + "/" + settings.seeds());
        return time(made.msToTarget(), made.capMs()) + (allArrived ? "" : " (" + arrived + ")");
    }

    private static String excessAtLimit(Runs made) {
        double excess = made.excessAtLimit();
        return excess <= RunTrace.TARGET && !made.contender().equals(OURS) ? "within 0.1%" : percent(excess);
    }

    private ResultTable ratios(int ours) {
        List<Contender> contenders = settings.contenders();
        List<Integer> peers = peers();
        ResultTable table = new ResultTable(
                "case", peers.stream().map(i -> contenders.get(i).label()).toList());
        for (List<Runs> row : runs) {
            table.add(
                    row.get(0).day().name(),
                    peers.stream().map(i -> ratio(row.get(i), row.get(ours))).toList());
        }
        return table;
    }

    private ResultTable proofs(int ours) {
        ResultTable table = new ResultTable(
                "case",
                List.of(
                        "limit",
                        "worst excess",
                        "median gap",
                        "worst gap",
                        "OPTIMAL",
                        "median time to the best known",
                        "median time to stop"));
        for (List<Runs> row : runs) {
            Runs made = row.get(ours);
            table.add(
                    made.day().name(),
                    List.of(
                            number(made.capMs()),
                            percent(made.worst(trace -> trace.excessAt(made.capMs()))),
                            percent(made.median(RunTrace::gap)),
                            percent(made.worst(RunTrace::gap)),
                            made.share(RunTrace::isOptimal),
                            Double.isFinite(made.median(trace -> trace.msToReach(AS_GOOD)))
                                    ? number(made.median(trace -> trace.msToReach(AS_GOOD)))
                                    : "not reached",
                            number(made.median(RunTrace::endMs))));
        }
        return table;
    }
}
