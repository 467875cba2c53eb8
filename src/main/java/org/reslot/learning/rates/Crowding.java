package org.reslot.learning.rates;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/** For each number of trucks inside: how soon trucks left, and how long those stayed who found it. */
final class Crowding {

    private static final int MOST_INSIDE = 5_000;
    private static final int INDEX_BITS = 22;

    private final double[] hours = new double[MOST_INSIDE + 1];
    private final double[] leavers = new double[MOST_INSIDE + 1];
    private final double[] hoursToNext = new double[MOST_INSIDE + 1];
    private final double[] finders = new double[MOST_INSIDE + 1];
    private final double[] minutes = new double[MOST_INSIDE + 1];
    private final double[] squares = new double[MOST_INSIDE + 1];
    private int most;

    /**
     * Takes each truck's coming and going in epoch seconds.
     *
     * @param grain the seconds to which times are rounded; those that tie are spread over them
     */
    Crowding(long[] from, long[] until, int grain) {
        Random random = new Random(1);
        long[] comings = new long[from.length];
        long[] goings = new long[from.length];
        for (int truck = 0; truck < from.length; truck++) {
            long coming = from[truck] + random.nextInt(grain);
            comings[truck] = coming << INDEX_BITS | truck;
            goings[truck] = Math.max(coming + 1, until[truck] + random.nextInt(grain));
        }
        Arrays.sort(comings);
        Arrays.sort(goings);
        long time = 0;
        for (int came = 0, gone = 0; gone < goings.length; ) {
            boolean comes = came < comings.length && comings[came] >> INDEX_BITS < goings[gone];
            long next = comes ? comings[came] >> INDEX_BITS : goings[gone];
            int inside = Math.min(MOST_INSIDE, came - gone);
            hours[inside] += (next - time) / 3600.0;
            time = next;
            most = Math.max(most, inside);
            if (comes) {
                int truck = (int) (comings[came++] & ((1 << INDEX_BITS) - 1));
                double stay = (until[truck] - from[truck]) / 60.0;
                finders[inside]++;
                minutes[inside] += stay;
                squares[inside] += stay * stay;
            } else {
                gone++;
                leavers[inside - 1]++;
                hoursToNext[inside - 1] += gone < goings.length ? (goings[gone] - time) / 3600.0 : 0;
            }
        }
    }

    int most() {
        return most;
    }

    /** The mean service time if there are so many places: the time for which they were taken, over the trucks. */
    double serviceMinutes(int places) {
        return 60
                * IntStream.rangeClosed(1, most)
                        .mapToDouble(inside -> Math.min(inside, places) * hours[inside])
                        .sum()
                / finders(0, most);
    }

    /** These and the following take the numbers inside from one to another, both included. */
    double hours(int from, int to) {
        return sum(hours, from, to);
    }

    /** The trucks that left so many behind. */
    double leavers(int from, int to) {
        return sum(leavers, from, to);
    }

    /**
     * From the time to the next departure. It is high if few are waiting, since a crowd grows while slow trucks are served
     * and is largest just before they leave.
     */
    double perHour(int from, int to) {
        return leavers(from, to) / sum(hoursToNext, from, to);
    }

    double meanInside(int from, int to) {
        return IntStream.rangeClosed(from, to)
                        .mapToDouble(inside -> inside * leavers[inside])
                        .sum()
                / leavers(from, to);
    }

    double finders(int from, int to) {
        return sum(finders, from, to);
    }

    double meanStay(int from, int to) {
        return sum(minutes, from, to) / finders(from, to);
    }

    double stayVariance(int from, int to) {
        return Math.max(0, sum(squares, from, to) / finders(from, to) - Math.pow(meanStay(from, to), 2));
    }

    private double sum(double[] values, int from, int to) {
        double sum = 0;
        for (int inside = from; inside <= Math.min(to, most); inside++) {
            sum += values[inside];
        }
        return sum;
    }
}
