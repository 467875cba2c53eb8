package org.reslot.simulation.day;

import org.reslot.domain.Internal;
import org.reslot.domain.Lookahead;
import org.reslot.domain.Snapshot;

/** Recommends {@code rules.lookahead}. Each setting adapts to the day's load by itself, so one choice fits all days. */
@Internal
public final class LookaheadAdvice {

    private static final double KEEP_WITHIN = 0.5;
    private static final double KEEP_WITHIN_IF_ROOM = 3;

    /** A truck is then sent on to the next window if it would miss this one more than about four times in ten. */
    private static final double MISSED_WINDOW_MOVES = 2.5;

    /** Standby is priced as this much waiting, and one move. */
    private static final double STANDBY_HOURS = 0.5;

    private LookaheadAdvice() {}

    /** The settings for a terminal with this day's prices and these drivers. It simulates nothing. */
    public static Lookahead recommend(Snapshot day, Scenario scenario) {
        Lookahead advice = scenario.etaNoise() == 0
                ? Lookahead.OFF
                : Lookahead.OFF
                        .withEtaError(scenario.etaNoise())
                        .withKeepWithin(KEEP_WITHIN, KEEP_WITHIN_IF_ROOM)
                        .withMissedWindowMoves(MISSED_WINDOW_MOVES);
        // Where most drivers never answer, a window would look unconfirmed until it starts.
        boolean slotsComeFree = scenario.answerRate() > 0.5;
        return slotsComeFree
                ? advice.withStandbyCost(
                        day.fairness().a() + STANDBY_HOURS * day.costs().bufferPerHour())
                : advice;
    }
}
