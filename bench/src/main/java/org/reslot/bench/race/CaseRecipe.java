package org.reslot.bench.race;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.Set;
import org.reslot.domain.Snapshot;
import org.reslot.format.json.JsonWriter;
import org.reslot.simulation.generator.DayKind;
import org.reslot.simulation.generator.DayMix;
import org.reslot.simulation.generator.DayRecipe;
import org.reslot.simulation.generator.SettingOverrides;

/** The options of {@code reslot generate} that make a case, by their names without the leading dashes. */
record CaseRecipe(JsonNode options) {

    private static final Set<String> NUMBERS = Set.of("jobs", "seed", "windows", "companies", "spare-limits");

    /** @throws IllegalArgumentException if an option is missing, unknown or out of range */
    Snapshot snapshot() {
        DayKind kind = Arrays.stream(DayKind.values())
                .filter(each -> each.label().equals(options.path("kind").asText()))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("needs one of generate's kinds"));
        options.properties().forEach(option -> {
            String name = option.getKey();
            if (!name.equals("kind")
                    && !(name.equals("mix") && option.getValue().isBoolean())
                    && !(NUMBERS.contains(name) && option.getValue().isNumber())) {
                throw new IllegalArgumentException("cannot take " + name + ": " + option.getValue());
            }
        });
        DayRecipe recipe = DayRecipe.of(kind, count("jobs"));
        recipe = options.has("windows") ? recipe.withWindows(count("windows")) : recipe;
        recipe = options.has("companies") ? recipe.withCompanies(count("companies")) : recipe;
        Double spare =
                options.has("spare-limits") ? options.path("spare-limits").asDouble() : null;
        recipe = recipe.withOverrides(SettingOverrides.NONE.withSpareLimits(spare));
        long seed = options.path("seed").asLong();
        return (options.path("mix").asBoolean() ? DayMix.of(recipe, seed) : recipe).snapshot(seed);
    }

    private int count(String name) {
        if (options.path(name).asInt() < 1) {
            throw new IllegalArgumentException("needs " + name + " of at least 1");
        }
        return options.path(name).asInt();
    }

    void write(JsonWriter out) {
        options.properties().forEach(option -> {
            JsonNode value = option.getValue();
            if (value.isTextual()) {
                out.text(option.getKey(), value.asText());
            } else if (value.isBoolean()) {
                out.flag(option.getKey(), value.asBoolean());
            } else if (value.isIntegralNumber()) {
                out.whole(option.getKey(), value.asLong());
            } else {
                out.number(option.getKey(), value.asDouble());
            }
        });
    }
}
