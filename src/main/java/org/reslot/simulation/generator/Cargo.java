package org.reslot.simulation.generator;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.reslot.domain.Appointment;
import org.reslot.domain.Window;
import org.reslot.simulation.generator.Timetable.Period;

/** What the visits of a terminal day carry, and the limits that this puts on its windows. */
final class Cargo {

    private static final String IMPORT = "import";
    private static final String EXPORT = "export";
    private static final List<Map<String, Integer>> MOVES = List.of(
            Map.of(IMPORT, 1),
            Map.of(EXPORT, 1),
            Map.of(IMPORT, 1, EXPORT, 1),
            Map.of(IMPORT, 2),
            Map.of(EXPORT, 2),
            Map.of(IMPORT, 2, EXPORT, 1));
    private static final Lottery MOVE_SHARES = new Lottery(40, 25, 15, 10, 5, 5);

    /** A little under the mean use of 0.85 and 0.55, so that limits bind in some windows before the quota does. */
    private static final Map<String, Double> LIMIT_PER_SLOT = Map.of(IMPORT, 0.8, EXPORT, 0.52);

    private static final int BLOCKS = 8;
    private static final int CLOSED_BLOCK = 3;

    /** An even share of the quota for each block, so that a busy block fills before its window does. */
    private static final Map<String, Double> BLOCK_LIMIT_PER_SLOT =
            IntStream.range(0, BLOCKS).boxed().collect(Collectors.toMap(Cargo::block, block -> 1.0 / BLOCKS));

    private static final double DEADLINE_SHARE = 0.06;
    private static final double PRIORITY_SHARE = 0.04;
    private static final double LOCKED_SHARE = 0.01;

    private final Timetable timetable;
    private final Draws draws;
    private final boolean byBlock;
    private final @Nullable Double spareLimits;
    private final Map<String, Map<String, Integer>> bookedByWindow = new HashMap<>();

    Cargo(DayRecipe recipe, Timetable timetable, Draws draws) {
        byBlock = recipe.kind() == DayKind.BLOCKS;
        spareLimits = recipe.overrides().spareLimits();
        this.timetable = timetable;
        this.draws = draws;
    }

    Appointment load(Appointment appointment, Period period) {
        Map<String, Integer> uses =
                byBlock ? Map.of(block(draws.between(0, BLOCKS - 1)), 1) : MOVES.get(MOVE_SHARES.pick(draws));
        Map<String, Integer> booked = bookedByWindow.computeIfAbsent(period.id(), id -> new HashMap<>());
        uses.forEach((resource, units) -> booked.merge(resource, units, Integer::sum));
        return appointment
                .withUses(uses)
                .withDeadline(
                        draws.chance(DEADLINE_SHARE) ? timetable.time(period.end() + 60L * draws.between(1, 4)) : null)
                .withPriority(draws.chance(PRIORITY_SHARE) ? 3 : 1)
                .withLocked(draws.chance(LOCKED_SHARE));
    }

    /** The window with limits that hold at least what has been loaded into it. */
    Window limit(Window window) {
        Map<String, Integer> booked = bookedByWindow.getOrDefault(window.id(), Map.of());
        Map<String, Integer> limits = new TreeMap<>();
        Map<String, Double> limitPerSlot = byBlock ? BLOCK_LIMIT_PER_SLOT : LIMIT_PER_SLOT;
        limitPerSlot.forEach((resource, perSlot) ->
                limits.put(resource, limitFor(booked.getOrDefault(resource, 0), perSlot * window.quota())));
        return window.withLimits(limits);
    }

    private int limitFor(int booked, double usual) {
        return spareLimits == null
                ? Math.max(booked, (int) Math.ceil(usual))
                : booked + (int) Math.ceil(spareLimits * Math.max(1, booked) - 1e-9);
    }

    static Window closeBlock(Window window) {
        Map<String, Integer> limits = new TreeMap<>(window.limits());
        limits.put(block(CLOSED_BLOCK), 0);
        return window.withLimits(limits);
    }

    private static String block(int number) {
        return "block" + number;
    }
}
