package org.reslot.planning;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Clock;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.reslot.domain.Algorithm;
import org.reslot.domain.Appointment;
import org.reslot.domain.Assignment;
import org.reslot.domain.Snapshot;
import org.reslot.domain.SolverOptions;
import org.reslot.domain.Window;
import org.reslot.testing.RandomDays;

/** No visit is planned before its truck can be there. It reads only snapshots and plans, and none of the model's code. */
class DrivablePlansTest {

    private final Map<String, Window> windows = new HashMap<>();
    private Snapshot day;
    private int heldUp;

    @ParameterizedTest
    @EnumSource(Algorithm.class)
    void everyPlacedVisitCanBeReachedInTime(Algorithm algorithm) {
        Planner planner = new Planner(Clock.systemUTC(), () -> 0, 1);
        for (int seed = 0; seed < 400; seed++) {
            day = RandomDays.fresh(seed, 3 + seed % 9, 10 + seed % 40)
                    .withSolver(new SolverOptions(algorithm, 1000, 3, seed));
            day.windows().forEach(window -> windows.put(window.id(), window));
            Map<String, Assignment> planned = planner.plan(day).assignments().stream()
                    .collect(Collectors.toMap(Assignment::appointment, assignment -> assignment));
            Map<String, List<Appointment>> tours = day.appointments().stream()
                    .filter(booking -> !booking.status().isReleased())
                    .sorted(Comparator.comparing(
                                    (Appointment booking) -> booked(booking).start())
                            .thenComparing(booking -> booked(booking).end()))
                    .collect(
                            Collectors.groupingBy(booking -> booking.truck() == null ? booking.id() : booking.truck()));
            for (List<Appointment> tour : tours.values()) {
                for (int i = 0; i < tour.size(); i++) {
                    check(
                            tour.subList(0, i),
                            tour.get(i),
                            planned.get(tour.get(i).id()),
                            seed);
                }
            }
        }
        assertThat(heldUp)
                .as("visits that an earlier one kept from their window")
                .isGreaterThan(200);
    }

    private void check(List<Appointment> earlier, Appointment booking, Assignment planned, int seed) {
        OffsetDateTime own = soonestArrival(booking);
        OffsetDateTime there = own;
        for (Appointment before : earlier) {
            Duration booked =
                    Duration.between(booked(before).start(), booked(booking).start());
            OffsetDateTime arrival = soonestArrival(before);
            if (arrival != OffsetDateTime.MIN) {
                there = later(there, arrival.plusMinutes(Math.min(booked.toMinutes(), (long)
                        day.rules().turnaroundMinutes())));
            }
        }
        boolean isOver = !graceEnds(booking).isAfter(day.now()) && there.isBefore(day.now());
        if (booking.locked() || booking.status() == Appointment.Status.ARRIVED || isOver) {
            return;
        }
        heldUp += own.isBefore(graceEnds(booking)) && !there.isBefore(graceEnds(booking)) ? 1 : 0;
        if (planned.outcome() == Assignment.Outcome.KEPT) {
            assertThat(there).as("seed %d, %s", seed, booking.id()).isBefore(graceEnds(booking));
        } else if (planned.outcome() == Assignment.Outcome.MOVED) {
            assertThat(later(there, day.now()))
                    .as("seed %d, %s", seed, booking.id())
                    .isBefore(planned.end());
            if (booking.deadline() != null) {
                assertThat(later(there, planned.start()))
                        .as("seed %d, %s", seed, booking.id())
                        .isBefore(booking.deadline());
            }
        }
    }

    /** The soonest that a driver's word allows, or MIN if that word says nothing about what is still to come. */
    private OffsetDateTime soonestArrival(Appointment booking) {
        OffsetDateTime said = booking.etaWindow() != null
                ? windows.get(booking.etaWindow()).start()
                : booking.eta() == null ? null : booking.eta().likely();
        if (said == null) {
            return OffsetDateTime.MIN;
        }
        if (booking.status() == Appointment.Status.ARRIVED) {
            return said.isAfter(day.now()) ? day.now() : said;
        }
        OffsetDateTime missedAt = booking.etaWindow() != null ? booked(booking).end() : graceEnds(booking);
        return said.isBefore(missedAt) && !missedAt.isAfter(day.now()) ? OffsetDateTime.MIN : later(said, day.now());
    }

    private OffsetDateTime graceEnds(Appointment booking) {
        return booked(booking).end().plusMinutes((long) day.rules().lateGraceMinutes());
    }

    private Window booked(Appointment booking) {
        return windows.get(booking.window());
    }

    private static OffsetDateTime later(OffsetDateTime x, OffsetDateTime y) {
        return x.isAfter(y) ? x : y;
    }
}
