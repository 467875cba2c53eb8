package org.reslot.simulation.experiments;

import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import org.reslot.domain.Algorithm;
import org.reslot.domain.Appointment;
import org.reslot.domain.Gate;
import org.reslot.domain.Snapshot;
import org.reslot.domain.SolverOptions;
import org.reslot.domain.Window;
import org.reslot.simulation.day.Simulation;

/**
 * One entry of the table of M/E2/n queues in Groenveld (2007), as used by PIANC.
 *
 * @param published the mean wait before service, over the mean service time
 */
record SteadyQueue(int lanes, double load, double published) {

    static final List<SteadyQueue> PUBLISHED = List.of(
            new SteadyQueue(1, 0.5, 0.75),
            new SteadyQueue(2, 0.5, 0.26),
            new SteadyQueue(4, 0.5, 0.07),
            new SteadyQueue(8, 0.5, 0.01),
            new SteadyQueue(1, 0.8, 3.00),
            new SteadyQueue(2, 0.8, 1.34),
            new SteadyQueue(4, 0.8, 0.57),
            new SteadyQueue(8, 0.8, 0.22),
            new SteadyQueue(1, 0.9, 6.75),
            new SteadyQueue(2, 0.9, 3.14),
            new SteadyQueue(4, 0.9, 1.45),
            new SteadyQueue(8, 0.9, 0.65));

    private static final OffsetDateTime OPENING = OffsetDateTime.parse("2026-03-02T00:00Z");
    private static final int TRUCKS_PER_LANE_HOUR = 30;

    /** Long enough for the slowest of these queues, one lane at 90%, to settle. */
    private static final int HOURS = 48;

    /** The same figure from a plan: its last hour's wait, after the same load in every hour before. */
    double forecast() {
        int trucks = (int) Math.round(load * lanes * TRUCKS_PER_LANE_HOUR);
        List<Window> windows = new ArrayList<>();
        List<Appointment> appointments = new ArrayList<>();
        for (int hour = 0; hour < HOURS; hour++) {
            windows.add(Window.of("W" + hour, OPENING.plusHours(hour), OPENING.plusHours(hour + 1L), trucks));
            for (int truck = 0; truck < trucks; truck++) {
                appointments.add(Appointment.of("A" + appointments.size(), "W" + hour));
            }
        }
        Snapshot day = Snapshot.of(OPENING, windows, appointments)
                .withGate(Gate.DEFAULT
                        .withLanes(lanes)
                        .withTrucksPerLaneHour(TRUCKS_PER_LANE_HOUR)
                        .withServiceCv(Math.sqrt(0.5))
                        .withArrivalCv(1))
                .withSolver(SolverOptions.DEFAULT.withAlgorithm(Algorithm.FCFS));
        return Simulation.plan(day).windows().get(HOURS - 1).meanWaitMinutes() * TRUCKS_PER_LANE_HOUR / 60 - 1;
    }
}
