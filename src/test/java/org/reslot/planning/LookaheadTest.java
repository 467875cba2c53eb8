package org.reslot.planning;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.reslot.model.SmallDay.CLOCK;
import static org.reslot.model.SmallDay.PLANNER;
import static org.reslot.model.SmallDay.arriving;
import static org.reslot.model.SmallDay.at;
import static org.reslot.model.SmallDay.booked;
import static org.reslot.model.SmallDay.day;
import static org.reslot.model.SmallDay.edit;
import static org.reslot.model.SmallDay.quotas;
import static org.reslot.model.SmallDay.turnaround;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.reslot.domain.Appointment;
import org.reslot.domain.Appointment.Status;
import org.reslot.domain.Assignment;
import org.reslot.domain.Choice;
import org.reslot.domain.Costs;
import org.reslot.domain.Eta;
import org.reslot.domain.Evaluation;
import org.reslot.domain.InputException;
import org.reslot.domain.Lookahead;
import org.reslot.domain.Plan;
import org.reslot.domain.Reason;
import org.reslot.domain.Snapshot;
import org.reslot.format.JsonOutput;
import org.reslot.format.Requests;
import org.reslot.planning.review.Evaluator;
import org.reslot.planning.settle.Settlement;
import org.reslot.testing.RandomDays;

/** It is 07:00, so an ETA of 09:00 has a standard deviation of 12 minutes. */
class LookaheadTest {

    private static final Lookahead UNSURE = Lookahead.OFF.withEtaError(0.1);
    private static final Lookahead KEEPING = UNSURE.withKeepWithin(0.5, 3);
    private static final Lookahead STANDBY = Lookahead.OFF.withStandbyCost(25.0);

    @ParameterizedTest
    @CsvSource({"09:59, W10", "09:30, W9"})
    void aNewWindowLeavesAMargin(String eta, String window) {
        Snapshot day = day(quotas(1, 1, 1), arriving("A", "W8", eta));

        assertThat(first(day).window()).isEqualTo("W9");
        assertThat(first(with(UNSURE.withMissedWindowMoves(2.5), day)).window()).isEqualTo(window);
    }

    @Test
    void aSmallHauliersCapDoesNotTakeTheMarginAway() {
        Snapshot day = day(quotas(1, 1, 1, 1, 1), arriving("A", "W8", "11:59")).withCosts(Costs.DEFAULT);

        Plan plan = PLANNER.plan(with(UNSURE.withMissedWindowMoves(2.5), day));

        assertThat(plan.cost().fairnessExcess()).isPositive();
        assertThat(plan.assignments().get(0).window()).isEqualTo("W12");
    }

    @Test
    void aRiskyWindowIsBetterThanNoneAndItsRiskIsPriced() {
        Plan plan =
                PLANNER.plan(with(UNSURE.withMissedWindowMoves(2), day(quotas(1, 1), arriving("A", "W8", "09:59"))));

        // The normal distribution puts 47.8% of arrivals more than 1/17.9 of a standard deviation late.
        assertThat(plan.assignments().get(0).window()).isEqualTo("W9");
        assertThat(plan.cost().change()).isCloseTo(10 * (1 + 2 * 0.478), within(0.1));
    }

    @ParameterizedTest
    @CsvSource({
        "09:05, 1, HAULIER_MAY_BE_LATE",
        "09:20, 1, HAULIER_LATE",
        "09:20, 2, HAULIER_MAY_BE_LATE",
        "09:55, 2, HAULIER_LATE"
    })
    void aBorderlineTruckKeepsItsWindowLongerWhereTheNextHasRoom(String eta, int nextQuota, Reason reason) {
        Snapshot day = day(quotas(1, nextQuota, 1), arriving("A", "W8", eta), booked("B", "W9"));

        assertThat(first(with(KEEPING, day)).reason()).isEqualTo(reason);
    }

    @Test
    void aTruckInDoubtIsToldSoAndHoldsUpNobody() {
        Snapshot day = day(
                quotas(2, 5),
                arriving("A", "W8", "09:05").withTruck("T").withCompany("C"),
                booked("B", "W8").withTruck("T"));

        Plan plan = PLANNER.plan(with(KEEPING, day));

        assertThat(plan.summary().kept()).isEqualTo(2);
        assertThat(plan.assignments().get(0).message()).contains("You may not make 08:00-09:00, but it stays yours");
        assertThat(Settlement.next(with(KEEPING, day), plan).companies()).isEmpty();
    }

    @Test
    void aLaterVisitSharesTheDoubtOfTheOneThatHoldsItUp() {
        Snapshot day = day(
                        quotas(1, 5, 5),
                        arriving("A", "W8", "09:05").withTruck("T"),
                        booked("B", "W9").withTruck("T"))
                .withRules(turnaround(60));

        assertThat(PLANNER.plan(day).summary().moved()).isEqualTo(2);
        assertThat(PLANNER.plan(with(KEEPING, day)).assignments())
                .extracting(Assignment::reason)
                .containsOnly(Reason.HAULIER_MAY_BE_LATE);
    }

    @Test
    void noDoubtExcusesARangeAWindowThatIsOverAFullLimitOrAnOverbooking() {
        Snapshot day = with(KEEPING, day(quotas(1, 5, 5), arriving("A", "W8", "09:20")));
        Eta range = new Eta(at("09:01"), at("09:02"), at("09:03"));

        assertThat(first(day).reason()).isEqualTo(Reason.HAULIER_MAY_BE_LATE);
        assertThat(List.of(
                        changed(day, 0, a -> a.withEta(range)),
                        changed(day, 0, a -> a.withReportedAt(at("06:00"))).withNow(at("09:00")),
                        edit(
                                changed(day, 0, a -> a.withUses(Map.of("import", 1))),
                                "W9",
                                w -> w.withLimits(Map.of("import", 0))),
                        edit(day, "W8", w -> w.withQuota(0))))
                .allMatch(other -> first(other).reason() == Reason.HAULIER_LATE);
    }

    @Test
    void standbyCostsTheWindowHopedForAndItsPrice() {
        Plan plan = PLANNER.plan(nextWindowFull());
        Evaluation same = new Evaluator(CLOCK).evaluate(nextWindowFull(), List.of(new Choice("A", null)));

        assertThat(plan.assignments().get(0).reason()).isEqualTo(Reason.HAULIER_STANDBY);
        assertThat(plan.assignments().get(0).message()).contains("on standby for 09:00-10:00");
        assertThat(plan.cost().unplaced()).isEqualTo(10 + 25);
        assertThat(plan.status()).isEqualTo(Plan.Status.OPTIMAL);
        assertThat(same.cost()).isEqualTo(plan.cost());
    }

    @Test
    void nobodyWaitsWithRoomADeadlineNothingToHopeForOrNoTimeToHear() {
        Snapshot day = nextWindowFull();

        assertThat(first(edit(day, "W9", w -> w.withQuota(2))).window()).isEqualTo("W9");
        assertThat(List.of(
                        with(Lookahead.OFF, day),
                        with(STANDBY.withStandbyCost(500.0), day),
                        changed(day, 0, a -> a.withDeadline(at("13:00"))),
                        changed(day, 1, b -> b.withStatus(Status.CONFIRMED)),
                        day.withNow(at("09:10"))))
                .allMatch(other -> "W11".equals(first(other).window()));
    }

    @Test
    void aSettledStandbyWaitsInSilenceUntilTheOthersHaveAnswered() {
        Snapshot settled = Settlement.next(nextWindowFull(), PLANNER.plan(nextWindowFull()));

        assertThat(first(settled))
                .extracting(Assignment::window, Assignment::reason, Assignment::message)
                .containsExactly(null, Reason.HAULIER_STANDBY, null);
        assertThat(first(changed(settled, 1, b -> b.withStatus(Status.CANCELLED)))
                        .window())
                .isEqualTo("W9");
        assertThat(first(changed(settled, 1, b -> b.withStatus(Status.CONFIRMED)))
                        .window())
                .isEqualTo("W11");
    }

    @Test
    void theRandomDaysOfTheExhaustiveTestsMeetEachSetting() {
        List<Reason> reasons = new ArrayList<>();
        for (int seed = 0; seed < 4000; seed++) {
            Snapshot day = RandomDays.tiny(seed);
            if (!day.rules().lookahead().equals(Lookahead.OFF)) {
                PLANNER.plan(day.withSolver(day.solver().withMaxIterations(1)))
                        .assignments()
                        .forEach(assignment -> reasons.add(assignment.reason()));
            }
        }

        assertThat(reasons).filteredOn(Reason.HAULIER_STANDBY::equals).hasSizeGreaterThan(20);
        assertThat(reasons).filteredOn(Reason.HAULIER_MAY_BE_LATE::equals).hasSizeGreaterThan(20);
    }

    @Test
    void theSettingsAreWrittenOnlyIfGivenAndReadBack() {
        Lookahead all = new Lookahead(0.1, 0.5, 3, 2.5, 0.0);
        byte[] json = JsonOutput.snapshot(with(all, nextWindowFull()));

        assertThat(Requests.snapshot(json, null).value().rules().lookahead()).isEqualTo(all);
        assertThat(new String(JsonOutput.snapshot(with(Lookahead.OFF, nextWindowFull())), UTF_8))
                .doesNotContain("lookahead");
        byte[] withoutError =
                new String(json, UTF_8).replace("\"etaError\":0.1,", "").getBytes(UTF_8);
        assertThatThrownBy(() -> Requests.snapshot(withoutError, null))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("/rules/lookahead/etaError");
    }

    private static Snapshot nextWindowFull() {
        return with(STANDBY, day(quotas(1, 1, 0, 1), arriving("A", "W8", "09:10"), booked("B", "W9")));
    }

    private static Snapshot with(Lookahead lookahead, Snapshot day) {
        return day.withRules(day.rules().withLookahead(lookahead));
    }

    private static Snapshot changed(Snapshot day, int place, UnaryOperator<Appointment> change) {
        List<Appointment> appointments = new ArrayList<>(day.appointments());
        appointments.set(place, change.apply(appointments.get(place)));
        return day.withAppointments(appointments);
    }

    private static Assignment first(Snapshot day) {
        return PLANNER.plan(day).assignments().get(0);
    }
}
