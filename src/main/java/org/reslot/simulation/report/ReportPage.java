package org.reslot.simulation.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Properties;

/** The frame of a report: its styles and scripts, all inside the page. */
public final class ReportPage {

    private static final String LIBRARY_POM = "/META-INF/maven/org.webjars.npm/uplot/pom.properties";

    /** The page that learns from a log has the same styles and charts. */
    private static final String SHARED = "/META-INF/resources/report/";

    private ReportPage() {}

    /** The whole page; the body is HTML to follow the title. */
    public static String of(String title, String body) throws IOException {
        String library = "/META-INF/resources/webjars/uplot/" + libraryVersion();
        return Markup.fill(
                """
                <!DOCTYPE html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <title>%1$s</title>
                <style>
                %2$s
                %3$s</style>
                </head>
                <body>
                <h1>%1$s</h1>
                <noscript><p class="notice">The charts need JavaScript.</p></noscript>
                %4$s<script>
                /* uPlot. %5$s */
                %6$s
                </script>
                <script type="module">
                %7$s
                for (const place of document.querySelectorAll('[data-chart]')) {
                  drawChart(uPlot, place, JSON.parse(place.dataset.chart));
                }
                </script>
                </body>
                </html>
                """,
                Markup.escape(title),
                read(library + "/dist/uPlot.min.css"),
                read(SHARED + "report.css"),
                body,
                read(library + "/LICENSE"),
                read(library + "/dist/uPlot.iife.min.js"),
                read(SHARED + "charts.js"));
    }

    /** Charts side by side, as many as fit. */
    public static String grid(List<String> charts) {
        return "<div class=\"charts\">\n" + String.join("", charts) + "</div>\n";
    }

    private static String libraryVersion() throws IOException {
        Properties pom = new Properties();
        try (InputStream in = open(LIBRARY_POM)) {
            pom.load(in);
        }
        return requireNonNull(pom.getProperty("version"));
    }

    private static String read(String resource) throws IOException {
        try (InputStream in = open(resource)) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }

    private static InputStream open(String resource) throws IOException {
        InputStream in = ReportPage.class.getResourceAsStream(resource);
        if (in == null) {
            throw new FileNotFoundException(resource + " is not on the class path");
        }
        return in;
    }
}
