package org.reslot.solver.lns;

import java.util.Set;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.reslot.model.Capacities;
import org.reslot.model.Problem;
import org.reslot.model.Schedule;
import org.reslot.model.Timeline;
import org.reslot.model.Tours;
import org.reslot.solver.Budget;
import org.reslot.solver.Incumbent;
import org.reslot.solver.Part;
import org.reslot.solver.Tuning.Polish;
import org.reslot.solver.master.Relaxation;
import org.reslot.solver.master.RowMap;
import org.reslot.solver.pricing.Blocks;
import org.reslot.solver.tree.SearchTree;

/**
 * Large neighbourhood search: a small tree over some choices within a span of windows, with all else held as in the
 * incumbent. The span grows while such searches finish with no gain, and shrinks while they do not finish.
 */
public final class NeighbourhoodSearch {

    /** Steps of this share of the day leave no part of it out for long. */
    private static final double GOLDEN_STEP = 0.618;

    /** The queue's cost is exact for this many trucks more or fewer in one window, and linear beyond. */
    private static final int EXACT_TRUCKS = 3;

    private final Blocks blocks;
    private final Tours tours;
    private final Incumbent incumbent;
    private final Set<Part> parts;

    private @Nullable SearchTree search;
    private boolean searching;
    private double gain;

    /** Whether the neighbourhood has the whole day, and all that the guide had to offer. */
    private boolean holdsAll;

    /** In windows. Once that is the whole day, it goes on growing for the sake of the number of choices. */
    private double width = Polish.FIRST_WIDTH;

    /** The middle of the span, as a share of the open windows. */
    private double middle;

    public NeighbourhoodSearch(Blocks blocks, Incumbent incumbent, Set<Part> parts, long seed) {
        this.blocks = blocks;
        this.incumbent = incumbent;
        this.parts = parts;
        tours = blocks.tours;
        middle = new SplittableRandom(~seed).nextDouble();
    }

    /** Goes on for about this much work. */
    public void advance(long work, Guide guide, Budget budget) {
        if (search == null) {
            search = new SearchTree(blocks, incumbent, parts, Relaxation.Aim.PLANS);
        }
        long until = search.work() + work;
        while (search.work() < until && !budget.isSpent()) {
            if (!searching) {
                begin(search, guide);
            }
            double before = incumbent.cost();
            search.advance(until - search.work(), Polish.MOST_NODES, budget);
            gain += before - incumbent.cost();
            searching = !search.isFinished() && search.nodes() < Polish.MOST_NODES;
            if (!searching) {
                end(search.isFinished(), guide);
                if (holdsAll && search.isFinished() && gain == 0) {
                    // Another would be much the same.
                    return;
                }
            }
        }
    }

    private void end(boolean finished, Guide guide) {
        guide.learn(gain);
        if (!finished) {
            width = Math.max(Polish.LEAST_WIDTH, width / Polish.SHRINKING);
        } else if (gain == 0 && !holdsAll) {
            width *= Polish.GROWTH;
        }
    }

    private void begin(SearchTree within, Guide guide) {
        Timeline timeline = tours.problem.timeline;
        int open = timeline.size - timeline.firstOpen;
        int span = (int) Math.min(open, width);
        middle = (middle + GOLDEN_STEP) % 1;
        int from = timeline.firstOpen + Math.max(0, Math.min(open - span, (int) (middle * open) - span / 2));
        Neighbourhood neighbourhood = new Neighbourhood(
                tours, incumbent.solution, from, from + span, (int) (width * Polish.CHOICES_PER_WINDOW));
        guide.widen(neighbourhood);
        holdsAll = span == open && !neighbourhood.isFull();
        estimateQueue(within);
        within.restartWithin(neighbourhood.ranges);
        within.relaxation.basis.work += 20L * tours.ownCost.length + 1000;
        gain = 0;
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
