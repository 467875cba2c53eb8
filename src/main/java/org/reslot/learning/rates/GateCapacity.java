package org.reslot.learning.rates;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How many trucks the gate can serve. Gate-out less gate-in is not the service time, since it includes the queue. But
 * once all lanes are busy, more trucks inside bring no more departures, and a truck that finds a lane free does not wait.
 *
 * @param margin half the width of the 95% interval of {@code perHour}
 * @param places how many trucks are served at once: lanes, docks, or places in the yard
 * @param serviceMinutes the mean time for which a truck takes a place
 * @param serviceCv the standard deviation of that, from the trucks that found a place free, over its mean
 * @param fullHours for how long trucks were waiting for a place
 */
public record GateCapacity(
        double perHour, double margin, int places, double serviceMinutes, double serviceCv, double fullHours) {

    private static final int FEWEST_DEPARTURES = 100;
    private static final int FEWEST_UNHINDERED = 20;
    private static final int MOST_PLACES = 1_000;
    private static final double LONGER = 1.1;
    private static final double STANDARD_ERRORS = 5;
    private static final double STANDARD_ERRORS_FOR_A_PLACE = 2.5;

    /** A gate with a yard behind it is only roughly a row of places, however long the log. */
    private static final double LEAST_MARGIN = 0.03;

    /** With times to the minute, some who seem to find a place free do wait a little. */
    private static final double ROUNDING_MINUTES = 0.15;

    /**
     * Null unless the gate was at its limit for long enough to show it.
     *
     * @param toTheMinute whether the times are rounded, which adds to their spread
     */
    static @Nullable GateCapacity of(Crowding crowd, boolean toTheMinute) {
        int places = IntStream.rangeClosed(1, Math.min(MOST_PLACES, crowd.most()))
                .filter(tried ->
                        crowd.finders(0, tried - 1) >= FEWEST_UNHINDERED && explainsStays(crowd, tried, toTheMinute))
                .findFirst()
                .orElse(0);
        if (places == 0
                || !hasEnough(crowd, places)
                || !levelsOff(crowd, places)
                || !crowdMeansWaiting(crowd, places)) {
            return null;
        }
        double service = crowd.serviceMinutes(places);
        double deviation = Math.sqrt(Math.max(0, crowd.stayVariance(0, places - 1) - (toTheMinute ? 1 / 6.0 : 0)));
        double perHour = 60 * places / service;
        double error = perHour * deviation / service / Math.sqrt(crowd.finders(0, crowd.most()));

        return new GateCapacity(
                perHour,
                Math.max(1.96 * error, LEAST_MARGIN * perHour),
                places,
                service,
                deviation / service,
                crowd.hours(places + 1, crowd.most()));
    }

    /**
     * The time for which places are taken is shared among all trucks. With too few places supposed, that gives less than
     * the stay of the trucks that found one free.
     */
    private static boolean explainsStays(Crowding crowd, int places, boolean toTheMinute) {
        double error = Math.sqrt(crowd.stayVariance(0, places - 1) / crowd.finders(0, places - 1));
        return crowd.meanStay(0, places - 1) - crowd.serviceMinutes(places)
                <= STANDARD_ERRORS_FOR_A_PLACE * error + (toTheMinute ? ROUNDING_MINUTES : 0);
    }

    /** Whether trucks that found from so many to so many inside stayed longer than those that found fewer. */
    private static boolean staysLonger(Crowding crowd, int from, int to, double standardErrors) {
        double error = Math.sqrt(crowd.stayVariance(0, from - 1) / crowd.finders(0, from - 1)
                + crowd.stayVariance(from, to) / crowd.finders(from, to));
        return crowd.meanStay(from, to) - crowd.meanStay(0, from - 1) > standardErrors * error;
    }

    private static boolean hasEnough(Crowding crowd, int places) {
        return crowd.leavers(places, crowd.most()) >= FEWEST_DEPARTURES
                && crowd.hours(places + 1, crowd.most()) > 0
                && crowd.finders(0, places - 1) >= FEWEST_UNHINDERED;
    }

    /** Whether a large crowd leaves at a rate nearer to a small one's than to what its size would give. */
    private static boolean levelsOff(Crowding crowd, int places) {
        int most = crowd.most();
        int middle = places;
        while (middle + 1 < most && crowd.leavers(places, middle) < crowd.leavers(middle + 1, most)) {
            middle++;
        }
        return crowd.perHour(middle + 1, most) / crowd.perHour(places, middle)
                < Math.sqrt(crowd.meanInside(middle + 1, most) / crowd.meanInside(places, middle));
    }

    /** Trucks that come in bunches can make departures look level, but only a queue makes them stay longer. */
    private static boolean crowdMeansWaiting(Crowding crowd, int places) {
        return crowd.meanStay(places, crowd.most()) > LONGER * crowd.meanStay(0, places - 1)
                && staysLonger(crowd, places, crowd.most(), STANDARD_ERRORS);
    }
}
