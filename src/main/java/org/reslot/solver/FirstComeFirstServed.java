package org.reslot.solver;

import org.reslot.model.Kind;
import org.reslot.model.Problem;
import org.reslot.model.Schedule;
import org.reslot.model.Tours;

/** What terminals do without an optimiser: in order of report, each truck takes the first window with room. */
public final class FirstComeFirstServed {

    private FirstComeFirstServed() {}

    /** Fills a schedule that has every stop at home. */
    public static void fill(Schedule schedule) {
        Tours tours = schedule.tours;
        // Where a window is cut, its holders keep it for as long as there is room.
        for (int stop : tours.byReport) {
            if (!tours.entitled[stop]
                    && tours.visit[stop].kind.holdsWindow()
                    && schedule.hasRoom(stop, tours.booked[stop])) {
                schedule.move(stop, tours.booked[stop]);
            }
        }
        int[] unsettled = tours.firstStop.clone();
        for (int stop : tours.byReport) {
            if (needsTurn(schedule, stop)) {
                settleThrough(schedule, unsettled, stop);
            }
        }
    }

    private static boolean needsTurn(Schedule schedule, int stop) {
        return schedule.tours.visit[stop].kind.deviates() || schedule.window[stop] == Problem.UNPLACED;
    }

    private static boolean isKnockOn(Schedule schedule, int stop) {
        return schedule.tours.visit[stop].kind == Kind.BEHIND || !needsTurn(schedule, stop);
    }

    /** Settles the tour up to this stop, and its knock-on up to the next stop that has a turn of its own. */
    private static void settleThrough(Schedule schedule, int[] unsettled, int stop) {
        Tours tours = schedule.tours;
        int tour = tours.tourOf[stop];
        if (stop < unsettled[tour]) {
            return;
        }
        int s = unsettled[tour];
        for (; s < tours.firstStop[tour + 1] && (s <= stop || isKnockOn(schedule, s)); s++) {
            FirstFit.place(schedule, s, tours.first[s]);
        }
        unsettled[tour] = s;
    }
}
