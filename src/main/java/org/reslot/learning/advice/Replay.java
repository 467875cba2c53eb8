package org.reslot.learning.advice;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reslot.domain.Lookahead;
import org.reslot.domain.Rules;
import org.reslot.learning.advice.Trial.Option;
import org.reslot.learning.advice.Trial.Setting;
import org.reslot.learning.history.History;
import org.reslot.learning.history.Slot;
import org.reslot.simulation.day.Comparison;
import org.reslot.simulation.day.Estimate;
import org.reslot.simulation.day.KnownDay;
import org.reslot.simulation.day.LaneChoice;
import org.reslot.simulation.day.LookaheadAdvice;
import org.reslot.simulation.day.Policy;
import org.reslot.simulation.day.Scenario;
import org.reslot.simulation.day.Simulation;

/** Plays the log's days under each policy and each setting. All meet the same trucks and the same luck. */
public final class Replay {

    private static final List<Policy> POLICIES =
            List.of(Policy.STRICT, Policy.GATE_ONLY, Policy.FCFS, Policy.DCQGA, Policy.CLAIRVOYANT);
    private static final List<Integer> GRACES = List.of(0, 15, 30, 60);
    private static final List<Integer> LEADS = List.of(15, 30, 60, 120);
    private static final double ALL_WEEK_MINUTES = 7 * Slot.DAY;
    private static final int FITTED_SEED = 1;
    private static final int HELD_OUT_SEED = 2;

    /** The simulator sees no harm in a wide grace, but a yard does, so the least that gets most of the gain is chosen. */
    private static final double MOST_OF_THE_GAIN = 0.75;

    private final ReplayDays days;
    private final Rules present;
    private final double etaNoise;
    private final Consumer<String> progress;

    private Replay(ReplayDays days, Rules present, double etaNoise, Consumer<String> progress) {
        this.days = days;
        this.present = present;
        this.etaNoise = etaNoise;
        this.progress = progress;
    }

    /** Null unless two days are whole and have arrival times. */
    public static @Nullable Savings of(
            History history, List<SlotUse> uses, GateModel gate, @Nullable Double etaNoise, Consumer<String> progress) {
        ReplayDays days = ReplayDays.of(history, uses, gate);
        return days == null
                ? null
                : new Replay(days, history.rules(), requireNonNullElse(etaNoise, Scenario.DEFAULT.etaNoise()), progress)
                        .run();
    }

    private Savings run() {
        progress.accept("replaying " + days.split().all().size() + " days under each policy");
        Map<String, DayFigures> fitted = underEachPolicy(days.fitted(), FITTED_SEED);
        if (days.heldOut().isEmpty()) {
            return new Savings(days, fitted, List.of(), present, null);
        }
        Map<String, DayFigures> heldOut = underEachPolicy(days.heldOut(), HELD_OUT_SEED);
        Map<String, DayFigures> all = new LinkedHashMap<>(fitted);
        heldOut.forEach((policy, later) -> all.merge(policy, later, DayFigures::followedBy));
        DayFigures before = requireNonNull(fitted.get(Policy.DCQGA.label()));
        DayFigures after = requireNonNull(heldOut.get(Policy.DCQGA.label()));
        List<Trial> trials = Arrays.stream(Setting.values())
                .map(setting -> trial(setting, before, after))
                .toList();
        List<Trial> adopted = trials.stream().filter(Trial::isAdopted).toList();
        UnaryOperator<Rules> advice = rules -> {
            Rules changed = rules;
            for (Trial trial : adopted) {
                changed = trial.advised().change().apply(changed);
            }
            return changed;
        };
        Gain together = adopted.isEmpty()
                ? null
                : adopted.size() == 1
                        ? adopted.get(0).gain()
                        : planned(days.heldOut(), advice, HELD_OUT_SEED).gainOn(after);
        return new Savings(days, all, trials, advice.apply(present), together);
    }

    private Map<String, DayFigures> underEachPolicy(List<KnownDay> known, int seed) {
        Map<String, DayFigures> figures = new LinkedHashMap<>();
        Comparison open = play(known, rules -> withGrace(rules, ALL_WEEK_MINUTES), List.of(Policy.GATE_ONLY), seed);
        figures.put(Savings.OPEN, DayFigures.of(open, Policy.GATE_ONLY, days.scale()));
        Comparison played = play(known, UnaryOperator.identity(), POLICIES, seed);
        POLICIES.forEach(policy -> figures.put(policy.label(), DayFigures.of(played, policy, days.scale())));
        return figures;
    }

    private Trial trial(Setting setting, DayFigures fitted, DayFigures heldOut) {
        progress.accept("testing advice on " + setting.name().toLowerCase(Locale.ROOT));
        Option now = new Option(label(setting, present), UnaryOperator.identity());
        List<Option> options = changes(setting)
                .filter(change -> !change.apply(present).equals(present))
                .map(change -> new Option(label(setting, change.apply(present)), change))
                .toList();
        double[] gains = options.stream()
                .mapToDouble(option -> planned(days.fitted(), option.change(), FITTED_SEED)
                        .savedOn(fitted, DayFigures::cost)
                        .mean())
                .toArray();
        double enough = Arrays.stream(gains).max().orElse(0) * (setting == Setting.GRACE ? MOST_OF_THE_GAIN : 1);
        Option best = IntStream.range(0, gains.length)
                .filter(i -> gains[i] > 0 && gains[i] >= enough)
                .mapToObj(options::get)
                .findFirst()
                .orElse(null);
        return new Trial(
                setting,
                now,
                options,
                best,
                best == null
                        ? null
                        : planned(days.heldOut(), best.change(), HELD_OUT_SEED).gainOn(heldOut));
    }

    private Stream<UnaryOperator<Rules>> changes(Setting setting) {
        return switch (setting) {
            case GRACE -> GRACES.stream().map(minutes -> rules -> withGrace(rules, minutes));
            case RECONFIRMATION -> LEADS.stream().map(minutes -> rules -> rules.withReconfirmMinutes(minutes));
            case LOOKAHEAD ->
                Stream.of(LookaheadAdvice.recommend(days.fitted().get(0).bookings(), scenario(present)), Lookahead.OFF)
                        .map(lookahead -> rules -> rules.withLookahead(lookahead));
        };
    }

    private String label(Setting setting, Rules rules) {
        String early = Estimate.number(rules.earlyGraceMinutes(), 0);
        String late = Estimate.number(rules.lateGraceMinutes(), 0);
        return switch (setting) {
            case GRACE -> early.equals(late) ? late + " min" : early + " min early, " + late + " late";
            case RECONFIRMATION -> Estimate.number(rules.reconfirmMinutes(), 0) + " min";
            case LOOKAHEAD ->
                rules.lookahead().equals(Lookahead.OFF)
                        ? "off"
                        : rules.lookahead().equals(present.lookahead()) ? "as set" : "on";
        };
    }

    private static Rules withGrace(Rules rules, double minutes) {
        return rules.withEarlyGraceMinutes(minutes).withLateGraceMinutes(minutes);
    }

    private DayFigures planned(List<KnownDay> known, UnaryOperator<Rules> change, int seed) {
        return DayFigures.of(play(known, change, List.of(Policy.DCQGA), seed), Policy.DCQGA, days.scale());
    }

    private Comparison play(List<KnownDay> known, UnaryOperator<Rules> change, List<Policy> policies, int seed) {
        List<KnownDay> changed = known.stream()
                .map(day -> new KnownDay(
                        day.bookings().withRules(change.apply(day.bookings().rules())), day.arrivals()))
                .toList();
        return Simulation.replay(changed, scenario(change.apply(present)), policies, seed);
    }

    private Scenario scenario(Rules rules) {
        return Scenario.DEFAULT
                .withReconfirmation(rules.reconfirmMinutes(), etaNoise, Scenario.DEFAULT.answerRate())
                .withLaneChoice(LaneChoice.at(days.fitted().get(0).bookings().gate()));
    }
}
