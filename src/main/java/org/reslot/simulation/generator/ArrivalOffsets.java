package org.reslot.simulation.generator;

import java.util.List;

/**
 * When trucks come, in minutes from their window's start, as quantiles. The curve is straight between its points and
 * flat beyond the outer ones.
 *
 * @param points at least one; neither their shares nor their minutes fall
 */
public record ArrivalOffsets(List<Point> points) {

    /** This share of trucks has come by this many minutes after the window's start. */
    public record Point(double share, double minutes) {}

    public ArrivalOffsets {
        points = List.copyOf(points);
        if (points.isEmpty()) {
            throw new IllegalArgumentException("a curve needs a point");
        }
    }

    /** The minutes by which this share of trucks has come. */
    public double quantile(double share) {
        Point below = points.get(0);
        if (share <= below.share()) {
            return below.minutes();
        }
        for (Point above : points) {
            if (share < above.share()) {
                double part = (share - below.share()) / (above.share() - below.share());
                return below.minutes() + part * (above.minutes() - below.minutes());
            }
            below = above;
        }
        return below.minutes();
    }

    /** The share of trucks that comes sooner than this. */
    public double shareBefore(double minutes) {
        Point below = points.get(0);
        if (minutes <= below.minutes()) {
            return 0;
        }
        for (Point above : points) {
            if (minutes <= above.minutes()) {
                double part = (minutes - below.minutes()) / (above.minutes() - below.minutes());
                return below.share() + part * (above.share() - below.share());
            }
            below = above;
        }
        return 1;
    }
}
