package org.reslot.solver.tree;

import java.util.PriorityQueue;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.reslot.model.Schedule;
import org.reslot.model.Tours;
import org.reslot.solver.Budget;
import org.reslot.solver.Decoder;
import org.reslot.solver.Incumbent;
import org.reslot.solver.Part;
import org.reslot.solver.improve.Polisher;
import org.reslot.solver.lp.SavedBasis;
import org.reslot.solver.pricing.Blocks;
import org.reslot.solver.pricing.Branch;
import org.reslot.solver.pricing.Relaxation;

/**
 * Proves a lower bound, and finds plans on the way. It dives from the open node with the lowest bound, and can be
 * paused after any amount of work, so that it keeps step with the population without a clock.
 */
public final class SearchTree {

    /** A branch that waits, with its parent's state. */
    private record Node(
            double bound,
            long number,
            Branch branch,
            Brancher.Split split,
            double shareMoved,
            double parentObjective,
            SavedBasis basis,
            int[] active,
            double slackWhenFixed) {

        Node withBound(double value) {
            return new Node(value, number, branch, split, shareMoved, parentObjective, basis, active, slackWhenFixed);
        }
    }

    private static final long MAX_OPEN_BYTES = 48L << 20;

    private static final int NODES_PER_ROUNDING = 10;

    /** After the first dives, a proof leaves a dive that has used this share of the gap, and raises the bound. */
    private static final double LONGEST_DIVE = 0.5;

    private static final int DIVING_NODES = 100;

    /** A dive changes sides when its own costs this share of the scale more than the other was expected to. */
    private static final double WRONG_TURN = 3e-4;

    public final Relaxation relaxation;
    public final Schedule schedule;

    private final Brancher brancher;
    private final Incumbent incumbent;
    private final Relaxation.Aim aim;
    private final Polisher polisher;
    private final int[] rounded;
    private final PriorityQueue<Node> open = new PriorityQueue<>((x, y) ->
            x.bound() != y.bound() ? Double.compare(x.bound(), y.bound()) : Long.compare(y.number(), x.number()));

    /** The node being solved; null for the root. */
    private @Nullable Node current;

    /** During a dive: the side that it did not take, and what that was expected to cost. */
    private @Nullable Node sibling;

    private double siblingEstimate;
    private boolean solving = true;
    private double slackWhenFixed = Double.POSITIVE_INFINITY;

    /** The least that a plan can cost in the parts of the tree that are closed. */
    private double closedBound = Double.POSITIVE_INFINITY;

    private long openBytes;
    private long nodes;
    private long made;

    public SearchTree(Blocks blocks, Incumbent incumbent, Set<Part> parts, Relaxation.Aim aim) {
        Tours tours = blocks.tours;
        this.aim = aim;
        this.incumbent = incumbent;
        relaxation = new Relaxation(blocks, incumbent, aim);
        brancher = new Brancher(relaxation, incumbent, aim);
        schedule = new Schedule(tours);
        polisher = new Polisher(schedule, parts);
        rounded = new int[tours.stopCount];
    }

    public long work() {
        return relaxation.basis.work;
    }

    public long nodes() {
        return nodes;
    }

    /** Drops the tree and starts a new one from the incumbent, with only these blocks free. */
    public void restartWithin(int[] free) {
        relaxation.restartWithin(free);
        open.clear();
        openBytes = 0;
        current = null;
        solving = true;
        nodes = 0;
        slackWhenFixed = Double.POSITIVE_INFINITY;
        closedBound = Double.POSITIVE_INFINITY;
    }

    /** No valid plan costs less. The incumbent lies in some node, so it is not capped: a false bound must show. */
    public double lowerBound() {
        double bound = open.isEmpty()
                ? closedBound
                : Math.min(closedBound, open.element().bound());
        return solving ? Math.min(bound, relaxation.bound) : bound;
    }

    public boolean isFinished() {
        return !solving && open.isEmpty();
    }

    /** Solves the linear programme with no branches, and rounds it to a plan. */
    public void solveRoot(Budget budget) {
        relaxation.warmUp(schedule, this::offerRepaired, budget);
        boolean solved = false;
        while (!solved && !budget.isSpent()) {
            solved = relaxation.step();
        }
        if (solved) {
            relaxation.countFromKeys();
            roundToPlan(budget);
        }
    }

    /** Each block's windows with the largest share in the current mix. It may break capacities. */
    public int[] rounding() {
        relaxation.round(rounded);
        return rounded;
    }

    /** Goes on for about this much work, in units of roughly a nanosecond, or until it has so many nodes. */
    public void advance(long work, long mostNodes, Budget budget) {
        long until = relaxation.basis.work + work;
        while (!isFinished() && relaxation.basis.work < until && nodes < mostNodes && !budget.isSpent()) {
            if (!solving) {
                resume(open.remove());
            } else if (relaxation.step()) {
                conclude(budget);
            }
        }
    }

    private void resume(Node node) {
        openBytes -= node.basis().bytes();
        if (node.bound() >= incumbent.cutoff()) {
            closedBound = Math.min(closedBound, node.bound());
            open.clear();
            return;
        }
        relaxation.returnTo(node.branch().parent(), node.basis(), node.active());
        start(node);
    }

    private void start(Node node) {
        current = node;
        sibling = null;
        slackWhenFixed = node.slackWhenFixed();
        relaxation.bound = node.bound();
        solving = relaxation.restrict(node.branch());
    }

    private void conclude(Budget budget) {
        double objective = relaxation.bound >= incumbent.cutoff() ? relaxation.bound : relaxation.objective();
        if (current != null) {
            brancher.learn(
                    current.split(),
                    current.branch().up(),
                    current.shareMoved(),
                    Math.min(objective, incumbent.cost()) - current.parentObjective());
        }
        if (relaxation.bound >= incumbent.cutoff()) {
            nodes++;
            close();
            return;
        }
        boolean fractional = brancher.findCandidates();
        if (!fractional || (nodes < DIVING_NODES && nodes % NODES_PER_ROUNDING == NODES_PER_ROUNDING - 1)) {
            roundToPlan(budget);
        }
        nodes++;
        if (relaxation.bound >= incumbent.cutoff()) {
            close();
        } else if (fractional) {
            if (!turnsBack(objective)) {
                branch(objective, budget);
            }
        } else if (!relaxation.sharpen()) {
            close();
        }
    }

    private boolean turnsBack(double objective) {
        Node other = sibling;
        Node own = current;
        if (other == null
                || own == null
                || objective < siblingEstimate + WRONG_TURN * incumbent.scale()
                || other.bound() >= incumbent.cutoff()
                || !open.removeIf(node -> node.number() == other.number())) {
            return false;
        }
        postpone(own.withBound(relaxation.bound));
        resume(other);
        return true;
    }

    private void roundToPlan(Budget budget) {
        offerRepaired(rounding());
        if (incumbent.cutoff() > relaxation.bound) {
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

    private void close() {
        closedBound = Math.min(closedBound, relaxation.bound);
        solving = false;
    }

    private void branch(double objective, Budget budget) {
        if (relaxation.slack() < slackWhenFixed / 2) {
            slackWhenFixed = relaxation.slack();
            closedBound = Math.min(closedBound, relaxation.fixSettledBlocks());
        }
        Brancher.Split split = brancher.choose(budget);
        SavedBasis saved = new SavedBasis(relaxation.basis);
        boolean up = brancher.prefersUp(split);
        Node other = child(split, !up, objective, saved);
        postpone(other);
        Node preferred = child(split, up, objective, saved);
        double least = lowerBound();
        if (aim == Relaxation.Aim.PROOF
                && nodes > DIVING_NODES
                && relaxation.bound - least > LONGEST_DIVE * (incumbent.cutoff() - least)) {
            postpone(preferred);
            solving = false;
        } else {
            start(preferred);
            sibling = other;
            siblingEstimate = objective + brancher.expectedGain(split, !up);
        }
    }

    private Node child(Brancher.Split split, boolean up, double objective, SavedBasis saved) {
        Branch branch = new Branch(current == null ? null : current.branch(), split.item, split.at, up);
        double moved = split.shareMoved(up);
        return new Node(
                relaxation.bound, made++, branch, split, moved, objective, saved, relaxation.active, slackWhenFixed);
    }

    /** A node for which there is no room is closed at its bound, which stays true. */
    private void postpone(Node node) {
        if (openBytes + node.basis().bytes() > MAX_OPEN_BYTES) {
            closedBound = Math.min(closedBound, node.bound());
        } else {
            openBytes += node.basis().bytes();
            open.add(node);
        }
    }
}
