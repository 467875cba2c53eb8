package org.reslot.bench.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Rows under a header, the first cell of each a name and the rest figures. */
public final class ResultTable {

    private final List<List<String>> rows = new ArrayList<>();

    public ResultTable(String first, List<String> others) {
        add(first, others);
    }

    public void add(String name, List<String> figures) {
        rows.add(Stream.concat(Stream.of(name), figures.stream()).toList());
    }

    String markdown() {
        List<String> lines = new ArrayList<>();
        rows.forEach(row -> lines.add("|" + String.join("|", row) + "|"));
        lines.add(1, "|---|" + "---:|".repeat(rows.get(0).size() - 1));
        return String.join("\n", lines) + "\n";
    }

    List<List<String>> rows() {
        return rows;
    }
}
