package org.reslot.model;

import java.time.OffsetDateTime;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.reslot.domain.Window;

/** The windows by start, then end; they may overlap. A window is known everywhere by its index here; times are epoch seconds. */
public final class Timeline {

    public final List<Window> windows;
    public final int size;
    public final double[] start;
    public final double[] end;
    public final double now;

    /** The first open window. Where windows overlap, a later and shorter one may have ended. */
    public final int firstOpen;

    /** By window: the latest end up to it. */
    private final double[] latestEnd;

    private final Map<String, Integer> indexById = new HashMap<>();

    Timeline(List<Window> unordered, OffsetDateTime nowTime) {
        windows = unordered.stream()
                .sorted(Comparator.comparing(Window::start, OffsetDateTime.timeLineOrder())
                        .thenComparing(Window::end, OffsetDateTime.timeLineOrder()))
                .toList();
        size = windows.size();
        start = new double[size];
        end = new double[size];
        now = seconds(nowTime);
        latestEnd = new double[size];
        for (int t = 0; t < size; t++) {
            Window window = windows.get(t);
            start[t] = seconds(window.start());
            end[t] = seconds(window.end());
            indexById.put(window.id(), t);
            latestEnd[t] = t == 0 ? end[t] : Math.max(latestEnd[t - 1], end[t]);
        }
        firstOpen = firstAbove(latestEnd, now);
    }

    public static double seconds(OffsetDateTime time) {
        return time.toEpochSecond() + time.getNano() / 1e9;
    }

    /** The index of a window, or -1 if there is none with this id. */
    public int indexOf(String id) {
        return indexById.getOrDefault(id, -1);
    }

    public boolean isOpen(int t) {
        return t >= 0 && end[t] > now;
    }

    /** The first window that starts at or after a time, or {@code size}. */
    public int firstStartingFrom(double time) {
        return firstAbove(start, Math.nextDown(time));
    }

    /** The first window that ends after a time, or {@code size}. */
    public int firstEndingAfter(double time) {
        return firstAbove(latestEnd, time);
    }

    /** When the last window to end does. */
    public double closing() {
        return size == 0 ? now : latestEnd[size - 1];
    }

    private static int firstAbove(double[] rising, double time) {
        int low = 0;
        for (int high = rising.length; low < high; ) {
            int middle = (low + high) >>> 1;
            if (rising[middle] > time) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}
