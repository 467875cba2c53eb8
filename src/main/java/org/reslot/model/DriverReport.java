package org.reslot.model;

import org.jspecify.annotations.Nullable;
import org.reslot.domain.Appointment;
import org.reslot.domain.Eta;

/**
 * What a driver said, as one time to plan with.
 *
 * @param source the appointment that carries it
 * @param time epoch seconds
 * @param spread a three-point ETA's spread in seconds; otherwise 0
 * @param hasGrace false for a named window, which is exact
 */
record DriverReport(Appointment source, double time, double spread, boolean hasGrace) {

    static @Nullable DriverReport of(Appointment appointment, Timeline timeline) {
        String window = appointment.etaWindow();
        if (window != null) {
            return new DriverReport(appointment, timeline.start[timeline.indexOf(window)], 0, false);
        }
        Eta eta = appointment.eta();
        if (eta == null) {
            return null;
        }
        double middle = Timeline.seconds(eta.likely());
        if (eta.isExact()) {
            return new DriverReport(appointment, middle, 0, true);
        }
        double low = Timeline.seconds(eta.earliest());
        double high = Timeline.seconds(eta.latest());
        double mean = (low + middle + high) / 3;
        double spread = Math.sqrt((square(low - mean) + square(middle - mean) + square(high - mean)) / 2);
        return new DriverReport(appointment, Math.floor(Math.min(mean + spread, high) + 0.5), spread, true);
    }

    boolean supersedes(@Nullable DriverReport other) {
        return other == null || time > other.time || (time == other.time && hasGrace && !other.hasGrace);
    }

    private static double square(double x) {
        return x * x;
    }
}
