package org.reslot.format.snapshot;

import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reslot.domain.Appointment;
import org.reslot.domain.Eta;
import org.reslot.domain.Window;

/**
 * A terminal's windows, to be found by id or by time. A pattern also has spare ones, which a snapshot gets only if its
 * bookings need them: those that are closed, and the days before and after at a gate that never closes.
 */
public final class WindowIndex {

    /** In the model's order. */
    static final Comparator<Window> ORDER = Comparator.comparing(Window::start, OffsetDateTime.timeLineOrder())
            .thenComparing(Window::end, OffsetDateTime.timeLineOrder());

    /** How far a gate that never closes offers windows past the last truck that is due. */
    static final Duration ROOM_AHEAD = Duration.ofHours(6);

    private final List<Window> listed;
    private final List<Window> beyond;
    private final Set<String> closedIds;
    private final Set<String> faultyIds;
    private final List<Window> inOrder;
    /** The latest end up to each place in the order. */
    private final List<OffsetDateTime> lastEnds = new ArrayList<>();

    private final Map<String, Window> byId = new LinkedHashMap<>();
    private final OffsetDateTime opening;
    private final OffsetDateTime closing;

    private WindowIndex(List<Window> listed, List<Window> beyond, Set<String> closedIds, Set<String> faultyIds) {
        this.listed = listed;
        this.beyond = beyond;
        this.closedIds = closedIds;
        this.faultyIds = faultyIds;
        List<Window> all = Stream.concat(listed.stream(), beyond.stream()).toList();
        all.forEach(window -> byId.putIfAbsent(window.id(), window));
        inOrder = all.stream().sorted(ORDER).toList();
        for (Window window : inOrder) {
            lastEnds.add(lastEnds.isEmpty() ? window.end() : later(window.end(), lastEnds.get(lastEnds.size() - 1)));
        }
        opening = listed.stream()
                .map(Window::start)
                .min(OffsetDateTime.timeLineOrder())
                .orElse(OffsetDateTime.MIN);
        closing = listed.stream()
                .map(Window::end)
                .max(OffsetDateTime.timeLineOrder())
                .orElse(OffsetDateTime.MIN);
    }

    /** Takes the windows of a list that could be read, and the ids of those that could not. */
    static WindowIndex ofList(List<Window> windows, Set<String> faultyIds) {
        return new WindowIndex(windows, List.of(), Set.of(), faultyIds);
    }

    /** Takes a pattern's own days, and the windows around them. Closed ones are among both, with a quota of 0. */
    static WindowIndex ofPattern(List<Window> own, List<Window> beyond, Set<String> closedIds) {
        return new WindowIndex(own, beyond, closedIds, Set.of());
    }

    /** Without the days before and after. */
    public List<Window> listed() {
        return listed;
    }

    List<Window> inOrder() {
        return inOrder;
    }

    Set<String> ids() {
        return byId.keySet();
    }

    public boolean neverCloses() {
        return !beyond.isEmpty();
    }

    boolean isClosed(String id) {
        return closedIds.contains(id);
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
                .thenComparing(ORDER));
        return holding;
    }

    public OffsetDateTime opening() {
        return opening;
    }

    public OffsetDateTime closing() {
        return closing;
    }

    /** The resources that at least one window limits. */
    public SortedSet<String> resources() {
        SortedSet<String> names = new TreeSet<>();
        for (Window window : inOrder) {
            names.addAll(window.limits().keySet());
        }
        return names;
    }

    /**
     * The windows of a snapshot with these appointments.
     *
     * @param room how many windows there may be before any that only give room ahead are left out
     */
    List<Window> neededBy(List<Appointment> appointments, OffsetDateTime now, long room) {
        if (beyond.isEmpty() && closedIds.isEmpty()) {
            return listed;
        }
        Set<String> used = new HashSet<>();
        OffsetDateTime lastDue = now.isAfter(closing) ? opening : now;
        for (Appointment appointment : appointments) {
            Eta eta = appointment.eta();
            used.add(appointment.window());
            used.add(Objects.requireNonNullElse(appointment.etaWindow(), appointment.window()));
            lastDue = eta == null ? lastDue : later(lastDue, eta.latest());
        }
        OffsetDateTime from = opening;
        OffsetDateTime to = closing;
        for (Window window : inOrder) {
            if (used.contains(window.id())) {
                from = window.start().isBefore(from) ? window.start() : from;
                to = later(to, window.end());
                lastDue = later(lastDue, window.end());
            }
        }
        boolean isAllClosed = listed.stream().allMatch(window -> isClosed(window.id()));
        List<Window> needed = new ArrayList<>();
        for (Window window : inOrder) {
            boolean givesRoom = needed.size() < room && window.start().isBefore(lastDue.plus(ROOM_AHEAD));
            boolean isInReach =
                    !window.start().isBefore(from) && (window.start().isBefore(to) || givesRoom);
            if (used.contains(window.id()) || (isInReach && (isAllClosed || !isClosed(window.id())))) {
                needed.add(window);
            }
        }
        return needed;
    }

    private static OffsetDateTime later(OffsetDateTime a, OffsetDateTime b) {
        return a.isAfter(b) ? a : b;
    }
}
