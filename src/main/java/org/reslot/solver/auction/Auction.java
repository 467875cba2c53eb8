package org.reslot.solver.auction;

import java.util.Set;
import org.reslot.model.Schedule;
import org.reslot.solver.Budget;
import org.reslot.solver.Decoder;
import org.reslot.solver.Incumbent;
import org.reslot.solver.Part;
import org.reslot.solver.Tuning.Bidding;
import org.reslot.solver.improve.Polisher;
import org.reslot.solver.pricing.Blocks;
import org.reslot.solver.pricing.Prices;

/** Turns prices into a plan. The market starts soft, and stiffens until no slot is over its limit. */
public final class Auction {

    private final Bidders bidders;
    private final Incumbent incumbent;
    private final Polisher polisher;

    public Auction(Blocks blocks, Incumbent incumbent, Set<Part> parts, long seed) {
        this.incumbent = incumbent;
        bidders = new Bidders(blocks, seed);
        polisher = new Polisher(bidders.schedule, parts);
    }

    /** Offers the incumbent the plan that it comes to from a solution, which may break capacities. Returns its work. */
    public long run(int[] start, Prices prices, Budget budget) {
        long before = bidders.work();
        Schedule schedule = bidders.schedule;
        Incumbent best = new Incumbent(schedule.tours);
        bidders.restart(start, prices);
        boolean hasPlan = false;
        boolean isOver = false;
        for (int pass = 0; !isOver && !budget.isSpent(); pass++) {
            double done = (double) pass / Bidding.STIFFEN.passes();
            boolean isSettled = pass(pass, Bidding.STIFFEN.firmnessAfter(done), budget);
            hasPlan |= schedule.isWithinCapacity() && best.offer(schedule);
            isOver = isSettled || done > (hasPlan ? 1 : Bidding.LONGEST);
        }
        Decoder.decode(hasPlan ? best.solution : schedule.window.clone(), schedule);
        incumbent.offer(schedule);
        polisher.polish(budget, 2, incumbent);
        return bidders.work() - before;
    }

    /** Tells whether the last pass had left nothing to settle. The first one goes by the prices as they were given. */
    private boolean pass(int number, double firmness, Budget budget) {
        Market market = bidders.market;
        if (number % Bidding.PASSES_PER_NARROWING == 0) {
            bidders.narrow((Bidding.REACH + 2 * firmness) * market.movePrice);
        }
        market.followGate(number == 0 ? 0 : Bidding.GATE_STEP);
        market.update(firmness, number == 0 ? 0 : Bidding.STIFFEN.step(), false);
        bidders.pass(budget);
        return number > 0 && market.unsettled == 0;
    }
}
