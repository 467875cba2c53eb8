package org.reslot.days;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.reslot.domain.Window;

/** What the bookings that hold a window take of its quota and limits. */
final class Loads {

    private final Map<String, Integer> trucks = new HashMap<>();
    private final Map<String, Map<String, Integer>> units = new HashMap<>();

    Loads(List<Booking> bookings) {
        bookings.forEach(booking -> count(booking, 1));
    }

    void count(Booking booking, int times) {
        String window = booking.held();
        if (window != null) {
            trucks.merge(window, times, Integer::sum);
            booking.appointment()
                    .uses()
                    .forEach((resource, used) -> units.computeIfAbsent(window, id -> new HashMap<>())
                            .merge(resource, times * used, Integer::sum));
        }
    }

    int free(Window window) {
        return Math.max(0, window.quota() - trucks.getOrDefault(window.id(), 0));
    }

    /** A limit that leaves no room for a newcomer with these uses, or null. */
    @Nullable
    String fullLimit(Window window, Map<String, Integer> uses) {
        for (Map.Entry<String, Integer> use : uses.entrySet()) {
            Integer limit = window.limits().get(use.getKey());
            if (limit != null && use.getValue() > 0 && used(window, use.getKey()) + use.getValue() > limit) {
                return use.getKey();
            }
        }
        return null;
    }

    boolean hasRoom(Window window, Map<String, Integer> uses) {
        return free(window) > 0 && fullLimit(window, uses) == null;
    }

    /** The window with each figure that is not cut raised to what its holders take, where that is more. */
    Window stretched(Window window, Set<Cut> cuts) {
        Map<String, Integer> limits = new HashMap<>(window.limits());
        limits.replaceAll((resource, limit) ->
                cuts.contains(new Cut(window.id(), resource)) ? limit : Math.max(limit, used(window, resource)));
        int held = cuts.contains(new Cut(window.id(), null)) ? 0 : trucks.getOrDefault(window.id(), 0);
        return window.withQuota(Math.max(window.quota(), held)).withLimits(limits);
    }

    /** Whether a holder with these uses is within the window's quota and limits. */
    boolean fits(Window window, Map<String, Integer> uses) {
        return excess(window, null) <= 0
                && uses.entrySet().stream().allMatch(use -> use.getValue() == 0 || excess(window, use.getKey()) <= 0);
    }

    /** By how much the window's holders are over its quota, or over the named limit. */
    int excess(Window window, @Nullable String limit) {
        return limit == null
                ? trucks.getOrDefault(window.id(), 0) - window.quota()
                : used(window, limit) - window.limits().getOrDefault(limit, Integer.MAX_VALUE);
    }

    private int used(Window window, String resource) {
        return units.getOrDefault(window.id(), Map.of()).getOrDefault(resource, 0);
    }
}
