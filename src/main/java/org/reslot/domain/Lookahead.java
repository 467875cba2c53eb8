package org.reslot.domain;

import org.jspecify.annotations.Nullable;

/**
 * How a plan allows for the news that is still to come.
 *
 * @param etaError the standard deviation of an exact ETA, as a share of the time that was still to go
 * @param keepWithin a truck that is late by less than this many standard deviations keeps its window
 * @param keepWithinIfRoom the same, where the window that it would need has room to spare
 * @param missedWindowMoves missing a new window costs as much as moving this many windows
 * @param standbyCost what it costs to have a late truck wait for a slot that may come free; null for no standby
 */
public record Lookahead(
        double etaError,
        double keepWithin,
        double keepWithinIfRoom,
        double missedWindowMoves,
        @Nullable Double standbyCost) {

    public static final Lookahead OFF = new Lookahead(0, 0, 0, 0, null);

    public Lookahead withEtaError(double value) {
        return new Lookahead(value, keepWithin, keepWithinIfRoom, missedWindowMoves, standbyCost);
    }

    public Lookahead withKeepWithin(double anyDay, double ifRoom) {
        return new Lookahead(etaError, anyDay, ifRoom, missedWindowMoves, standbyCost);
    }

    public Lookahead withMissedWindowMoves(double value) {
        return new Lookahead(etaError, keepWithin, keepWithinIfRoom, value, standbyCost);
    }

    public Lookahead withStandbyCost(@Nullable Double value) {
        return new Lookahead(etaError, keepWithin, keepWithinIfRoom, missedWindowMoves, value);
    }
}
