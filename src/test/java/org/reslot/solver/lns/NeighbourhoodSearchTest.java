package org.reslot.solver.lns;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Clock;
import java.util.EnumSet;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.reslot.model.Problem;
import org.reslot.model.RuleCheck;
import org.reslot.model.Schedule;
import org.reslot.model.Tours;
import org.reslot.solver.Budget;
import org.reslot.solver.FirstComeFirstServed;
import org.reslot.solver.Incumbent;
import org.reslot.solver.Part;
import org.reslot.solver.pricing.Blocks;
import org.reslot.testing.Cases;

class NeighbourhoodSearchTest {

    private static final String DAY = "outage-900";

    private final Tours tours = new Tours(Problem.of(Cases.snapshot(DAY), Clock.systemUTC()));

    /** With no local moves and no tree beside it, every gain is its own. */
    @Test
    void aloneItTakesTheFirstComePlanCloseToTheOptimum() {
        Schedule schedule = new Schedule(tours);
        FirstComeFirstServed.fill(schedule);
        Incumbent best = new Incumbent(tours);
        best.offer(schedule);
        assertThat(Cases.excess(DAY, best.cost())).isGreaterThan(1);

        Set<Part> parts = EnumSet.of(Part.CUTS);
        new NeighbourhoodSearch(new Blocks(tours), best, parts, 0)
                .advance(400_000_000, new ChanceGuide(tours, 0), Budget.unlimited());

        assertThat(Cases.excess(DAY, best.cost())).isBetween(-1e-6, 0.01);
        assertThat(RuleCheck.violations(tours.problem, tours.toPlan(best.solution)))
                .isEmpty();
    }

    @Test
    void aNeighbourhoodFreesOnlyStopsInItsSpanAndStopsWhenItIsFull() {
        int[] home = new Schedule(tours).window;
        int from = tours.problem.timeline.firstOpen + 2;
        Neighbourhood neighbourhood = new Neighbourhood(tours, home, from, from + 6, 100);
        new ChanceGuide(tours, 0).widen(neighbourhood);

        assertThat(neighbourhood.ranges.freedom(0, home.length)).isBetween(100, 100 + 6 * tours.longest);
        for (int stop = 0; stop < home.length; stop++) {
            boolean inSpan = home[stop] == Problem.UNPLACED || (home[stop] >= from && home[stop] < from + 6);
            assertThat(neighbourhood.ranges.freedom(stop, stop + 1)).isLessThanOrEqualTo(inSpan ? 6 : 0);
        }
    }
}
