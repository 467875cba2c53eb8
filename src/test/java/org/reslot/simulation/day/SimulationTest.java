package org.reslot.simulation.day;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.reslot.model.SmallDay.at;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.reslot.domain.InputException;
import org.reslot.domain.Lookahead;
import org.reslot.domain.Snapshot;
import org.reslot.model.SmallDay;
import org.reslot.simulation.generator.DayKind;
import org.reslot.simulation.generator.DayRecipe;
import org.reslot.simulation.generator.Draws;

class SimulationTest {

    private static final Scenario BRIEF = Scenario.DEFAULT.withMaxIterations(5);
    private static final Policy AHEAD = Policy.DCQGA.withLookahead(
            LookaheadAdvice.recommend(DayRecipe.of(DayKind.PAPER, 9).bookings(0), BRIEF));

    @Test
    void aPolicyMeetsTheSameDaysWhateverItIsComparedWith() {
        assertThat(tightDays(List.of(Policy.FCFS), 4).values(Policy.FCFS, Metric.COST))
                .isEqualTo(tightDays(Policy.USUAL, 4).values(Policy.FCFS, Metric.COST))
                .doesNotHaveDuplicates();
    }

    @Test
    void policiesAgreeWhenNobodyAnswers() {
        Comparison days = Simulation.compare(
                DayRecipe.of(DayKind.TIGHT, 120)::bookings, BRIEF.withReconfirmation(30, 0.1, 0), Policy.USUAL, 3, 1);

        assertThat(days.estimate(Policy.GATE_ONLY, Metric.MOVES).mean()).isPositive();
        assertThat(days.difference(Policy.DCQGA, Policy.GATE_ONLY, Metric.COST)).isEqualTo(new Estimate(0, 0));
    }

    @ParameterizedTest
    @EnumSource(DayKind.class)
    void everyTruckThatComesIsServedWithinTheQuotasOrTurnedAway(DayKind kind) {
        PlayedTerminal terminal = new PlayedTerminal(DayRecipe.of(kind, 300).snapshot(2));
        RandomDay chance = DayDraw.of(terminal, BRIEF, Draws.of(2));
        for (Policy policy :
                List.of(Policy.STRICT, Policy.GATE_ONLY, Policy.FCFS, Policy.DCQGA, AHEAD, Policy.CLAIRVOYANT)) {
            List<PlayedVisit> visits =
                    PlayedDay.play(terminal, BRIEF, chance, policy).visits();
            SlotCount taken = new SlotCount(terminal);

            assertThat(visits).hasSizeGreaterThan(150).allMatch(PlayedVisit::hasArrived);
            for (PlayedVisit visit :
                    visits.stream().filter(served -> !served.turnedAway).toList()) {
                assertThat(visit.entered)
                        .isGreaterThanOrEqualTo(visit.arrived)
                        .isBetween(terminal.admitsFrom(visit.held), terminal.admitsUntil(visit.held));
                assertThat(terminal.problem().capacities.isSafeFromCuts(visit.modelled)
                                || taken.hasRoom(visit.held, visit.modelled))
                        .isTrue();
                if (!terminal.problem().capacities.isSafeFromCuts(visit.modelled)) {
                    taken.add(visit.held, visit.modelled);
                }
                if (visit.next != null) {
                    assertThat(visit.next.arrived).isGreaterThanOrEqualTo(visit.left);
                }
            }
        }
    }

    @ParameterizedTest
    @EnumSource(DayKind.class)
    void settledPlansMoveNobodyWithoutNewsAndNobodyBack(DayKind kind) {
        Comparison days = audit(kind, WriteBack.SETTLE);

        for (Policy policy : List.of(Policy.FCFS, Policy.DCQGA)) {
            assertThat(days.estimate(policy, Metric.MOVES).mean())
                    .as("plans do move drivers")
                    .isGreaterThan(days.estimate(policy, Metric.GATE_MOVES).mean());
            assertThat(days.values(policy, Metric.REPEAT_CHANGES)).containsOnly(0);
            assertThat(days.values(policy, Metric.NO_NEWS_CHANGES)).containsOnly(0);
            assertThat(days.values(policy, Metric.PLAN_REVERSALS)).containsOnly(0);
        }
    }

    @Test
    void plansThatAreNotWrittenBackDoMoveDriversBack() {
        assertThat(Arrays.stream(audit(DayKind.TIGHT, WriteBack.NONE).values(Policy.DCQGA, Metric.PLAN_REVERSALS))
                        .sum())
                .isPositive();
    }

    @Test
    void lookaheadSavesMovesOnQuietDaysAndTrucksOnTightOnes() {
        List<Policy> both = List.of(Policy.DCQGA, AHEAD);
        Comparison quiet = Simulation.compare(DayRecipe.of(DayKind.PAPER, 200)::bookings, BRIEF, both, 8, 7);
        Comparison tight = Simulation.compare(DayRecipe.of(DayKind.TIGHT, 300)::bookings, BRIEF, both, 16, 7);

        assertThat(quiet.difference(AHEAD, Policy.DCQGA, Metric.MOVE_COST).high())
                .isNegative();
        assertThat(tight.difference(AHEAD, Policy.DCQGA, Metric.TURNED_AWAY).high())
                .isNegative();
    }

    @Test
    void adviceLeavesOutWhatCannotHelp() {
        Snapshot day = SmallDay.fullDay(1);

        assertThat(LookaheadAdvice.recommend(day, BRIEF)).isEqualTo(new Lookahead(0.1, 0.5, 3, 2.5, 25.0));
        assertThat(LookaheadAdvice.recommend(day, BRIEF.withReconfirmation(30, 0, 0.4)))
                .isEqualTo(Lookahead.OFF);
    }

    @Test
    void aReplayedDayHasItsOwnWindowsAndArrivals() {
        KnownDay oneLate = new KnownDay(
                SmallDay.fullDay(1, 1, 1).withNow(null), Map.of("W8-P1", at("09:10"), "W10-P1", at("10:00")));
        KnownDay afterClosing =
                new KnownDay(SmallDay.fullDay(2).withNow(null), Map.of("W8-P1", at("03:00"), "W8-P2", at("23:00")));
        KnownDay nobody = new KnownDay(SmallDay.fullDay(1).withNow(null), Map.of());

        Comparison days = Simulation.replay(
                List.of(oneLate, afterClosing, nobody), BRIEF, List.of(Policy.GATE_ONLY, Policy.CLAIRVOYANT), 1);

        assertThat(days.values(Policy.GATE_ONLY, Metric.TURNED_AWAY)).containsExactly(1, 1, 0);
        assertThat(days.values(Policy.CLAIRVOYANT, Metric.TURNED_AWAY)).containsExactly(0, 1, 0);
        assertThat(days.values(Policy.GATE_ONLY, Metric.BUFFER_WAIT)).containsExactly(0, 300, 0);
    }

    @Test
    void refusesADayThatIsOver() {
        Snapshot day = DayRecipe.of(DayKind.PAPER, 20).bookings(1);
        Snapshot over = day.withNow(day.windows().get(9).end());

        assertThatThrownBy(() -> Simulation.compare(seed -> over, BRIEF, Policy.USUAL, 2, 1))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("nothing to simulate");
    }

    @Test
    void intervalsAreStudents() {
        Estimate estimate = Estimate.of(1, 2, 3, 4, 5);

        assertThat(estimate.margin()).isCloseTo(2.776 * Math.sqrt(0.5), within(1e-3));
        assertThat(estimate.text(1)).isEqualTo("3.0 ± 2.0");
        assertThat(Estimate.number(-0.04, 1)).isEqualTo("0.0");
    }

    private static Comparison tightDays(List<Policy> policies, long seed) {
        return Simulation.compare(DayRecipe.of(DayKind.TIGHT, 120)::bookings, BRIEF, policies, 3, seed);
    }

    private static Comparison audit(DayKind kind, WriteBack writeBack) {
        return Simulation.compare(DayRecipe.of(kind, 250)::bookings, BRIEF.auditing(writeBack), Policy.USUAL, 3, 1);
    }
}
