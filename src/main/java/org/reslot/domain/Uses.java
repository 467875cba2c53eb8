package org.reslot.domain;

import java.util.AbstractMap;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Units by resource, in order of name. It cannot change, so any number of appointments may share one. */
@Internal
public final class Uses extends AbstractMap<String, Integer> {

    private final Map<String, Integer> sorted;

    private Uses(Map<String, Integer> units) {
        sorted = Collections.unmodifiableMap(new TreeMap<>(units));
    }

    public static Map<String, Integer> copyOf(Map<String, Integer> units) {
        if (units instanceof Uses) {
            return units;
        }
        return units.isEmpty() ? Map.of() : new Uses(units);
    }

    /** The resources that any of these appointments names. */
    public static Set<String> namedBy(List<Appointment> appointments) {
        Set<Map<String, Integer>> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        Set<String> names = new HashSet<>();
        for (Appointment appointment : appointments) {
            if (seen.add(appointment.uses())) {
                names.addAll(appointment.uses().keySet());
            }
        }
        return names;
    }

    @Override
    public Set<Entry<String, Integer>> entrySet() {
        return sorted.entrySet();
    }

    @Override
    public Set<String> keySet() {
        return sorted.keySet();
    }

    @Override
    public @Nullable Integer get(Object name) {
        return sorted.get(name);
    }

    @Override
    public int size() {
        return sorted.size();
    }
}
