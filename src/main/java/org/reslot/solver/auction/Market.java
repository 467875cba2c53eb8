package org.reslot.solver.auction;

import java.util.Arrays;
import org.reslot.model.Capacities;
import org.reslot.model.Companies;
import org.reslot.model.Problem;
import org.reslot.model.Schedule;
import org.reslot.model.Tours;
import org.reslot.solver.QueueMargins;
import org.reslot.solver.Tuning.Bidding;
import org.reslot.solver.pricing.Blocks;
import org.reslot.solver.pricing.Prices;
import org.reslot.solver.pricing.TourPricer;

/**
 * The prices that a tour meets. A slot's price is its multiplier, plus its stiffness for each unit that it is over its
 * limit, or less that for each unit under. So the price answers each move at once, and the multiplier follows slowly.
 * A company's cap and the gate are priced in the same way.
 */
final class Market {

    final Prices multipliers;

    /** The mean price of moving a stop by one window, in which stiffness is counted. */
    final double movePrice;

    /** After an update: the slots that are over their limit, or under it though they have a price; and those with one. */
    int unsettled;

    int priced;

    private final Schedule schedule;
    private final Tours tours;
    private final Capacities capacities;
    private final Companies companies;
    private final Blocks blocks;
    private final TourPricer pricer;
    private final QueueMargins margins;
    private final int firstSlot;

    /** The cost of the plan that is always valid, which no price needs to pass. */
    private final double highestPrice;

    /** By slot: the units over its limit, without the tour whose turn it is. */
    private final double[] over;

    private final double[] stiffness;

    /** By slot: a factor on its multiplier's step, which grows while the steps go the same way, and has their sign. */
    private final double[] haste;

    /** By window: the gate's price goes up by so much for each truck beyond those that it has had of late. */
    private final double[] gateBend;

    private final double[] usualOver;
    private double capStiffness;

    Market(Blocks blocks, Schedule schedule, TourPricer pricer) {
        this.blocks = blocks;
        this.schedule = schedule;
        this.pricer = pricer;
        tours = blocks.tours;
        Problem problem = tours.problem;
        capacities = problem.capacities;
        companies = problem.companies;
        multipliers = Prices.zero(problem);
        margins = new QueueMargins(schedule);
        firstSlot = capacities.slot(problem.timeline.firstOpen, 0);
        highestPrice = schedule.cost() + 1;
        over = new double[capacities.limit.length];
        stiffness = new double[over.length];
        haste = new double[over.length];
        gateBend = new double[problem.timeline.size];
        usualOver = new double[gateBend.length];
        pricer.furtherPrice = new double[capacities.resourceCount][gateBend.length];
        double sum = Arrays.stream(tours.company)
                .mapToDouble(d -> companies.price[d])
                .sum();
        movePrice = Math.max(1, sum / Math.max(1, tours.stopCount));
    }

    /** Starts from the schedule as it is, at some prices. */
    void restart(Prices prices) {
        multipliers.approach(prices, 1);
        Arrays.fill(haste, 0);
        Arrays.setAll(over, slot -> (double) (schedule.used[slot] - capacities.limit[slot]));
        Arrays.setAll(usualOver, t -> over[capacities.slot(t, Capacities.QUOTA)]);
    }

    /** Lets the gate's prices go a share of the way to what the loads cost now. */
    void followGate(double share) {
        margins.refresh();
        double[] truck = multipliers.truck();
        for (int t = tours.problem.gate.firstWindow; t < truck.length; t++) {
            double now = over[capacities.slot(t, Capacities.QUOTA)];
            truck[t] += share * ((margins.toAdd[t] + margins.toKeep[t]) / 2 - truck[t]);
            multipliers.queue()[t] += share * (margins.toWait[t] - multipliers.queue()[t]);
            gateBend[t] = Bidding.GATE_STIFFNESS * Math.max(0, margins.toAdd[t] - margins.toKeep[t]);
            usualOver[t] += share * (now - usualOver[t]);
        }
    }

    /**
     * Sets the stiffness, and moves each multiplier by a share of what that adds to its price.
     *
     * @param bySize whether large slots are less stiff, as suits the search for prices
     */
    void update(double firmness, double step, boolean bySize) {
        double[] price = multipliers.slot();
        unsettled = 0;
        priced = 0;
        for (int slot = firstSlot; slot < over.length; slot++) {
            double off = price[slot] > 0 ? over[slot] : Math.max(0, over[slot]);
            unsettled += off != 0 ? 1 : 0;
            haste[slot] = hasteAfter(haste[slot], off);
            double size = bySize ? Math.min(1e6, (double) capacities.limit[slot]) / Bidding.LARGE_SLOT : 0;
            stiffness[slot] = firmness * (movePrice + Bidding.STIFFER_BY_PRICE * price[slot]) / (1 + size);
            double rise = step * Math.abs(haste[slot]) * stiffness[slot] * off;
            price[slot] = Math.max(0, Math.min(highestPrice, price[slot] + rise));
            priced += price[slot] > 0 ? 1 : 0;
            quote(slot / capacities.resourceCount, slot % capacities.resourceCount, slot);
        }
        capStiffness = firmness * movePrice;
        for (int d = 0; d < blocks.needsRow.length; d++) {
            if (blocks.needsRow[d]) {
                multipliers.move()[d] = capPrice(d, step);
            }
        }
    }

    private static double hasteAfter(double haste, double off) {
        if (off == 0) {
            return Math.copySign(Math.max(1, Math.abs(haste) / 2), haste);
        }
        return Math.copySign(haste * off > 0 ? Math.min(Bidding.MOST_HASTE, Math.abs(haste) * Bidding.HASTE) : 1, off);
    }

    private void quote(int t, int resource, int slot) {
        double first = multipliers.slot()[slot] + stiffness[slot] * (over[slot] + 0.5);
        double further = first + stiffness[slot];
        double gate = resource == Capacities.QUOTA
                ? multipliers.truck()[t] + gateBend[t] * (over[slot] - usualOver[t] + 0.5)
                : 0;
        pricer.unitPrice[resource][t] = gate + (first + Math.abs(first)) / 2;
        pricer.furtherPrice[resource][t] = (further + Math.abs(further)) / 2;
    }

    /** Quotes the multipliers alone, until the next update. */
    void quoteMultipliers() {
        for (int slot = firstSlot; slot < over.length; slot++) {
            int t = slot / capacities.resourceCount;
            int resource = slot % capacities.resourceCount;
            pricer.furtherPrice[resource][t] = multipliers.slot()[slot];
            pricer.unitPrice[resource][t] = multipliers.slot()[slot]
                    + (resource == Capacities.QUOTA ? multipliers.truck()[t] : 0);
        }
        Arrays.setAll(pricer.movePrice, d -> blocks.needsRow[d] ? multipliers.move()[d] : 0);
    }

    void quoteCap(int company) {
        pricer.movePrice[company] = blocks.needsRow[company] ? capPrice(company, 1) : 0;
    }

    private double capPrice(int company, double share) {
        double price =
                multipliers.move()[company] + share * capStiffness * overCap(company, schedule.windowsMoved[company]);
        return Math.max(0, Math.min(companies.excessPerWindow(), price));
    }

    /** The first window over the cap costs less than the next ones, so a high price counts from one further on. */
    private double overCap(int company, long moved) {
        double cap = companies.windowsWithinCap(company);
        return moved - cap - (multipliers.move()[company] > companies.excessCost(company, (long) cap + 1) ? 1 : 0);
    }

    /** What a company pays for so many windows moved: its true excess, or that with its bend rounded off. */
    double capCost(int company, long moved) {
        if (!blocks.needsRow[company]) {
            return companies.excessCost(company, moved);
        }
        double reach = Math.max(0, multipliers.move()[company] + capStiffness * overCap(company, moved));
        double price = Math.min(reach, companies.excessPerWindow());
        return price * (reach - price / 2) / capStiffness;
    }

    /** Puts a stop into window t (+1) or takes it out (-1), and returns what it pays there. */
    double shift(int stop, int t, int sign) {
        double paid = tours.cost(stop, t);
        int[] resources = tours.resources[stop];
        int[] units = tours.units[stop];
        for (int i = 0; i < resources.length && t >= tours.problem.timeline.firstOpen; i++) {
            int slot = capacities.slot(t, resources[i]);
            double before = priceOf(t, resources[i], units[i]);
            over[slot] += sign * units[i];
            quote(t, resources[i], slot);
            paid += sign > 0 ? before : priceOf(t, resources[i], units[i]);
        }
        return paid;
    }

    private double priceOf(int t, int resource, int units) {
        return pricer.unitPrice[resource][t] + (units - 1) * pricer.furtherPrice[resource][t];
    }
}
