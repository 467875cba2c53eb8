package org.reslot.simulation.experiments;

import java.util.List;
import org.reslot.simulation.day.Estimate;
import org.reslot.simulation.report.Chart;
import org.reslot.simulation.report.Chart.Axis;
import org.reslot.simulation.report.Chart.Spacing;
import org.reslot.simulation.report.Chart.Stroke;

/** Means as lines, each within a band for its 95% interval. */
final class LineChart {

    private final Chart chart;
    private final Axis vertical;

    LineChart(String title, String verticalTitle) {
        chart = new Chart(title);
        vertical = new Axis(verticalTitle, Spacing.LINEAR);
    }

    LineChart line(String name, int colour, double[] x, List<Estimate> y) {
        // A count's interval may dip below 0, which is no reason to draw negative trucks.
        double floor = y.stream().anyMatch(each -> each.mean() < 0) ? Double.NEGATIVE_INFINITY : 0;
        double[] low = Samples.of(y, each -> Math.max(floor, each.low()));
        chart.add(name, colour, Stroke.BAND, x, low, Samples.of(y, Estimate::mean), Samples.of(y, Estimate::high));
        return this;
    }

    /** A computed curve, which has no interval. */
    LineChart dashed(String name, double[] x, double[] y) {
        chart.add(name, 0, Stroke.DASHED, x, y);
        return this;
    }

    String over(String horizontalTitle) {
        return chart.html(new Axis(horizontalTitle, Spacing.LINEAR), vertical);
    }

    String overLogarithmOf(String horizontalTitle) {
        return chart.html(new Axis(horizontalTitle, Spacing.LOGARITHMIC), vertical);
    }

    String overTheDay() {
        return chart.html(new Axis("Time of day", Spacing.HOURS), vertical);
    }
}
