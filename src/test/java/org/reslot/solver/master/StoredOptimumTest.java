package org.reslot.solver.master;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Clock;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.reslot.model.Problem;
import org.reslot.model.RuleCheck;
import org.reslot.model.Schedule;
import org.reslot.model.Tally;
import org.reslot.model.Tours;
import org.reslot.solver.Budget;
import org.reslot.solver.Incumbent;
import org.reslot.solver.Part;
import org.reslot.solver.auction.Opening;
import org.reslot.solver.cuts.ZeroHalfCut;
import org.reslot.solver.tree.SearchTree;
import org.reslot.testing.Cases;

/** Follows a day's stored optimum down the tree: no cutting plane, dropped window or closed node may lose it. */
class StoredOptimumTest {

    private static final int MOST_NODES = 150;

    /** Stored costs are rounded. */
    private static final double ROUNDING = 0.01;

    private Tours tours;
    private Relaxation relaxation;
    private int[] optimum;
    private double cost;

    @ParameterizedTest
    @ValueSource(strings = {"outage-900", "closure-600", "yard-1500", "quarter-1200", "shuttle-800"})
    void theOptimumStaysWithinReachUntilItIsMatched(String name) {
        load(name);
        // A rival that is just too dear to stand in for the optimum makes the tree drop and close all that it dares.
        Incumbent rival = new Incumbent(tours);
        rival.offer(optimum, cost);
        double margin = 5e-4 * rival.scale();
        rival = new Incumbent(tours);
        rival.offer(optimum, cost + margin);
        Opening opening = new Opening(tours, new Schedule(tours).window, Budget.unlimited());
        SearchTree tree = new SearchTree(opening.blocks, rival, EnumSet.of(Part.CUTS), Relaxation.Aim.PROOF);
        relaxation = tree.relaxation;
        relaxation.startAt(opening.prices, opening.solutions);
        double[] levels = levelsOfOptimum();
        Set<ZeroHalfCut> cuts = new HashSet<>();
        Set<Scope> scopes = new HashSet<>();

        while (!tree.isFinished() && tree.nodes() < MOST_NODES && rival.cutoff() > cost + ROUNDING) {
            if (holdsOptimum(relaxation.path(), levels)) {
                assertThat(relaxation.node.bound)
                        .as("the bound of a node that holds it")
                        .isLessThan(cost + ROUNDING);
                if (scopes.add(relaxation.scope())) {
                    assertThat(relaxation.scope().ranges().allow(0, optimum))
                            .as("its windows are kept")
                            .isTrue();
                }
                for (ZeroHalfCut cut : relaxation.map.cuts.cuts) {
                    if (cut != null && cuts.add(cut)) {
                        assertThat(RelaxationTest.levelOf(cut, optimum, relaxation))
                                .isLessThanOrEqualTo(cut.limit);
                    }
                }
            }
            tree.advance(1, Long.MAX_VALUE, Budget.unlimited());
            assertThat(tree.lowerBound()).as("the bound over all nodes").isLessThan(cost + ROUNDING);
        }

        assertThat(cuts).isNotEmpty();
        assertThat(scopes).anyMatch(scope -> 2 * scope.ranges().freedom(0, optimum.length) < tours.ownCost.length);
        assertThat(tree.nodes()).isGreaterThan(3);
    }

    private void load(String name) {
        tours = new Tours(Problem.of(Cases.snapshot(name), Clock.systemUTC()));
        JsonNode best = Cases.best(name);
        optimum = new int[tours.stopCount];
        Arrays.setAll(optimum, stop -> {
            JsonNode move = best.get("moves").path(tours.visit[stop].appointment.id());
            if (move.isMissingNode()) {
                return tours.booked[stop];
            }
            return move.isNull() ? Problem.UNPLACED : tours.problem.timeline.indexOf(move.asText());
        });
        assertThat(RuleCheck.violations(tours.problem, tours.toPlan(optimum))).isEmpty();
        cost = Tally.of(tours.problem, tours.toPlan(optimum)).cost().total();
        assertThat(Cases.excess(name, cost)).isBetween(-1e-6, 1e-6);
    }

    private double[] levelsOfOptimum() {
        Columns columns = new Columns(relaxation.blocks, relaxation.map);
        double[] levels = new double[relaxation.rows.count];
        for (int block = 0; block < relaxation.blocks.count; block++) {
            columns.of(block, optimum, relaxation.blocks.firstStop[block]).addTo(levels, 1);
        }
        return levels;
    }

    private boolean holdsOptimum(Branch path, double[] levels) {
        for (Branch branch = path; branch != null; branch = branch.parent()) {
            int stop = branch.item() - levels.length;
            double value = stop < 0 ? levels[branch.item()] : relaxation.choices.rank(optimum[stop]);
            if (value > branch.split() != branch.up()) {
                return false;
            }
        }
        return true;
    }
}
