package org.reslot.cli;

import java.nio.charset.StandardCharsets;
import org.reslot.domain.Snapshot;
import org.reslot.domain.SolverOptions;

/** The time limit of a plan for which none is given. Java starts cold here, so the API's second would be too short. */
final class TimeAllowance {

    private static final long LEAST_MS = 5000;
    private static final long BOOKINGS_PER_MS = 5;

    private TimeAllowance() {}

    static long of(Snapshot snapshot, InputFile settings) {
        return statesLimit(snapshot.solver(), settings)
                ? snapshot.solver().timeLimitMs()
                : LEAST_MS + snapshot.appointments().size() / BOOKINGS_PER_MS;
    }

    /** The snapshots that Reslot writes spell out every default, which is nobody's choice. */
    private static boolean statesLimit(SolverOptions options, InputFile settings) {
        if (options.timeLimitMs() != SolverOptions.DEFAULT.timeLimitMs()) {
            return true;
        }
        String text = new String(settings.bytes(), StandardCharsets.ISO_8859_1);
        return text.contains("\"timeLimitMs\"")
                && !(options.equals(SolverOptions.DEFAULT) && text.contains("\"maxIterations\""));
    }
}
