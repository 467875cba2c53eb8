package org.reslot.simulation.generator;

import java.util.Locale;
import org.reslot.domain.Costs;
import org.reslot.domain.Fairness;
import org.reslot.domain.Gate;
import org.reslot.domain.Internal;
import org.reslot.domain.Rules;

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
    STAGGER,
    /** A small terminal's 14 hours, half empty. At 140 jobs it has quotas of 20 and two lanes. */
    QUIET,
    /** The same terminal 97% full, which takes 272 jobs. */
    FULL,
    /** The same 85% full, at 238 jobs, with half of its quotas and lanes from 11:00 to 14:00. */
    HALVED,
    /** The same 85% full, with 55% of its trucks late, by 90 minutes. */
    LATE;

    private static final Punctuality IN_A_STORM = new Punctuality(0.6, 0.1, 90, Punctuality.DEFAULT.noShowRate());

    private static final Punctuality AT_A_SMALL_TERMINAL = Punctuality.DEFAULT.withNoShowRate(0.06);
    private static final Costs SMALL_TERMINALS_PRICES =
            Costs.DEFAULT.withBufferPerHour(60).withUnplaced(500);

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** How its drivers keep their appointments, unless told otherwise. */
    public Punctuality punctuality() {
        return switch (this) {
            case STORM -> IN_A_STORM;
            case LATE -> AT_A_SMALL_TERMINAL.withMisses(0.6, 0.05 / 0.6, 90);
            default -> isSmall() ? AT_A_SMALL_TERMINAL : Punctuality.DEFAULT;
        };
    }

    /** The share of its drivers who answer when they are asked, unless told otherwise. */
    @Internal
    public double answerRate() {
        return isSmall() ? 0.8 : 0.9;
    }

    boolean isSmall() {
        return this == QUIET || this == FULL || this == HALVED || this == LATE;
    }

    /** Whether its visits carry boxes, and its windows have limits. */
    @Internal
    public boolean isTerminal() {
        return this != PAPER && this != TIGHT && !isSmall();
    }

    CapacityCut cut() {
        return switch (this) {
            case OUTAGE -> CapacityCut.OUTAGE;
            case CLOSURE -> CapacityCut.CLOSURE;
            case BLOCKS -> CapacityCut.BLOCK;
            case HALVED -> CapacityCut.HALVED;
            default -> CapacityCut.NONE;
        };
    }

    Costs costs() {
        return isSmall() ? SMALL_TERMINALS_PRICES : Costs.DEFAULT;
    }

    Rules rules() {
        if (isSmall()) {
            return Rules.DEFAULT.withTurnaroundMinutes(60);
        }
        if (!isTerminal()) {
            return Rules.DEFAULT.withTurnaroundMinutes(this == TIGHT ? 120 : 0);
        }
        return Rules.DEFAULT
                .withEarlyGraceMinutes(30)
                .withLateGraceMinutes(30)
                .withTurnaroundMinutes(90)
                .withBookingCloseMinutes(this == STORM ? 15 : 0);
    }

    Fairness fairness() {
        Fairness usual = Fairness.DEFAULT;
        if (isSmall()) {
            return new Fairness(5, 6, usual.u(), 0, usual.h(), 10);
        }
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
            case QUIET, FULL, HALVED, LATE ->
                Gate.DEFAULT.withTrucksPerLaneHour(11).withMaxQueuePerLane(5.0);
            default -> Gate.DEFAULT.withTrucksPerLaneHour(25).withMaxQueuePerLane(6.0);
        };
    }
}
