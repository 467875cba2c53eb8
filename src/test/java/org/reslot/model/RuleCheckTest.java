package org.reslot.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reslot.domain.BrokenRule.Rule.BEFORE_ARRIVAL;
import static org.reslot.domain.BrokenRule.Rule.DEADLINE;
import static org.reslot.domain.BrokenRule.Rule.FROZEN;
import static org.reslot.domain.BrokenRule.Rule.LIMIT;
import static org.reslot.domain.BrokenRule.Rule.OVERBOOKED;
import static org.reslot.domain.BrokenRule.Rule.QUOTA;
import static org.reslot.domain.BrokenRule.Rule.RIGHT_TO_WINDOW;
import static org.reslot.domain.BrokenRule.Rule.TOUR_ORDER;
import static org.reslot.domain.BrokenRule.Rule.WINDOW_CLOSED;
import static org.reslot.model.SmallDay.ENFORCED;
import static org.reslot.model.SmallDay.arriving;
import static org.reslot.model.SmallDay.at;
import static org.reslot.model.SmallDay.booked;
import static org.reslot.model.SmallDay.compile;
import static org.reslot.model.SmallDay.day;
import static org.reslot.model.SmallDay.planOf;
import static org.reslot.model.SmallDay.punctual;
import static org.reslot.model.SmallDay.quotas;
import static org.reslot.model.SmallDay.turnaround;
import static org.reslot.model.SmallDay.window;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.reslot.domain.Appointment;
import org.reslot.domain.BrokenRule;
import org.reslot.domain.Rules;
import org.reslot.domain.Snapshot;
import org.reslot.domain.Window;

class RuleCheckTest {

    private static final List<Window> ROOMY = quotas(5, 5, 5, 5, 5);

    private static List<BrokenRule.Rule> broken(Snapshot day, String... windows) {
        Problem problem = compile(day);
        return RuleCheck.violations(problem, planOf(problem, windows)).stream()
                .map(RuleCheck.Violation::rule)
                .toList();
    }

    /** What the day's last appointment may take, while the others have the given windows. */
    private static List<String> choices(Snapshot day, String... others) {
        return Stream.concat(day.windows().stream().map(Window::id), Stream.of("-"))
                .filter(choice -> broken(
                                day,
                                Stream.concat(Stream.of(others), Stream.of(choice))
                                        .toArray(String[]::new))
                        .isEmpty())
                .toList();
    }

    private static Snapshot oneTruck(double minutes, Appointment... visits) {
        return day(ROOMY, Stream.of(visits).map(visit -> visit.withTruck("T")).toList())
                .withRules(turnaround(minutes));
    }

    @Test
    void aLateTruckMayTakeAnyWindowThatEndsAfterItsArrivalOrNone() {
        Snapshot day = day(ROOMY, arriving("A", "W8", "10:00"));

        assertThat(choices(day)).containsExactly("W10", "W11", "W12", "-");
        assertThat(broken(day, "W8")).containsExactly(BEFORE_ARRIVAL);
        assertThat(broken(day, "W9")).containsExactly(BEFORE_ARRIVAL);
    }

    @Test
    void anEarlyTruckMayComeForwardButNotGoBack() {
        Snapshot day = day(ROOMY, arriving("A", "W11", "09:59"));

        assertThat(choices(day)).containsExactly("W9", "W10", "W11");
        assertThat(broken(day, "W12")).containsExactly(RIGHT_TO_WINDOW);
        assertThat(broken(day, "-")).containsExactly(RIGHT_TO_WINDOW);
    }

    @Test
    void aPunctualTruckKeepsItsWindow() {
        assertThat(choices(day(ROOMY, booked("A", "W10")))).containsExactly("W10");
    }

    @Test
    void aTruckWithinItsGraceKeepsItsWindowEvenOnceThatHasClosed() {
        Snapshot day = day(ROOMY, arriving("A", "W8", "09:10"))
                .withRules(new Rules(0, 15, 0, 30, false))
                .withNow(at("09:05"));

        assertThat(choices(day)).containsExactly("W8");
    }

    @Test
    void aFrozenAppointmentKeepsItsWindow() {
        Snapshot day = day(ROOMY, arriving("A", "W9", "11:00").withLocked(true));

        assertThat(choices(day)).containsExactly("W9");
        assertThat(broken(day, "W11")).containsExactly(FROZEN);
        assertThat(broken(day, "-")).containsExactly(FROZEN);
    }

    @Test
    void aClosedWindowTakesNoOne() {
        Snapshot day = day(ROOMY, arriving("A", "W8", "09:30")).withNow(at("10:00"));

        assertThat(broken(day, "W9")).containsExactly(WINDOW_CLOSED);
        assertThat(broken(day, "W10")).isEmpty();
    }

    @Test
    void aNewWindowMustStartBeforeTheDeadline() {
        Appointment late = arriving("A", "W8", "09:30");

        assertThat(choices(day(ROOMY, late.withDeadline(at("11:00"))))).containsExactly("W9", "W10", "-");
        assertThat(choices(day(ROOMY, late.withDeadline(at("11:00:01"))))).containsExactly("W9", "W10", "W11", "-");
        assertThat(broken(day(ROOMY, late.withDeadline(at("11:00"))), "W11")).containsExactly(DEADLINE);
    }

    @Test
    void aDeadlineNeverTakesAwayTheBookedWindow() {
        assertThat(choices(day(ROOMY, booked("A", "W10").withDeadline(at("09:00")))))
                .containsExactly("W10");
    }

    @Test
    void visitsOfOneTruckMayShareAWindowWithoutATurnaround() {
        Snapshot day = oneTruck(0, arriving("A", "W8", "10:30"), booked("B", "W10"));

        assertThat(choices(day, "W10")).containsExactly("W10");
        assertThat(choices(day, "W11")).containsExactly("W11", "W12", "-");
        assertThat(broken(day, "W11", "W10")).containsExactly(TOUR_ORDER);
    }

    @Test
    void theTurnaroundSeparatesTheStartsOfTwoWindows() {
        Snapshot day = oneTruck(90, arriving("A", "W8", "09:30"), booked("B", "W11"));

        assertThat(choices(day, "W9")).containsExactly("W11");
        assertThat(choices(day, "W10")).containsExactly("W12", "-");
    }

    @Test
    void visitsBookedCloserThanTheTurnaroundNeedOnlyTheirBookedDistance() {
        Snapshot day = oneTruck(180, arriving("A", "W8", "09:30"), booked("B", "W9"));

        assertThat(choices(day, "W9")).containsExactly("W10", "W11", "W12", "-");
    }

    @Test
    void anUnplacedVisitKnocksNothingOnButItsArrivalStillCounts() {
        assertThat(choices(oneTruck(30, arriving("A", "W8", "09:10"), booked("B", "W9")), "-"))
                .containsExactly("W9");
        assertThat(choices(oneTruck(60, arriving("A", "W8", "11:30"), booked("B", "W9")), "-"))
                .containsExactly("W12", "-");
    }

    @Test
    void knockOnReachesPastAnUnplacedVisit() {
        Snapshot day = oneTruck(60, arriving("A", "W8", "11:30"), booked("B", "W9"), booked("C", "W10"));

        assertThat(choices(day, "W11", "-")).containsExactly("W12", "-");
    }

    @Test
    void aFrozenVisitDoesNotHoldBackAnEarlierOne() {
        Snapshot day = oneTruck(60, booked("B", "W10").withLocked(true), arriving("A", "W8", "09:30"));

        assertThat(choices(day, "W10")).containsExactly("W9", "W10", "W11", "W12", "-");
    }

    @Test
    void anEarlyVisitMayNotOvertakeTheOneBeforeIt() {
        Snapshot day = oneTruck(60, booked("A", "W9").withLocked(true), arriving("B", "W12", "08:00"));

        assertThat(choices(day, "W9")).containsExactly("W10", "W11", "W12");
    }

    @Test
    void aTourIsOrderedByBookedWindowAndThenByPlaceInTheList() {
        Problem problem =
                compile(oneTruck(0, booked("A", "W10"), booked("B", "W8"), booked("C", "W10"), booked("D", "W8")));

        // B, D, A, C
        assertThat(problem.next).containsExactly(2, 3, -1, 0);
        assertThat(problem.previous).containsExactly(3, -1, 0, 1);
    }

    @Test
    void appointmentsWithoutATruckAreUnrelated() {
        assertThat(choices(day(ROOMY, arriving("A", "W8", "11:30"), booked("B", "W9")), "W11"))
                .containsExactly("W9");
    }

    @Test
    void aWindowTakesNoMoreThanItsQuota() {
        Snapshot day = day(quotas(1, 1, 2, 0), booked("P", "W9"), booked("Q", "W10"), arriving("A", "W8", "09:00"));

        assertThat(choices(day, "W9", "W10")).containsExactly("W10", "-");
        assertThat(broken(day, "W9", "W10", "W9")).containsExactly(QUOTA);
    }

    @Test
    void everyLimitThatAnAppointmentUsesMustHaveRoom() {
        List<Window> windows = List.of(
                window(8, 5),
                window(9, 5).withLimits(Map.of("import", 1, "export", 9)),
                window(10, 5).withLimits(Map.of("import", 2, "export", 0)),
                window(11, 5).withLimits(Map.of("import", 2, "export", 1, "reefer", 0)),
                window(12, 5));
        Snapshot day =
                day(windows, arriving("A", "W8", "09:00").withUses(Map.of("import", 2, "export", 1, "block-7", 3)));

        assertThat(choices(day)).containsExactly("W11", "W12", "-");
        assertThat(broken(day, "W9")).containsExactly(LIMIT);
    }

    @Test
    void holdersOfAnOverbookedWindowStayAndNoNewcomerJoinsThem() {
        Snapshot day = day(quotas(1, 1, 1), booked("P", "W9"), booked("Q", "W9"), arriving("A", "W8", "09:00"));

        assertThat(choices(day, "W9", "W9")).containsExactly("W10", "-");
        assertThat(broken(day, "W9", "W10", "-")).containsExactly(RIGHT_TO_WINDOW);
    }

    @Test
    void anOverbookedWindowTakesNoNewcomerEvenWhenItsHoldersLeave() {
        Snapshot day = day(
                quotas(3, 1), arriving("P", "W9", "08:00"), arriving("Q", "W9", "08:00"), arriving("A", "W8", "09:00"));

        assertThat(broken(day, "W8", "W8", "W9")).containsExactly(OVERBOOKED);
    }

    @Test
    void lateAppointmentsDoNotMakeAWindowOverbooked() {
        Snapshot day = day(
                quotas(1, 1, 2),
                arriving("P", "W9", "10:00"),
                arriving("Q", "W9", "10:00"),
                arriving("A", "W8", "09:00"));

        assertThat(broken(day, "W10", "W10", "W9")).isEmpty();
    }

    @Test
    void anOverbookedLimitAffectsOnlyThoseWhoUseIt() {
        Snapshot day = day(
                List.of(window(8, 5), window(9, 5).withLimits(Map.of("reefer", 1)), window(10, 5)),
                booked("Reefer", "W9").withUses(Map.of("reefer", 2)),
                booked("Dry", "W9"),
                arriving("LateDry", "W8", "09:00"),
                arriving("LateReefer", "W8", "09:00").withUses(Map.of("reefer", 1)));

        assertThat(choices(day, "W9", "W9", "W9")).containsExactly("W10", "-");
        assertThat(broken(day.withRules(ENFORCED), "W9", "W9", "W9", "W10")).containsExactly(LIMIT);
        assertThat(broken(day.withRules(ENFORCED), "W10", "W9", "W9", "W10")).isEmpty();
        assertThat(broken(day.withRules(ENFORCED), "W10", "W10", "W9", "W10")).containsExactly(RIGHT_TO_WINDOW);
    }

    @Test
    void aCutBringsAWindowDownToItsQuota() {
        Snapshot day =
                day(quotas(1, 1, 1), booked("P", "W9"), booked("Q", "W9")).withRules(ENFORCED);

        assertThat(choices(day, "W9")).containsExactly("W10", "-");
        assertThat(choices(day, "W10")).containsExactly("W9", "-");
        assertThat(broken(day, "W9", "W9")).containsExactly(QUOTA);
    }

    @Test
    void aCutStopsAtWhatFrozenAppointmentsUse() {
        Snapshot day = day(
                        quotas(1, 1),
                        booked("P", "W8").withLocked(true),
                        booked("Q", "W8").withStatus(Appointment.Status.ARRIVED),
                        booked("R", "W8"))
                .withRules(ENFORCED);

        assertThat(compile(day).capacities.limit).containsExactly(2, 1);
        assertThat(choices(day, "W8", "W8")).containsExactly("W9", "-");
    }

    @Test
    void aClosedWindowHasNoQuotaToBreak() {
        Snapshot day = day(quotas(1, 1), punctual("W8", 2)).withRules(ENFORCED).withNow(at("09:00"));

        assertThat(broken(day, "W8", "W8")).isEmpty();
    }
}
