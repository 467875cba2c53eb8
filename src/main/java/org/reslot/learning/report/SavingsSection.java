package org.reslot.learning.report;

import static org.reslot.learning.report.Wording.count;
import static org.reslot.learning.report.Wording.decimal;
import static org.reslot.simulation.report.Markup.fill;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;
import org.reslot.domain.Costs;
import org.reslot.learning.advice.DayFigures;
import org.reslot.learning.advice.DaySplit;
import org.reslot.learning.advice.Gain;
import org.reslot.learning.advice.Savings;
import org.reslot.learning.advice.Savings.Verdict;
import org.reslot.learning.advice.Trial;
import org.reslot.learning.history.History;
import org.reslot.learning.history.PastDay;
import org.reslot.learning.rates.Quantiles;
import org.reslot.learning.report.Section.Figure;
import org.reslot.learning.report.Section.Table;
import org.reslot.simulation.day.Estimate;
import org.reslot.simulation.day.Policy;
import org.reslot.simulation.report.Chart;
import org.reslot.simulation.report.Chart.Axis;
import org.reslot.simulation.report.Chart.Spacing;
import org.reslot.simulation.report.Chart.Stroke;

/** What rescheduling would have saved, and which settings would save more. */
final class SavingsSection {

    private static final String BASELINE = Policy.GATE_ONLY.label();
    private static final Map<String, String> MEANINGS = Map.of(
            Savings.OPEN,
            "Lets all in as they come",
            "strict",
            "Turns the late away",
            "gate-only",
            "Next free slot, at the gate",
            "fcfs",
            "Asks ahead, first come",
            "dcqga",
            "Reslot",
            "clairvoyant",
            "Knows every arrival");

    private SavingsSection() {}

    static String headline(Savings savings) {
        String effect = fill(
                "Against a gate that gives late trucks the next free slot, a day would see %s, %s and %s.",
                change(savings.savedOn(BASELINE, DayFigures::turnedAway), "fewer", "more", "trucks turned away"),
                change(savings.savedOn(BASELINE, DayFigures::waitHours), "fewer", "more", "hours of waiting"),
                change(savings.savedOn(BASELINE, DayFigures::co2Kilograms), "kg less", "kg more", "CO2"));
        if (savings.savedOn(BASELINE, DayFigures::turnedAway).low() > 0
                && savings.savedOn(BASELINE, DayFigures::co2Kilograms).high() < 0) {
            effect +=
                    " Those include the extra trucks served; what a truck costs that is turned away and comes back is not counted.";
        }
        return switch (savings.verdict()) {
            case PAYS -> "Rescheduling would pay here. " + effect;
            case UNCLEAR -> "Rescheduling may pay here, but these days cannot tell. " + effect;
            case DOES_NOT_PAY -> "Rescheduling would not pay here. " + effect;
        };
    }

    private static String change(Estimate saved, String down, String up, String what) {
        return Math.abs(saved.mean()) < Math.max(0.05, saved.margin())
                ? "no clear change in " + what
                : decimal(Math.abs(saved.mean()), 1) + " " + (saved.mean() > 0 ? down : up) + " " + what;
    }

    /** The verdict depends on what the gate does today, which a log does not say. */
    static String otherGates(Savings savings) {
        return fill(
                "If your gate turns late trucks away, rescheduling %s. If it lets every truck in whenever it comes, rescheduling %s.",
                verb(savings.against(Policy.STRICT.label())),
                savings.against(Savings.OPEN) == Verdict.DOES_NOT_PAY
                        ? "saves nothing at the gate, and only an orderly yard can be the reason for it"
                        : verb(savings.against(Savings.OPEN)));
    }

    private static String verb(Verdict verdict) {
        return switch (verdict) {
            case PAYS -> "is clearly better";
            case UNCLEAR -> "may be better";
            case DOES_NOT_PAY -> "saves nothing";
        };
    }

    static Section replay(History history, Savings savings) {
        List<PastDay> days = savings.days().split().all();
        Costs costs = history.settings().costs();
        double scale = savings.days().scale();
        List<String> text = List.of(
                fill(
                        "%s of the log's %s were played again under each policy, with every truck coming when it really did: %s.%s",
                        count(days.size()),
                        count(history.days().size(), "day"),
                        stretches(days, history.days()),
                        scale > 1
                                ? fill(
                                        " Each was played at %.0f%% of its bookings, quotas and gate, and the figures scaled back up.",
                                        100 / scale)
                                : ""),
                fill(
                        "Cost counts %s an hour at the gate, %s an hour of waiting for a window, each move and the emissions;"
                                + " the whole cost adds long queues, and %s for each truck turned away. %s Waiting runs until a truck leaves. It and CO2 count only the trucks"
                                + " that were served, so they can rise where more are.",
                        count(costs.gatePerHour()),
                        count(costs.bufferPerHour()),
                        count(costs.unplaced()),
                        costs.equals(Costs.DEFAULT)
                                ? "These prices are placeholders: put your own in the terminal file."
                                : "These prices are the terminal file's."));
        List<String> figures = List.of("Turned away", "Waiting, h", "CO2, kg", "Cost", "Whole cost");
        List<List<String>> means = savings.policies().entrySet().stream()
                .map(policy -> row(
                        List.of(policy.getKey(), MEANINGS.getOrDefault(policy.getKey(), "")),
                        (figure, decimals) -> decimal(StatUtils.mean(figure.apply(policy.getValue())), decimals)))
                .toList();
        List<List<String>> saved = Stream.of(Savings.OPEN, Policy.STRICT.label(), BASELINE, Policy.FCFS.label())
                .map(policy -> row(
                        List.of(policy),
                        (figure, decimals) -> savings.savedOn(policy, figure).text(decimals)))
                .toList();
        return new Section(
                "Your days, replayed",
                text,
                List.of(
                        boxes("Trucks turned away in a day", "Trucks", savings, DayFigures::turnedAway),
                        boxes("Waiting in a day", "Truck-hours", savings, DayFigures::waitHours)),
                List.of(
                        new Table("A mean day", 2, joined(List.of("Policy", "What it does"), figures), means),
                        new Table(
                                "What Reslot saves a day, with 95% intervals; below 0 it adds",
                                1, joined(List.of("Against"), figures), saved)));
    }

    /** The days, with each run that leaves out none of the log's as its first and last. */
    private static String stretches(List<PastDay> days, List<PastDay> all) {
        Set<LocalDate> chosen = days.stream().map(PastDay::date).collect(Collectors.toSet());
        List<String> stretches = new ArrayList<>();
        for (int from = 0, to = 0; from < all.size(); from = ++to) {
            while (to < all.size() && chosen.contains(all.get(to).date())) {
                to++;
            }
            if (to > from) {
                stretches.add(Wording.dates(all.subList(from, to)));
            }
        }
        return Wording.list(stretches);
    }

    private static List<String> row(
            List<String> names, BiFunction<Function<DayFigures, double[]>, Integer, String> cell) {
        return joined(
                names,
                List.of(
                        cell.apply(DayFigures::turnedAway, 1),
                        cell.apply(DayFigures::waitHours, 1),
                        cell.apply(DayFigures::co2Kilograms, 0),
                        cell.apply(DayFigures::runningCost, 0),
                        cell.apply(DayFigures::cost, 0)));
    }

    private static List<String> joined(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    private static Figure boxes(String title, String unit, Savings savings, Function<DayFigures, double[]> figure) {
        List<Quantiles> policies = savings.policies().values().stream()
                .map(policy -> new Quantiles(Arrays.stream(figure.apply(policy))))
                .toList();
        double[][] rows = DoubleStream.of(0, 0.25, 0.5, 0.75, 1)
                .mapToObj(share ->
                        policies.stream().mapToDouble(days -> days.at(share)).toArray())
                .toArray(double[][]::new);
        return new Figure(
                new Chart(title)
                        .add(
                                "The middle half of days, with the best and the worst",
                                2,
                                Stroke.BOXES,
                                IntStream.range(0, policies.size())
                                        .asDoubleStream()
                                        .toArray(),
                                rows),
                new Axis(
                        "Policy", Spacing.GROUPS, List.copyOf(savings.policies().keySet())),
                new Axis(unit, Spacing.LINEAR));
    }

    static String settingsHeadline(Savings savings) {
        List<String> changes = savings.trials().stream()
                .filter(Trial::isAdopted)
                .map(trial -> switch (trial.setting()) {
                    case GRACE -> "allow " + trial.advised().label() + " of grace on each side";
                    case RECONFIRMATION -> "ask drivers " + trial.advised().label() + " before their window";
                    case LOOKAHEAD ->
                        "turn planning for news to come " + trial.advised().label();
                })
                .toList();
        Gain gain = savings.withAdvice();
        return gain == null
                ? "Keep the grace and the time of reconfirming: no change was clearly better on days that it was not chosen on."
                : "Advice: " + Wording.list(changes)
                        + ". On days that it was not chosen on, with Reslot planning, that meant "
                        + change(gain.turnedAway(), "fewer", "more", "trucks turned away") + " and "
                        + change(gain.waitHours(), "fewer", "more", "hours of waiting") + " a day.";
    }

    static Section settings(Savings savings) {
        if (savings.trials().isEmpty()) {
            return Section.of("Settings", List.of());
        }
        DaySplit split = savings.days().split();
        List<List<String>> rows = savings.trials().stream()
                .map(trial -> {
                    Trial.Option proposed = trial.proposed();
                    Gain gain = trial.gain();
                    return List.of(
                            switch (trial.setting()) {
                                case GRACE -> "Grace on each side";
                                case RECONFIRMATION -> "Ask drivers ahead";
                                case LOOKAHEAD -> "Plan for news to come";
                            },
                            trial.present().label(),
                            (proposed == null ? trial.present() : proposed).label(),
                            (trial.isAdopted() ? "change to " : "keep ")
                                    + trial.advised().label(),
                            gain == null ? "" : gain.cost().text(0));
                })
                .toList();
        return new Section(
                "Settings",
                List.of(
                        fill(
                                "Each setting was chosen on %s (%s) and tested on %s (%s), with Reslot planning. A change is advised only"
                                        + " if it lowered the whole cost in the test, and one that drivers notice only if it clearly did.",
                                count(split.fitted().size(), "day"),
                                Wording.dates(split.fitted()),
                                count(split.heldOut().size(), "later day"),
                                Wording.dates(split.heldOut())),
                        "The replay has no yard, and its drivers do not come later for being allowed to. So the least grace that gets"
                                + " three quarters of the best saving is chosen. It also takes it that a driver knows of a delay when asked.",
                        "Planning for news to come lets a truck that is only just late keep its window for now, leaves a margin in a new"
                                + " window, and keeps a late truck on standby for a near slot. It needs a live day, or regular planning."),
                List.of(),
                List.of(new Table(
                        "Advice", 4, List.of("Setting", "Now", "Chosen", "Advice", "Whole cost saved a day"), rows)));
    }
}
