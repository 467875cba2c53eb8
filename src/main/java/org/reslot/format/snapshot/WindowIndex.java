package org.reslot.format.snapshot;

import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.reslot.domain.Window;

/** A terminal's windows, to be found by id or by time. */
public final class WindowIndex {

    private final List<Window> listed;
    private final List<Window> inOrder;
    private final Map<String, Window> byId = new LinkedHashMap<>();
    /** The latest end up to each place in the order. */
    private final List<OffsetDateTime> lastEnds = new ArrayList<>();

    private final Set<String> faultyIds;
    private final boolean complete;

    /**
     * Takes the windows that could be read.
     *
     * @param faultyIds windows that were listed but had a fault
     * @param complete whether there was no fault at all
     */
    WindowIndex(List<Window> listed, Set<String> faultyIds, boolean complete) {
        this.listed = listed;
        this.faultyIds = faultyIds;
        this.complete = complete;
        inOrder = new ArrayList<>(listed);
        inOrder.sort(Comparator.comparing(Window::start, OffsetDateTime.timeLineOrder())
                .thenComparing(Window::end, OffsetDateTime.timeLineOrder()));
        for (Window window : inOrder) {
            OffsetDateTime reached = lastEnds.isEmpty() ? window.end() : lastEnds.get(lastEnds.size() - 1);
            lastEnds.add(reached.isAfter(window.end()) ? reached : window.end());
        }
        for (Window window : listed) {
            byId.putIfAbsent(window.id(), window);
        }
    }

    public List<Window> listed() {
        return listed;
    }

    List<Window> inOrder() {
        return inOrder;
    }

    Set<String> ids() {
        return byId.keySet();
    }

    boolean isComplete() {
        return complete;
    }

    /** Whether a fault in the windows already explains why this one cannot be found. */
    boolean isExcused(String id) {
        return listed.isEmpty() || faultyIds.contains(id);
    }

    @Nullable
    Window withId(String id) {
        return byId.get(id);
    }

    /** The windows that hold a time, the one that began last first, and the shorter first among equals. */
    List<Window> holding(OffsetDateTime time) {
        int low = 0;
        int high = inOrder.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (inOrder.get(middle).start().isAfter(time)) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        List<Window> holding = new ArrayList<>(1);
        for (int i = low - 1; i >= 0 && lastEnds.get(i).isAfter(time); i--) {
            if (inOrder.get(i).end().isAfter(time)) {
                holding.add(inOrder.get(i));
            }
        }
        holding.sort(Comparator.comparing(
                        Window::start, OffsetDateTime.timeLineOrder().reversed())
                .thenComparing(Window::end, OffsetDateTime.timeLineOrder()));
        return holding;
    }

    public @Nullable Window at(OffsetDateTime time) {
        List<Window> holding = holding(time);
        return holding.isEmpty() ? null : holding.get(0);
    }

    public OffsetDateTime opening() {
        return inOrder.get(0).start();
    }

    public OffsetDateTime closing() {
        return lastEnds.get(lastEnds.size() - 1);
    }

    /** The resources that at least one window limits. */
    public SortedSet<String> resources() {
        SortedSet<String> names = new TreeSet<>();
        for (Window window : listed) {
            names.addAll(window.limits().keySet());
        }
        return names;
    }
}
