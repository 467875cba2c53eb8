package org.reslot.model;

import java.util.Arrays;

/** A solution being changed, with its cost kept up to date and nothing allocated. It may break rules between moves. */
public final class Schedule {

    public final Tours tours;

    /** By stop. Change it through {@link #move} only. */
    public final int[] window;

    public final long[] used;
    public final long[] windowsMoved;

    private final Capacities capacities;
    private final Companies companies;
    private final QueueLedger queue;
    private final int firstOpen;
    private double directCost;
    private int overloadedSlots;

    /** Starts with every stop at {@link Tours#home}. */
    public Schedule(Tours tours) {
        this.tours = tours;
        Problem problem = tours.problem;
        capacities = problem.capacities;
        companies = problem.companies;
        firstOpen = problem.timeline.firstOpen;
        window = new int[tours.stopCount];
        used = new long[tours.fixedUse.length];
        windowsMoved = new long[companies.size()];
        queue = new QueueLedger(problem, used);
        Arrays.setAll(window, tours::home);
        load(window);
    }

    /** Takes on a solution. Nothing of the earlier state is left, not even rounding. */
    public void load(int[] solution) {
        System.arraycopy(solution, 0, window, 0, window.length);
        System.arraycopy(tours.fixedUse, 0, used, 0, used.length);
        Arrays.fill(windowsMoved, 0);
        directCost = tours.fixedCost;
        overloadedSlots = 0;
        for (int s = 0; s < window.length; s++) {
            directCost += tours.cost(s, window[s]);
            windowsMoved[tours.company[s]] += tours.shift(s, window[s]);
            occupy(s, window[s], 1);
        }
        for (int d = 0; d < windowsMoved.length; d++) {
            directCost += companies.excessCost(d, windowsMoved[d]);
        }
        queue.forget();
    }

    /** Gives a stop a window that is not barred to it, or none. */
    public void move(int stop, int t) {
        int from = window[stop];
        if (from == t) {
            return;
        }
        directCost += directChange(stop, t);
        windowsMoved[tours.company[stop]] += tours.shift(stop, t) - tours.shift(stop, from);
        occupy(stop, from, -1);
        occupy(stop, t, 1);
        window[stop] = t;
    }

    /** What moving a stop would add to the cost, the queue aside. */
    public double directChange(int stop, int t) {
        int company = tours.company[stop];
        int from = window[stop];
        long moved = windowsMoved[company];
        return tours.cost(stop, t)
                - tours.cost(stop, from)
                + (companies.excessCost(company, moved + tours.shift(stop, t) - tours.shift(stop, from))
                        - companies.excessCost(company, moved));
    }

    private void occupy(int stop, int t, int sign) {
        if (t < firstOpen) {
            return;
        }
        int base = t * capacities.resourceCount;
        int[] resources = tours.resources[stop];
        int[] units = tours.units[stop];
        for (int i = 0; i < resources.length; i++) {
            int slot = base + resources[i];
            long before = used[slot];
            long after = before + (long) sign * units[i];
            used[slot] = after;
            long limit = capacities.limit[slot];
            overloadedSlots += (after > limit ? 1 : 0) - (before > limit ? 1 : 0);
        }
        queue.changed(t);
    }

    /** Trucks in open window t. */
    public long loadOf(int t) {
        return used[t * capacities.resourceCount];
    }

    public boolean isWithinCapacity() {
        return overloadedSlots == 0;
    }

    /** Whether the stop, which is elsewhere, would fit into window t. */
    public boolean hasRoom(int stop, int t) {
        return capacities.fullResource(used, tours.visit[stop], t) < 0;
    }

    /** Whether the stop takes something of which its window has too little. */
    public boolean isOverloading(int stop) {
        Visit visit = tours.visit[stop];
        for (int i = 0; i < visit.resources.length && window[stop] >= firstOpen; i++) {
            int slot = capacities.slot(window[stop], visit.resources[i]);
            if (visit.units[i] > 0 && used[slot] > capacities.limit[slot]) {
                return true;
            }
        }
        return false;
    }

    /** The cost without the queue's parts. */
    public double directCost() {
        return directCost;
    }

    public double cost() {
        return directCost + queue.cost();
    }

    /** The cost, for moves that will likely be taken back: the stored queue stays as it was before them. */
    public double trialCost() {
        return directCost + queue.trialCost();
    }

    /** What {@code extra} more trucks in open window t would add to the cost. Call {@link #cost} first. */
    public double marginalQueueCost(int t, int extra) {
        return queue.marginalCost(t, extra);
    }
}
