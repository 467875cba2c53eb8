package org.reslot.learning.report;

import static org.reslot.learning.report.Wording.count;
import static org.reslot.learning.report.Wording.decimal;
import static org.reslot.simulation.report.Markup.fill;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;
import org.reslot.domain.Costs;
import org.reslot.learning.advice.DayFigures;
import org.reslot.learning.advice.DaySplit;
import org.reslot.learning.advice.Gain;
import org.reslot.learning.advice.GateWay;
import org.reslot.learning.advice.Savings;
import org.reslot.learning.advice.Trial;
import org.reslot.learning.history.History;
import org.reslot.learning.history.PastDay;
import org.reslot.learning.report.Section.Table;
import org.reslot.simulation.day.Estimate;

/** What rescheduling would have saved, and which settings would save more. */
final class SavingsSection {

    private SavingsSection() {}

    static Summary.Answer answer(Lessons lessons) {
        String question = "Would rescheduling pay?";
        Savings savings = lessons.savings();
        if (savings == null) {
            return new Summary.Answer(
                    question, "The log cannot tell.", "It takes two fully recorded days with arrival times.");
        }
        GateWay today = savings.today().way();
        GateWay best = savings.best();
        String verdict = switch (savings.verdict()) {
            case PAYS -> best == GateWay.RESLOT ? "Yes." : "Yes, but";
            case UNCLEAR -> "These days cannot tell.";
            case DOES_NOT_PAY -> "No.";
        };
        String instead = best == GateWay.RESLOT
                ? ""
                : best == GateWay.OPEN && today == GateWay.OPEN
                        ? "keep letting everyone in"
                        : best == today
                                ? ""
                                : best == GateWay.OPEN
                                        ? "the best is to let everyone in"
                                        : "the best is to let late trucks wait for a free place";
        boolean isQualified = savings.verdict() == Savings.Verdict.PAYS;
        return new Summary.Answer(
                question,
                instead.isEmpty() ? verdict : verdict + " " + (isQualified ? instead + "." : Wording.sentence(instead)),
                today(savings) + " " + effect(savings) + caveat(lessons, best));
    }

    private static String today(Savings savings) {
        String deed = savings.today().way().deed();
        return switch (savings.today().source()) {
            case STATED -> "You say that your gate " + deed + ".";
            case SHOWN -> "The log shows that your gate " + deed + ".";
            case ASSUMED ->
                "The log does not show what your gate does with late trucks, so we take it that it " + deed + ".";
        };
    }

    private static String effect(Savings savings) {
        GateWay today = savings.today().way();
        GateWay best = savings.best();
        return fill(
                "A day costs about %s that way, and %s with rescheduling, which would mean %s and %s.%s",
                cost(savings, today),
                cost(savings, GateWay.RESLOT),
                change(savings.savedOn(today, DayFigures::turnedAway), "fewer", "more", "trucks turned away"),
                change(savings.savedOn(today, DayFigures::waitHours), "fewer", "more", "hours of waiting"),
                best == today || best == GateWay.RESLOT
                        ? ""
                        : fill(" At a gate that %s it costs %s.", best.deed(), cost(savings, best)));
    }

    private static String cost(Savings savings, GateWay way) {
        return count(new BigDecimal(StatUtils.mean(savings.of(way).cost()))
                .round(new MathContext(2))
                .doubleValue());
    }

    private static String caveat(Lessons lessons, GateWay best) {
        String prices = lessons.history().settings().costs().equals(Costs.DEFAULT)
                ? " These are stand-in prices, with " + count(Costs.DEFAULT.unplaced()) + " for a truck turned away."
                : "";
        if (best == GateWay.OPEN) {
            return prices
                    + (lessons.gate().isKnown()
                            ? " Only a crowded yard, which the log does not show, would speak against an open gate."
                            : " This takes it that the gate and the yard keep up, which the log does not show.");
        }
        return prices
                + (lessons.history().windows().hasStatedQuotas()
                        ? ""
                        : " Each window's quota is taken to be the most that it was ever booked.");
    }

    private static String change(Estimate saved, String down, String up, String what) {
        return Math.abs(saved.mean()) < Math.max(0.05, saved.margin())
                ? "no clear change in " + what
                : decimal(Math.abs(saved.mean()), 1) + " " + (saved.mean() > 0 ? down : up) + " " + what;
    }

    static Section replay(History history, Savings savings) {
        List<PastDay> days = savings.days().split().all();
        Costs costs = history.settings().costs();
        double scale = savings.days().scale();
        List<String> text = List.of(
                fill(
                        "%s of the log's %s were played again under each way to run the gate, with every truck coming when it really did: %s.%s",
                        count(days.size()),
                        count(history.days().size(), "day"),
                        stretches(days, history.days()),
                        scale > 1
                                ? fill(
                                        " Each was played at %.0f%% of its bookings, quotas and gate, and the figures scaled back up.",
                                        100 / scale)
                                : ""),
                fill(
                        "Cost counts %s an hour at the gate, %s an hour of waiting for a window, each move, each trip put off and the emissions."
                                + " The whole cost adds long queues, and %s for each truck turned away. %s Waiting runs until a truck leaves. It and CO2 count only the trucks"
                                + " that were served, so they can rise where more are. %s",
                        count(costs.gatePerHour()),
                        count(costs.bufferPerHour()),
                        count(costs.unplaced()),
                        costs.equals(Costs.DEFAULT)
                                ? "These prices are placeholders: put your own in the terminal file."
                                : "These prices are the terminal file's.",
                        history.windows().hasStatedHours()
                                ? "Only a gate that lets everyone in takes trucks after your closing time."
                                : "The gate stays open for each day's last truck."));
        List<String> figures = List.of("Turned away", "Waiting, h", "CO2, kg", "Cost", "Whole cost");
        List<List<String>> means = savings.ways().entrySet().stream()
                .map(way -> row(
                        List.of(way.getKey().title()
                                + (way.getKey() == savings.today().way() ? " (today)" : "")),
                        (figure, decimals) -> decimal(StatUtils.mean(figure.apply(way.getValue())), decimals)))
                .toList();
        List<List<String>> saved = savings.ways().keySet().stream()
                .filter(way -> way != GateWay.RESLOT && way != GateWay.HINDSIGHT)
                .map(way -> row(
                        List.of(way.title()),
                        (figure, decimals) -> savings.savedOn(way, figure).text(decimals)))
                .toList();
        return new Section(
                "Your days, played again",
                text,
                List.of(),
                List.of(
                        new Table("A mean day", 1, joined(List.of("At the gate"), figures), means),
                        new Table(
                                "What rescheduling saves a day, and how sure that is; below 0 it adds",
                                1,
                                joined(List.of("Against"), figures),
                                saved)));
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

    private static String settingsHeadline(Savings savings) {
        List<String> changes = savings.trials().stream()
                .filter(Trial::isAdopted)
                .map(trial -> switch (trial.setting()) {
                    case GRACE -> "allow " + trial.advised().label() + " of grace on each side";
                    case RECONFIRMATION -> "ask drivers " + trial.advised().label() + " before their window";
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
                            },
                            trial.present().label(),
                            (proposed == null ? trial.present() : proposed).label(),
                            (trial.isAdopted() ? "change to " : "keep ")
                                    + trial.advised().label(),
                            gain == null ? "" : gain.cost().text(0));
                })
                .toList();
        return new Section(
                "Settings, if you reschedule",
                List.of(
                        settingsHeadline(savings),
                        fill(
                                "Each setting was chosen on %s (%s) and tested on %s (%s), with Reslot planning. A change is advised only"
                                        + " if it clearly lowered the whole cost in the test.",
                                count(split.fitted().size(), "day"),
                                Wording.dates(split.fitted()),
                                count(split.heldOut().size(), "later day"),
                                Wording.dates(split.heldOut())),
                        "A wide grace looks better here than it is: these days were played without a yard, and no driver came later for"
                                + " being allowed to. So the least grace that gets three quarters of the best saving is chosen."
                                + " Drivers are also taken to know of a delay when they are asked.",
                        "Reslot is played with standby, unless your terminal file has its own way to look ahead. The new terminal file has the same."),
                List.of(),
                List.of(new Table(
                        "Advice", 4, List.of("Setting", "Now", "Chosen", "Advice", "Whole cost saved a day"), rows)));
    }
}
