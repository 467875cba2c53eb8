package org.reslot.solver.lns;

import java.util.Arrays;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.reslot.model.Capacities;
import org.reslot.model.Problem;
import org.reslot.model.Schedule;
import org.reslot.model.Tours;
import org.reslot.solver.Budget;
import org.reslot.solver.Incumbent;
import org.reslot.solver.Part;
import org.reslot.solver.pricing.Blocks;
import org.reslot.solver.pricing.Relaxation;
import org.reslot.solver.pricing.RowMap;
import org.reslot.solver.tree.SearchTree;

/**
 * Large neighbourhood search: branch and price over a few blocks at a time, with the rest held as in the incumbent. The
 * number of stops set free grows while such searches finish and shrinks while they do not.
 */
public final class NeighbourhoodSearch {

    private static final double FIRST_SIZE = 1000;
    private static final double SMALLEST_SIZE = 16;
    private static final double GROWTH = 1.1;
    private static final int MOST_NODES = 60;

    /** The queue's cost is exact for this many trucks more or fewer in one window, and linear beyond. */
    private static final int EXACT_TRUCKS = 3;

    private final Blocks blocks;
    private final Tours tours;
    private final Incumbent incumbent;
    private final Set<Part> parts;
    private final Neighbourhoods neighbourhoods;
    private @Nullable SearchTree search;
    private boolean searching;
    private double size = FIRST_SIZE;
    private long started;
    private double[] gains = new double[0];

    public NeighbourhoodSearch(Blocks blocks, Incumbent incumbent, Set<Part> parts, long seed) {
        this.blocks = blocks;
        this.incumbent = incumbent;
        this.parts = parts;
        tours = blocks.tours;
        neighbourhoods = new Neighbourhoods(blocks, seed);
    }

    /** How many stops the next search sets free. */
    public int size() {
        return (int) size;
    }

    /** By observed plan: what its searches have taken off the cost since the last call. */
    public double[] takeGains() {
        double[] taken = gains;
        gains = new double[taken.length];
        return taken;
    }

    /** Goes on for about this much work. Each observed plan, in turn, may start one new search. */
    public void advance(long work, int[][] observed, Budget budget) {
        if (search == null) {
            search = new SearchTree(blocks, incumbent, parts, Relaxation.Aim.PLANS);
        }
        gains = Arrays.copyOf(gains, observed.length);
        long until = search.work() + work;
        for (long last = started + observed.length; search.work() < until && !budget.isSpent(); ) {
            if (!searching) {
                if (started == last) {
                    return;
                }
                estimateQueue(search);
                int[] plan = observed[(int) (started++ % observed.length)];
                search.restartWithin(neighbourhoods.choose(size(), plan, incumbent.solution));
            }
            double before = incumbent.cost();
            search.advance(until - search.work(), MOST_NODES, budget);
            gains[(int) ((started - 1) % gains.length)] += before - incumbent.cost();
            searching = !search.isFinished() && search.nodes() < MOST_NODES;
            if (!searching) {
                size = Math.max(
                        SMALLEST_SIZE, Math.min(tours.stopCount, search.isFinished() ? size * GROWTH : size / GROWTH));
            }
        }
    }

    /** Charges each window's load what changing it alone would add to the incumbent's queue, made convex. */
    private void estimateQueue(SearchTree within) {
        Schedule schedule = within.schedule;
        schedule.load(incumbent.solution);
        schedule.cost();
        Problem problem = tours.problem;
        RowMap map = within.relaxation.map;
        for (int t = problem.timeline.firstOpen; t < problem.timeline.size; t++) {
            int slot = problem.capacities.slot(t, Capacities.QUOTA);
            if (map.ofSlot[slot] < 0) {
                continue;
            }
            int own = (int) (schedule.loadOf(t) - tours.fixedUse[slot]);
            int fewer = Math.min(EXACT_TRUCKS, own);
            double[] slopes = new double[fewer + EXACT_TRUCKS];
            double before = schedule.marginalQueueCost(t, -fewer);
            for (int i = 0; i < slopes.length; i++) {
                double after = schedule.marginalQueueCost(t, i + 1 - fewer);
                slopes[i] = i == 0 ? after - before : Math.max(after - before, slopes[i - 1]);
                before = after;
            }
            map.rows.reshape(map.ofSlot[slot], own - fewer + 1, slopes);
            within.relaxation.basis.work += 400L * problem.gate.stepsOf(t);
        }
    }
}
