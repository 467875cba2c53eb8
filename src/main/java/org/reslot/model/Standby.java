package org.reslot.model;

import java.util.Arrays;
import org.reslot.domain.Appointment;
import org.reslot.domain.BrokenRule.Rule;
import org.reslot.domain.Rules;

/**
 * Which delayed trucks may wait for a slot to come free. A truck reports its delay before the drivers of the next window
 * have reconfirmed, so that window still looks full. A distant window, once promised, would keep the truck waiting, let
 * the near slots that then come free go unused, and take a slot from a truck that will be late later.
 */
final class Standby {

    static final int NONE = -1;

    private final Timeline timeline;
    private final Capacities capacities;
    private final WindowRights rights;
    private final double reconfirmSeconds;

    /** By window: whether most of its drivers have yet to say if they will come. */
    private final boolean[] unconfirmed;

    /** By slot: the units that holders and those who have lost their window would take, each as early as it can. */
    private final long[] wanted;

    private Standby(Timeline timeline, Capacities capacities, WindowRights rights, Visit[] visits, Rules rules) {
        this.timeline = timeline;
        this.capacities = capacities;
        this.rights = rights;
        reconfirmSeconds = 60 * rules.reconfirmMinutes();
        wanted = capacities.held.clone();
        int[] silent = new int[timeline.size];
        for (Visit visit : visits) {
            if (visit.kind.holdsWindow()) {
                silent[visit.booked] += isSilent(visit) ? 1 : 0;
            } else if (firstReachable(visit) != NONE) {
                capacities.add(wanted, visit, firstReachable(visit), 1);
            }
        }
        unconfirmed = new boolean[timeline.size];
        for (int t = 0; t < timeline.size; t++) {
            unconfirmed[t] = timeline.start[t] > timeline.now
                    && 2L * silent[t] > capacities.held[capacities.slot(t, Capacities.QUOTA)];
        }
        // Those for whom a window has no room want the next.
        for (int slot = 0, next = capacities.resourceCount; next < wanted.length; slot++, next++) {
            wanted[next] += Math.max(0, wanted[slot] - Math.max(capacities.stated[slot], capacities.limit[slot]));
        }
    }

    /** By visit: the window in which it may hope for a slot, or {@link #NONE}. */
    static int[] hopedFor(Timeline timeline, Capacities capacities, WindowRights rights, Visit[] visits, Rules rules) {
        int[] windows = new int[visits.length];
        if (rules.lookahead().standbyCost() == null) {
            Arrays.fill(windows, NONE);
        } else {
            Standby standby = new Standby(timeline, capacities, rights, visits, rules);
            Arrays.setAll(windows, v -> standby.hopedFor(visits[v]));
        }
        return windows;
    }

    private static boolean isSilent(Visit visit) {
        return visit.kind == Kind.ON_TIME
                && Double.isNaN(visit.arrival)
                && visit.appointment.status() == Appointment.Status.BOOKED;
    }

    /** A truck with a deadline does not gamble, and one that is at the gate needs an answer now. */
    private int hopedFor(Visit visit) {
        if (visit.kind.holdsWindow() || visit.ready <= timeline.now || Double.isFinite(visit.deadline)) {
            return NONE;
        }
        int first = firstReachable(visit);
        if (first == NONE || !isShort(visit, first)) {
            return NONE;
        }
        // Its driver must hear before arriving.
        for (int t = first; t < timeline.size && timeline.start[t] - reconfirmSeconds <= visit.ready; t++) {
            if (unconfirmed[t] && rights.barredBy(visit, t) == null && rights.displacedBy(visit, t) < 0) {
                return t;
            }
        }
        return NONE;
    }

    private int firstReachable(Visit visit) {
        int from = Math.max(visit.booked, Math.max(timeline.firstOpen, timeline.firstEndingAfter(visit.ready)));
        for (int t = from; t < timeline.size; t++) {
            Rule barred = rights.barredBy(visit, t);
            if (barred == null || barred == Rule.OVERBOOKED) {
                return t;
            }
        }
        return NONE;
    }

    private boolean isShort(Visit visit, int t) {
        return Arrays.stream(visit.resources)
                .map(resource -> capacities.slot(t, resource))
                .anyMatch(slot -> wanted[slot] > capacities.stated[slot]);
    }
}
