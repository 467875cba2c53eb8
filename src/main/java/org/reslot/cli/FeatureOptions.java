package org.reslot.cli;

import org.jspecify.annotations.Nullable;
import org.reslot.simulation.generator.CapacityCut;
import org.reslot.simulation.generator.DayKind;
import org.reslot.simulation.generator.DayMix;
import org.reslot.simulation.generator.DayRecipe;
import org.reslot.simulation.generator.Features;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** What can be added to a generated day, in any mix. */
final class FeatureOptions {

    private static final int MOST_VISITS = 16;
    private static final int FEWEST_BLOCKS = 4;
    private static final int MOST_BLOCKS = 40;

    @Option(
            names = "--visits",
            paramLabel = "N",
            description = "Visits of each truck, where they fit (default: one to four).")
    private @Nullable Integer visits;

    @Option(
            names = "--blocks",
            paramLabel = "N",
            description = "Yard blocks with limits, beside the move types: 0, or 4 to 40 (default: 0).")
    private @Nullable Integer blocks;

    @Option(
            names = "--cut",
            paramLabel = "CUT",
            description = "The capacity cut: none, outage, closure, block or halved (default: the kind's own).")
    private @Nullable CapacityCut cut;

    @Option(
            names = "--waiting",
            paramLabel = "SHARE",
            description = "Late trucks that have lost their window and wait for one, as on a live day (default: 0).")
    private @Nullable Double waiting;

    @Option(
            names = "--mix",
            description =
                    "Draw from the seed whichever of these are not given: windows, companies, visits, blocks, cut, waiting, spare limits, and the delays of a storm.")
    private boolean mix;

    boolean needsLimits() {
        return mix || (blocks != null && blocks != 0) || cut == CapacityCut.BLOCK;
    }

    DayRecipe addTo(DayRecipe recipe, long seed, OptionBounds bounds) {
        bounds.check("--visits", visits, 1, MOST_VISITS);
        bounds.check("--blocks", blocks == null || blocks == 0 ? null : blocks, FEWEST_BLOCKS, MOST_BLOCKS);
        bounds.check("--waiting", waiting, 0, 1);
        if (needsLimits() && !recipe.kind().isTerminal()) {
            throw refusal(bounds, "--mix, --blocks and --cut block need a kind with limits, such as terminal.");
        }
        if (cut == CapacityCut.BLOCK && (blocks == null ? recipe.kind() != DayKind.BLOCKS : blocks == 0)) {
            throw refusal(bounds, "--cut block needs yard blocks; give --blocks N.");
        }
        DayRecipe given =
                recipe.withOverrides(recipe.overrides().withFeatures(new Features(visits, blocks, cut, waiting)));
        return mix ? DayMix.of(given, seed) : given;
    }

    private static ParameterException refusal(OptionBounds bounds, String message) {
        return new ParameterException(bounds.command().commandLine(), message);
    }
}
