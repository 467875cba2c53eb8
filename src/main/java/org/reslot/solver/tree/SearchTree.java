package org.reslot.solver.tree;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.reslot.model.Schedule;
import org.reslot.solver.Budget;
import org.reslot.solver.Decoder;
import org.reslot.solver.Incumbent;
import org.reslot.solver.Part;
import org.reslot.solver.Tuning.Tree;
import org.reslot.solver.improve.Polisher;
import org.reslot.solver.master.Branch;
import org.reslot.solver.master.NodeSolver;
import org.reslot.solver.master.Relaxation;
import org.reslot.solver.pricing.Blocks;
import org.reslot.solver.pricing.Prices;
import org.reslot.solver.pricing.Ranges;

/**
 * Branch, cut and price. It proves a lower bound, and its dives find plans on the way. It can be paused after any amount
 * of work, so that it keeps step with the improver without a clock.
 */
public final class SearchTree {

    /** The first linear programme's prices, and its rounding, which may break capacities. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Root(Prices prices, int[] rounding) {}

    public final Relaxation relaxation;
    public final Schedule schedule;

    private final NodeSolver solver;
    private final Brancher brancher;
    private final Incumbent incumbent;
    private final boolean proves;
    private final boolean cuts;
    private final Polisher polisher;
    private final int[] rounded;

    private OpenNodes open = new OpenNodes();

    /** The node being solved; null for the root. */
    private @Nullable Node current;

    private boolean solving = true;
    private boolean reachedLeaf;
    private int cutRounds;
    private double objectiveBeforeCuts;
    private long nodes;
    private long made;
    private double rootBound;
    private @Nullable Root root;

    public SearchTree(Blocks blocks, Incumbent incumbent, Set<Part> parts, Relaxation.Aim aim) {
        this.incumbent = incumbent;
        proves = aim == Relaxation.Aim.PROOF;
        cuts = parts.contains(Part.CUTS);
        relaxation = new Relaxation(blocks, incumbent, aim);
        solver = relaxation.node;
        brancher = new Brancher(relaxation, incumbent);
        schedule = new Schedule(blocks.tours);
        polisher = new Polisher(schedule, parts);
        rounded = new int[blocks.tours.stopCount];
    }

    public long work() {
        return relaxation.basis.work;
    }

    public long nodes() {
        return nodes;
    }

    /** Drops the tree and starts a new one from the incumbent, within ranges that hold it. */
    public void restartWithin(Ranges free) {
        relaxation.restartWithin(free);
        open = new OpenNodes();
        current = null;
        solving = true;
        nodes = 0;
        cutRounds = 0;
    }

    /** No valid plan costs less. The incumbent lies in some node, so it is not capped: a false bound must show. */
    public double lowerBound() {
        return solving ? Math.min(open.lowerBound(), solver.bound) : open.lowerBound();
    }

    public boolean isFinished() {
        return !solving && open.isEmpty();
    }

    /** Works on the linear programme with no branches, for about so much work. Once it is solved, rounds it to a plan. */
    public void solveRoot(long work, Budget budget) {
        long until = work() + work;
        while (root == null && work() < until && !budget.isSpent()) {
            if (solver.step()) {
                noteRoot(budget);
            }
        }
    }

    private void noteRoot(Budget budget) {
        root = new Root(relaxation.prices(), rounding().clone());
        relaxation.countFromKeys();
        roundToPlan(budget);
    }

    /** Null until the linear programme with no branches and no cutting planes is solved. */
    public @Nullable Root root() {
        return root;
    }

    /** The bound before the first branch. */
    public double rootBound() {
        return nodes == 0 ? lowerBound() : rootBound;
    }

    /** Each block's windows with the largest share in the current mix. It may break capacities. */
    public int[] rounding() {
        relaxation.mix.round(rounded);
        return rounded;
    }

    /** Goes on for about this much work, or until it has so many nodes. */
    public void advance(long work, long mostNodes, Budget budget) {
        long until = work() + work;
        while (!isFinished() && work() < until && nodes < mostNodes && !budget.isSpent()) {
            if (!solving) {
                resume(open.next(incumbent.cutoff()));
            } else if (solver.step()) {
                conclude(budget);
            }
        }
    }

    private void resume(@Nullable Node node) {
        if (node != null) {
            relaxation.returnTo(node.from());
            start(node);
        }
    }

    private void start(Node node) {
        current = node;
        cutRounds = 0;
        solver.bound = node.bound();
        solving = relaxation.restrict(node.branch());
    }

    private void conclude(Budget budget) {
        if (proves && root == null) {
            noteRoot(budget);
        }
        boolean closed = solver.bound >= incumbent.cutoff();
        double objective = closed ? solver.bound : solver.objective();
        if (current != null && cutRounds == 0) {
            brancher.learn(
                    current.split(),
                    current.branch().up(),
                    current.shareMoved(),
                    Math.min(objective, incumbent.cost()) - current.objectiveBefore());
        }
        boolean fractional = !closed && brancher.findCandidates();
        if (fractional && tightens()) {
            return;
        }
        if (!closed && !fractional) {
            roundToPlan(budget);
        }
        rootBound = nodes++ == 0 ? solver.bound : rootBound;
        if (solver.bound >= incumbent.cutoff() || (!fractional && !solver.sharpen())) {
            open.closeAt(solver.bound);
            solving = false;
            reachedLeaf = true;
        } else if (fractional) {
            branch(objective, budget);
        }
    }

    /** Adds a round of cuts, unless the node has had its share or the last round gained little. */
    private boolean tightens() {
        double objective = solver.objective();
        boolean gained = cutRounds < 2 || objective - objectiveBeforeCuts > Tree.LEAST_CUT_GAIN * incumbent.scale();
        if (!cuts || !gained || cutRounds >= (current == null ? Tree.ROOT_CUT_ROUNDS : 1) || !relaxation.tighten()) {
            return false;
        }
        objectiveBeforeCuts = objective;
        cutRounds++;
        return true;
    }

    private void roundToPlan(Budget budget) {
        Decoder.decode(rounding(), schedule);
        incumbent.offer(schedule);
        if (incumbent.cutoff() > solver.bound) {
            polisher.polish(budget, 3);
            incumbent.offer(schedule);
            relaxation.basis.work += 40L * schedule.tours.ownCost.length;
        }
    }

    private void branch(double objective, Budget budget) {
        narrow();
        Brancher.Split split = brancher.choose(budget);
        Relaxation.Saved saved = relaxation.save();
        boolean up = brancher.prefersUp(split);
        open.add(child(split, !up, objective, saved));
        Node preferred = child(split, up, objective, saved);
        if (proves && leavesDive()) {
            open.add(preferred);
            solving = false;
        } else {
            start(preferred);
        }
    }

    /** Rules out the choices that cost too much at the node's prices, each time that the gap has halved. */
    private void narrow() {
        double slack = incumbent.cutoff() - solver.lastBound();
        double halfReach = relaxation.scope().reach() / 2;
        if (slack < Math.min(Tree.MOST_SLACK * incumbent.scale(), halfReach)) {
            open.closeAt(incumbent.cutoff());
            relaxation.narrow(slack);
        }
    }

    private boolean leavesDive() {
        double least = lowerBound();
        return nodes > Tree.DIVING_NODES
                && reachedLeaf
                && solver.bound - least > Tree.LONGEST_DIVE * (incumbent.cutoff() - least);
    }

    private Node child(Brancher.Split split, boolean up, double objective, Relaxation.Saved saved) {
        Branch branch = new Branch(relaxation.path(), split.item, split.at, up);
        return new Node(solver.bound, made++, saved, branch, split, split.shareMoved(up), objective);
    }
}
