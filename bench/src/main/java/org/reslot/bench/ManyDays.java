package org.reslot.bench;

import static org.reslot.bench.report.Figures.number;
import static org.reslot.bench.report.Figures.percent;
import static org.reslot.bench.report.Figures.time;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.reslot.bench.milp.MilpContender;
import org.reslot.bench.race.Case;
import org.reslot.bench.race.Contender;
import org.reslot.bench.race.Reslot;
import org.reslot.bench.race.RunTrace;
import org.reslot.bench.race.Runs;
import org.reslot.bench.report.Figures;
import org.reslot.bench.report.ResultTable;
import org.reslot.bench.report.Results;
import org.reslot.domain.Algorithm;

/** Many days, summed up by size: how good the plans are, how soon they are proven, and staged HiGHS beside them. */
final class ManyDays {

    /** @param proofMs of the first seed, given longer if it needed that; infinite if it proved nothing even then */
    private record DayRuns(Runs ours, double proofMs, Runs peer) {

        double worstExcess() {
            return ours.worst(trace -> trace.excessAt(ours.capMs()));
        }

        double integral() {
            return ours.mean(RunTrace::meanExcess);
        }

        double worstGap() {
            return ours.worst(RunTrace::gap);
        }

        /** How far the best known plan may itself be from the optimum. */
        double doubt() {
            return Math.max(0, -ours.day().excess(ours.day().lowerBound()));
        }

        /** The peer's time over ours, or the least that it can be where the peer was stopped. */
        double lead() {
            return Math.min(peer.msToTarget(), peer.capMs()) / ours.msToTarget();
        }
    }

    private static final double PROOF_CAP_MS = 10_000;

    /** The peer is stopped at this multiple of our time, where it has clearly lost. */
    private static final double PEER_STOPPED_AT = 20;

    private static final double CLEAR_LEAD = 10;
    private static final Contender OURS = Reslot.of(Algorithm.DCQGA);
    private static final Contender PEER = MilpContender.HIGHS_STAGED;

    private ManyDays() {}

    static void run(BenchSettings settings, Results results) throws IOException {
        Runs.warmUp(OURS, settings.cases(), settings.warmUpSeconds());
        Runs.warmUp(PEER, settings.cases(), settings.warmUpSeconds() / 3);
        List<DayRuns> days =
                settings.cases().stream().map(day -> measure(day, settings)).toList();
        results.traces(
                "mixed",
                days.stream().flatMap(day -> Stream.of(day.ours(), day.peer())).toList());
        results.table("Each day. Excess and gap are the worst of its seeds; times are in milliseconds.", byDay(days));
        results.figures("mixed", "By the number of bookings.", bySize(days));
    }

    private static DayRuns measure(Case day, BenchSettings settings) {
        double limitMs = (double) day.limitMs();
        Runs ours =
                Runs.of(OURS, day, settings.seeds(), Double.POSITIVE_INFINITY, () -> new RunTrace(day, limitMs, false));
        Runs longer = ours.traces().get(0).isOptimal()
                ? ours
                : Runs.of(OURS, day, 1, 0, () -> new RunTrace(day, PROOF_CAP_MS, false));
        double peerCapMs = Math.min(settings.peerCap() * limitMs, PEER_STOPPED_AT * ours.msToTarget());
        Runs peer = Runs.of(PEER, day, 1, 0, () -> new RunTrace(day, peerCapMs, true));
        System.err.println(day.name());
        return new DayRuns(ours, longer.traces().get(0).msToProve(), peer);
    }

    private static ResultTable byDay(List<DayRuns> days) {
        ResultTable table = new ResultTable(
                "case", List.of("excess", "gap", "primal integral", "to 0.1%", "to OPTIMAL", PEER.label(), "ratio"));
        for (DayRuns day : days) {
            table.add(
                    day.ours().day().name(),
                    List.of(
                            percent(day.worstExcess()),
                            percent(day.worstGap()),
                            percent(day.integral()),
                            time(day.ours().msToTarget(), day.ours().capMs()),
                            time(day.proofMs(), PROOF_CAP_MS),
                            time(day.peer().msToTarget(), day.peer().capMs()),
                            Figures.ratio(day.peer(), day.ours())));
        }
        return table;
    }

    private static ResultTable bySize(List<DayRuns> days) {
        List<List<DayRuns>> groups = new ArrayList<>();
        List<Integer> sizes =
                days.stream().map(day -> day.ours().day().size()).distinct().toList();
        for (int size : sizes) {
            groups.add(
                    days.stream().filter(day -> day.ours().day().size() == size).toList());
        }
        groups.add(days);
        ResultTable table = new ResultTable(
                "bookings",
                Stream.concat(sizes.stream().map(Figures::whole), Stream.of("all"))
                        .toList());
        add(table, "days within 0.1% at the limit", groups, count(day -> day.worstExcess() <= RunTrace.TARGET));
        add(table, "worst excess then", groups, group -> percent(worst(group, DayRuns::worstExcess)));
        add(table, "worst proven gap then", groups, group -> percent(worst(group, DayRuns::worstGap)));
        add(
                table,
                "primal integral, mean",
                groups,
                group -> percent(
                        group.stream().mapToDouble(DayRuns::integral).average().orElseThrow()));
        add(table, "primal integral, worst", groups, group -> percent(worst(group, DayRuns::integral)));
        add(
                table,
                "ms to 0.1%, median",
                groups,
                group -> time(
                        median(group, day -> day.ours().msToTarget()),
                        group.get(0).ours().capMs()));
        add(table, "days OPTIMAL in 10 s", groups, count(day -> Double.isFinite(day.proofMs())));
        add(table, "ms to OPTIMAL, median", groups, group -> time(median(group, DayRuns::proofMs), PROOF_CAP_MS));
        add(
                table,
                "days at 0.1% " + number(CLEAR_LEAD) + " times sooner than " + PEER.label(),
                groups,
                count(day -> day.lead() >= CLEAR_LEAD));
        add(
                table,
                "days on which it got there first",
                groups,
                count(day -> day.peer().msToTarget() < day.ours().msToTarget()));
        add(table, "widest gap of a best known plan", groups, group -> percent(worst(group, DayRuns::doubt)));
        return table;
    }

    private static void add(
            ResultTable table, String name, List<List<DayRuns>> groups, Function<List<DayRuns>, String> cell) {
        table.add(name, groups.stream().map(cell).toList());
    }

    private static Function<List<DayRuns>, String> count(Predicate<DayRuns> test) {
        return group -> group.stream().filter(test).count() + "/" + group.size();
    }

    private static double worst(List<DayRuns> group, ToDoubleFunction<DayRuns> figure) {
        return group.stream().mapToDouble(figure).max().orElseThrow();
    }

    private static double median(List<DayRuns> group, ToDoubleFunction<DayRuns> figure) {
        return Runs.lowerMedian(group.stream().mapToDouble(figure));
    }
}
