package org.reslot.learning.rates;

import java.util.List;
import org.hipparchus.distribution.continuous.BetaDistribution;
import org.jspecify.annotations.Nullable;

/**
 * How often something happens.
 *
 * @param value the best estimate, which for a small group is not {@link #observed}
 * @param low with {@code high}, its 95% interval
 */
public record Rate(long events, long trials, double value, double low, double high) {

    /**
     * Over all days, with Jeffreys' interval. Bad weather makes many late at once, so the trucks count for only as many
     * independent ones as the spread between days bears out. Null without a trial.
     */
    public static @Nullable Rate overDays(List<Share> days) {
        Share all = Share.sum(days);
        if (all.trials() == 0) {
            return null;
        }
        double rate = all.rate();
        double spread = days.stream()
                .mapToDouble(day -> Math.pow(day.events() - rate * day.trials(), 2))
                .sum();
        double byChance = all.trials() * rate * (1 - rate);
        double effective = all.trials() / (byChance > 0 ? Math.max(1, spread / byChance) : 1);
        Rate interval = ofBeta(all, rate * effective + 0.5, (1 - rate) * effective + 0.5);
        return new Rate(all.events(), all.trials(), rate, Math.min(rate, interval.low), Math.max(rate, interval.high));
    }

    static Rate ofBeta(Share seen, double alpha, double beta) {
        BetaDistribution belief = new BetaDistribution(alpha, beta);
        return new Rate(
                seen.events(),
                seen.trials(),
                belief.getNumericalMean(),
                belief.inverseCumulativeProbability(0.025),
                belief.inverseCumulativeProbability(0.975));
    }

    public double observed() {
        return (double) events / trials;
    }
}
