package org.reslot.simulation.day;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.reslot.domain.Internal;
import org.reslot.simulation.generator.DayAhead;

/** The results of several policies on the same random days. */
public final class Comparison {

    private final PlayedTerminal firstDay;
    private final Scenario scenario;
    private final long seed;
    private final List<Policy> policies;
    private final double[] sampleMinutes;
    private final List<List<DayResult>> byDayAndPolicy;

    Comparison(
            PlayedTerminal firstDay,
            Scenario scenario,
            long seed,
            List<Policy> policies,
            double[] sampleMinutes,
            List<List<DayResult>> byDayAndPolicy) {
        this.firstDay = firstDay;
        this.scenario = scenario;
        this.seed = seed;
        this.policies = policies;
        this.sampleMinutes = sampleMinutes;
        this.byDayAndPolicy = byDayAndPolicy;
    }

    /** The figure on each day. */
    public double[] values(Policy policy, Metric metric) {
        return results(policy).stream()
                .mapToDouble(day -> requireNonNull(day.figures().get(metric)))
                .toArray();
    }

    public Estimate estimate(Policy policy, Metric metric) {
        return Estimate.of(values(policy, metric));
    }

    /** One policy's figure less another's, day by day, which cancels the luck that they share. */
    public Estimate difference(Policy policy, Policy from, Metric metric) {
        return Estimate.ofDifferences(values(policy, metric), values(from, metric));
    }

    /** One figure's share of another, over all the days together; null if there is none of that. */
    @Internal
    public @Nullable Double share(Policy policy, Metric part, Metric whole) {
        double all = StatUtils.sum(values(policy, whole));
        return all == 0 ? null : StatUtils.sum(values(policy, part)) / all;
    }

    /** The hours from the first day's midnight at which the trucks were counted. */
    public double[] sampleHours() {
        double opening = firstDay.time(0).toLocalTime().toSecondOfDay() / 3600.0;
        return Arrays.stream(sampleMinutes).map(minute -> opening + minute / 60).toArray();
    }

    public List<Estimate> trucksAtGate(Policy policy) {
        return overTime(policy, DayResult::atGate);
    }

    /** At the gate or in the buffer. */
    public List<Estimate> trucksInPort(Policy policy) {
        return overTime(policy, DayResult::inPort);
    }

    public int appointments() {
        return firstDay.snapshot().appointments().size();
    }

    /** Its settings, yard and breakdown stand for those of all the days. */
    @Internal
    public DayAhead firstDay() {
        return firstDay.day();
    }

    public Scenario scenario() {
        return scenario;
    }

    public long seed() {
        return seed;
    }

    public int days() {
        return byDayAndPolicy.size();
    }

    public List<Policy> policies() {
        return policies;
    }

    public List<Metric> metrics() {
        return List.copyOf(byDayAndPolicy.get(0).get(0).figures().keySet());
    }

    private List<Estimate> overTime(Policy policy, Function<DayResult, double[]> counts) {
        List<double[]> days = results(policy).stream().map(counts).toList();
        return IntStream.range(0, sampleMinutes.length)
                .mapToObj(i ->
                        Estimate.of(days.stream().mapToDouble(day -> day[i]).toArray()))
                .toList();
    }

    private List<DayResult> results(Policy policy) {
        int index = policies.indexOf(policy);
        return byDayAndPolicy.stream().map(day -> day.get(index)).toList();
    }
}
