package org.reslot.solver.improve;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.reslot.model.Schedule;
import org.reslot.solver.Budget;
import org.reslot.solver.Incumbent;
import org.reslot.solver.Part;

/** Local improvement of a valid schedule, which stays valid throughout. */
public final class Polisher {

    private final Schedule schedule;
    private final Rerouting rerouting;
    private final boolean tourMoves;

    public Polisher(Schedule schedule, Set<Part> parts) {
        this.schedule = schedule;
        tourMoves = parts.contains(Part.TOUR_MOVES);
        rerouting = new Rerouting(schedule);
    }

    /** One sweep of whole-tour moves. */
    public boolean sweep(Budget budget) {
        return tourMoves && rerouting.sweep(budget);
    }

    /** Sweeps until one gains nothing or the rounds are used. */
    public void polish(Budget budget, int rounds) {
        polish(budget, rounds, null);
    }

    /** The same, offering the schedule to an incumbent after each sweep that gains. */
    public void polish(Budget budget, int rounds, @Nullable Incumbent incumbent) {
        for (int round = 0; round < rounds && !budget.isSpent() && sweep(budget); round++) {
            if (incumbent != null) {
                incumbent.offer(schedule);
            }
        }
    }
}
