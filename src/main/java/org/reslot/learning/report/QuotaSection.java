package org.reslot.learning.report;

import static org.reslot.learning.report.Wording.count;
import static org.reslot.learning.report.Wording.decimal;
import static org.reslot.learning.report.Wording.percent;
import static org.reslot.simulation.report.Markup.fill;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import org.reslot.learning.advice.DaySplit;
import org.reslot.learning.advice.QuotaAdvice;
import org.reslot.learning.advice.QuotaAdvice.Quota;
import org.reslot.learning.history.History;
import org.reslot.learning.report.Section.Figure;
import org.reslot.learning.report.Section.Table;
import org.reslot.simulation.day.Estimate;
import org.reslot.simulation.report.Chart;
import org.reslot.simulation.report.Chart.Axis;
import org.reslot.simulation.report.Chart.Spacing;
import org.reslot.simulation.report.Chart.Stroke;

/** The quota to publish for each window. */
final class QuotaSection {

    /** A window that is booked up on this share of days has had its demand capped. */
    static final double OFTEN_FULL = 0.25;

    private QuotaSection() {}

    static Section of(History history, QuotaAdvice advice) {
        if (advice.basis() == QuotaAdvice.Basis.NONE) {
            return Section.of("Quotas", List.of());
        }
        List<String> text = new ArrayList<>(List.of(method(advice), test(advice)));
        double moved = advice.quotas().stream()
                .mapToDouble(quota -> Math.max(0, quota.use().meanBooked() - quota.quota()))
                .sum();

        if (moved >= 1 && advice.isAdopted()) {
            text.add(fill(
                    "At least %s of a usual day's %s bookings would have to take another window.",
                    count(moved), count(booked(advice))));
        }
        String now = history.windows().hasStatedQuotas() ? "Quota now" : "Most booked";
        List<List<String>> rows = advice.quotas().stream()
                .map(quota -> List.of(
                        quota.use().slot().label(),
                        decimal(quota.use().meanBooked(), 1),
                        count(quota.use().quota()),
                        count(100 * quota.use().fullShare()) + "%",
                        count(quota.room()),
                        "+" + count(quota.quota() - quota.room()),
                        count(quota.quota())))
                .toList();
        return new Section(
                "Quotas",
                text,
                List.of(figure(advice, now)),
                List.of(new Table(
                        "By window",
                        1,
                        List.of("Window", "Mean booked", now, "Days full", "Room", "For no-shows", "Publish"),
                        rows)));
    }

    static Summary.Answer answer(History history, QuotaAdvice advice) {
        String question = "Should the quotas change?";
        QuotaAdvice.Test test = advice.test();
        if (test == null) {
            return new Summary.Answer(
                    question,
                    "The log cannot tell.",
                    "It takes " + DaySplit.FEWEST_DAYS
                            + " fully recorded days to choose quotas on some and test them on others.");
        }
        if (!advice.isAdopted()) {
            return withheld(question, advice, test);
        }
        IntSummaryStatistics quotas = advice.quotas().stream()
                .mapToInt(Quota::quota)
                .filter(quota -> quota > 0)
                .summaryStatistics();
        int total = total(advice, Quota::quota);
        int over = total - total(advice, Quota::room);
        return new Summary.Answer(
                question,
                fill(
                        "%s them to %s a window.",
                        advice.gain() > 0 ? "Raise" : advice.gain() < 0 ? "Lower" : "Shift",
                        quotas.getMax() > quotas.getMin()
                                ? "between " + count(quotas.getMin()) + " and " + count(quotas.getMax())
                                : count(quotas.getMin())),
                fill(
                        "That is %s places a day, against %s %s%s. On later days with every place booked, about %s %s, against %s today.%s",
                        count(total),
                        count(total - advice.gain()),
                        history.windows().hasStatedQuotas() ? "now" : "at the most so far",
                        over == 0 ? "" : "; " + count(over) + " make up for no-shows",
                        Wording.roughPercent(test.advised().mean()),
                        risk(advice),
                        Wording.roughPercent(test.present().mean()),
                        booked(advice) > total
                                ? " A usual day has " + count(booked(advice))
                                        + " bookings, so keeping them all takes a faster gate, longer hours or longer queues."
                                : ""));
    }

    private static Summary.Answer withheld(String question, QuotaAdvice advice, QuotaAdvice.Test test) {
        if (advice.basis() == QuotaAdvice.Basis.BUSIEST_DAY) {
            return new Summary.Answer(
                    question,
                    "The log cannot tell.",
                    "It shows neither your present quotas nor the gate at its limit. Give either, and learn again.");
        }
        String today = advice.basis() == QuotaAdvice.Basis.GATE
                ? " Today, with every place booked, about "
                        + Wording.roughPercent(test.present().mean()) + " " + risk(advice) + "."
                : " The log does not show the gate at its limit, so only extra places for no-shows were tried.";
        if (advice.holds()) {
            return new Summary.Answer(question, "Keep them.", "No more places would be clearly safe." + today);
        }
        return new Summary.Answer(
                question,
                advice.isPresentTooRisky() ? "They are too high, but no others passed the test." : "Keep them for now.",
                (advice.gain() > 0 ? "There may be room for more, but the higher" : "The")
                        + " quotas that we tried were not clearly safe on the " + count(test.days(), "later day")
                        + " of the test." + today);
    }

    private static double booked(QuotaAdvice advice) {
        return advice.quotas().stream()
                .mapToDouble(quota -> quota.use().meanBooked())
                .sum();
    }

    private static int total(QuotaAdvice advice, ToIntFunction<Quota> of) {
        return advice.quotas().stream().mapToInt(of).sum();
    }

    private static String method(QuotaAdvice advice) {
        String room = switch (advice.basis()) {
            case GATE -> "what the gate can serve in its time, less a margin";
            case STATED_QUOTA -> "its present quota, taken as the trucks that you mean to serve";
            default -> "the most trucks that have come for it on one day";
        };
        return fill(
                "A window's room is %s. Its quota adds to that for no-shows. The risk allowed is that, with every place booked, %s %s.",
                room, percent(advice.risk()), risk(advice));
    }

    private static String risk(QuotaAdvice advice) {
        Double minutes = advice.longQueueMinutes();
        return minutes == null
                ? "of windows get more trucks than they have room for"
                : "of trucks queue for more than " + count(minutes) + " minutes";
    }

    private static String test(QuotaAdvice advice) {
        QuotaAdvice.Test test = advice.test();
        if (test == null) {
            return "There are too few days to test these quotas on, so the terminal file keeps the present ones.";
        }
        return fill(
                "On %s that had no part in choosing the quotas, filled to the last place, the risk of those that were tried was %s (%s with the present quotas). %s",
                count(test.days(), "later day"),
                share(test.advised()),
                share(test.present()),
                !advice.holds()
                        ? "That is not clearly within the risk allowed, so the present quotas stay."
                        : advice.isAdopted()
                                ? "That is clearly within the risk allowed."
                                : "That is within the risk allowed, but gives no more places than the present quotas, which are not clearly too high.");
    }

    private static String share(Estimate estimate) {
        return percent(estimate.mean()) + ", at most " + percent(Math.min(1, estimate.high()));
    }

    private static Figure figure(QuotaAdvice advice, String now) {
        Chart chart = new Chart("Bookings and quotas");
        addSteps(chart, "Mean booked", 6, advice, quota -> quota.use().meanBooked());
        addSteps(chart, now, 0, advice, quota -> quota.use().quota());
        addSteps(chart, "Publish", 2, advice, Quota::quota);
        return new Figure(chart, new Axis("Window", Spacing.HOURS), new Axis("Trucks", Spacing.LINEAR));
    }

    /** Windows that start together are added up. */
    private static void addSteps(Chart chart, String name, int colour, QuotaAdvice advice, ToDoubleFunction<Quota> of) {
        NavigableMap<Double, Double> byStart = new TreeMap<>();
        advice.quotas()
                .forEach(quota ->
                        byStart.merge(quota.use().slot().start() / 60.0, of.applyAsDouble(quota), Double::sum));
        byStart.put(
                advice.quotas().get(advice.quotas().size() - 1).use().slot().end() / 60.0,
                byStart.lastEntry().getValue());
        chart.add(
                name,
                colour,
                Stroke.STEPS,
                byStart.keySet().stream().mapToDouble(hour -> hour).toArray(),
                byStart.values().stream().mapToDouble(value -> value).toArray());
    }
}
