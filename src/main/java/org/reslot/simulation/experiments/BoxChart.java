package org.reslot.simulation.experiments;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.hipparchus.stat.StatUtils;
import org.reslot.simulation.report.Chart;
import org.reslot.simulation.report.Chart.Axis;
import org.reslot.simulation.report.Chart.Spacing;
import org.reslot.simulation.report.Chart.Stroke;

/** Box plots side by side in groups: quartiles and median, with whiskers to the lowest and highest value. */
final class BoxChart {

    private record Box(String group, String series, double[] values) {

        double percentile(double percent) {
            return percent == 0 ? StatUtils.min(values) : StatUtils.percentile(values, percent);
        }
    }

    private static final double GROUP_WIDTH = 0.8;

    private final String title;
    private final String horizontalTitle;
    private final List<Box> boxes = new ArrayList<>();

    BoxChart(String title, String horizontalTitle) {
        this.title = title;
        this.horizontalTitle = horizontalTitle;
    }

    void add(String group, String series, double[] values) {
        boxes.add(new Box(group, series, values));
    }

    String linear(String verticalTitle) {
        return html(new Axis(verticalTitle, Spacing.LINEAR));
    }

    String logarithmic(String verticalTitle) {
        return html(new Axis(verticalTitle, Spacing.LOGARITHMIC));
    }

    private String html(Axis vertical) {
        List<String> groups = boxes.stream().map(Box::group).distinct().toList();
        List<String> series = boxes.stream().map(Box::series).distinct().toList();
        Chart chart = new Chart(title);
        for (String name : series) {
            List<Box> own =
                    boxes.stream().filter(box -> box.series().equals(name)).toList();
            double offset = GROUP_WIDTH * ((series.indexOf(name) + 0.5) / series.size() - 0.5);
            chart.add(
                    name,
                    series.indexOf(name),
                    Stroke.BOXES,
                    Samples.of(own, box -> groups.indexOf(box.group()) + offset),
                    DoubleStream.of(0, 25, 50, 75, 100)
                            .mapToObj(percent -> Samples.of(own, box -> box.percentile(percent)))
                            .toArray(double[][]::new));
        }
        return chart.html(new Axis(horizontalTitle, Spacing.GROUPS, groups), vertical);
    }
}
