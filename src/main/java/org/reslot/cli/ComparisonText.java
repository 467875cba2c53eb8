package org.reslot.cli;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.reslot.simulation.day.Comparison;
import org.reslot.simulation.day.Estimate;
import org.reslot.simulation.day.Metric;
import org.reslot.simulation.day.Policy;
import org.reslot.simulation.day.Scenario;
import org.reslot.simulation.generator.ArrivalOffsets;
import org.reslot.simulation.generator.DayAhead;
import org.reslot.simulation.generator.Punctuality;
import org.reslot.simulation.generator.Yard;

/** A comparison of policies as a manager reads it. */
final class ComparisonText {

    private static final Map<Metric, Metric> FORECASTS_BY_HELD = Map.of(
            Metric.STANDBY_FORECASTS_HELD, Metric.STANDBY_FORECASTS, Metric.GATE_FORECASTS_HELD, Metric.GATE_FORECASTS);

    private ComparisonText() {}

    static String of(Comparison comparison) {
        StringBuilder out = new StringBuilder(assumptions(comparison)).append(site(comparison.firstDay()));
        List<Policy> policies = comparison.policies();
        table(comparison, policies, (policy, metric) -> level(comparison, policy, metric))
                .appendTo(out, "The mean day, with 95% intervals");
        if (policies.size() > 1) {
            Policy first = policies.get(0);
            table(
                            comparison,
                            policies.subList(1, policies.size()),
                            (policy, metric) -> change(comparison.difference(policy, first, metric), metric))
                    .appendTo(out, "Change from " + first.label() + " on the same days (* unlikely to be chance)");
        }
        return out.toString();
    }

    private static String assumptions(Comparison comparison) {
        Scenario scenario = comparison.scenario();
        Punctuality punctuality = scenario.punctuality();
        return String.format(
                Locale.ROOT,
                """
                %,d bookings, played on %,d random days (seed %d)
                %s; %.1f%% of trucks never come%s
                Where drivers are asked, it is %.0f minutes ahead, and %.0f%% answer; %.0f%% of those say "on time" whatever the truth
                %.0f%% of late drivers can still put the trip off
                """,
                comparison.appointments(),
                comparison.days(),
                comparison.seed(),
                arrivals(punctuality),
                100 * punctuality.noShowRate(),
                punctuality.hours().isEmpty() && punctuality.companies().isEmpty()
                        ? ""
                        : "; some hours or hauliers have rates of their own",
                scenario.reconfirmMinutes(),
                100 * scenario.answerRate(),
                100 * scenario.conduct().falseConfirmRate(),
                100 * scenario.conduct().putOffShare());
    }

    private static String site(DayAhead day) {
        Integer maxInside = day.bookings().rules().maxInside();
        Integer places = day.bookings().gate().bufferPlaces();
        Yard yard = day.yard();
        return (maxInside == null
                        ? "Quotas are hard limits"
                        : "Quotas may be passed while under " + maxInside + " are inside")
                + (places == null ? "" : "; " + places + " can wait at the gate")
                + (yard == null
                        ? "; there is no yard"
                        : "; cranes: " + yard.cranes() + ", at " + Estimate.number(yard.minutes(), 0)
                                + " minutes a truck")
                + "\n";
    }

    private static String arrivals(Punctuality punctuality) {
        ArrivalOffsets offsets = punctuality.offsets();
        return offsets == null
                ? String.format(
                        Locale.ROOT,
                        "%.0f%% of visits miss their window, by %.0f minutes on average",
                        100 * punctuality.missRate(),
                        punctuality.meanDelayMinutes())
                : String.format(
                        Locale.ROOT,
                        "80%% of visits come %+.0f to %+.0f minutes from their window's start",
                        offsets.quantile(0.1),
                        offsets.quantile(0.9));
    }

    private static String level(Comparison comparison, Policy policy, Metric metric) {
        Metric told = FORECASTS_BY_HELD.get(metric);
        Double share = told == null ? null : comparison.share(policy, metric, told);
        String figure = text(comparison.estimate(policy, metric), metric);
        return share == null ? figure : "(" + Estimate.number(100 * share, 0) + "%) " + figure;
    }

    private static String change(Estimate change, Metric metric) {
        boolean clear = change.low() > 0 || change.high() < 0;
        return (clear ? "* " : "") + (change.mean() > 0 ? "+" : "") + text(change, metric);
    }

    /** A day's CO2 is too much to read in grams. */
    private static String text(Estimate figure, Metric metric) {
        return metric.equals(Metric.CO2)
                ? new Estimate(figure.mean() / 1000, figure.margin() / 1000).text(1)
                : figure.text(metric.decimals());
    }

    private static TextTable table(
            Comparison comparison, List<Policy> policies, BiFunction<Policy, Metric, String> cell) {
        TextTable table = new TextTable(1, row("", policies.stream().map(Policy::label)));
        for (Metric metric : comparison.metrics()) {
            String label = metric.equals(Metric.CO2) ? "CO2 emitted, kg" : metric.label();
            table.add(row(label, policies.stream().map(policy -> cell.apply(policy, metric))));
        }
        return table;
    }

    private static String[] row(String label, Stream<String> cells) {
        return Stream.concat(Stream.of(label), cells).toArray(String[]::new);
    }
}
