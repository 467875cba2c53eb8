package org.reslot.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.reslot.format.JsonOutput;
import org.reslot.format.Requests;
import org.reslot.simulation.generator.DayRecipe;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code reslot generate}: a made-up snapshot. */
@Command(name = "generate", sortOptions = false, description = "Print a made-up snapshot.")
final class GenerateCommand implements Callable<Integer> {

    private final Streams streams;

    @Spec
    @SuppressWarnings("NullAway.Init")
    private CommandSpec spec;

    @Mixin
    private DayOptions day = new DayOptions();

    @Mixin
    private FeatureOptions features = new FeatureOptions();

    @Mixin
    private PunctualityOptions drivers = new PunctualityOptions();

    @Mixin
    private GateOptions gate = new GateOptions();

    @Option(
            names = "--fuzzy-share",
            paramLabel = "SHARE",
            description = "ETAs given as three points (default: 0.25 on round-the-clock days, else 0).")
    private @Nullable Double fuzzyShare;

    @Option(names = "--seed", paramLabel = "S", description = "The same seed gives the same day (default: 0).")
    private long seed;

    GenerateCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() throws IOException {
        OptionBounds bounds = new OptionBounds(spec);
        bounds.check("--fuzzy-share", fuzzyShare, 0, 1);
        gate.check(bounds);
        if (features.needsLimits()) {
            day.defaultToTerminal();
        }
        DayRecipe recipe =
                day.recipe(drivers.punctuality(day.kind().punctuality(), bounds, streams), fuzzyShare, bounds, streams);
        byte[] json = JsonOutput.snapshot(
                gate.applyTo(features.addTo(recipe, seed, bounds).snapshot(seed)));
        // Refuses here a day that would be too large to plan.
        Requests.snapshot(json, null);
        streams.write(JsonOutput.readable(json));
        return 0;
    }
}
