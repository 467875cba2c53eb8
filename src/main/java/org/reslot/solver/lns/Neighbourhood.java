package org.reslot.solver.lns;

import org.reslot.model.Problem;
import org.reslot.model.Tours;
import org.reslot.solver.pricing.Ranges;

/** The best plan, and a limited number of other choices for the stops that it has in a span of windows, or unplaced. */
public final class Neighbourhood {

    final Ranges ranges;

    private final int[] best;
    private final int from;
    private final int until;
    private int room;

    Neighbourhood(Tours tours, int[] best, int from, int until, int choices) {
        this.best = best;
        this.from = from;
        this.until = until;
        ranges = Ranges.only(tours, best);
        room = choices;
    }

    public boolean isFull() {
        return room <= 0;
    }

    public boolean mayMove(int stop) {
        return spans(best[stop]);
    }

    public boolean spans(int t) {
        return t == Problem.UNPLACED || (t >= from && t < until);
    }

    /** Lets a stop take window t and those on the way there, unless that is outside the span. */
    public void admit(int stop, int t) {
        if (mayMove(stop) && spans(t)) {
            room += ranges.freedom(stop, stop + 1);
            ranges.admit(stop, t);
            room -= ranges.freedom(stop, stop + 1);
        }
    }
}
