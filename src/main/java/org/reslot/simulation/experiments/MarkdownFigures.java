package org.reslot.simulation.experiments;

import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;

/** The tables that the docs quote, each between comments that bear its name so that a script can carry it over. */
final class MarkdownFigures {

    private MarkdownFigures() {}

    static String of(Collection<StudyFindings> sections) {
        return "# Figures from `./reslot experiments`\n"
                + sections.stream()
                        .flatMap(section -> section.tables.stream())
                        .filter(table -> table.reach == StudyTable.Reach.REPORT_AND_FIGURES)
                        .map(MarkdownFigures::block)
                        .collect(Collectors.joining());
    }

    private static String block(StudyTable table) {
        StringBuilder text = new StringBuilder("\n## " + table.caption + "\n\n<!-- figures: " + table.name + " -->\n");
        text.append(
                row(table.columns.stream().map(StudyTable.StudyColumn::title).toList()));
        text.append(row(table.columns.stream()
                .map(column -> column.isText() ? "---" : "--:")
                .toList()));
        table.readableRows().forEach(cells -> text.append(row(cells)));
        return text.append("<!-- end of figures -->\n").toString();
    }

    private static String row(List<String> cells) {
        return "|" + String.join("|", cells) + "|\n";
    }
}
