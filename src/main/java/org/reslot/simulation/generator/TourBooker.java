package org.reslot.simulation.generator;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.reslot.simulation.generator.Timetable.Period;

/** Books trucks into a timetable, within its quotas. */
final class TourBooker {

    /** One truck's visits in order of time. */
    record Tour(int company, List<Period> visits) {}

    private static final Lottery EXTRA_VISITS = new Lottery(40, 30, 20, 10);
    private static final int MINUTES_BETWEEN_VISITS = 60;
    private static final int TRIES = 20;

    /** A few large hauliers and many small ones: the share of the company of rank r goes as r to this power. */
    private static final double COMPANY_SKEW = -0.7;

    private final Draws draws;

    /** The windows of the day's bookings; those before {@code taken} belong to a truck. */
    private final List<Period> bookings;

    private int taken;

    TourBooker(List<Period> periods, int jobs, Draws draws) {
        this.draws = draws;
        bookings = drawBookings(periods, jobs);
    }

    /** Each truck makes so many visits, or one to four for null. */
    List<Tour> book(int companies, @Nullable Integer visits) {
        Lottery owners = new Lottery(IntStream.rangeClosed(1, companies)
                .mapToDouble(rank -> StrictMath.pow(rank, COMPANY_SKEW))
                .toArray());
        List<Tour> tours = new ArrayList<>();
        while (taken < bookings.size()) {
            // The first trucks go one to each company and leave a job for every company still without one.
            int spare = bookings.size() - taken - Math.max(0, companies - tours.size() - 1);
            int company = tours.size() < companies ? tours.size() : owners.pick(draws);
            int wanted = visits == null ? 1 + EXTRA_VISITS.pick(draws) : visits;
            tours.add(new Tour(company, tour(Math.min(wanted, Math.max(1, spare)))));
        }
        return tours;
    }

    /** Drawn before the tours, whose spacing would otherwise flatten the arrival curve. */
    private List<Period> drawBookings(List<Period> periods, int jobs) {
        double[] demand = periods.stream().mapToDouble(Period::share).toArray();
        int[] booked = new int[periods.size()];
        Lottery open = new Lottery(demand);
        List<Period> drawn = new ArrayList<>();
        for (int job = 0; job < jobs; job++) {
            int window = open.pick(draws);
            drawn.add(periods.get(window));
            if (++booked[window] == periods.get(window).quota()) {
                demand[window] = 0;
                open = new Lottery(demand);
            }
        }
        return drawn;
    }

    private List<Period> tour(int wanted) {
        List<Period> visits = new ArrayList<>();
        for (int tries = 0; visits.size() < wanted && tries < TRIES * wanted; tries++) {
            int index = draws.between(taken, bookings.size() - 1);
            Period period = bookings.get(index);
            if (visits.stream().allMatch(other -> Math.abs(other.start() - period.start()) >= MINUTES_BETWEEN_VISITS)) {
                visits.add(period);
                Collections.swap(bookings, index, taken++);
            }
        }
        visits.sort(Comparator.comparingInt(Period::start));
        return visits;
    }
}
