package org.reslot.solver.master;

import org.reslot.solver.Incumbent;
import org.reslot.solver.Tuning.Master;
import org.reslot.solver.lp.Basis;
import org.reslot.solver.lp.DualSimplex;
import org.reslot.solver.lp.LpColumn;
import org.reslot.solver.lp.Pool;
import org.reslot.solver.lp.PrimalSimplex;
import org.reslot.solver.lp.Rows;
import org.reslot.solver.lp.SavedBasis;

/** Solves one node of the programme by column generation, in small steps: dual pivots, primal pivots and pricing. */
public final class NodeSolver {

    private enum Phase {
        DUAL,
        PRIMAL,
        PRICING,
        SOLVED
    }

    /** A kernel's inverse takes its size squared in memory. */
    private static final int LARGEST_KERNEL = 2000;

    private static final int GATE_ONLY_ROUNDS = 2;
    private static final int MOST_ROUNDS = 200;

    public final DualSimplex dual;

    /** No plan within the node costs less. */
    public double bound;

    /** The blocks that may change, and the cost of all that is in no block. */
    int[] active = {};

    double constant;
    int pivotsSinceInversion;

    private final Incumbent incumbent;
    private final Basis basis;
    private final Rows rows;
    private final Pool pool;
    private final PrimalSimplex primal;
    private final PricingRound pricing;

    private Phase phase = Phase.PRIMAL;
    private double lastRoundBound = Double.NEGATIVE_INFINITY;
    private double lastObjective = Double.POSITIVE_INFINITY;
    private double tourGain;
    private double roughTolerance;
    private double gainThatCloses;
    private int gateOnlyRounds;
    private int roundsAtNode;
    private int pivotsInPhase;
    private boolean precise = true;

    NodeSolver(Incumbent incumbent, Basis basis, Pool pool, PricingRound pricing) {
        this.incumbent = incumbent;
        this.basis = basis;
        this.pool = pool;
        this.pricing = pricing;
        rows = basis.rows;
        primal = new PrimalSimplex(basis, pool);
        dual = new DualSimplex(basis, pool);
    }

    /** The cost of the current mix. */
    public double objective() {
        return constant + basis.objective();
    }

    /** The least gain for which a column is worth a pivot. */
    public double tolerance() {
        return Math.max(Master.PRECISION * incumbent.scale() / active.length, 1e-12 * rows.penalty);
    }

    /** Takes a bound and columns from guessed prices. The first pivots may be rough, since most columns are yet to come. */
    void beginAt(double[] guess) {
        priceAll(guess);
        basis.leanOn(guess);
        roughTolerance = Master.FIRST_ROUGHNESS * incumbent.scale() / active.length;
    }

    /** Starts on a node whose basis is feasible. */
    void beginPrimal() {
        beginNode(Phase.PRIMAL);
    }

    /** Starts on a node whose basis is about to be made infeasible, or just was; the room is that from before. */
    void beginDual(double room) {
        beginNode(Phase.DUAL);
        dual.gain = 0;
        gainThatCloses = 1.05 * room;
        listNearColumns(room);
    }

    /** How much the mix may cost more before the node is closed. */
    public double room() {
        return Math.max(0, incumbent.cutoff() - objective());
    }

    /** Lists the columns that could be in a better plan for the dual simplex method. */
    public void listNearColumns(double room) {
        dual.near.collect(active, Math.min(room, Master.NEAR_REACH * incumbent.scalePerStop()));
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

    /** The near columns cannot beat the incumbent; pricing has to show that no others can. */
    private void tryToClose() {
        dual.finish();
        basis.solvePrices();
        priceAll(basis.price);
        if (bound >= incumbent.cutoff()) {
            enter(Phase.SOLVED);
        } else {
            dual.near.collect(active, Double.POSITIVE_INFINITY);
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
        roundsAtNode++;
        double enough = Math.max(
                3 * Master.PRECISION * incumbent.scale(),
                precise ? 0 : Master.EARLY_STOP * Math.min(room, Master.MOST_ROOM * incumbent.scale()));
        pricing.begin(basis.price);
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
        // While pricing still finds much, pivots that gain less than a block's part of it can wait.
        roughTolerance = gain > 10 * enough && !settled ? Math.min(gain, 0.05 * incumbent.scale()) / active.length : 0;
        enter(solved ? Phase.SOLVED : Phase.PRIMAL);
    }

    /** One round of pricing, for its bound. */
    private void priceAll(double[] price) {
        pricing.begin(price);
        priceGate();
        priceTours();
    }

    private double priceGate() {
        return pricing.priceGate(tolerance(), Master.PRECISION * incumbent.scale() / 4);
    }

    private void priceTours() {
        tourGain = pricing.priceTours(active, tolerance());
        lastRoundBound = constant + pricing.value;
        if (lastRoundBound > bound) {
            bound = lastRoundBound;
        }
    }

    /** The bound that the last prices gave. The node's own may be higher. */
    public double lastBound() {
        return lastRoundBound;
    }
}
