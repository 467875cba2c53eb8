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
import org.reslot.solver.lp.DualSimplex;
import org.reslot.solver.lp.LpColumn;
import org.reslot.solver.lp.Pool;
import org.reslot.solver.lp.PrimalSimplex;
import org.reslot.solver.lp.Rows;
import org.reslot.solver.lp.SavedBasis;

/** The linear programme in which each block takes a mix of whole columns, solved by column generation in small steps. */
public final class Relaxation {

    /** What the programme is for. */
    public enum Aim {
        /** Its bounds are true. The queue is modelled exactly if it is convex, and left out if not. */
        PROOF,
        /** It only has to find plans: the queue is estimated window by window, and most nodes are not priced. */
        PLANS
    }

    private enum Phase {
        DUAL,
        PRIMAL,
        PRICING,
        SOLVED
    }

    /** The share of the incumbent's scale that each source of error may take from the bound. */
    private static final double PRECISION = 1e-5;

    /** Pricing at a node stops once its error is this share of what keeps the node from being closed. */
    private static final double EARLY_STOP = 0.05;

    /** While pricing still finds much, pivots that gain under this share of a block's part of it can wait. */
    private static final double ROUGHNESS = 0.1;

    /** A kernel's inverse takes its size squared in memory. */
    private static final int LARGEST_KERNEL = 2000;

    /** A poor incumbent leaves much room, but a dive needs its nodes priced well. So no more than this share counts. */
    private static final double MOST_ROOM = 0.03;

    /** The dual simplex method first tries the columns within this share of the scale from their key. */
    private static final double NEAR_REACH = 0.001;

    private static final double NEAR_WEIGHT = 0.005;
    private static final int GATE_ONLY_ROUNDS = 2;
    private static final int MOST_ROUNDS = 200;
    private static final int UNPRICED_NODES = 3;

    public final Blocks blocks;
    public final RowMap map;
    public final Rows rows;
    public final Basis basis;
    public final TourPricer choices;
    public final Restrictions restrictions;
    public final DualSimplex dual;

    /** The blocks that may still change: those of tours that are not fixed, then all windows of the gate. */
    public int[] active;

    public double bound;

    private final Aim aim;
    private final Incumbent incumbent;
    private final Pool pool;
    private final BlockPricer pricer;
    private final GatePricer[] gates;
    private final PrimalSimplex primal;
    private final Pricing pricing;
    private Phase phase = Phase.PRIMAL;
    private double constant;
    private double lastRoundBound = Double.NEGATIVE_INFINITY;
    private double lastObjective = Double.POSITIVE_INFINITY;
    private double tourGain;
    private double roughTolerance;
    private double gainThatCloses;
    private int gateOnlyRounds;
    private int roundsAtNode;
    private int unpricedNodes;
    private int pivotsInPhase;
    private int pivotsSinceInversion;
    private boolean precise = true;

    /** Starts from the incumbent. */
    public Relaxation(Blocks blocks, Incumbent incumbent, Aim aim) {
        this.blocks = blocks;
        this.incumbent = incumbent;
        this.aim = aim;
        Tours tours = blocks.tours;
        GateQueue gate = tours.problem.gate;
        map = new RowMap(blocks, 2 * incumbent.cost() + 1, aim == Aim.PROOF && gate.isConvex() && gate.isPriced());
        rows = map.rows;
        pricer = new BlockPricer(blocks, map);
        choices = pricer.choices;
        gates = GatePricer.forAll(blocks, map);
        LpColumn[] keys = new LpColumn[blocks.count + gates.length];
        for (int block = 0; block < blocks.count; block++) {
            keys[block] = pricer.column(block, incumbent.solution, blocks.firstStop[block]);
        }
        GatePricer.startAll(gates, tours, incumbent.solution, keys);
        basis = new Basis(rows, keys);
        pool = new Pool(keys.length);
        active = new int[keys.length];
        for (int block = 0; block < keys.length; block++) {
            pool.add(keys[block], basis.price);
            active[block] = block;
        }
        restrictions = new Restrictions(blocks, basis, pool, pricer);
        primal = new PrimalSimplex(basis, pool);
        dual = new DualSimplex(basis, pool);
        pricing = new Pricing(blocks, basis, pool, pricer, gates);
        constant = tours.fixedCost;
        bound = constant;
    }

    /** Before the first step: moves to better keys, and shows the listener their solution after each pass. */
    public void warmUp(Schedule scratch, Consumer<int[]> listener, Budget budget) {
        LpColumn[] keys = basis.key.clone();
        WarmStart start = new WarmStart(blocks, map, pricer, pool, keys, incumbent.solution);
        for (int pass = 0; pass < start.passesNeeded() && !budget.isSpent(); pass++) {
            start.pass(scratch, budget);
            listener.accept(start.solution);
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
            pricer.moveOrigin(block, basis, pool);
        }
        basis.work += pricer.takeWork();
    }

    /** The cost of the current mix. */
    public double objective() {
        return constant + basis.objective();
    }

    /** The least gain for which a column is worth a pivot. */
    public double tolerance() {
        return Math.max(PRECISION * incumbent.scale() / active.length, 1e-12 * rows.penalty);
    }

    /** Applies a restriction, unless it leaves a tour no route. The basis is mended by the steps that follow. */
    public boolean restrict(Branch branch) {
        beginNode(Phase.DUAL);
        dual.gain = 0;
        gainThatCloses = 1.05 * listNearColumns();
        return restrictions.add(branch, dual.near);
    }

    /** Lists the columns that could be in a better plan for the dual simplex method; returns the room for one. */
    public double listNearColumns() {
        double room = Math.max(0, incumbent.cutoff() - objective());
        dual.near.collect(basis, pool, active, Math.min(room, NEAR_REACH * incumbent.scale()));
        return room;
    }

    /** Goes back to a node that was solved earlier. */
    public void returnTo(@Nullable Branch path, SavedBasis saved, int[] blocks) {
        restrictions.follow(path);
        saved.restore(basis, pool);
        pivotsSinceInversion = 0;
        activate(blocks);
    }

    /** Starts again from the incumbent, with only these blocks free to change. Not for proofs. */
    public void restartWithin(int[] free) {
        dual.finish();
        restrictions.follow(null);
        takeAsKeys(incumbent.solution);
        constant = incumbent.cost() - basis.objective();
        countFromKeys();
        bound = Double.NEGATIVE_INFINITY;
        unpricedNodes = UNPRICED_NODES;
        activate(free);
        beginNode(Phase.PRIMAL);
    }

    private void takeAsKeys(int[] solution) {
        basis.keepKeysOnly();
        for (int block = 0; block < blocks.count; block++) {
            int base = blocks.firstStop[block];
            int[] route = basis.key[block].route;
            if (!Arrays.equals(route, 0, route.length, solution, base, base + route.length)) {
                LpColumn known = pool.find(block, Arrays.copyOfRange(solution, base, base + route.length));
                basis.replaceKey(known != null ? known : pricer.column(block, solution, base));
                pool.addIfAbsent(basis.key[block], pricing.price);
            }
        }
        basis.keepKeysOnly();
    }

    private void activate(int[] blocks) {
        active = blocks;
        for (int block : active) {
            restrictions.markBarred(block);
        }
        basis.work += 60L * active.length + 20L * basis.key.length;
    }

    private void beginNode(Phase first) {
        roundsAtNode = 0;
        lastObjective = Double.POSITIVE_INFINITY;
        roughTolerance = 0;
        precise = false;
        primal.restart();
        enter(first);
    }

    /** Asks for full precision at this node, and tells whether that leaves more to do. */
    public boolean sharpen() {
        if (precise) {
            return false;
        }
        precise = true;
        enter(Phase.PRIMAL);
        return true;
    }

    /** Makes one pivot or one round of pricing; true once the node is solved. */
    public boolean step() {
        if (phase != Phase.SOLVED && pivotsSinceInversion > 400 + 4 * basis.kernelSize()) {
            pivotsSinceInversion = 0;
            if (!new SavedBasis(basis).restore(basis, pool)) {
                startAfresh();
            }
        }
        switch (phase) {
            case DUAL -> dualStep();
            case PRIMAL -> primalStep();
            case PRICING -> pricingStep();
            case SOLVED -> {}
        }
        return phase == Phase.SOLVED;
    }

    private void enter(Phase next) {
        phase = next;
        pivotsInPhase = 0;
    }

    private void dualStep() {
        DualSimplex.Result result = dual.pivot(active, tolerance());
        pivotsSinceInversion++;
        boolean stuck = result == DualSimplex.Result.STUCK;
        if (result == DualSimplex.Result.FEASIBLE) {
            dual.finish();
            basis.solvePrices();
            enter(Phase.PRIMAL);
        } else if (gainThatCloses < Double.POSITIVE_INFINITY && (stuck || dual.gain > gainThatCloses)) {
            gainThatCloses = Double.POSITIVE_INFINITY;
            tryToClose();
        } else if (stuck || ++pivotsInPhase > 500 + 5 * rows.count) {
            startAfresh();
        }
    }

    /** The near columns cannot beat the incumbent; a proof has to show that no others can. */
    private void tryToClose() {
        dual.finish();
        if (aim == Aim.PLANS) {
            bound = incumbent.cost();
        } else {
            basis.solvePrices();
            pricing.begin();
            priceGate();
            priceTours();
        }
        if (bound >= incumbent.cutoff()) {
            enter(Phase.SOLVED);
        } else {
            dual.near.collect(basis, pool, active, Double.POSITIVE_INFINITY);
        }
    }

    /** The way out of numerical trouble: a basis of keys alone, none of them barred. */
    private void startAfresh() {
        dual.finish();
        basis.keepKeysOnly();
        for (int block : active) {
            LpColumn allowed = basis.key[block].barred ? pool.cheapest(block, pricing.price) : null;
            if (allowed != null) {
                basis.replaceKey(allowed);
            }
        }
        basis.keepKeysOnly();
        primal.restart();
        enter(Phase.PRIMAL);
    }

    private void primalStep() {
        boolean stalled = ++pivotsInPhase > 20 * (rows.count + active.length) || basis.kernelSize() >= LARGEST_KERNEL;
        if (stalled || !primal.pivot(active, Math.max(roughTolerance, tolerance()))) {
            enter(Phase.PRICING);
        } else {
            pivotsSinceInversion++;
        }
    }

    private void pricingStep() {
        double objective = objective();
        double room = incumbent.cutoff() - objective;
        if (aim == Aim.PLANS && !precise && roundsAtNode == 0 && room > 0 && unpricedNodes++ < UNPRICED_NODES) {
            bound = Math.max(bound, objective);
            lastRoundBound = Double.NEGATIVE_INFINITY;
            enter(Phase.SOLVED);
            return;
        }
        unpricedNodes = 0;
        roundsAtNode++;
        double enough = Math.max(
                3 * PRECISION * incumbent.scale(),
                precise ? 0 : EARLY_STOP * Math.min(room, MOST_ROOM * incumbent.scale()));
        pricing.begin();
        double gateGain = priceGate();
        // The gate is cheap to price and slow to settle, so it gets rounds of its own while it is the larger error.
        if (gateGain > Math.max(enough, tourGain) && gateOnlyRounds++ < GATE_ONLY_ROUNDS) {
            enter(Phase.PRIMAL);
            return;
        }
        gateOnlyRounds = 0;
        priceTours();
        double gain = gateGain + tourGain;
        // Rounding can leave a gain that no new column carries.
        boolean settled = gain <= enough || (pricing.added == 0 && objective >= lastObjective);
        lastObjective = objective;
        boolean solved = bound >= incumbent.cutoff() || (settled && roughTolerance == 0) || roundsAtNode > MOST_ROUNDS;
        roughTolerance = gain > 10 * enough && !settled
                ? ROUGHNESS * Math.min(gain, 0.05 * incumbent.scale()) / active.length
                : 0;
        enter(solved ? Phase.SOLVED : Phase.PRIMAL);
    }

    private double priceGate() {
        return pricing.priceGate(tolerance(), PRECISION * incumbent.scale() / 4);
    }

    private void priceTours() {
        tourGain = pricing.priceTours(active, tolerance());
        lastRoundBound = constant + pricing.value;
        if (lastRoundBound > bound) {
            bound = lastRoundBound;
        }
    }

    /** How far the last prices are from proving the incumbent optimal. */
    public double slack() {
        return incumbent.cutoff() - lastRoundBound;
    }

    /**
     * Fixes each block whose every other column, at the last prices, already costs too much to beat the incumbent.
     * Returns the least that a plan with such a column can cost.
     */
    public double fixSettledBlocks() {
        int[] kept = new int[active.length];
        int count = 0;
        double least = Double.POSITIVE_INFINITY;
        choices.usePrices(pricing.price);
        for (int block : active) {
            double margin =
                    block < blocks.count && basis.extras[block] == 0 ? pricer.marginOf(basis.key[block], slack()) : 0;
            if (margin > 0 && margin >= slack()) {
                least = Math.min(least, lastRoundBound + margin);
            } else {
                kept[count++] = block;
            }
        }
        basis.work += pricer.takeWork();
        active = Arrays.copyOf(kept, count);
        primal.restart();
        return least;
    }

    /** Each block's windows with the largest share. */
    public void round(int[] solution) {
        for (int block = 0; block < blocks.count; block++) {
            LpColumn largest = basis.key[block];
            if (basis.extras[block] > 0) {
                int place = basis.largestExtra(block);
                largest = basis.share[place] > basis.keyShare[block] ? basis.basic[place] : largest;
            }
            System.arraycopy(largest.route, 0, solution, blocks.firstStop[block], largest.route.length);
        }
    }

    /** Told how likely it is that a better plan gives some stops these windows. */
    public interface Weights {
        void add(int firstStop, int[] windows, double weight);
    }

    /** Each column's share in the mix, and a little for those that cost not much more than the given amount over it. */
    public void weigh(double reach, Weights weights) {
        for (int block = 0; block < blocks.count; block++) {
            for (int i = 0; i < pool.size[block]; i++) {
                LpColumn column = pool.columns[block][i];
                double near = column.place == LpColumn.NONBASIC ? Math.max(0, basis.reducedCost(column)) / reach : 0;
                double weight = Math.max(0, basis.shareOf(column)) + NEAR_WEIGHT / ((1 + near) * (1 + near));
                weights.add(blocks.firstStop[block], column.route, weight);
            }
        }
    }
}
