package org.reslot.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.reslot.domain.Window;

/** Numbers the resources that some window limits. Resource 0 is the quota. */
final class Resources {

    record Demand(int[] resources, int[] units) {}

    private static final Demand QUOTA_ONLY = new Demand(new int[] {Capacities.QUOTA}, new int[] {1});

    final List<String> names = new ArrayList<>(List.of(""));
    private final Map<String, Integer> indexByName = new HashMap<>();

    /** Appointments that were read together share their maps. */
    private final IdentityHashMap<Map<String, Integer>, Demand> demands = new IdentityHashMap<>();

    Resources(List<Window> windows) {
        for (Window window : windows) {
            for (String name : window.limits().keySet()) {
                if (indexByName.putIfAbsent(name, names.size()) == null) {
                    names.add(name);
                }
            }
        }
    }

    /** The number of a resource, or -1 if no window limits it. */
    int indexOf(String name) {
        return indexByName.getOrDefault(name, -1);
    }

    Demand demandOf(Map<String, Integer> uses) {
        return uses.isEmpty() ? QUOTA_ONLY : demands.computeIfAbsent(uses, this::number);
    }

    private Demand number(Map<String, Integer> uses) {
        int[] resources = new int[uses.size() + 1];
        int[] units = new int[uses.size() + 1];
        units[0] = 1;
        int count = 1;
        for (Map.Entry<String, Integer> use : uses.entrySet()) {
            int resource = indexOf(use.getKey());
            if (resource >= 0) {
                resources[count] = resource;
                units[count++] = use.getValue();
            }
        }
        return count == units.length
                ? new Demand(resources, units)
                : new Demand(Arrays.copyOf(resources, count), Arrays.copyOf(units, count));
    }
}
