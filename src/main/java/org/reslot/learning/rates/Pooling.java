package org.reslot.learning.rates;

import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.hipparchus.special.Beta;
import org.jspecify.annotations.Nullable;

/**
 * Pulls each group's rate toward that of all, the more the fewer trucks it has and the less the groups truly differ.
 * The groups' rates are taken to follow a beta distribution, whose spread is fitted by maximum likelihood.
 */
final class Pooling {

    /** In trucks. The floor keeps three no-shows of three from condemning a haulier, and the cap keeps intervals open. */
    private static final double LEAST_WEIGHT = 10;

    private static final double MOST_WEIGHT = 500;

    private final double mean;
    private final double weight;

    Pooling(List<Share> groups) {
        mean = Share.sum(groups).rate();
        weight = DoubleStream.iterate(LEAST_WEIGHT, next -> next <= MOST_WEIGHT, next -> 1.25 * next)
                .boxed()
                .max(Comparator.comparingDouble(next -> mean > 0 && mean < 1 ? logLikelihood(groups, next) : 0))
                .orElseThrow();
    }

    private double logLikelihood(List<Share> groups, double trucks) {
        double alpha = mean * trucks;
        double beta = trucks - alpha;
        return groups.stream()
                .mapToDouble(group -> Beta.logBeta(alpha + group.events(), beta + group.trials() - group.events())
                        - Beta.logBeta(alpha, beta))
                .sum();
    }

    /** Null for a group with no trial. */
    @Nullable
    Rate of(Share group) {
        if (group.trials() == 0) {
            return null;
        }
        if (mean == 0 || mean == 1) {
            return Rate.overDays(List.of(group));
        }
        return Rate.ofBeta(
                group, mean * weight + group.events(), (1 - mean) * weight + group.trials() - group.events());
    }
}
