package org.reslot.solver;

import java.util.Arrays;
import org.reslot.model.Kind;
import org.reslot.model.Problem;
import org.reslot.model.Schedule;
import org.reslot.model.Tours;

/**
 * Where two late appointments can trade windows at no cost, the one reported first gets the earlier window. On a live
 * day the same goes for two that hold a window which is cut, by their turns.
 */
final class TieRule {

    private static final double SAME_COST = 1e-6;

    /**
     * The pairs to look at grow with the square of the late trucks in a jam, and the rule runs outside the time limit.
     * This allowance keeps it linear; days of the benchmark's kinds use under a tenth of it.
     */
    private static final long PAIRS_PER_STOP = 2000;

    private static final long PAIRS_ON_ANY_DAY = 20_000_000;
    private static final int PAIRS_PER_TRIED_RESOURCE = 20;

    private final Schedule schedule;
    private final Tours tours;
    private final int[] rank;
    private final boolean[] isLate;

    /** By window: its stops that may trade. Trades keep the sizes. */
    private final int[][] tradersIn;

    private final int[] placeInWindow;
    private long pairsLeft;

    private TieRule(Schedule schedule) {
        this.schedule = schedule;
        tours = schedule.tours;
        pairsLeft = PAIRS_ON_ANY_DAY + PAIRS_PER_STOP * tours.stopCount;
        rank = new int[tours.stopCount];
        isLate = new boolean[tours.stopCount];
        placeInWindow = new int[tours.stopCount];
        int[] sizes = new int[tours.problem.timeline.size];
        for (int i = 0; i < rank.length; i++) {
            int stop = tours.byReport[i];
            rank[stop] = i;
            isLate[stop] = tours.visit[stop].kind == Kind.LATE || tours.visit[stop].kind == Kind.WAITING;
            if (trades(stop) && schedule.window[stop] != Problem.UNPLACED) {
                placeInWindow[stop] = sizes[schedule.window[stop]]++;
            }
        }
        tradersIn = new int[sizes.length][];
        Arrays.setAll(tradersIn, t -> new int[sizes[t]]);
        for (int stop = 0; stop < rank.length; stop++) {
            if (trades(stop) && schedule.window[stop] != Problem.UNPLACED) {
                tradersIn[schedule.window[stop]][placeInWindow[stop]] = stop;
            }
        }
    }

    /** Makes every such trade in a valid schedule. No window counts as the latest of all. */
    static void apply(Schedule schedule) {
        TieRule rule = new TieRule(schedule);
        boolean traded = true;
        while (traded) {
            traded = false;
            for (int stop : schedule.tours.byReport) {
                traded |= rule.trades(stop) && rule.tradeForward(stop);
            }
        }
    }

    private boolean trades(int stop) {
        return isLate[stop]
                || (tours.problem.live != null && !tours.entitled[stop] && tours.visit[stop].kind.holdsWindow());
    }

    private boolean areAlike(int stop, int other) {
        return isLate[stop] ? isLate[other] : !isLate[other] && tours.booked[stop] == tours.booked[other];
    }

    private boolean tradeForward(int stop) {
        int own = schedule.window[stop];
        int until = own == Problem.UNPLACED ? tours.last[stop] + 1 : own;
        double earliest = tours.earliestStart(schedule.window, stop);
        for (int t = tours.first[stop]; t < until && pairsLeft > 0; t++) {
            if (!tours.allows(stop, t, earliest)) {
                continue;
            }
            double change = schedule.directChange(stop, t);
            pairsLeft -= tradersIn[t].length;
            int partner = -1;
            int rankToBeat = rank[stop];
            // Trading with the last reported first leaves the fewest trades to follow.
            for (int i = tradersIn[t].length - 1; i >= 0; i--) {
                int other = tradersIn[t][i];
                if (rank[other] > rankToBeat
                        && areAlike(stop, other)
                        && mayTie(stop, other, change)
                        && canTrade(stop, other)) {
                    partner = other;
                    rankToBeat = rank[other];
                }
            }
            if (partner >= 0) {
                trade(stop, partner);
                return true;
            }
        }
        return false;
    }

    private boolean mayTie(int stop, int other, double change) {
        int own = schedule.window[stop];
        int t = schedule.window[other];
        if (tours.company[stop] != tours.company[other]) {
            return Math.abs(change + schedule.directChange(other, own)) <= SAME_COST;
        }
        // Within one company the two changes meet in one cap, which the trial move settles.
        double ownChange = tours.cost(stop, t) - tours.cost(stop, own) + tours.cost(other, own) - tours.cost(other, t);
        return own == Problem.UNPLACED ? ownChange < Double.POSITIVE_INFINITY : Math.abs(ownChange) <= SAME_COST;
    }

    private boolean canTrade(int stop, int other) {
        pairsLeft -= (long) PAIRS_PER_TRIED_RESOURCE * tours.visit[stop].resources.length;
        double before = schedule.directCost();
        swap(stop, other);
        boolean possible = Math.abs(schedule.directCost() - before) <= SAME_COST
                && schedule.isWithinCapacity()
                && tours.isValid(schedule.window, tours.tourOf[stop])
                && tours.isValid(schedule.window, tours.tourOf[other]);
        swap(stop, other);
        return possible;
    }

    private void swap(int stop, int other) {
        int own = schedule.window[stop];
        schedule.move(stop, schedule.window[other]);
        schedule.move(other, own);
    }

    private void trade(int stop, int other) {
        swap(stop, other);
        int place = placeInWindow[stop];
        placeInWindow[stop] = placeInWindow[other];
        placeInWindow[other] = place;
        tradersIn[schedule.window[stop]][placeInWindow[stop]] = stop;
        if (schedule.window[other] != Problem.UNPLACED) {
            tradersIn[schedule.window[other]][place] = other;
        }
    }
}
