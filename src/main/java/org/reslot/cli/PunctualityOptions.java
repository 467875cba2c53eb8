package org.reslot.cli;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import org.reslot.simulation.generator.Punctuality;
import picocli.CommandLine.Option;

/** How well the drivers of a generated or simulated day keep their appointments. */
final class PunctualityOptions {

    private static final int MINUTES_IN_A_DAY = 24 * 60;

    @Option(
            names = "--miss-rate",
            paramLabel = "SHARE",
            description = "Visits that arrive outside their window (default: 0.2; 0.6 in a storm).")
    private @Nullable Double missRate;

    @Option(
            names = "--early-share",
            paramLabel = "SHARE",
            description = "Misses that are early, not late (default: 0.2; 0.1 in a storm).")
    private @Nullable Double earlyShare;

    @Option(
            names = "--mean-delay",
            paramLabel = "MINUTES",
            description = "How far a miss is from its window, on average (default: 45; 90 in a storm).")
    private @Nullable Double meanDelay;

    @Option(names = "--no-show-rate", paramLabel = "SHARE", description = "Trucks that never come (default: 0.02).")
    private @Nullable Double noShowRate;

    /** @param usual stands in for each option that is not given */
    Punctuality punctuality(Punctuality usual, OptionBounds bounds) {
        bounds.check("--miss-rate", missRate, 0, 1);
        bounds.check("--early-share", earlyShare, 0, 1);
        bounds.check("--mean-delay", meanDelay, 0, MINUTES_IN_A_DAY);
        bounds.check("--no-show-rate", noShowRate, 0, 1);
        return new Punctuality(
                requireNonNullElse(missRate, usual.missRate()),
                requireNonNullElse(earlyShare, usual.earlyShare()),
                requireNonNullElse(meanDelay, usual.meanDelayMinutes()),
                requireNonNullElse(noShowRate, usual.noShowRate()));
    }
}
