package org.reslot.learning.report;

import java.util.List;
import org.reslot.simulation.report.Chart;

/** One part of the report. All its texts are plain. */
public record Section(String title, List<String> paragraphs, List<Figure> figures, List<Table> tables) {

    /** A chart with its axes. */
    public record Figure(Chart chart, Chart.Axis horizontal, Chart.Axis vertical) {}

    /** The columns from {@code firstNumeric} on hold figures. */
    public record Table(String caption, int firstNumeric, List<String> headings, List<List<String>> rows) {}

    static Section of(String title, List<String> paragraphs) {
        return new Section(title, paragraphs, List.of(), List.of());
    }
}
