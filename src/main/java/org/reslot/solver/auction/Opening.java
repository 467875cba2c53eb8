package org.reslot.solver.auction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.reslot.model.Tours;
import org.reslot.solver.Budget;
import org.reslot.solver.Tuning.Bidding;
import org.reslot.solver.Tuning.Ramp;
import org.reslot.solver.pricing.Blocks;
import org.reslot.solver.pricing.Prices;

/**
 * Prices near the linear programme's, and the blocks that suit the day. The market starts stiff, so that prices climb
 * quickly to whatever height they need, and ends soft, so that they settle finely.
 */
public final class Opening {

    private static final int LEAST_PASSES = 3;
    private static final int KEPT_SOLUTIONS = 25;
    private static final int KEPT_STOPS = 100_000;

    /** Results are averaged over about this share of a stage. */
    private static final double AVERAGED = 1 / 6.0;

    public final Prices prices;
    public final Blocks blocks;

    /** Those of the last passes, which may break capacities. */
    public final List<int[]> solutions = new ArrayList<>();

    private final Tours tours;

    /** By company. */
    private final double[] meanMoved;

    public Opening(Tours tours, int[] start, Budget budget) {
        this.tours = tours;
        prices = Prices.zero(tours.problem);
        meanMoved = new double[tours.problem.companies.size()];
        solutions.add(start.clone());
        Blocks first = new Blocks(tours, (company, size) -> size <= Bidding.FEW_TOURS);
        run(first, Bidding.CLIMB, budget);
        blocks = budget.isSpent() ? first : new Blocks(tours, this::wantsWhole);
        run(blocks, Bidding.SETTLE, budget);
    }

    public int[] lastSolution() {
        return solutions.get(solutions.size() - 1);
    }

    /** A company far from its cap gains nothing from being one block, and a large one needs many columns as one. */
    private boolean wantsWhole(int company, int size) {
        double fromCap = Math.abs(meanMoved[company] - tours.problem.companies.windowsWithinCap(company));
        return size <= Bidding.FEW_TOURS || (size <= Bidding.MIDDLING_TOURS && fromCap <= Bidding.NEAR_CAP);
    }

    private void run(Blocks among, Ramp ramp, Budget budget) {
        if (budget.isSpent()) {
            return;
        }
        Bidders bidders = new Bidders(among, 0);
        bidders.restart(lastSolution(), prices);
        Market market = bidders.market;
        boolean isCold = solutions.size() == 1;
        // Chance moves the loads of a large day less, and its passes are slow.
        double most = ramp.passes() * Math.min(1, StrictMath.pow(Bidding.USUAL_STOPS / tours.stopCount, 0.4));
        double done = 0;
        for (int pass = 0; done < 1 && !budget.isSpent(); pass++) {
            market.followGate(Math.max(Bidding.GATE_STEP, isCold ? 1.0 / (pass + 1) : 0));
            market.update(ramp.firmnessAfter(done), ramp.step(), true);
            bidders.pass(budget);
            // With few prices to find, the simplex method is soon quicker than another pass.
            double need = isCold && pass < 2 ? 1 : Math.min(1, market.priced / Bidding.PRICED_SLOTS);
            double passes = Math.max(LEAST_PASSES, need * most);
            done += 1 / passes;
            note(bidders, Math.min(1, 1 / (AVERAGED * passes)));
        }
    }

    private void note(Bidders bidders, double weight) {
        prices.approach(bidders.market.multipliers, weight);
        Arrays.setAll(meanMoved, d -> meanMoved[d] + weight * (bidders.schedule.windowsMoved[d] - meanMoved[d]));
        solutions.add(bidders.schedule.window.clone());
        if (solutions.size() > Math.min(KEPT_SOLUTIONS, 2 + KEPT_STOPS / (1 + tours.stopCount))) {
            solutions.remove(0);
        }
    }
}
