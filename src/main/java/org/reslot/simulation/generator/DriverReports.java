package org.reslot.simulation.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.reslot.domain.Appointment;
import org.reslot.domain.Appointment.Status;
import org.reslot.domain.Eta;
import org.reslot.domain.Reason;
import org.reslot.simulation.generator.Timetable.Period;

/** Adds to a truck's bookings what is known of it at the time of the snapshot: arrivals, no-shows and ETAs. */
final class DriverReports {

    private static final int FUZZY_MINUTES_SOONER = 10;
    private static final int FUZZY_MINUTES_LATER = 25;

    private final Timetable timetable;
    private final Punctuality punctuality;
    private final long turnaround;
    private final double fuzzyShare;
    private final double waitingShare;
    private final int now;
    private final Draws draws;

    DriverReports(Timetable timetable, DayRecipe recipe, double fuzzyShare, int now, Draws draws) {
        this.timetable = timetable;
        punctuality = recipe.punctuality();
        turnaround = (long) recipe.kind().rules().turnaroundMinutes();
        this.fuzzyShare = fuzzyShare;
        waitingShare = Objects.requireNonNullElse(recipe.overrides().features().waitingShare(), 0.0);
        this.now = now;
        this.draws = draws;
    }

    List<Appointment> addTo(List<Appointment> tour, List<Period> periods) {
        boolean neverComes = draws.chance(
                punctuality.noShowRate(hourOf(periods.get(0)), tour.get(0).company()));
        List<Appointment> reported = new ArrayList<>();
        // A visit cannot have happened while an earlier one of the same truck is still awaited.
        boolean awaited = false;
        long arrival = Long.MIN_VALUE;
        for (int i = 0; i < tour.size(); i++) {
            Period period = periods.get(i);
            long unhindered = (long) Math.floor(punctuality.arrival(
                    period.start(), period.end(), hourOf(period), tour.get(i).company(), draws));
            long back = i == 0
                    ? Long.MIN_VALUE
                    : arrival
                            + Math.min(
                                    turnaround,
                                    period.start() - periods.get(i - 1).start());
            arrival = Math.max(unhindered, back);
            boolean fuzzy = draws.chance(fuzzyShare);
            Appointment visit = tour.get(i);
            if (neverComes) {
                visit = visit.withStatus(period.end() <= now ? Status.NO_SHOW : Status.CANCELLED);
            } else if (!awaited && arrival < now && period.start() <= now) {
                visit = visit.withStatus(Status.ARRIVED).withEta(Eta.at(timetable.time(arrival)));
            } else {
                awaited = true;
                arrival = Math.max(arrival, now);
                // A driver reports the trip's own delay. That an earlier visit holds it up is for the planner to see.
                if (period.end() <= now || unhindered >= period.end() || arrival < period.start()) {
                    visit = visit.withEta(eta(arrival, fuzzy));
                }
                if (waitingShare > 0 && unhindered >= period.end() && !visit.locked() && draws.chance(waitingShare)) {
                    visit = visit.withLostWindow(Reason.HAULIER_LATE_QUOTA_FULL);
                }
            }
            reported.add(visit);
        }
        return reported;
    }

    private int hourOf(Period period) {
        return timetable.time(period.start()).getHour();
    }

    private Eta eta(long minute, boolean fuzzy) {
        return fuzzy
                ? new Eta(
                        timetable.time(Math.max(now, minute - FUZZY_MINUTES_SOONER)),
                        timetable.time(minute),
                        timetable.time(minute + FUZZY_MINUTES_LATER))
                : Eta.at(timetable.time(minute));
    }
}
