package org.reslot.simulation.experiments;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.reslot.simulation.day.Estimate;

/** Rows of text, numbers and {@link Estimate}s. Each table is also one CSV file. */
final class StudyTable {

    /** @param decimals negative for text */
    record StudyColumn(String title, int decimals) {

        boolean isText() {
            return decimals < 0;
        }
    }

    /** Where a table is shown besides its CSV file. */
    enum Reach {
        CSV_ONLY,
        REPORT,
        REPORT_AND_FIGURES
    }

    final String name;
    final String caption;
    final List<StudyColumn> columns;
    Reach reach = Reach.REPORT_AND_FIGURES;

    private final List<List<Object>> rows = new ArrayList<>();

    StudyTable(String name, String caption, List<StudyColumn> columns) {
        this.name = name;
        this.caption = caption;
        this.columns = columns;
    }

    static StudyColumn text(String title) {
        return new StudyColumn(title, -1);
    }

    static StudyColumn figure(String title, int decimals) {
        return new StudyColumn(title, decimals);
    }

    StudyTable shownIn(Reach value) {
        reach = value;
        return this;
    }

    void add(Object... cells) {
        if (cells.length != columns.size()) {
            throw new IllegalArgumentException(name + " has " + columns.size() + " columns, not " + cells.length);
        }
        rows.add(List.of(cells));
    }

    List<List<String>> readableRows() {
        return rows.stream()
                .map(row -> IntStream.range(0, row.size())
                        .mapToObj(i -> readable(row.get(i), columns.get(i).decimals()))
                        .toList())
                .toList();
    }

    /** An estimate takes two columns: its mean, and half the width of its 95% interval. */
    String csv() throws IOException {
        StringBuilder text = new StringBuilder();
        try (CSVPrinter csv = new CSVPrinter(text, CSVFormat.RFC4180)) {
            for (int i = 0; i < columns.size(); i++) {
                csv.print(columns.get(i).title());
                if (rows.get(0).get(i) instanceof Estimate) {
                    csv.print(columns.get(i).title() + " (95% margin)");
                }
            }
            csv.println();
            for (List<Object> row : rows) {
                for (Object cell : row) {
                    if (cell instanceof Estimate estimate) {
                        csv.print(plain(estimate.mean()));
                        csv.print(plain(estimate.margin()));
                    } else {
                        csv.print(cell instanceof Number number ? plain(number.doubleValue()) : cell);
                    }
                }
                csv.println();
            }
        }
        return text.toString();
    }

    private static String readable(Object cell, int decimals) {
        if (cell instanceof Estimate estimate) {
            return estimate.text(decimals);
        }
        return cell instanceof Number number ? Estimate.number(number.doubleValue(), decimals) : cell.toString();
    }

    private static String plain(double value) {
        return BigDecimal.valueOf(value)
                .setScale(6, RoundingMode.HALF_EVEN)
                .stripTrailingZeros()
                .toPlainString();
    }
}
