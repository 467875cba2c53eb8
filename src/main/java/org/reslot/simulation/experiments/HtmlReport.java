package org.reslot.simulation.experiments;

import static org.reslot.simulation.report.Markup.escape;
import static org.reslot.simulation.report.Markup.fill;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.reslot.simulation.experiments.StudyFindings.PaperClaim;
import org.reslot.simulation.report.ReportPage;

/** The studies as one page that needs no other file and no network. */
final class HtmlReport {

    private final StringBuilder html = new StringBuilder();

    private HtmlReport() {}

    /** @param sections by title, in the order to show them */
    static String of(Map<String, StudyFindings> sections, Effort effort) throws IOException {
        HtmlReport report = new HtmlReport();
        report.head(effort);
        report.claims(sections);
        report.html.append("<nav><ol>\n");
        sections.keySet()
                .forEach(title ->
                        report.html.append(fill("<li><a href=\"#%s\">%s</a></li>\n", id(title), escape(title))));
        report.html.append("</ol></nav>\n");
        sections.forEach(report::section);
        return ReportPage.of("Reslot experiments", report.html.toString());
    }

    private void head(Effort effort) {
        html.append(fill("""
                <p>The studies of Xu et al., <cite>Dynamic Appointment Rescheduling of Trucks under Uncertainty of
                Arrival Time</cite> (J. Mar. Sci. Eng. 10(5), 695, 2022), run again on generated days, and the planner
                checked against a simulated gate. The paper's studies use its gate, with a queue for each lane.
                Prices are Reslot's placeholders, in no currency. Bands and ± are 95%%
                intervals of the mean. Seed %d gives these figures again, all but the run times.</p>
                """, effort.seed()));
        if (effort.quick()) {
            html.append(
                    "<p class=\"notice\">This was a quick run on tiny days. Its figures and verdicts mean nothing.</p>\n");
        }
    }

    private void claims(Map<String, StudyFindings> sections) {
        if (sections.values().stream().allMatch(section -> section.claims.isEmpty())) {
            return;
        }
        html.append("<div class=\"scroll\"><table><thead><tr><th>The paper's claim</th><th>Measured</th>"
                + "<th>Verdict</th></tr></thead><tbody>\n");
        sections.forEach((title, section) -> {
            for (PaperClaim claim : section.claims) {
                html.append(fill(
                        "<tr><td><a href=\"#%s\">%s</a></td><td>%s</td><td><span class=\"verdict %s\">%s</span></td></tr>\n",
                        id(title),
                        escape(claim.claim()),
                        escape(claim.measured()),
                        claim.verdict().name().toLowerCase(Locale.ROOT),
                        claim.verdict().label()));
            }
        });
        html.append("</tbody></table></div>\n");
    }

    private void section(String title, StudyFindings section) {
        html.append(fill("<h2 id=\"%s\">%s</h2>\n<p>%s</p>\n", id(title), escape(title), escape(section.method)));
        html.append(ReportPage.grid(section.charts));
        section.tables.stream()
                .filter(table -> table.reach != StudyTable.Reach.CSV_ONLY)
                .forEach(this::table);
    }

    private void table(StudyTable table) {
        html.append(fill("<div class=\"scroll\"><table><caption>%s</caption>\n<thead>", escape(table.caption)));
        row(
                "th",
                table,
                table.columns.stream().map(StudyTable.StudyColumn::title).toList());
        html.append("</thead><tbody>\n");
        table.readableRows().forEach(cells -> row("td", table, cells));
        html.append("</tbody></table></div>\n");
    }

    private void row(String tag, StudyTable table, List<String> cells) {
        html.append("<tr>");
        for (int i = 0; i < cells.size(); i++) {
            String style = table.columns.get(i).isText() ? "" : " class=\"figure\"";
            html.append(fill("<%s%s>%s</%s>", tag, style, escape(cells.get(i)), tag));
        }
        html.append("</tr>\n");
    }

    private static String id(String title) {
        return title.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
    }
}
