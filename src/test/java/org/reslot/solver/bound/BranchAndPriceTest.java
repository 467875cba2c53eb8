package org.reslot.solver.bound;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Clock;
import java.util.EnumSet;
import org.junit.jupiter.api.Test;
import org.reslot.model.Problem;
import org.reslot.model.Schedule;
import org.reslot.model.Tours;
import org.reslot.solver.Budget;
import org.reslot.solver.FirstComeFirstServed;
import org.reslot.solver.Incumbent;
import org.reslot.solver.Part;
import org.reslot.testing.Cases;

class BranchAndPriceTest {

    private static final String DAY = "outage-900";

    @Test
    void theRootIsWithinOnePercentOnACutDayAndTheExactPolishImprovesItsRounding() {
        Tours tours = new Tours(Problem.of(Cases.snapshot(DAY), Clock.systemUTC()));
        Schedule firstCome = new Schedule(tours);
        FirstComeFirstServed.fill(firstCome);
        Incumbent best = new Incumbent(tours);
        best.offer(firstCome);

        BranchAndPrice tree = new BranchAndPrice(tours, best, EnumSet.allOf(Part.class));
        tree.solveRoot(Budget.unlimited());
        assertThat(tree.isFinished()).isFalse();
        assertThat(Cases.excess(DAY, tree.lowerBound())).isBetween(-0.01, 0.0);

        double rounded = best.cost();
        int[] rounding = tree.rounding();
        new ExactPolisher(tree, best, EnumSet.allOf(Part.class), 0)
                .advance(200_000_000, new int[][] {rounding, rounding}, Budget.unlimited());
        assertThat(best.cost()).isLessThan(rounded);
        assertThat(Cases.excess(DAY, best.cost())).isGreaterThan(-1e-6);
    }
}
