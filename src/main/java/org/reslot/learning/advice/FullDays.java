package org.reslot.learning.advice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.random.RandomDataGenerator;
import org.reslot.learning.history.Outcome;
import org.reslot.learning.history.PastBooking;
import org.reslot.learning.history.PastDay;
import org.reslot.learning.history.Slot;

/**
 * Plays past days as if every slot had been booked. Each slot is filled with a booking drawn from that day's own, so a
 * day of many no-shows or long delays stays one. Trucks are let in as they come and take the first free lane.
 */
final class FullDays {

    private static final int MOST_DAYS = 60;
    private static final int TRUCKS_PLAYED = 60_000;
    private static final int MOST_ROUNDS = 20;

    /** A window with fewer bookings on a day borrows from the rest of that day. */
    private static final int FEWEST_TO_DRAW_FROM = 5;

    private final List<SlotUse> uses;
    private final GateModel gate;
    private final List<List<List<PastBooking>>> poolsByDay = new ArrayList<>();
    private final int rounds;
    private final int[] lanesByMinute = new int[2 * Slot.DAY];

    FullDays(List<PastDay> days, List<SlotUse> uses, GateModel gate) {
        this.uses = uses;
        this.gate = gate;
        int slots = Math.max(1, uses.stream().mapToInt(SlotUse::quota).sum());
        for (PastDay day : DaySplit.spread(days, Math.max(3, Math.min(MOST_DAYS, TRUCKS_PLAYED / slots)))) {
            List<PastBooking> known = day.held().filter(booking -> booking.outcome().isKnown()).toList();
            Map<Integer, List<PastBooking>> bySlot = known.stream().collect(Collectors.groupingBy(PastBooking::slot));
            poolsByDay.add(IntStream.range(0, uses.size())
                    .mapToObj(slot -> bySlot.getOrDefault(slot, List.of()))
                    .map(own -> own.size() < FEWEST_TO_DRAW_FROM ? known : own)
                    .toList());
        }
        rounds = Math.max(1, Math.min(MOST_ROUNDS, TRUCKS_PLAYED / slots / Math.max(1, poolsByDay.size())));
        Arrays.fill(lanesByMinute, gate.lanes(uses.get(0).window()));
        uses.forEach(use -> Arrays.fill(lanesByMinute, use.slot().start(), lanesByMinute.length, gate.lanes(use.window())));
    }

    int days() {
        return poolsByDay.size();
    }

    /** For each day, the share of trucks that queue for longer than this. */
    double[] queueing(int[] quotas, double minutes) {
        return byDay((pools, random) -> {
            double[] arrivals = IntStream.range(0, quotas.length)
                    .boxed()
                    .flatMapToDouble(slot -> comers(pools.get(slot), quotas[slot], random)
                            .mapToDouble(booking -> arrival(uses.get(slot).slot(), booking, random)))
                    .sorted()
                    .toArray();
            return (double) waitingOver(minutes, arrivals, random) / Math.max(1, arrivals.length);
        });
    }

    /** For each day, the share of open windows for which more trucks come than they have room for. */
    double[] overflowing(int[] quotas, int[] room) {
        return byDay((pools, random) -> IntStream.range(0, quotas.length)
                .filter(slot -> quotas[slot] > 0)
                .map(slot -> comers(pools.get(slot), quotas[slot], random).count() > room[slot] ? 1 : 0)
                .average()
                .orElse(0));
    }

    private double[] byDay(ToDoubleBiFunction<List<List<PastBooking>>, RandomDataGenerator> play) {
        RandomDataGenerator random = new RandomDataGenerator(1);
        return poolsByDay.stream()
                .mapToDouble(pools -> IntStream.range(0, rounds)
                        .mapToDouble(round -> play.applyAsDouble(pools, random))
                        .average()
                        .orElse(0))
                .toArray();
    }

    private static Stream<PastBooking> comers(List<PastBooking> pool, int quota, RandomDataGenerator random) {
        return IntStream.range(0, quota)
                .mapToObj(place -> pool.get(random.nextInt(pool.size())))
                .filter(booking -> booking.outcome() == Outcome.CAME);
    }

    /** A booking may be drawn several times, so its arrival is blurred: copies that came together would make a queue. */
    private static double arrival(Slot slot, PastBooking booking, RandomDataGenerator random) {
        double offset = booking.isTimed() ? booking.arrivalMinutes() : slot.minutes() / 2.0;
        return slot.start() + offset + (random.nextDouble() - 0.5) * slot.minutes() * (booking.isTimed() ? 0.25 : 1);
    }

    private int waitingOver(double minutes, double[] arrivals, RandomDataGenerator random) {
        double[] freeAt = new double[Arrays.stream(lanesByMinute).max().orElse(1)];
        Arrays.fill(freeAt, Double.NEGATIVE_INFINITY);
        double variation = Math.pow(gate.gate().serviceCv(), 2);
        int over = 0;
        for (double arrival : arrivals) {
            int open = lanesByMinute[(int) Math.max(0, Math.min(lanesByMinute.length - 1, arrival))];
            int lane = 0;
            for (int other = 1; other < open && freeAt[lane] > arrival; other++) {
                lane = freeAt[other] < freeAt[lane] ? other : lane;
            }
            double start = Math.max(arrival, freeAt[lane]);
            over += start - arrival > minutes ? 1 : 0;
            freeAt[lane] = start + gate.serviceMinutes() * (variation < 1e-9 ? 1 : random.nextGamma(1 / variation, variation));
        }
        return over;
    }
}
