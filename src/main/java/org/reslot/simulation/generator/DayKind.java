package org.reslot.simulation.generator;

import java.time.LocalTime;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.reslot.domain.Fairness;
import org.reslot.domain.Gate;
import org.reslot.domain.Rules;
import org.reslot.domain.Window;

/** The kinds of day that can be generated. */
public enum DayKind {
    /** The paper's sizes and quotas, which leave about half of the slots free. */
    PAPER,
    /** The paper's hours with nearly full windows and a slow, irregular gate. */
    TIGHT,
    /** Round the clock, with move limits, grace, turnaround, deadlines, priorities and overtime. */
    TERMINAL,
    /** A terminal day on which the quotas from 12:00 to 14:00 have been halved. */
    OUTAGE,
    /** A terminal day whose gate takes no truck from 10:00 to 12:00, but for those that are under way. */
    CLOSURE,
    /** A terminal day with limits by yard block, one of which is closed from 10:00 to 13:00. */
    BLOCKS,
    /** A terminal day on which most trucks are late, and by long. */
    STORM,
    /** A terminal day on which each window starts halfway through the one before. */
    STAGGER;

    private static final Punctuality IN_A_STORM = new Punctuality(0.6, 0.1, 90, Punctuality.DEFAULT.noShowRate());

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** How its drivers keep their appointments, unless told otherwise. */
    public Punctuality punctuality() {
        return this == STORM ? IN_A_STORM : Punctuality.DEFAULT;
    }

    boolean isTerminal() {
        return this != PAPER && this != TIGHT;
    }

    /** When the day's capacity cut becomes known; null if it has none. */
    @Nullable
    LocalTime cutKnownAt() {
        return switch (this) {
            case OUTAGE -> LocalTime.of(10, 20);
            case CLOSURE -> LocalTime.of(9, 40);
            case BLOCKS -> LocalTime.of(8, 15);
            default -> null;
        };
    }

    /** The window as the day's cut leaves it. */
    Window afterCut(Window window, Timetable.Period period) {
        return switch (this) {
            case OUTAGE -> period.overlapsHours(12, 14) ? window.withQuota(window.quota() / 2) : window;
            case CLOSURE -> period.overlapsHours(10, 12) ? window.withQuota(0) : window;
            case BLOCKS -> period.overlapsHours(10, 13) ? Cargo.closeBlock(window) : window;
            default -> window;
        };
    }

    Rules rules() {
        if (!isTerminal()) {
            return Rules.DEFAULT.withTurnaroundMinutes(this == TIGHT ? 120 : 0);
        }
        return Rules.DEFAULT
                .withEarlyGraceMinutes(30)
                .withLateGraceMinutes(30)
                .withTurnaroundMinutes(90)
                .withEnforceQuotas(cutKnownAt() != null)
                .withCutNoticeMinutes(this == CLOSURE ? Double.valueOf(30) : null)
                .withBookingCloseMinutes(this == STORM ? 15 : 0);
    }

    Fairness fairness() {
        Fairness usual = Fairness.DEFAULT;
        return this == TIGHT
                ? new Fairness(usual.a(), usual.maxA(), usual.u(), usual.c(), usual.h(), 2 * usual.changeCost())
                : usual;
    }

    /** The gate, without its lanes and its queue of the moment. */
    Gate gate() {
        return switch (this) {
            case PAPER -> Gate.DEFAULT.withTrucksPerLaneHour(20);
            case TIGHT ->
                Gate.DEFAULT.withTrucksPerLaneHour(15).withServiceCv(1).withMaxQueuePerLane(3.0);
            default -> Gate.DEFAULT.withTrucksPerLaneHour(25).withMaxQueuePerLane(6.0);
        };
    }
}
