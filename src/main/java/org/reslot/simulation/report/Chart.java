package org.reslot.simulation.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.reslot.simulation.report.Markup.escape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.reslot.format.json.JsonWriter;

/** Curves over two axes, as a figure that {@code charts.js} draws in a {@link ReportPage}. */
public final class Chart {

    /** How an axis is divided. A linear vertical axis always takes in 0. */
    public enum Spacing {
        LINEAR,
        LOGARITHMIC,
        /** Hours from midnight. */
        HOURS,
        /** Named groups at 0, 1, 2 and so on. */
        GROUPS
    }

    /** How a curve is drawn, and so how many rows of values it has. */
    public enum Stroke {
        /** The lower edge, the line and the upper edge. */
        BAND(3),
        DASHED(1),
        /** Each value holds until the next. */
        STEPS(1),
        /** The lowest value, the three quartiles and the highest. */
        BOXES(5);

        private final int rows;

        Stroke(int rows) {
            this.rows = rows;
        }
    }

    public record Axis(String title, Spacing spacing, List<String> groups) {

        public Axis(String title, Spacing spacing) {
            this(title, spacing, List.of());
        }
    }

    private record Curve(String name, int colour, Stroke stroke, double[] x, List<double[]> rows) {}

    private static final int COLOURS = 10;

    private final String title;
    private final List<Curve> curves = new ArrayList<>();

    public Chart(String title) {
        this.title = title;
    }

    /** Adds a curve. Its {@code x} must not fall, and each row has a value for each. */
    public Chart add(String name, int colour, Stroke stroke, double[] x, double[]... rows) {
        if (rows.length != stroke.rows || Arrays.stream(rows).anyMatch(row -> row.length != x.length)) {
            throw new IllegalArgumentException(name + " needs " + stroke.rows + " rows of " + x.length + " values");
        }
        curves.add(new Curve(name, colour % COLOURS, stroke, x, List.of(rows)));
        return this;
    }

    public String title() {
        return title;
    }

    /** What {@code charts.js} draws from. */
    public void write(JsonWriter out, Axis horizontal, Axis vertical) {
        out.object("horizontal", horizontal, Chart::writeAxis)
                .object("vertical", vertical, Chart::writeAxis)
                .objects("curves", curves, Chart::writeCurve);
    }

    public String html(Axis horizontal, Axis vertical) {
        byte[] json = JsonWriter.document(out -> write(out, horizontal, vertical));
        return Markup.fill(
                "<figure><figcaption>%s</figcaption><div role=\"img\" aria-label=\"%s\" data-chart=\"%s\"></div></figure>\n",
                escape(title), escape(title), escape(new String(json, UTF_8)));
    }

    private static void writeAxis(JsonWriter out, Axis axis) {
        out.text("title", axis.title()).text("scale", axis.spacing().name()).texts("groups", axis.groups());
    }

    private static void writeCurve(JsonWriter out, Curve curve) {
        out.text("name", curve.name())
                .whole("colour", curve.colour())
                .text("stroke", curve.stroke().name())
                .numbers("x", rounded(curve.x()))
                .objects("rows", curve.rows(), (row, values) -> row.numbers("y", rounded(values)));
    }

    /** Further digits would only make the file larger. */
    private static double[] rounded(double[] values) {
        return Arrays.stream(values).map(value -> Math.rint(value * 1e4) / 1e4).toArray();
    }
}
