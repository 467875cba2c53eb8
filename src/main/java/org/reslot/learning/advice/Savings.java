package org.reslot.learning.advice;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.hipparchus.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.reslot.domain.Rules;
import org.reslot.simulation.day.Estimate;
import org.reslot.simulation.day.Policy;

/**
 * What each policy would have made of the log's own days, and the settings that follow.
 *
 * @param policies by their names in {@code simulate}, and {@link #OPEN}
 * @param trials empty if there were too few days to test on
 * @param advised the terminal's rules with every change that was adopted
 * @param withAdvice what those changes together save under {@code dcqga}, on the held-out days; null without any
 */
public record Savings(
        ReplayDays days,
        Map<String, DayFigures> policies,
        List<Trial> trials,
        Rules advised,
        @Nullable Gain withAdvice) {

    /** A gate that lets every truck in when it comes. */
    public static final String OPEN = "open";

    /** A saving below this share of the running cost is not worth a new system. */
    private static final double WORTH_HAVING = 0.02;

    /** Whether rescheduling would pay. */
    public enum Verdict {
        PAYS,
        UNCLEAR,
        DOES_NOT_PAY
    }

    public DayFigures of(String policy) {
        return requireNonNull(policies.get(policy));
    }

    /** What {@code dcqga} saves a day on another policy. */
    public Estimate savedOn(String policy, Function<DayFigures, double[]> figure) {
        return of(Policy.DCQGA.label()).savedOn(of(policy), figure);
    }

    public Verdict against(String policy) {
        Estimate whole = savedOn(policy, DayFigures::cost);
        Estimate running = savedOn(policy, DayFigures::runningCost);
        double worthHaving = WORTH_HAVING * StatUtils.mean(of(policy).runningCost());
        if (whole.mean() <= worthHaving) {
            return Verdict.DOES_NOT_PAY;
        }
        // One truck turned away can outweigh a day's running cost, so chance in those must not hide what is clear.
        if (whole.low() > 0 || (running.low() > 0 && running.mean() > worthHaving)) {
            return Verdict.PAYS;
        }
        return running.high() < 0 && savedOn(policy, DayFigures::turnedAway).mean() < 1
                ? Verdict.DOES_NOT_PAY
                : Verdict.UNCLEAR;
    }

    public Verdict verdict() {
        return against(Policy.GATE_ONLY.label());
    }
}
