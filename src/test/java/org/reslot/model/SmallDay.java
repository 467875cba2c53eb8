package org.reslot.model;

import java.time.Clock;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.reslot.domain.Appointment;
import org.reslot.domain.Costs;
import org.reslot.domain.Emissions;
import org.reslot.domain.Eta;
import org.reslot.domain.Fairness;
import org.reslot.domain.Gate;
import org.reslot.domain.Rules;
import org.reslot.domain.Snapshot;
import org.reslot.domain.SolverOptions;
import org.reslot.domain.Window;
import org.reslot.planning.Planner;

/**
 * Days small enough to work out on paper. Windows last an hour and are named for their start (W8, W9, ...), and it is
 * 07:00. A move costs 10 a window, the buffer 30 an hour and an unplaced truck 10,000; all else is free.
 */
public final class SmallDay {

    public static final Rules ENFORCED = new Rules(0, 0, 0, 30, true);
    public static final Clock CLOCK = Clock.fixed(at("07:00").toInstant(), ZoneOffset.UTC);

    /** Its clock stands still, so only iterations or a proof end a search. */
    public static final Planner PLANNER = new Planner(CLOCK, () -> 0, 1);

    private SmallDay() {}

    public static OffsetDateTime at(String time) {
        return OffsetDateTime.of(LocalDate.of(2026, 3, 2), LocalTime.parse(time), ZoneOffset.ofHours(1));
    }

    public static Window window(int hour, int quota) {
        OffsetDateTime start = at("00:00").plusHours(hour);
        return Window.of("W" + hour, start, start.plusHours(1), quota);
    }

    /** One window for each quota, from 08:00 on. */
    public static List<Window> quotas(int... quotas) {
        return IntStream.range(0, quotas.length)
                .mapToObj(i -> window(8 + i, quotas[i]))
                .toList();
    }

    public static Appointment booked(String id, String window) {
        return Appointment.of(id, window);
    }

    public static Appointment arriving(String id, String window, String time) {
        return Appointment.of(id, window).withEta(Eta.at(at(time)));
    }

    /** Appointments without an ETA, named W8-P1, W8-P2, ... */
    public static List<Appointment> punctual(String window, int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(i -> booked(window + "-P" + i, window))
                .toList();
    }

    public static Snapshot day(List<Window> windows, Appointment... appointments) {
        return day(windows, List.of(appointments));
    }

    public static Snapshot day(List<Window> windows, List<Appointment> appointments) {
        return Snapshot.of(at("07:00"), windows, appointments)
                .withCosts(new Costs(0, 30, 10_000, 0, 0))
                .withFairness(new Fairness(10, 12, 1, 0, 1.35, 20))
                .withEmissions(new Emissions(List.of(), List.of()))
                .withSolver(SolverOptions.DEFAULT.withMaxIterations(30));
    }

    public static Rules turnaround(double minutes) {
        return new Rules(0, 0, minutes, 30, false);
    }

    public static Snapshot edit(Snapshot day, String window, UnaryOperator<Window> change) {
        return day.withWindows(day.windows().stream()
                .map(w -> w.id().equals(window) ? change.apply(w) : w)
                .toList());
    }

    /** One step a window and exponential service, so that a lane with W trucks is busy for the share W / (1 + W). */
    public static Gate coarseGate(@Nullable Integer lanes, @Nullable Double maxQueuePerLane, double queueNow) {
        return new Gate(lanes, 4, 1, maxQueuePerLane, queueNow, 1, Gate.Scheme.IMPLICIT).withQueue(Gate.Queue.SEPARATE);
    }

    /** Windows from 08:00 on, each filled to its quota with punctual trucks. */
    public static Snapshot fullDay(int... quotas) {
        List<Window> windows = quotas(quotas);
        return day(
                windows,
                windows.stream()
                        .flatMap(w -> punctual(w.id(), w.quota()).stream())
                        .toList());
    }

    public static Problem compile(Snapshot day) {
        return Problem.of(day, CLOCK);
    }

    /** A plan from a window id for each visit, "-" standing for none. */
    public static int[] planOf(Problem problem, String... windows) {
        return Arrays.stream(windows)
                .mapToInt(id -> id.equals("-") ? Problem.UNPLACED : indexOfKnown(problem, id))
                .toArray();
    }

    private static int indexOfKnown(Problem problem, String window) {
        int t = problem.timeline.indexOf(window);
        if (t < 0) {
            throw new IllegalArgumentException("The day has no window " + window);
        }
        return t;
    }
}
