package org.reslot.learning.report;

import static org.reslot.learning.report.Wording.count;

import java.util.LinkedHashMap;
import java.util.Map;
import org.reslot.format.JsonOutput;
import org.reslot.format.json.JsonWriter;
import org.reslot.learning.history.History;
import org.reslot.simulation.generator.ProfileJson;

/** The files that a log leads to. */
public final class LearnedFiles {

    public static final String TERMINAL = "terminal.json";

    private LearnedFiles() {}

    /** By name: the report, a terminal file for {@code plan} and a profile for {@code simulate}. */
    public static Map<String, byte[]> of(Lessons lessons) {
        Map<String, byte[]> files = new LinkedHashMap<>();
        files.put("report.html", ReportHtml.of(Report.of(lessons)));
        files.put(TERMINAL, JsonOutput.readable(JsonWriter.document(LearnedTerminal.of(lessons)::copyTo)));
        files.put("profile.json", JsonOutput.readable(JsonWriter.document(out -> profile(out, lessons))));
        return files;
    }

    private static void profile(JsonWriter out, Lessons lessons) {
        History history = lessons.history();
        out.text(
                "about",
                "Learned from " + count(history.log().bookings().size(), "booking") + ", "
                        + Wording.dates(history.days()));
        ProfileJson.write(out, lessons.drivers().profile());
    }
}
