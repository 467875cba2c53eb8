package org.reslot.domain;

import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * New windows for a snapshot, with their cost, their reasons and how close to the best they are proven to be.
 *
 * @param lowerBound no valid plan costs less
 * @param gap (total - lowerBound) / max(1, total - unplaced cost)
 * @param emissions grams of each pollutant
 * @param reconfirm appointments whose drivers are due to be asked for an ETA
 */
public record Plan(
        @Nullable String id,
        OffsetDateTime now,
        Status status,
        Summary summary,
        List<Assignment> assignments,
        Cost cost,
        double lowerBound,
        double gap,
        Baseline baseline,
        List<WindowLoad> windows,
        List<QueuePoint> queue,
        List<CompanyStanding> companies,
        Map<String, Double> emissions,
        List<String> reconfirm,
        Search search,
        List<Warning> warnings) {

    public enum Status {
        OPTIMAL,
        FEASIBLE
    }

    public enum StoppedBy {
        PROOF,
        ITERATIONS,
        TIME
    }

    /** Appointments by outcome, and the truck-hours spent at the gate and in the buffer. */
    public record Summary(int kept, int moved, int unplaced, int released, double gateHours, double bufferHours) {}

    /** The same day under first come, first served. */
    public record Baseline(
            Cost cost, int unplaced, int moved, double gateHours, double bufferHours, Map<String, Double> emissions) {}

    /**
     * One window's load and queue.
     *
     * @param free the quota to publish again
     * @param meanWaitMinutes time at the gate, service included
     */
    public record WindowLoad(
            String id,
            OffsetDateTime start,
            OffsetDateTime end,
            int quota,
            int loadBefore,
            int loadAfter,
            int free,
            double peakQueue,
            double meanWaitMinutes) {}

    /** Trucks at the gate at one time, under this plan and under first come, first served. */
    public record QueuePoint(OffsetDateTime time, double trucks, double baselineTrucks) {}

    /**
     * How a haulier fared.
     *
     * @param deviations its late and early appointments in this snapshot, plus its past ones
     * @param threshold its price for moving one window
     * @param stepOfA the lowest a, rising by 0.1, at which it is within its cap; null if even maxA is too low
     * @param windowsMovedByTerminal the part of {@code windowsMoved} that capacity cuts caused
     */
    public record CompanyStanding(
            String id,
            int appointments,
            int deviations,
            long windowsMoved,
            double threshold,
            @Nullable Double stepOfA,
            boolean withinCap,
            long windowsMovedByTerminal) {

        public CompanyStanding(
                String id,
                int appointments,
                int deviations,
                long windowsMoved,
                double threshold,
                @Nullable Double stepOfA,
                boolean withinCap) {
            this(id, appointments, deviations, windowsMoved, threshold, stepOfA, withinCap, 0);
        }
    }

    /**
     * How the search went.
     *
     * @param rootBound the lower bound before any branching
     * @param nodes of the tree that raised it
     */
    public record Search(
            Algorithm algorithm,
            long seed,
            int iterations,
            double elapsedMs,
            StoppedBy stoppedBy,
            double rootBound,
            long nodes) {

        public Search(Algorithm algorithm, long seed, int iterations, double elapsedMs, StoppedBy stoppedBy) {
            this(algorithm, seed, iterations, elapsedMs, stoppedBy, 0, 0);
        }
    }

    /** This plan with the reader's warnings put before its own. */
    public Plan withInputWarnings(List<Warning> inputWarnings) {
        List<Warning> all =
                Stream.concat(inputWarnings.stream(), warnings.stream()).toList();
        return new Plan(
                id,
                now,
                status,
                summary,
                assignments,
                cost,
                lowerBound,
                gap,
                baseline,
                windows,
                queue,
                companies,
                emissions,
                reconfirm,
                search,
                all);
    }
}
