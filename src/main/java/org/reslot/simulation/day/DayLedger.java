package org.reslot.simulation.day;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;
import org.reslot.domain.Snapshot;
import org.reslot.model.EmissionRates;
import org.reslot.simulation.day.GateLanes.Stay;

/** Counts and prices what happened on a played day. It uses the snapshot's prices, but nothing that a plan forecast. */
final class DayLedger {

    private final PlayedTerminal terminal;
    private final Snapshot snapshot;
    private final PlayedDay day;
    private final List<PlayedVisit> visits;
    private final List<PlayedVisit> served;
    private final Headcount atGate;
    private final double gateHours;
    private final Map<Metric, Double> figures = new LinkedHashMap<>();

    DayLedger(PlayedTerminal terminal, PlayedDay day) {
        this.terminal = terminal;
        this.day = day;
        snapshot = terminal.snapshot();
        visits = day.visits();
        served = visits.stream().filter(visit -> !visit.turnedAway).toList();
        atGate = new Headcount(day.gateStays());
        gateHours = atGate.sum((from, until, trucks) -> trucks * (until - from) / 60);
    }

    /** @param thresholds each company's price for moving one window */
    DayResult result(Map<String, Double> thresholds, double[] sampleMinutes, boolean audited) {
        Headcount inPort = new Headcount(Stream.concat(
                        day.gateStays().stream(), served.stream().map(visit -> new Stay(visit.arrived, visit.entered)))
                .toList());
        addWaits();
        figures.put(Metric.TURNED_AWAY, (double) (visits.size() - served.size()));
        addMoves();
        figures.put(Metric.PEAK_QUEUE, (double) atGate.peak());
        figures.put(Metric.PEAK_IN_PORT, (double) inPort.peak());
        figures.put(Metric.GATE_HOURS, gateHours);
        double gateCost = addEmissions() + snapshot.costs().gatePerHour() * gateHours;
        double moveCost = costOfMoves(thresholds);
        double bufferCost = costOfBuffer();
        double runningCost = moveCost + bufferCost + gateCost;
        double servedCost = runningCost + longQueuePenalty();
        double unplaced = snapshot.costs().unplaced();
        figures.put(Metric.COST, servedCost + sum(visits, visit -> visit.turnedAway ? priority(visit) * unplaced : 0));
        figures.put(Metric.SERVED_COST, servedCost);
        figures.put(Metric.RUNNING_COST, runningCost);
        figures.put(Metric.MOVE_COST, moveCost);
        figures.put(Metric.BUFFER_COST, bufferCost);
        figures.put(Metric.GATE_COST, gateCost);
        if (audited) {
            figures.put(Metric.REPEAT_CHANGES, (double) day.repeatChanges());
            figures.put(Metric.NO_NEWS_CHANGES, (double) day.noNewsChanges());
        }
        return new DayResult(
                figures,
                Arrays.stream(sampleMinutes).map(atGate::at).toArray(),
                Arrays.stream(sampleMinutes).map(inPort::at).toArray());
    }

    private void addWaits() {
        double count = Math.max(1, served.size());
        double[] waits = served.stream()
                .mapToDouble(visit -> visit.left - visit.available)
                .toArray();
        figures.put(Metric.WAIT, Arrays.stream(waits).sum() / count);
        figures.put(Metric.GATE_WAIT, sum(served, visit -> visit.left - visit.entered) / count);
        figures.put(Metric.BUFFER_WAIT, sum(served, visit -> visit.entered - visit.arrived) / count);
        figures.put(Metric.WAIT_ELSEWHERE, sum(served, visit -> visit.arrived - visit.available) / count);
        figures.put(Metric.LONG_WAIT, waits.length == 0 ? 0 : StatUtils.percentile(waits, 95));
        figures.put(Metric.WAIT_HOURS, Arrays.stream(waits).sum() / 60);
    }

    private void addMoves() {
        double drivers = Math.max(1, sum(visits, visit -> visit.previous == null ? 1 : 0));
        figures.put(Metric.MOVES, sum(visits, visit -> visit.moves) / drivers);
        figures.put(Metric.GATE_MOVES, sum(visits, visit -> visit.gateMoves) / drivers);
        figures.put(Metric.PLAN_REVERSALS, sum(visits, visit -> visit.planReversals));
        figures.put(Metric.GATE_REVERSALS, sum(visits, visit -> visit.gateReversals));
    }

    /** Returns their price. */
    private double addEmissions() {
        long peakTrips = served.stream()
                .filter(visit -> terminal.window(visit.held).peak())
                .count();
        EmissionRates rates = terminal.problem().emissions;
        // CO2 comes first, since it is the one that terminals report.
        rates.grams(gateHours, peakTrips).entrySet().stream()
                .sorted(Comparator.comparing(
                        grams -> !Metric.emitted(grams.getKey()).equals(Metric.CO2)))
                .forEachOrdered(grams -> figures.put(Metric.emitted(grams.getKey()), grams.getValue()));
        return rates.pricePerIdleHour * gateHours + rates.pricePerPeakTruck * (double) peakTrips;
    }

    /** Every move that a driver is told of is paid for, also one that is later undone. */
    private double costOfMoves(Map<String, Double> thresholds) {
        ToDoubleFunction<PlayedVisit> threshold = visit -> thresholds.getOrDefault(
                requireNonNullElse(visit.record.company(), ""),
                snapshot.fairness().a());
        return sum(visits, visit -> priority(visit) * threshold.applyAsDouble(visit) * visit.windowsMoved)
                + sum(
                        served,
                        visit -> visit.held == visit.booked
                                ? 0
                                : terminal.window(visit.held).surcharge());
    }

    private double longQueuePenalty() {
        Double maxQueuePerLane = snapshot.gate().maxQueuePerLane();
        double excessHours = maxQueuePerLane == null
                ? 0
                : atGate.sum((from, until, trucks) ->
                        Math.max(0, trucks - maxQueuePerLane * terminal.lanesAt(from)) * (until - from) / 60);
        return snapshot.costs().queueExcessPerHour() * excessHours;
    }

    private double costOfBuffer() {
        double bufferHours = sum(served, visit -> priority(visit) * (visit.entered - visit.arrived) / 60);
        return snapshot.costs().bufferPerHour() * bufferHours;
    }

    private static double priority(PlayedVisit visit) {
        return visit.record.priority();
    }

    private static double sum(List<PlayedVisit> visits, ToDoubleFunction<PlayedVisit> value) {
        return visits.stream().mapToDouble(value).sum();
    }
}
