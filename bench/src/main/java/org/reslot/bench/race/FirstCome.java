package org.reslot.bench.race;

import org.reslot.model.Schedule;
import org.reslot.model.Tours;
import org.reslot.solver.FirstComeFirstServed;

/** The start that every peer is given. */
public final class FirstCome {

    private FirstCome() {}

    /** Compiles the case, and returns its first-come plan after reporting it. */
    public static Schedule report(Case day, RunTrace trace) {
        Schedule schedule = new Schedule(new Tours(day.compile()));
        FirstComeFirstServed.fill(schedule);
        trace.found(schedule.cost(), schedule.tours.toPlan(schedule.window));
        return schedule;
    }
}
