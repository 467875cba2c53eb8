package org.reslot.planning.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;
import static org.reslot.planning.review.Days.at;
import static org.reslot.planning.review.Days.day;
import static org.reslot.planning.review.Days.late;
import static org.reslot.planning.review.Days.window;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.reslot.domain.Appointment;
import org.reslot.domain.BrokenRule;
import org.reslot.domain.BrokenRule.Rule;
import org.reslot.domain.Choice;
import org.reslot.domain.Evaluation;
import org.reslot.domain.Fault;
import org.reslot.domain.InputException;
import org.reslot.domain.Plan;
import org.reslot.domain.Rules;
import org.reslot.domain.Snapshot;
import org.reslot.domain.SolverOptions;
import org.reslot.planning.Planner;
import org.reslot.testing.RandomDays;

class EvaluatorTest {

    private final Evaluator evaluator = new Evaluator(Days.CLOCK);

    /** Appointment A is given the window, and that breaks one rule. */
    record Breach(Snapshot snapshot, @Nullable String window, Rule rule, String message) {
        @Override
        public String toString() {
            return message;
        }
    }

    @Test
    void pricesAMoveAndTheWaitForIt() {
        Evaluation evaluation = evaluator.evaluate(day(2, late("A", "W8", 9, 30)), List.of(new Choice("A", "W10")));

        double threshold = 10 * Math.pow(10, 0.001) + 40 / 1.35;
        assertThat(evaluation.valid()).isTrue();
        assertThat(evaluation.cost().change()).isCloseTo(2 * threshold, within(1e-9));
        assertThat(evaluation.cost().total()).isCloseTo(2 * threshold + 15, within(1e-9));
    }

    @Test
    void givesASolvedPlanItsOwnFigures() {
        Planner planner = new Planner(Days.CLOCK, () -> 0, 1);
        for (long seed = 0; seed < 20; seed++) {
            Snapshot snapshot = RandomDays.of(seed, 6, 18).withSolver(SolverOptions.DEFAULT.withMaxIterations(5));
            Plan plan = planner.plan(snapshot);

            assertThat(evaluator.evaluate(snapshot, Days.choicesOf(plan)))
                    .isEqualTo(new Evaluation(
                            plan.id(),
                            plan.now(),
                            true,
                            plan.cost(),
                            List.of(),
                            plan.summary(),
                            plan.windows(),
                            plan.queue(),
                            plan.companies(),
                            plan.emissions(),
                            plan.reconfirm(),
                            plan.warnings()));
        }
    }

    @Test
    void leavesUnlistedAppointmentsAsBooked() {
        Evaluation evaluation =
                evaluator.evaluate(day(2, late("A", "W8", 9, 30), Appointment.of("B", "W9")), List.of());

        assertThat(evaluation.cost().total()).isZero();
        assertThat(evaluation.brokenRules())
                .containsExactly(new BrokenRule(
                        Rule.BEFORE_ARRIVAL, "A", "W8", "A is expected at 09:30, too late for 08:00-09:00."));
    }

    @Test
    void takesNowFromTheClockWhenTheSnapshotHasNone() {
        assertThat(evaluator.evaluate(day(1).withNow(null), List.of()).now()).isEqualTo(at(7, 0));
    }

    @Test
    void acceptsAReleasedAppointmentWithoutAWindow() {
        Snapshot snapshot = day(1, Appointment.of("A", "W8").withStatus(Appointment.Status.NO_SHOW));

        assertThat(evaluator.evaluate(snapshot, List.of(new Choice("A", null))).valid())
                .isTrue();
    }

    @ParameterizedTest
    @MethodSource("breaches")
    void namesAndExplainsEachBrokenRule(Breach breach) {
        Evaluation evaluation = evaluator.evaluate(breach.snapshot(), List.of(new Choice("A", breach.window())));

        assertThat(evaluation.valid()).isFalse();
        assertThat(evaluation.brokenRules()).singleElement().satisfies(broken -> {
            assertThat(broken.rule()).isEqualTo(breach.rule());
            assertThat(broken.message()).isEqualTo(breach.message());
        });
    }

    static Stream<Breach> breaches() {
        Appointment late = late("A", "W8", 9, 30);
        Appointment other = Appointment.of("B", "W10");
        Map<String, Integer> reefer = Map.of("reefer", 1);
        return Stream.of(
                new Breach(
                        day(1, late.withStatus(Appointment.Status.CANCELLED)),
                        "W9",
                        Rule.RELEASED,
                        "A is cancelled, so it cannot be given a window."),
                new Breach(
                        day(1, late.withLocked(true)), null, Rule.FROZEN, "A is locked, so it stays in 08:00-09:00."),
                new Breach(
                        day(1, late).withNow(at(10, 0)),
                        "W9",
                        Rule.WINDOW_CLOSED,
                        "A cannot take 09:00-10:00, which has ended."),
                new Breach(
                        day(1, Appointment.of("A", "W9")),
                        "W8",
                        Rule.BEFORE_ARRIVAL,
                        "A is booked for 09:00-10:00 and is not early, so it cannot come forward to 08:00-09:00."),
                new Breach(
                        day(1, late.withDeadline(at(10, 0))),
                        "W10",
                        Rule.DEADLINE,
                        "A needs a window that starts before 10:00, and 10:00-11:00 does not."),
                new Breach(
                        day(2, late.withTruck("T"), other.withTruck("T")).withRules(new Rules(0, 0, 80, 30, false)),
                        "W9",
                        Rule.TOUR_ORDER,
                        "B in 10:00-11:00 would not be 80 minutes after the truck's earlier visit A in 09:00-10:00."),
                new Breach(
                        day(1, Appointment.of("A", "W8")),
                        null,
                        Rule.RIGHT_TO_WINDOW,
                        "A can make its window 08:00-09:00, so it may not be left unplaced."),
                new Breach(
                        day(1, late, other),
                        "W10",
                        Rule.QUOTA,
                        "Window 10:00-11:00 would have 2 trucks against a quota of 1."),
                new Breach(
                        day(2, late.withUses(reefer), other.withUses(reefer))
                                .withWindows(List.of(window(8, 2), window(10, 2).withLimits(reefer))),
                        "W10",
                        Rule.LIMIT,
                        "Window 10:00-11:00 would have 2 of reefer against a limit of 1."));
    }

    @Test
    void refusesANewcomerInAnOverbookedWindow() {
        Snapshot snapshot = day(1, late("A", "W8", 9, 30), Appointment.of("B", "W10"), Appointment.of("C", "W10"));

        assertThat(evaluator.evaluate(snapshot, List.of(new Choice("A", "W10"))).brokenRules())
                .extracting(BrokenRule::message)
                .containsExactly(
                        "Window 10:00-11:00 is overbooked and takes no newcomer such as A.",
                        "Window 10:00-11:00 would have 3 trucks against a quota of 1 (2 with the bookings that may stay).");
    }

    @Test
    void refusesUnknownAndRepeatedNamesAllAtOnce() {
        List<Choice> choices = List.of(new Choice("A", "W9"), new Choice("Z", "W99"), new Choice("A", null));

        assertThatExceptionOfType(InputException.class)
                .isThrownBy(() -> evaluator.evaluate(day(1, Appointment.of("A", "W8")), choices))
                .satisfies(refusal -> assertThat(refusal.faults())
                        .containsExactly(
                                new Fault("/assignments/1/appointment", "the snapshot has no appointment \"Z\""),
                                new Fault("/assignments/1/window", "the snapshot has no window \"W99\""),
                                new Fault(
                                        "/assignments/2/appointment",
                                        "appointment \"A\" is already listed at /assignments/0")));
    }
}
