package org.reslot.learning.advice;

import static java.util.Objects.requireNonNullElse;

import java.util.stream.Collectors;
import org.reslot.domain.Gate;
import org.reslot.domain.Window;
import org.reslot.learning.history.History;
import org.reslot.learning.history.PastBooking;
import org.reslot.learning.rates.GateCapacity;
import org.reslot.learning.rates.GateRates;

/** The gate that simulations use, and where its rate comes from. */
public record GateModel(Gate gate, Source source) {

    /** From the surest to the least sure. */
    public enum Source {
        LEARNED,
        STATED,
        ASSUMED
    }

    public static GateModel of(History history, GateRates rates) {
        Gate given = history.settings().gate().withQueueNow(0);
        GateCapacity capacity = rates.capacity();
        if (capacity == null) {
            boolean isStated =
                    history.windows().terminal().object("gate").has("trucksPerLaneHour") && statedLanes(history) > 0;
            return isStated
                    ? new GateModel(given, Source.STATED)
                    : new GateModel(roomy(given, history), Source.ASSUMED);
        }
        int stated = statedLanes(history);
        int lanes = stated > 0 ? stated : capacity.places();
        Gate gate = given.withLanes(lanes)
                .withTrucksPerLaneHour(Math.max(0.1, Math.rint(100 * capacity.perHour() / lanes) / 100));
        // Where more are served at once than there are lanes, the spread is the yard's and not the gate's.
        return new GateModel(
                lanes == capacity.places()
                        ? gate.withServiceCv(Math.min(10, Math.rint(100 * capacity.serviceCv()) / 100))
                        : gate,
                Source.LEARNED);
    }

    /** The gate's, or else the most that a window has; 0 if the terminal names none. */
    private static int statedLanes(History history) {
        Integer lanes = history.settings().gate().lanes();
        return lanes != null
                ? lanes
                : history.windows().on(history.days().get(0).date()).stream()
                        .mapToInt(window -> requireNonNullElse(window.lanes(), 0))
                        .max()
                        .orElse(0);
    }

    /** A gate that was never seen at its limit must not be given one that its own days would break. */
    private static Gate roomy(Gate given, History history) {
        long busiest = history.days().stream()
                .flatMap(
                        day -> day
                                .held()
                                .collect(Collectors.groupingBy(PastBooking::hour, Collectors.counting()))
                                .values()
                                .stream())
                .mapToLong(Long::longValue)
                .max()
                .orElse(1);
        Integer lanes = given.lanes();
        return lanes == null
                ? given.withLanes((int) Math.min(1000, Math.ceil(busiest / given.trucksPerLaneHour())))
                : given.withTrucksPerLaneHour(Math.max(given.trucksPerLaneHour(), Math.ceil((double) busiest / lanes)));
    }

    public boolean isKnown() {
        return source != Source.ASSUMED;
    }

    public int lanes(Window window) {
        return requireNonNullElse(window.lanes(), requireNonNullElse(gate.lanes(), 1));
    }

    public double serviceMinutes() {
        return 60 / gate.trucksPerLaneHour();
    }
}
