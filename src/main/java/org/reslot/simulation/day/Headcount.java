package org.reslot.simulation.day;

import java.util.List;
import org.reslot.simulation.day.GateLanes.Stay;

/** How many trucks are in a place over time. */
final class Headcount {

    /** Told of each stretch of time in which the count stands still. */
    @FunctionalInterface
    interface SteadyCount {
        double value(double from, double until, int trucks);
    }

    private final double[] arrivals;
    private final double[] departures;

    Headcount(List<Stay> stays) {
        arrivals = stays.stream().mapToDouble(Stay::from).sorted().toArray();
        departures = stays.stream().mapToDouble(Stay::until).sorted().toArray();
    }

    int at(double minute) {
        return upTo(arrivals, minute) - upTo(departures, minute);
    }

    int peak() {
        int peak = 0;
        for (double arrival : arrivals) {
            peak = Math.max(peak, at(arrival));
        }
        return peak;
    }

    double sum(SteadyCount stretch) {
        double sum = 0;
        double since = 0;
        int in = 0;
        int out = 0;
        while (out < departures.length) {
            boolean arrives = in < arrivals.length && arrivals[in] <= departures[out];
            double minute = arrives ? arrivals[in] : departures[out];
            sum += in > out ? stretch.value(since, minute, in - out) : 0;
            since = minute;
            if (arrives) {
                in++;
            } else {
                out++;
            }
        }
        return sum;
    }

    private static int upTo(double[] sorted, double minute) {
        int low = 0;
        int high = sorted.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] <= minute) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
