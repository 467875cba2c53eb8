package org.reslot.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.reslot.domain.Assignment;
import org.reslot.domain.Plan;
import org.reslot.domain.Reason;
import org.reslot.format.table.CsvText;
import org.reslot.format.time.Times;

/** A plan's assignments as CSV that Excel opens as it is meant. */
public final class CsvOutput {

    private CsvOutput() {}

    public static byte[] plan(Plan plan) {
        return assignments(plan.assignments());
    }

    static byte[] assignments(List<Assignment> assignments) {
        StringBuilder text = new StringBuilder().append(CsvText.BYTE_ORDER_MARK);
        try (CSVPrinter csv = new CSVPrinter(text, CSVFormat.RFC4180)) {
            csv.printRecord(
                    "appointment",
                    "truck",
                    "company",
                    "outcome",
                    "from",
                    "window",
                    "start",
                    "end",
                    "reason",
                    "message");
            for (Assignment row : assignments) {
                Reason reason = row.reason();
                csv.printRecord(
                        CsvText.text(row.appointment()),
                        CsvText.text(row.truck()),
                        CsvText.text(row.company()),
                        row.outcome().name(),
                        CsvText.text(row.from()),
                        CsvText.text(row.window()),
                        Times.forSpreadsheet(row.start()),
                        Times.forSpreadsheet(row.end()),
                        reason == null ? "" : reason.name(),
                        CsvText.text(row.message()));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString().getBytes(UTF_8);
    }
}
