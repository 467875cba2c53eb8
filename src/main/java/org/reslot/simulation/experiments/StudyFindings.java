package org.reslot.simulation.experiments;

import java.util.ArrayList;
import java.util.List;

/** What one study puts into the report. */
final class StudyFindings {

    /** One of the paper's claims beside our measurement, with the verdict that a fixed rule draws from it. */
    record PaperClaim(String claim, String measured, Verdict verdict) {}

    enum Verdict {
        HOLDS("Holds"),
        PARTLY("Partly"),
        FAILS("Does not hold");

        private final String label;

        Verdict(String label) {
            this.label = label;
        }

        String label() {
            return label;
        }

        /** Holds if every check passes, and partly if some do. */
        static Verdict of(List<Boolean> checks) {
            if (!checks.contains(false)) {
                return HOLDS;
            }
            return checks.contains(true) ? PARTLY : FAILS;
        }
    }

    final String method;
    final List<String> charts = new ArrayList<>();
    final List<StudyTable> tables = new ArrayList<>();
    final List<PaperClaim> claims = new ArrayList<>();

    StudyFindings(String method) {
        this.method = method;
    }

    StudyTable table(String name, String caption, StudyTable.StudyColumn... columns) {
        StudyTable table = new StudyTable(name, caption, List.of(columns));
        tables.add(table);
        return table;
    }

    void claim(String claim, String measured, List<Boolean> checks) {
        claims.add(new PaperClaim(claim, measured, Verdict.of(checks)));
    }
}
