package org.reslot.solver.pricing;

import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.reslot.model.GateQueue;
import org.reslot.model.Schedule;
import org.reslot.model.Tours;
import org.reslot.solver.Budget;
import org.reslot.solver.Incumbent;
import org.reslot.solver.lp.Basis;
import org.reslot.solver.lp.LpColumn;
import org.reslot.solver.lp.Pool;
import org.reslot.solver.lp.Rows;
import org.reslot.solver.lp.SavedBasis;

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
    public record Saved(@Nullable Branch path, SavedBasis basis, Scope scope, Cuts.Saved cuts) {
        public long bytes() {
            return basis.bytes() + scope.bytes() + cuts.bytes();
        }
    }

    /** A large day may have no time for the simplex method, so the warm start's prices give a bound now and then. */
    private static final int PASSES_PER_BOUND = 8;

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
    private final BlockPricer pricer;
    private final GatePricer[] gates;
    private final Pricing pricing;
    private final Cuts cuts;
    private final Cuts.Saved noCuts;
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
        pricer = new BlockPricer(blocks, map);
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
        pricing = new Pricing(blocks, basis, pool, pricer, gates);
        node = new NodeSolver(incumbent, basis, pool, pricing);
        cuts = new Cuts(blocks, map, basis, pool, pricer.columns);
        noCuts = cuts.save();
        reducedCosts = new ReducedCosts(blocks, pricer);
        scope = new Scope(Ranges.all(tours), all, Double.POSITIVE_INFINITY);
        mix = new Mix(blocks, basis);
        node.active = all;
        node.constant = tours.fixedCost;
        node.bound = tours.fixedCost;
    }

    /** Before the first step: moves to better keys, and shows the listener their solution after each pass. */
    public void warmUp(Schedule scratch, Consumer<int[]> listener, Budget budget) {
        LpColumn[] keys = basis.key.clone();
        WarmStart start = new WarmStart(blocks, map, pricer, pool, keys, incumbent.solution);
        for (int pass = 0; pass < start.passesNeeded() && !budget.isSpent(); pass++) {
            start.pass(scratch, budget);
            listener.accept(start.solution);
            if (pass % PASSES_PER_BOUND == PASSES_PER_BOUND - 1 && !budget.isSpent()) {
                node.priceAll(start.pricesForBound(scratch));
            }
        }
        if (budget.isSpent()) {
            return;
        }
        GatePricer.startAll(gates, blocks.tours, start.solution, keys);
        for (LpColumn key : keys) {
            basis.replaceKey(key);
            pool.addIfAbsent(key, basis.price);
        }
        basis.keepKeysOnly();
        countFromKeys();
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
        takeAsKeys(incumbent.solution);
        node.constant = incumbent.cost() - basis.objective();
        countFromKeys();
        node.bound = Double.NEGATIVE_INFINITY;
        activate(Scope.of(free, Double.POSITIVE_INFINITY, blocks, basis));
        node.beginPrimal();
    }

    private void takeAsKeys(int[] solution) {
        basis.keepKeysOnly();
        for (int block = 0; block < blocks.count; block++) {
            int base = blocks.firstStop[block];
            int[] route = basis.key[block].route;
            if (!Arrays.equals(route, 0, route.length, solution, base, base + route.length)) {
                LpColumn known = pool.find(block, Arrays.copyOfRange(solution, base, base + route.length));
                basis.replaceKey(known != null ? known : pricer.columns.of(block, solution, base));
                pool.addIfAbsent(basis.key[block], pricing.price);
            }
            pricer.columns.recount(basis.key[block]);
        }
        basis.keepKeysOnly();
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
        choices.usePrices(pricing.price);
        int[] active = scope.blocks();
        for (int i = 0; i < active.length - gates.length; i++) {
            reducedCosts.visitWithin(active[i], basis.key[active[i]], reach, visitor);
        }
        basis.work += pricer.takeWork();
    }
}
