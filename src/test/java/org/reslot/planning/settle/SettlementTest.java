package org.reslot.planning.settle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Clock;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.reslot.domain.Appointment;
import org.reslot.domain.Appointment.Status;
import org.reslot.domain.Assignment;
import org.reslot.domain.Assignment.Outcome;
import org.reslot.domain.Choice;
import org.reslot.domain.Company;
import org.reslot.domain.Costs;
import org.reslot.domain.Eta;
import org.reslot.domain.InputException;
import org.reslot.domain.Plan;
import org.reslot.domain.Reason;
import org.reslot.domain.Rules;
import org.reslot.domain.Snapshot;
import org.reslot.domain.SolverOptions;
import org.reslot.domain.Window;
import org.reslot.format.JsonOutput;
import org.reslot.format.Requests;
import org.reslot.planning.Planner;
import org.reslot.testing.RandomDays;

class SettlementTest {
    private static final OffsetDateTime EIGHT = OffsetDateTime.parse("2026-03-02T08:00:00+01:00");
    private static final Planner PLANNER = new Planner(Clock.systemUTC(), () -> 0, 1);
    private static final int RANDOM_DAYS = 300;

    @Test
    void aSettledDayMovesNobodyAndSaysNothingAgainHoweverLateItIsPlanned() {
        int waiting = 0;
        int moved = 0;
        for (int seed = 0; seed < RANDOM_DAYS; seed++) {
            Snapshot day = quick(RandomDays.of(seed, 6, 14));
            Plan first = PLANNER.plan(day);
            Snapshot settled = throughJson(Settlement.next(day, first));
            waiting += first.summary().unplaced();
            moved += first.summary().moved();

            for (int minutes : new int[] {0, 45, 200}) {
                Plan again = PLANNER.plan(settled.withNow(first.now().plusMinutes(minutes)));
                for (int i = 0; i < again.assignments().size(); i++) {
                    Assignment assignment = again.assignments().get(i);
                    boolean waits = settled.appointments().get(i).lostWindow() != null;
                    if (!waits || assignment.window() == null) {
                        assertThat(assignment.outcome())
                                .as("seed %d", seed)
                                .isEqualTo(waits ? Outcome.UNPLACED : Outcome.KEPT);
                        boolean standbyEnds = settled.appointments().get(i).lostWindow() == Reason.HAULIER_STANDBY
                                && assignment.reason() != Reason.HAULIER_STANDBY;
                        assertThat(assignment.message() != null)
                                .as("seed %d", seed)
                                .isEqualTo(standbyEnds);
                    }
                }
            }
        }
        assertThat(waiting).isGreaterThan(RANDOM_DAYS / 2);
        assertThat(moved).isGreaterThan(RANDOM_DAYS / 2);
    }

    /** Elsewhere room can come free by settling itself: an overbooked window takes newcomers once it is cut down. */
    @Test
    void whoeverFoundNoRoomStillFindsNone() {
        int waiting = 0;
        for (int seed = 0; seed < 2 * RANDOM_DAYS; seed++) {
            Snapshot day = quick(RandomDays.fresh(seed, 6, 10)).withCosts(Costs.DEFAULT);
            Plan first = PLANNER.plan(day);
            if (first.warnings().stream().noneMatch(warning -> warning.code().equals("OVERBOOKED"))) {
                waiting += first.summary().unplaced();
                assertThat(PLANNER.plan(Settlement.next(day, first)).summary().moved())
                        .as("seed %d", seed)
                        .isZero();
            }
        }
        assertThat(waiting).isGreaterThan(50);
    }

    @Test
    void aPlansWindowsAloneSettleAsThePlanDoes() {
        for (int seed = 0; seed < 60; seed++) {
            Snapshot day = quick(RandomDays.of(seed, 6, 14));
            Plan plan = PLANNER.plan(day);
            List<Choice> choices = plan.assignments().stream()
                    .map(one -> new Choice(one.appointment(), one.window()))
                    .toList();

            assertThat(Settlement.next(day, choices)).as("seed %d", seed).isEqualTo(Settlement.next(day, plan));
        }
    }

    @Test
    void aLateTruckKeepsItsNewWindowWhenAnEarlierOneComesFree() {
        Snapshot settled = settle(day(3, late("A", "W0", 70), Appointment.of("B", "W1")));
        assertThat(settled.appointments().get(0).window()).isEqualTo("W2");

        Plan plan = PLANNER.plan(change(settled, 1, b -> b.withStatus(Status.CANCELLED)));

        assertThat(plan.assignments().get(0).window()).isEqualTo("W2");
    }

    @Test
    void aTruckThatWasCutOutWaitsAndIsNotCancelled() {
        Snapshot day = day(
                1,
                Appointment.of("A", "W0").withPriority(2),
                Appointment.of("B", "W0").withCompany("C"));
        Snapshot settled = settle(day.withRules(Rules.DEFAULT.withEnforceQuotas(true)));

        Appointment cut = settled.appointments().get(1);
        assertThat(cut.status()).isEqualTo(Status.BOOKED);
        assertThat(cut.lostWindow()).isEqualTo(Reason.TERMINAL_CUT_NO_ROOM);
        assertThat(settled.companies()).isEmpty();

        Snapshot freed = change(settled, 0, a -> a.withStatus(Status.CANCELLED));
        assertThat(PLANNER.plan(freed).assignments().get(1).reason()).isEqualTo(Reason.TERMINAL_ROOM_FREED);
        assertThat(settle(freed).appointments())
                .containsExactly(Appointment.of("B", "W0").withCompany("C"));
    }

    @Test
    void aWaitingTruckGetsNoWindowThatItCannotMake() {
        Snapshot settled = settle(day(3, late("A", "W0", 130), Appointment.of("B", "W1"), Appointment.of("C", "W2")));

        Plan plan = PLANNER.plan(change(settled, 1, b -> b.withStatus(Status.CANCELLED)));

        assertThat(plan.assignments().get(0).window()).isNull();
    }

    @Test
    void eachDeviationGoesOnTheRecordOnce() {
        Snapshot day = day(4, late("A", "W0", 70).withCompany("C")).withCompanies(List.of(new Company("C", 3)));

        Snapshot twice = settle(settle(day));
        Snapshot lateAgain = settle(change(twice, 0, a -> a.withEta(Eta.at(EIGHT.plusMinutes(190)))));

        assertThat(twice.companies()).containsExactly(new Company("C", 4));
        assertThat(lateAgain.companies()).containsExactly(new Company("C", 5));
        assertThat(lateAgain.appointments().get(0).window()).isEqualTo("W3");
    }

    @Test
    void takesAPunctualTruckPutBackByHandButNoBrokenRule() {
        Snapshot day = day(3, Appointment.of("A", "W0"), Appointment.of("B", "W1"));

        assertThat(Settlement.next(day, List.of(new Choice("A", "W2")))
                        .appointments()
                        .get(0)
                        .window())
                .isEqualTo("W2");
        assertThat(Settlement.next(day, List.of(new Choice("A", null)))
                        .appointments()
                        .get(0)
                        .lostWindow())
                .isEqualTo(Reason.TERMINAL_HAND_PICK);
        assertThatThrownBy(() -> Settlement.next(day, List.of(new Choice("A", "W1"))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("QUOTA");
    }

    private static Snapshot quick(Snapshot day) {
        return day.withSolver(SolverOptions.DEFAULT.withMaxIterations(30));
    }

    private static Snapshot throughJson(Snapshot snapshot) {
        return Requests.snapshot(JsonOutput.snapshot(snapshot), null).value();
    }

    private static Snapshot settle(Snapshot day) {
        return throughJson(Settlement.next(day, PLANNER.plan(day)));
    }

    private static Snapshot change(Snapshot day, int place, UnaryOperator<Appointment> change) {
        List<Appointment> appointments = new ArrayList<>(day.appointments());
        appointments.set(place, change.apply(appointments.get(place)));
        return day.withAppointments(appointments);
    }

    private static Appointment late(String id, String window, int minutesAfterEight) {
        return Appointment.of(id, window).withEta(Eta.at(EIGHT.plusMinutes(minutesAfterEight)));
    }

    /** Windows of an hour from 08:00, for one truck each. */
    private static Snapshot day(int windows, Appointment... appointments) {
        return Snapshot.of(
                EIGHT.minusMinutes(30),
                IntStream.range(0, windows)
                        .mapToObj(t -> Window.of("W" + t, EIGHT.plusHours(t), EIGHT.plusHours(t + 1), 1))
                        .toList(),
                List.of(appointments));
    }
}
