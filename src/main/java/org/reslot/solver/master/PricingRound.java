package org.reslot.solver.master;

import org.reslot.solver.lp.Basis;
import org.reslot.solver.lp.LpColumn;
import org.reslot.solver.lp.Pool;
import org.reslot.solver.lp.Rows;
import org.reslot.solver.pricing.Blocks;

/**
 * One round of column generation, which also gives the bound.
 *
 * <p>The bound never rests on the simplex method being right. It is the Lagrangian value of the prices, with each
 * block's cheapest column found exactly, and that is a true bound for any prices.
 */
final class PricingRound {

    /** The prices of the last round. */
    final double[] price;

    /** The Lagrangian value at those prices, less the constant part of the cost, once gate and tours are priced. */
    double value;

    /** Columns added in this round. */
    int added;

    private final Blocks blocks;
    private final Rows rows;
    private final Basis basis;
    private final Pool pool;
    private final ColumnPricer pricer;
    private final GatePricer[] gates;

    /** No row needs a higher price. */
    private final double highestPrice;

    PricingRound(Blocks blocks, Basis basis, Pool pool, ColumnPricer pricer, GatePricer[] gates) {
        this.blocks = blocks;
        this.basis = basis;
        this.pool = pool;
        this.pricer = pricer;
        this.gates = gates;
        rows = basis.rows;
        highestPrice = 2 * rows.penalty + blocks.tours.problem.companies.excessPerWindow();
        price = new double[rows.count];
    }

    /** Takes some prices, and values them as if every key were its block's cheapest column. */
    void begin(double[] wanted) {
        for (int row = 0; row < price.length; row++) {
            // Wild prices would drown the value in rounding, and negative ones would make the gate concave.
            double least = row < rows.counting ? -2 * rows.penalty : 0;
            price[row] = Math.max(least, Math.min(highestPrice, wanted[row]));
        }
        added = 0;
        value = rows.leastNetCost(price);
        for (int row = 0; row < price.length; row++) {
            value += basis.originLevel[row] * price[row];
        }
        for (LpColumn key : basis.key) {
            value += key.priced(price);
        }
        basis.work += 12L * basis.key.length + 10L * rows.count;
    }

    /** Adds the gate's columns that gain more than the tolerance; returns how far below its keys the gate can go. */
    double priceGate(double tolerance, double allowedError) {
        double gain = 0;
        for (int i = 0; i < gates.length; i++) {
            GatePricer gate = gates[i];
            int block = blocks.count + i;
            double key = basis.key[block].priced(price);
            gain += key - gate.solve(price, allowedError / gates.length);
            boolean improves = gate.costReached(gate.bestLoad) < key - tolerance;
            for (int load = gate.bestLoad - 1; load <= gate.bestLoad + 1 && improves; load++) {
                // Columns that are nearly alike would make the kernel nearly singular.
                if (gate.takes(load) && gate.costReached(load) < pool.cheapestWith(block, -load, price) - tolerance) {
                    pool.add(gate.column(load), price);
                    added++;
                }
            }
            basis.work += gate.work;
            gate.work = 0;
        }
        value -= gain;
        return gain;
    }

    /** The same for the active blocks of tours. */
    double priceTours(int[] active, double tolerance) {
        pricer.usePrices(price);
        double gain = 0;
        for (int i = 0; i < active.length - gates.length; i++) {
            int block = active[i];
            double below = pricer.columns.priced(basis.key[block], price) - pricer.solve(block, basis.key[block]);
            gain += below;
            if (below > tolerance && pool.find(block, pricer.routes.route, 0) == null) {
                pool.add(pricer.column(block), price);
                added++;
            }
            basis.work += pricer.takeWork();
        }
        value -= gain;
        return gain;
    }
}
