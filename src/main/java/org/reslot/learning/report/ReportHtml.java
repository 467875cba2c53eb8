package org.reslot.learning.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.reslot.simulation.report.Markup.escape;
import static org.reslot.simulation.report.Markup.fill;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.reslot.simulation.report.ReportPage;

/** The report as one file that needs no other. */
final class ReportHtml {

    private ReportHtml() {}

    static byte[] of(Report report) {
        StringBuilder body = new StringBuilder();
        for (Section section : report.sections()) {
            body.append("<section>\n<h2>").append(escape(section.title())).append("</h2>\n");
            section.paragraphs()
                    .forEach(text -> body.append("<p>").append(escape(text)).append("</p>\n"));
            body.append(ReportPage.grid(section.figures().stream()
                    .map(figure -> figure.chart().html(figure.horizontal(), figure.vertical()))
                    .toList()));
            section.tables().forEach(table -> body.append(table(table)));
            body.append("</section>\n");
        }
        try {
            return ReportPage.of(Report.TITLE, "<main class=\"lessons\">\n" + body + "</main>\n")
                    .getBytes(UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String table(Section.Table table) {
        return fill(
                "<div class=\"scroll\"><table><caption>%s</caption>\n<thead>%s</thead>\n<tbody>\n%s</tbody></table></div>\n",
                escape(table.caption()),
                row("th", table.headings(), table.firstNumeric()),
                table.rows().stream()
                        .map(cells -> row("td", cells, table.firstNumeric()))
                        .collect(Collectors.joining()));
    }

    private static String row(String tag, List<String> cells, int firstNumeric) {
        return IntStream.range(0, cells.size())
                .mapToObj(i -> fill(
                        "<%1$s%2$s>%3$s</%1$s>",
                        tag, i < firstNumeric ? "" : " class=\"figure\"", escape(cells.get(i))))
                .collect(Collectors.joining("", "<tr>", "</tr>\n"));
    }
}
