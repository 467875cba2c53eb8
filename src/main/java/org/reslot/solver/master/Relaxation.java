package org.reslot.solver.master;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.reslot.model.GateQueue;
import org.reslot.model.Tours;
import org.reslot.solver.Incumbent;
import org.reslot.solver.lp.Basis;
import org.reslot.solver.lp.LpColumn;
import org.reslot.solver.lp.Pool;
import org.reslot.solver.lp.Rows;
import org.reslot.solver.lp.SavedBasis;
import org.reslot.solver.pricing.Blocks;
import org.reslot.solver.pricing.ChoiceVisitor;
import org.reslot.solver.pricing.Prices;
import org.reslot.solver.pricing.Ranges;
import org.reslot.solver.pricing.ReducedCosts;
import org.reslot.solver.pricing.TourPricer;

/** The linear programme in which each block takes a mix of whole columns, and its moves from node to node of a tree. */
public final class Relaxation {

    /** What the programme is for. */
    public enum Aim {
        /** Its bounds are true. The queue is modelled exactly if it is convex, and left out if not. */
        PROOF,
        /** It only has to find plans: the queue is estimated window by window. */
        PLANS
    }

    /** A solved node, to come back to. */
    public record Saved(@Nullable Branch path, SavedBasis basis, Scope scope, CutKeeper.Saved cuts) {
        public long bytes() {
            return basis.bytes() + scope.bytes() + cuts.bytes();
        }
    }

    public final Blocks blocks;
    public final RowMap map;
    public final Rows rows;
    public final Basis basis;
    public final TourPricer choices;
    public final Restrictions restrictions;
    public final NodeSolver node;
    public final Mix mix;

    private final Incumbent incumbent;
    private final Pool pool;
    private final ColumnPricer pricer;
    private final GatePricer[] gates;
    private final PricingRound pricing;
    private final CutKeeper cuts;
    private final CutKeeper.Saved noCuts;
    private final ReducedCosts reducedCosts;

    private Scope scope;
    private @Nullable Branch path;

    /** Starts from the incumbent. */
    public Relaxation(Blocks blocks, Incumbent incumbent, Aim aim) {
        this.blocks = blocks;
        this.incumbent = incumbent;
        Tours tours = blocks.tours;
        GateQueue gate = tours.problem.gate;
        map = new RowMap(blocks, 2 * incumbent.cost() + 1, aim == Aim.PROOF && gate.isConvex() && gate.isPriced());
        rows = map.rows;
        pricer = new ColumnPricer(blocks, map);
        choices = pricer.choices;
        gates = GatePricer.forAll(blocks, map);
        LpColumn[] keys = new LpColumn[blocks.count + gates.length];
        for (int block = 0; block < blocks.count; block++) {
            keys[block] = pricer.columns.of(block, incumbent.solution, blocks.firstStop[block]);
        }
        GatePricer.startAll(gates, tours, incumbent.solution, keys);
        basis = new Basis(rows, keys);
        pool = new Pool(keys.length);
        int[] all = new int[keys.length];
        for (int block = 0; block < keys.length; block++) {
            pool.add(keys[block], basis.price);
            all[block] = block;
        }
        restrictions = new Restrictions(blocks, basis, pool, pricer);
        pricing = new PricingRound(blocks, basis, pool, pricer, gates);
        node = new NodeSolver(incumbent, basis, pool, pricing);
        cuts = new CutKeeper(blocks, map, basis, pool, pricer.columns);
        noCuts = cuts.save();
        reducedCosts = new ReducedCosts(blocks, pricer.routes);
        scope = new Scope(Ranges.all(tours), all, Double.POSITIVE_INFINITY);
        mix = new Mix(blocks, basis);
        node.active = all;
        node.constant = tours.fixedCost;
        node.bound = tours.fixedCost;
    }

    /**
     * Before the first step: takes a bound from prices that are nearly right, and starts the simplex method at them.
     *
     * @param solutions some that are nearly the cheapest at those prices; they may break capacities
     */
    public void startAt(Prices prices, List<int[]> solutions) {
        double[] guess = map.byRow(prices);
        int[] start = solutions.get(solutions.size() - 1);
        LpColumn[] keys = basis.key.clone();
        GatePricer.startAll(gates, blocks.tours, start, keys);
        for (int block = blocks.count; block < keys.length; block++) {
            basis.replaceKey(keys[block]);
            pool.add(keys[block], guess);
        }
        takeAsKeys(start, guess);
        countFromKeys();
        for (int[] solution : solutions) {
            for (int block = 0; block < blocks.count; block++) {
                columnFor(block, solution, guess);
            }
        }
        node.beginAt(guess);
    }

    public Prices prices() {
        return map.read(basis.price, blocks.tours.problem);
    }

    /** Makes the columns sparse. Only while no node waits, since a saved basis may hold columns that the pool lacks. */
    public void countFromKeys() {
        for (int block = 0; block < blocks.count; block++) {
            pricer.columns.moveOrigin(block, basis, pool);
        }
        basis.work += pricer.takeWork();
    }

    /** Applies a restriction, unless it leaves a tour no route. The basis is mended by the steps that follow. */
    public boolean restrict(Branch branch) {
        path = branch;
        node.beginDual(node.room());
        return restrictions.add(branch, node.dual.near);
    }

    /** Adds cuts that the mix breaks, if there are any. The basis is mended by the steps that follow. */
    public boolean tighten() {
        double room = node.room();
        if (!cuts.tighten(scope.blocks())) {
            return false;
        }
        node.beginDual(room);
        return true;
    }

    /** The last branch on the way to the current node; null at the root. */
    public @Nullable Branch path() {
        return path;
    }

    public Scope scope() {
        return scope;
    }

    public Saved save() {
        return new Saved(path, new SavedBasis(basis), scope, cuts.save());
    }

    /** Goes back to a solved node, to be restricted next. */
    public void returnTo(Saved saved) {
        path = saved.path();
        restrictions.follow(saved.scope().ranges(), path);
        cuts.restore(saved.cuts());
        saved.basis().forEachColumn(pricer.columns::recount);
        saved.basis().restore(basis, pool);
        node.pivotsSinceInversion = 0;
        activate(saved.scope());
    }

    /** Starts again from the incumbent, within ranges that hold it. Not for proofs. */
    public void restartWithin(Ranges free) {
        node.dual.finish();
        path = null;
        restrictions.follow(free, null);
        cuts.restore(noCuts);
        takeAsKeys(incumbent.solution, pricing.price);
        node.constant = incumbent.cost() - basis.objective();
        countFromKeys();
        node.bound = Double.NEGATIVE_INFINITY;
        activate(Scope.of(free, Double.POSITIVE_INFINITY, blocks, basis));
        node.beginPrimal();
    }

    private void takeAsKeys(int[] solution, double[] price) {
        basis.keepKeysOnly();
        for (int block = 0; block < blocks.count; block++) {
            basis.replaceKey(columnFor(block, solution, price));
            pricer.columns.recount(basis.key[block]);
        }
        basis.keepKeysOnly();
    }

    /** The block's column for its windows in a solution, which is added to the pool if it is new. */
    private LpColumn columnFor(int block, int[] solution, double[] price) {
        int base = blocks.firstStop[block];
        LpColumn column =
                basis.key[block].hasRoute(solution, base) ? basis.key[block] : pool.find(block, solution, base);
        if (column == null) {
            column = pricer.columns.of(block, solution, base);
            pool.add(column, price);
        }
        return column;
    }

    private void activate(Scope within) {
        scope = within;
        node.active = within.blocks();
        for (int block : within.blocks()) {
            restrictions.markBarred(block);
        }
        basis.work += 100L * within.blocks().length + 20L * basis.key.length + pricer.takeWork();
    }

    /** Takes from a solved node each choice with which a plan must cost so much more than the last bound. */
    public void narrow(double reach) {
        Ranges kept = Ranges.none(blocks.tours);
        mix.visit((stop, t, share) -> kept.admit(stop, t));
        visitChoices(reach, (stop, t, reducedCost) -> kept.admit(stop, t));
        kept.keepWithin(choices.ranges);
        choices.ranges.become(kept);
        activate(Scope.of(kept, reach, blocks, basis));
    }

    /** Visits the choices that a plan within so much of the last bound could have, in the blocks that may change. */
    public void visitChoices(double reach, ChoiceVisitor visitor) {
        pricer.usePrices(pricing.price);
        int[] active = scope.blocks();
        for (int i = 0; i < active.length - gates.length; i++) {
            reducedCosts.visitWithin(active[i], pricer.costOf(basis.key[active[i]]), reach, visitor);
        }
        basis.work += pricer.takeWork();
    }
}
