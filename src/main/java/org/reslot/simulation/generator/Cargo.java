package org.reslot.simulation.generator;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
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

    /** Beside the move types, a block may take this much more than an even share of the quota. */
    private static final double BLOCK_HEADROOM = 1.25;

    private static final double DEADLINE_SHARE = 0.06;
    private static final double PRIORITY_SHARE = 0.04;
    private static final double LOCKED_SHARE = 0.01;

    private final Timetable timetable;
    private final Draws draws;
    private final boolean hasMoveTypes;
    private final int blocks;
    private final @Nullable Double spareLimits;
    private final Map<String, Map<String, Integer>> bookedByWindow = new HashMap<>();

    Cargo(DayRecipe recipe, Timetable timetable, Draws draws) {
        Integer added = recipe.overrides().features().blocks();
        hasMoveTypes = recipe.kind() != DayKind.BLOCKS || added != null;
        blocks = Objects.requireNonNullElse(added, hasMoveTypes ? 0 : BLOCKS);
        spareLimits = recipe.overrides().spareLimits();
        this.timetable = timetable;
        this.draws = draws;
    }

    Appointment load(Appointment appointment, Period period) {
        Map<String, Integer> uses = drawUses();
        Map<String, Integer> booked = bookedByWindow.computeIfAbsent(period.id(), id -> new HashMap<>());
        uses.forEach((resource, units) -> booked.merge(resource, units, Integer::sum));
        return appointment
                .withUses(uses)
                .withDeadline(
                        draws.chance(DEADLINE_SHARE) ? timetable.time(period.end() + 60L * draws.between(1, 4)) : null)
                .withPriority(draws.chance(PRIORITY_SHARE) ? 3 : 1)
                .withLocked(draws.chance(LOCKED_SHARE));
    }

    /** Each type of move that a visit makes takes it to one block. */
    private Map<String, Integer> drawUses() {
        if (!hasMoveTypes) {
            return Map.of(drawBlock(), 1);
        }
        Map<String, Integer> moves = MOVES.get(MOVE_SHARES.pick(draws));
        if (blocks == 0) {
            return moves;
        }
        Map<String, Integer> uses = new TreeMap<>(moves);
        moves.forEach((type, boxes) -> uses.put(drawBlock(), 1));
        return uses;
    }

    private String drawBlock() {
        return block(draws.between(0, blocks - 1));
    }

    /** The window with limits that hold at least what has been loaded into it. */
    Window limit(Window window) {
        Map<String, Integer> booked = bookedByWindow.getOrDefault(window.id(), Map.of());
        Map<String, Integer> limits = new TreeMap<>();
        if (hasMoveTypes) {
            LIMIT_PER_SLOT.forEach((type, perSlot) ->
                    limits.put(type, limitFor(booked.getOrDefault(type, 0), perSlot * window.quota())));
        }
        for (int number = 0; number < blocks; number++) {
            int own = booked.getOrDefault(block(number), 0);
            double even = (double) window.quota() / blocks;
            limits.put(
                    block(number),
                    hasMoveTypes ? Math.max(own, (int) Math.ceil(BLOCK_HEADROOM * even)) : limitFor(own, even));
        }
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
