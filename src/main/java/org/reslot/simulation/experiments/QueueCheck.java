package org.reslot.simulation.experiments;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongFunction;
import org.hipparchus.random.RandomDataGenerator;
import org.reslot.domain.Appointment;
import org.reslot.domain.Gate;
import org.reslot.domain.Plan;
import org.reslot.domain.Snapshot;
import org.reslot.simulation.day.Comparison;
import org.reslot.simulation.day.Estimate;
import org.reslot.simulation.day.LaneChoice;
import org.reslot.simulation.day.Metric;
import org.reslot.simulation.day.Policy;
import org.reslot.simulation.day.Scenario;
import org.reslot.simulation.day.Simulation;
import org.reslot.simulation.generator.DayKind;
import org.reslot.simulation.generator.DayRecipe;
import org.reslot.simulation.generator.Punctuality;

/** One punctual day: the queue that its plan predicts, and the queues that its trucks form. */
final class QueueCheck {

    private static final int OPEN_HOURS = 10;

    private final Snapshot bookings;

    private final int days;
    private final long seed;

    /**
     * Each visit is a truck of its own, so that no queue holds up a later visit.
     *
     * @param load the day's trucks over what the gate can serve in its ten hours
     */
    QueueCheck(Gate gate, double load, int days, long seed) {
        double served = requireNonNull(gate.lanes()) * gate.trucksPerLaneHour() * OPEN_HOURS;
        Snapshot day = DayRecipe.of(DayKind.PAPER, (int) Math.round(load * served))
                .withPunctuality(Punctuality.PERFECT)
                .snapshot(seed);
        bookings = day.withGate(gate)
                .withAppointments(day.appointments().stream()
                        .map(appointment -> appointment.withTruck(null))
                        .toList());
        this.days = days;
        this.seed = seed;
    }

    Plan forecast(Gate.Queue queue) {
        return Simulation.plan(bookings.withGate(bookings.gate().withQueue(queue)));
    }

    /** Exactly the booked trucks come, each at a random time in its window, and join the shortest lane. */
    Comparison asDriven() {
        return play(daySeed -> bookings, LaneChoice.SHORTEST);
    }

    /** What the paper assumes: a Poisson number of trucks in each window, dealt to the lanes at random. */
    Comparison asInThePaper() {
        List<Plan.WindowLoad> loads = forecast(Gate.Queue.SEPARATE).windows();
        return play(daySeed -> poisson(loads, daySeed), LaneChoice.RANDOM);
    }

    /** By what percentage the forecast's truck-hours at the gate exceed the simulated. */
    Estimate error(Gate.Queue queue, Comparison simulated) {
        Estimate hours = simulated.estimate(Policy.GATE_ONLY, Metric.GATE_HOURS);
        double ratio = forecast(queue).summary().gateHours() / hours.mean();
        return new Estimate(100 * (ratio - 1), 100 * ratio * hours.margin() / hours.mean());
    }

    private Comparison play(LongFunction<Snapshot> day, LaneChoice choice) {
        Scenario punctual =
                Scenario.DEFAULT.withPunctuality(Punctuality.PERFECT).withLaneChoice(choice);
        return Simulation.compare(day, punctual, List.of(Policy.GATE_ONLY), days, seed);
    }

    private Snapshot poisson(List<Plan.WindowLoad> loads, long daySeed) {
        RandomDataGenerator random = new RandomDataGenerator(daySeed);
        List<Appointment> trucks = new ArrayList<>();
        for (Plan.WindowLoad window : loads) {
            int count = window.loadAfter() == 0 ? 0 : random.nextPoisson(window.loadAfter());
            for (int i = 0; i < count; i++) {
                trucks.add(Appointment.of("A" + trucks.size(), window.id()));
            }
        }
        return bookings.withAppointments(trucks);
    }
}
