package org.reslot.solver.tree;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.reslot.model.Schedule;
import org.reslot.solver.Budget;
import org.reslot.solver.Decoder;
import org.reslot.solver.Incumbent;
import org.reslot.solver.Part;
import org.reslot.solver.improve.Polisher;
import org.reslot.solver.pricing.Blocks;
import org.reslot.solver.pricing.Branch;
import org.reslot.solver.pricing.NodeSolver;
import org.reslot.solver.pricing.Ranges;
import org.reslot.solver.pricing.Relaxation;

/**
 * Branch, cut and price. It proves a lower bound, and its dives find plans on the way. It can be paused after any amount
 * of work, so that it keeps step with the population without a clock.
 */
public final class SearchTree {

    private static final int ROOT_CUT_ROUNDS = 8;
    private static final int NODE_CUT_ROUNDS = 1;

    /** Cutting goes on while a round adds this share of the scale. */
    private static final double LEAST_CUT_GAIN = 1e-5;

    private static final int NODES_PER_ROUNDING = 10;

    /** A proof leaves a dive that has lost this share of the scale, and has more patience each time. */
    private static final double FIRST_PATIENCE = 0.0015;

    private static final double PATIENCE_GROWTH = 1.3;

    /** After so many nodes it also leaves one that has used this share of the gap. */
    private static final int DIVING_NODES = 100;

    private static final double LONGEST_DIVE = 0.5;

    /** A dive changes sides when its own costs this share of the scale more than the other was expected to. */
    private static final double WRONG_TURN = 2e-4;

    /** Each branch on the way to a node makes it as promising as costing this share of the scale less would. */
    private static final double DEPTH_BONUS = 6e-5;

    /** With more than this share of the scale to a proof, narrowing would rule out too little. */
    private static final double MOST_SLACK = 0.1;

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

    /** During a dive: the side that it did not take, and what that was expected to cost. */
    private @Nullable Node sibling;

    private double siblingEstimate;
    private boolean solving = true;
    private boolean reachedLeaf;
    private double patience = FIRST_PATIENCE;
    private int cutRounds;
    private double objectiveBeforeCuts;
    private long nodes;
    private long made;

    public SearchTree(Blocks blocks, Incumbent incumbent, Set<Part> parts, Relaxation.Aim aim) {
        this.incumbent = incumbent;
        proves = aim == Relaxation.Aim.PROOF;
        cuts = parts.contains(Part.CUTS);
        relaxation = new Relaxation(blocks, incumbent, aim);
        solver = relaxation.node;
        brancher = new Brancher(relaxation, incumbent, aim);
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

    /** Whether a dive has come to its end. */
    public boolean hasReachedLeaf() {
        return reachedLeaf;
    }

    /** Drops the tree and starts a new one from the incumbent, within ranges that hold it. */
    public void restartWithin(Ranges free) {
        relaxation.restartWithin(free);
        open = new OpenNodes();
        current = null;
        sibling = null;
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

    /** Solves the linear programme with no branches, rounds it to a plan, and adds cuts if that is not yet proven. */
    public void solveRoot(Budget budget) {
        relaxation.warmUp(schedule, this::offerRepaired, budget);
        boolean solved = solveNode(budget);
        if (solved) {
            relaxation.countFromKeys();
            roundToPlan(budget);
        }
        while (solved && solver.bound < incumbent.cutoff() && brancher.findCandidates() && tightens()) {
            solved = solveNode(budget);
        }
    }

    private boolean solveNode(Budget budget) {
        boolean solved = false;
        while (!solved && !budget.isSpent()) {
            solved = solver.step();
        }
        return solved;
    }

    /** Each block's windows with the largest share in the current mix. It may break capacities. */
    public int[] rounding() {
        relaxation.mix.round(rounded);
        return rounded;
    }

    /** Goes on for about this much work, in units of roughly a nanosecond, or until it has so many nodes. */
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
        sibling = null;
        cutRounds = 0;
        solver.bound = node.bound();
        solving = relaxation.restrict(node.branch());
    }

    private void conclude(Budget budget) {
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
        boolean isDue = nodes < DIVING_NODES && nodes % NODES_PER_ROUNDING == NODES_PER_ROUNDING - 1;
        if (!closed && (!fractional || isDue)) {
            roundToPlan(budget);
        }
        nodes++;
        if (solver.bound >= incumbent.cutoff() || (!fractional && !solver.sharpen())) {
            open.closeAt(solver.bound);
            solving = false;
            reachedLeaf = true;
        } else if (fractional && !turnsBack(objective)) {
            branch(objective, budget);
        }
    }

    /** Adds a round of cuts, unless the node has had its share or the last round gained little. */
    private boolean tightens() {
        double objective = solver.objective();
        boolean gained = cutRounds < 2 || objective - objectiveBeforeCuts > LEAST_CUT_GAIN * incumbent.scale();
        if (!cuts
                || !gained
                || cutRounds >= (current == null ? ROOT_CUT_ROUNDS : NODE_CUT_ROUNDS)
                || !relaxation.tighten()) {
            return false;
        }
        objectiveBeforeCuts = objective;
        cutRounds++;
        return true;
    }

    private boolean turnsBack(double objective) {
        Node other = sibling;
        Node own = current;
        if (other == null
                || own == null
                || objective < siblingEstimate + WRONG_TURN * incumbent.scale()
                || other.bound() >= incumbent.cutoff()
                || !open.remove(other)) {
            return false;
        }
        open.add(own.again(solver.bound, promise(objective, own.branch()), made++));
        resume(other);
        return true;
    }

    private void roundToPlan(Budget budget) {
        offerRepaired(rounding());
        if (incumbent.cutoff() > solver.bound) {
            polisher.polish(budget, 3);
            incumbent.offer(schedule);
            relaxation.basis.work += 40L * schedule.tours.ownCost.length;
        }
    }

    private void offerRepaired(int[] wish) {
        System.arraycopy(wish, 0, rounded, 0, rounded.length);
        Decoder.decode(rounded, schedule);
        incumbent.offer(schedule);
    }

    private void branch(double objective, Budget budget) {
        narrow();
        Brancher.Split split = brancher.choose(budget);
        Relaxation.Saved saved = relaxation.save();
        boolean up = brancher.prefersUp(split);
        Node other = child(split, !up, objective, saved);
        open.add(other);
        Node preferred = child(split, up, objective, saved);
        if (proves && leavesDive()) {
            open.add(preferred);
            solving = false;
        } else {
            start(preferred);
            sibling = other;
            siblingEstimate = objective + brancher.expectedGain(split, !up);
        }
    }

    /** Rules out the choices that cost too much at the node's prices, each time that the gap has halved. */
    private void narrow() {
        double slack = incumbent.cutoff() - solver.lastBound();
        if (slack < Math.min(MOST_SLACK * incumbent.scale(), relaxation.scope().reach() / 2)) {
            open.closeAt(incumbent.cutoff());
            relaxation.narrow(slack);
        }
    }

    private boolean leavesDive() {
        double least = lowerBound();
        double lost = solver.bound - least;
        if (nodes > DIVING_NODES && reachedLeaf && lost > LONGEST_DIVE * (incumbent.cutoff() - least)) {
            return true;
        }
        boolean impatient = lost > patience * incumbent.scale();
        patience *= impatient ? PATIENCE_GROWTH : 1;
        return impatient;
    }

    private Node child(Brancher.Split split, boolean up, double objective, Relaxation.Saved saved) {
        Branch branch = new Branch(relaxation.path(), split.item, split.at, up);
        double promise = promise(objective + brancher.expectedGain(split, up), branch);
        return new Node(solver.bound, promise, made++, saved, branch, split, split.shareMoved(up), objective);
    }

    private double promise(double expectedCost, Branch path) {
        int depth = 0;
        for (Branch branch = path; branch != null; branch = branch.parent()) {
            depth++;
        }
        return expectedCost - DEPTH_BONUS * incumbent.scale() * depth;
    }
}
