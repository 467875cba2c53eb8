package org.reslot.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reslot.model.SmallDay.ENFORCED;
import static org.reslot.model.SmallDay.PLANNER;
import static org.reslot.model.SmallDay.arriving;
import static org.reslot.model.SmallDay.at;
import static org.reslot.model.SmallDay.booked;
import static org.reslot.model.SmallDay.compile;
import static org.reslot.model.SmallDay.day;
import static org.reslot.model.SmallDay.quotas;
import static org.reslot.model.SmallDay.turnaround;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.reslot.domain.Appointment;
import org.reslot.domain.Assignment;
import org.reslot.domain.BrokenRule.Rule;
import org.reslot.domain.Plan;
import org.reslot.domain.Reason;
import org.reslot.domain.Rules;
import org.reslot.domain.Snapshot;
import org.reslot.domain.Window;

/** A truck is in one place at a time, and a window must be one that it can still be told of and reach. */
class TruckWhereaboutsTest {

    private static List<String> windows(Snapshot day) {
        return PLANNER.plan(day).assignments().stream().map(Assignment::window).toList();
    }

    @Test
    void aVisitThatIsBehindIsNoDeviationAndPaysNoBuffer() {
        Snapshot day = day(
                        quotas(1, 1, 1, 0, 1),
                        arriving("A", "W8", "10:00").withTruck("T"),
                        booked("B", "W9").withTruck("T"))
                .withRules(turnaround(60));
        Plan plan = PLANNER.plan(day);

        assertThat(compile(day).visits).extracting(visit -> visit.kind).containsExactly(Kind.LATE, Kind.BEHIND);
        assertThat(plan.assignments()).extracting(Assignment::window).containsExactly("W10", "W12");
        assertThat(plan.cost().buffer()).isZero();
        assertThat(plan.companies().get(0).deviations()).isEqualTo(1);
        assertThat(plan.companies().get(0).windowsMovedByTerminal()).isZero();
    }

    @Test
    void anArrivalIsNoLaterThanNowAndIsNotSharedWithTheTrip() {
        Appointment came = arriving("A", "W8", "11:00").withTruck("T").withStatus(Appointment.Status.ARRIVED);
        Problem problem = compile(
                day(quotas(2, 2), came, booked("B", "W8").withTruck("T")).withNow(at("08:30")));

        assertThat(problem.visits[0].arrival).isEqualTo(Timeline.seconds(at("08:30")));
        assertThat(problem.visits[1].arrival).isNaN();
    }

    @Test
    void bookingClosesBeforeAWindowEnds() {
        Snapshot day = day(quotas(1, 1, 1), arriving("A", "W8", "09:40")).withNow(at("09:30"));
        Snapshot closing = day.withRules(Rules.DEFAULT.withBookingCloseMinutes(30));
        Problem problem = compile(closing);

        assertThat(windows(day)).containsExactly("W9");
        assertThat(windows(closing)).containsExactly("W10");
        assertThat(problem.rights.barredBy(problem.visits[0], 1)).isEqualTo(Rule.BOOKING_CLOSED);
    }

    @Test
    void noCutMovesATruckThatIsUnderWay() {
        Snapshot day = day(quotas(0, 0, 2), booked("A", "W8"), booked("B", "W9"))
                .withRules(ENFORCED.withCutNoticeMinutes(120.0));

        assertThat(windows(day)).containsExactly("W8", "W10");
        assertThat(PLANNER.plan(day).companies().get(0).windowsMovedByTerminal())
                .isEqualTo(1);
    }

    @Test
    void aShortWindowInsideALongOneClosesFirst() {
        List<Window> windows = List.of(
                Window.of("short", at("08:30"), at("09:00"), 0),
                Window.of("long", at("08:00"), at("12:00"), 1),
                Window.of("first", at("08:00"), at("08:30"), 1));
        Snapshot day = day(windows, arriving("A", "first", "09:30"), booked("B", "short"))
                .withNow(at("09:10"))
                .withRules(ENFORCED);

        assertThat(windows(day)).containsExactly("long", "short");
    }

    @Test
    void aWaitingBookingTakesAFreePlaceButNeverALaterVisitsWindow() {
        Appointment waiting = booked("A", "W8")
                .withTruck("T")
                .withLostWindow(Reason.TERMINAL_CUT_NO_ROOM)
                .withPriority(9);
        Appointment later = booked("B", "W9").withTruck("T");

        assertThat(PLANNER.plan(day(quotas(1, 2, 2), waiting, later).withRules(turnaround(60)))
                        .assignments()
                        .get(0))
                .extracting(Assignment::outcome, Assignment::window, Assignment::reason)
                .containsExactly(Assignment.Outcome.MOVED, "W8", Reason.TERMINAL_ROOM_FREED);
        assertThat(PLANNER.plan(day(quotas(0, 2, 2), waiting, later).withRules(turnaround(60)))
                        .assignments()
                        .get(0))
                .extracting(Assignment::window, Assignment::reason, Assignment::message)
                .containsExactly(null, Reason.TERMINAL_CUT_NO_ROOM, null);
    }
}
