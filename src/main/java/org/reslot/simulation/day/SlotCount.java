package org.reslot.simulation.day;

import org.reslot.model.Capacities;
import org.reslot.model.Visit;

/** How much of each window's quota and limits some set of visits takes. */
final class SlotCount {

    private final Capacities capacities;
    private final long[] used;

    SlotCount(PlayedTerminal terminal) {
        capacities = terminal.problem().capacities;
        used = new long[capacities.stated.length];
    }

    void add(int window, Visit visit) {
        capacities.add(used, visit, window, 1);
    }

    void remove(int window, Visit visit) {
        capacities.add(used, visit, window, -1);
    }

    /** Within the limits as the terminal states them: what overbooking a plan must tolerate is no room for a newcomer. */
    boolean hasRoom(int window, Visit visit) {
        for (int i = 0; i < visit.resources.length; i++) {
            int slot = capacities.slot(window, visit.resources[i]);
            if (used[slot] + visit.units[i] > capacities.stated[slot]) {
                return false;
            }
        }
        return true;
    }
}
