package org.reslot.learning.advice;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.random.RandomDataGenerator;
import org.hipparchus.stat.StatUtils;
import org.reslot.learning.history.Outcome;
import org.reslot.learning.history.PastBooking;
import org.reslot.learning.history.PastDay;
import org.reslot.learning.history.Slot;

/**
 * Plays past days as if every slot had been booked. A day keeps its own share of no-shows and its own delays, so a bad
 * day stays one. Trucks are let in as they come and take the first free lane.
 */
final class FullDays {

    private static final int FEWEST_DAYS = 3;
    private static final int MOST_DAYS = 60;
    private static final int TRUCKS_PLAYED = 60_000;
    private static final int MOST_ROUNDS = 20;

    /** In trucks: how far a window's rate of no-shows leans on that of all. */
    private static final int POOLED = 100;

    /** @param attendance the trucks that came, over those that its windows' usual rates would bring */
    private record DayHabits(List<PastBooking> came, double attendance) {}

    private final List<SlotUse> uses;
    private final GateModel gate;
    private final double[] showRates;
    private final List<DayHabits> habits;
    private final int rounds;
    private final int[] lanesByMinute = new int[2 * Slot.DAY];

    /** @param slotsInADay roughly, to bound the work */
    FullDays(List<PastDay> days, List<SlotUse> uses, GateModel gate, double slotsInADay) {
        this.uses = uses;
        this.gate = gate;
        showRates = showRates(days, uses.size());
        int affordable = (int) (TRUCKS_PLAYED / Math.max(1, slotsInADay));
        habits = DaySplit.spread(days, Math.max(FEWEST_DAYS, Math.min(MOST_DAYS, affordable))).stream()
                .map(this::habitsOf)
                .toList();
        rounds = Math.max(1, Math.min(MOST_ROUNDS, affordable / habits.size()));
        Arrays.fill(lanesByMinute, gate.lanes(uses.get(0).window()));
        uses.forEach(
                use -> Arrays.fill(lanesByMinute, use.slot().start(), lanesByMinute.length, gate.lanes(use.window())));
    }

    /** Each window's share of trucks that come, leaning on that of all where it has few. */
    static double[] showRates(List<PastDay> days, int slots) {
        double[] came = new double[slots];
        double[] known = new double[slots];
        days.stream().flatMap(PastDay::held).forEach(booking -> {
            came[booking.slot()] += booking.outcome() == Outcome.CAME ? 1 : 0;
            known[booking.slot()] += booking.outcome().isKnown() ? 1 : 0;
        });
        double overall = StatUtils.sum(came) / StatUtils.sum(known);
        return IntStream.range(0, slots)
                .mapToDouble(slot -> (came[slot] + POOLED * overall) / (known[slot] + POOLED))
                .toArray();
    }

    private DayHabits habitsOf(PastDay day) {
        List<PastBooking> came =
                day.held().filter(booking -> booking.outcome() == Outcome.CAME).toList();
        double usual = day.held()
                .filter(booking -> booking.outcome().isKnown())
                .mapToDouble(booking -> showRates[booking.slot()])
                .sum();
        return new DayHabits(came, came.isEmpty() ? 0 : came.size() / usual);
    }

    int days() {
        return habits.size();
    }

    /** For each day, the share of trucks that queue for longer than this. */
    double[] queueing(int[] quotas, double minutes) {
        return byDay((day, random) -> {
            DoubleStream.Builder times = DoubleStream.builder();
            for (int slot = 0; slot < quotas.length; slot++) {
                for (long truck = comers(day, slot, quotas[slot], random); truck > 0; truck--) {
                    times.add(arrival(uses.get(slot).slot(), day.came.get(random.nextInt(day.came.size())), random));
                }
            }
            double[] arrivals = times.build().sorted().toArray();
            return (double) waitingOver(minutes, arrivals, random) / Math.max(1, arrivals.length);
        });
    }

    /** For each day, the share of open windows for which more trucks come than they have room for. */
    double[] overflowing(int[] quotas, int[] room) {
        return byDay((day, random) -> IntStream.range(0, quotas.length)
                .filter(slot -> quotas[slot] > 0)
                .map(slot -> comers(day, slot, quotas[slot], random) > room[slot] ? 1 : 0)
                .average()
                .orElse(0));
    }

    private double[] byDay(ToDoubleBiFunction<DayHabits, RandomDataGenerator> play) {
        RandomDataGenerator random = new RandomDataGenerator(1);
        return habits.stream()
                .mapToDouble(day -> IntStream.range(0, rounds)
                        .mapToDouble(round -> play.applyAsDouble(day, random))
                        .average()
                        .orElse(0))
                .toArray();
    }

    private long comers(DayHabits day, int slot, int quota, RandomDataGenerator random) {
        return IntStream.range(0, quota)
                .filter(place -> random.nextDouble() < day.attendance * showRates[slot])
                .count();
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
            freeAt[lane] =
                    start + gate.serviceMinutes() * (variation < 1e-9 ? 1 : random.nextGamma(1 / variation, variation));
        }
        return over;
    }
}
