package org.reslot.learning.rates;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How many trucks the gate can serve. Gate-out less gate-in is not the service time, since it includes the queue. But
 * once all lanes are busy, more trucks inside bring no more departures, and a truck that finds a lane free does not wait.
 *
 * @param margin half the width of the 95% interval of {@code perHour}
 * @param places how many trucks are served at once: lanes, docks, or places in the yard
 * @param serviceMinutes the mean stay of trucks that found a place free
 * @param serviceCv its standard deviation over its mean
 * @param fullHours for how long trucks were waiting for a place
 */
public record GateCapacity(
        double perHour, double margin, int places, double serviceMinutes, double serviceCv, double fullHours) {

    private static final int FEWEST_DEPARTURES = 100;
    private static final int FEWEST_UNHINDERED = 20;
    private static final int MOST_PLACES = 1_000;
    private static final double LONGER = 1.1;
    private static final double STANDARD_ERRORS = 5;
    private static final double AGREEMENT = 0.2;
    private static final double STANDARD_ERRORS_FOR_A_LANE = 3;

    /** With times to the minute, who came before whom left is too often wrong for a service as short as this. */
    private static final double SHORT_MINUTES = 4;

    /**
     * Null unless the gate was at its limit for long enough to show it.
     *
     * @param toTheMinute whether the times are rounded, which adds to their spread
     */
    static @Nullable GateCapacity of(Crowding crowd, boolean toTheMinute) {
        int most = crowd.most();
        int places = crowd.likeliestKnee();
        // By Little's law the places are the rate times a stay, which corrects a knee that is not sharp.
        for (int round = 0; round < 10 && hasEnough(crowd, places); round++) {
            places = (int) Math.max(1, Math.round(crowd.perHour(places, most) * crowd.meanStay(0, places - 1) / 60));
        }
        if (!hasEnough(crowd, places) || places > MOST_PLACES || !levelsOff(crowd, places) || !crowdMeansWaiting(crowd, places)) {
            return null;
        }
        double counted = crowd.perHour(places, most);
        double countedError = counted / Math.sqrt(crowd.leavers(places, most));
        // Plain lanes show themselves exactly: trucks begin to wait on finding that many inside. A yard blurs this.
        int firstWait = firstWait(crowd, places);
        boolean hasPlainLanes = firstWait >= places - Math.max(1, places / 6)
                && Math.abs(60 * firstWait / crowd.meanStay(0, firstWait - 1) / counted - 1) < AGREEMENT
                && !(toTheMinute && crowd.meanStay(0, firstWait - 1) < SHORT_MINUTES);
        int lanes = hasPlainLanes ? firstWait : places;
        double service = crowd.meanStay(0, lanes - 1);
        double variance = Math.max(0, crowd.stayVariance(0, lanes - 1) - (toTheMinute ? 1 / 6.0 : 0));
        double timed = 60 * lanes / service;
        double timedError = timed * Math.sqrt(variance / crowd.finders(0, lanes - 1)) / service;
        boolean isTimed = hasPlainLanes
                && (timedError < countedError || Math.abs(timed - counted) > 3 * timedError);
        return new GateCapacity(
                isTimed ? timed : counted,
                isTimed ? 1.96 * timedError : Math.max(1.96 * countedError, hasPlainLanes ? Math.abs(timed - counted) : 0),
                lanes,
                service,
                Math.sqrt(variance) / service,
                crowd.hours(lanes + 1, most));
    }

    /** The least number inside at which a newcomer clearly stays longer than at fewer, up to {@code places}. */
    private static int firstWait(Crowding crowd, int places) {
        return IntStream.range(1, places)
                .filter(inside -> crowd.finders(0, inside - 1) >= FEWEST_UNHINDERED
                        && staysLonger(crowd, inside, inside, STANDARD_ERRORS_FOR_A_LANE))
                .findFirst()
                .orElse(places);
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
