package org.reslot.simulation.generator;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.reslot.domain.Internal;

/** Draws the features of a day at random, each on its own, so that a benchmark meets days that nobody chose. */
@Internal
public final class DayMix {

    private static final int STREAM = 4;
    private static final double STORM_SHARE = 0.25;
    private static final List<Integer> WINDOWS_AN_HOUR = List.of(1, 1, 2, 4);

    /** 0 stands for the usual one to four. */
    private static final List<Integer> VISITS = List.of(0, 0, 0, 0, 6, 8);

    private static final List<Integer> BLOCKS = List.of(0, 0, 0, 8, 12, 20);

    /** From many small hauliers to a few large fleets. */
    private static final List<Integer> JOBS_PER_COMPANY = List.of(5, 9, 16, 40, 100);

    private static final List<CapacityCut> CUTS = List.of(
            CapacityCut.OUTAGE,
            CapacityCut.OUTAGE,
            CapacityCut.CLOSURE,
            CapacityCut.BLOCK,
            CapacityCut.HALVED,
            CapacityCut.NONE);
    private static final List<Double> WAITING_SHARES = List.of(0.0, 0.0, 0.5);
    private static final double TIGHT_SHARE = 0.5;
    private static final double TIGHT_SPARE = 0.1;

    private DayMix() {}

    /** Fills in what a recipe of a kind with limits leaves open. What it gives does not shift the other draws. */
    public static DayRecipe of(DayRecipe given, long seed) {
        Draws draws = Draws.of(seed, STREAM);
        int windows = pick(WINDOWS_AN_HOUR, draws) * given.openMinutes() / 60;
        int companies = Math.max(1, given.jobs() / pick(JOBS_PER_COMPANY, draws));
        boolean isStorm = draws.chance(STORM_SHARE)
                && given.punctuality().equals(given.kind().punctuality());
        boolean isTight = draws.chance(TIGHT_SHARE) && given.overrides().spareLimits() == null;
        SettingOverrides overrides =
                given.overrides().withFeatures(features(given.overrides().features(), draws));
        return given.withWindows(requireNonNullElse(given.windows(), windows))
                .withCompanies(requireNonNullElse(given.companies(), companies))
                .withPunctuality(isStorm ? DayKind.STORM.punctuality() : given.punctuality())
                .withOverrides(isTight ? overrides.withSpareLimits(TIGHT_SPARE) : overrides);
    }

    private static Features features(Features given, Draws draws) {
        int visits = requireNonNullElse(given.visits(), pick(VISITS, draws));
        int blocks = requireNonNullElse(given.blocks(), pick(BLOCKS, draws));
        CapacityCut drawn = pick(CUTS, draws);
        return new Features(
                visits == 0 ? null : visits,
                blocks,
                requireNonNullElse(given.cut(), drawn == CapacityCut.BLOCK && blocks == 0 ? CapacityCut.OUTAGE : drawn),
                requireNonNullElse(given.waitingShare(), pick(WAITING_SHARES, draws)));
    }

    private static <T> T pick(List<T> choices, Draws draws) {
        return choices.get(draws.between(0, choices.size() - 1));
    }
}
