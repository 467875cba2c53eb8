package org.reslot.planning.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.reslot.model.SmallDay.CLOCK;
import static org.reslot.model.SmallDay.ENFORCED;
import static org.reslot.model.SmallDay.PLANNER;
import static org.reslot.model.SmallDay.arriving;
import static org.reslot.model.SmallDay.at;
import static org.reslot.model.SmallDay.booked;
import static org.reslot.model.SmallDay.coarseGate;
import static org.reslot.model.SmallDay.day;
import static org.reslot.model.SmallDay.edit;
import static org.reslot.model.SmallDay.fullDay;
import static org.reslot.model.SmallDay.quotas;
import static org.reslot.model.SmallDay.window;

import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.assertj.core.data.Offset;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.reslot.domain.Algorithm;
import org.reslot.domain.Appointment;
import org.reslot.domain.Assignment;
import org.reslot.domain.Company;
import org.reslot.domain.Cost;
import org.reslot.domain.Costs;
import org.reslot.domain.Emissions;
import org.reslot.domain.Fairness;
import org.reslot.domain.Gate;
import org.reslot.domain.Plan;
import org.reslot.domain.Rules;
import org.reslot.domain.Snapshot;
import org.reslot.domain.SolverOptions;
import org.reslot.domain.Warning;
import org.reslot.planning.Planner;
import org.reslot.planning.Receipt;

class PlanFieldsTest {

    private static final Offset<Double> EXACT = within(1e-9);

    /** First come gives W9 to Flexible and turns Urgent away. The best plan sends Flexible on to W10. */
    private static final Snapshot CONTESTED = day(
            quotas(2, 1, 1),
            arriving("Flexible", "W8", "09:30"),
            arriving("Urgent", "W8", "09:30").withDeadline(at("10:00")));

    private static Snapshot under(Algorithm algorithm, Snapshot day) {
        return day.withSolver(day.solver().withAlgorithm(algorithm));
    }

    @Test
    void echoesIdAndNowAndTakesAMissingNowFromTheClock() {
        Plan plan = PLANNER.plan(fullDay(1).withId("monday").withNow(at("07:45")));

        assertThat(plan.id()).isEqualTo("monday");
        assertThat(plan.now()).isEqualTo(at("07:45"));
        assertThat(PLANNER.plan(fullDay(1).withNow(null)).now()).isEqualTo(at("07:00"));
    }

    @Test
    void listsEveryAppointmentInTheSnapshotsOrderAndSumsThemUp() {
        Plan plan = PLANNER.plan(day(
                quotas(3, 0, 2),
                booked("Kept", "W10"),
                booked("Gone", "W8").withStatus(Appointment.Status.CANCELLED),
                arriving("Moved", "W8", "09:30").withTruck("T").withCompany("H"),
                arriving("Lost", "W8", "12:00")));

        assertThat(plan.assignments())
                .extracting(
                        Assignment::appointment,
                        Assignment::truck,
                        Assignment::company,
                        Assignment::from,
                        Assignment::window,
                        Assignment::start,
                        Assignment::end)
                .containsExactly(
                        tuple("Kept", null, null, "W10", "W10", at("10:00"), at("11:00")),
                        tuple("Gone", null, null, "W8", null, null, null),
                        tuple("Moved", "T", "H", "W8", "W10", at("10:00"), at("11:00")),
                        tuple("Lost", null, null, "W8", null, null, null));
        assertThat(plan.summary())
                .extracting(
                        Plan.Summary::kept,
                        Plan.Summary::moved,
                        Plan.Summary::unplaced,
                        Plan.Summary::released,
                        Plan.Summary::bufferHours)
                .containsExactly(1, 1, 1, 1, 0.5);
        assertThat(plan.cost()).isEqualTo(new Cost(10_035, 20, 15, 0, 10_000, 0, 0, 0, 0));
    }

    @Test
    void theBaselineIsTheSameDayUnderFirstComeFirstServed() {
        Plan.Baseline baseline = PLANNER.plan(CONTESTED).baseline();
        Plan firstCome = PLANNER.plan(under(Algorithm.FCFS, CONTESTED));

        assertThat(baseline.cost())
                .isEqualTo(new Cost(10_010, 10, 0, 0, 10_000, 0, 0, 0, 0))
                .isEqualTo(firstCome.cost());
        assertThat(baseline.unplaced()).isEqualTo(1);
        assertThat(baseline.moved()).isEqualTo(1);
        assertThat(baseline.bufferHours()).isZero();
        assertThat(baseline.gateHours()).isEqualTo(firstCome.summary().gateHours());
    }

    @Test
    void aPlanThatIsNotTheBestIsFeasibleAndItsGapLeavesOutTheUnplacedCost() {
        Plan plan = PLANNER.plan(under(Algorithm.FCFS, CONTESTED));

        assertThat(plan.status()).isEqualTo(Plan.Status.FEASIBLE);
        assertThat(plan.lowerBound()).isBetween(0.0, 45.0);
        assertThat(plan.gap()).isCloseTo((10_010 - plan.lowerBound()) / 10, EXACT);
    }

    @Test
    void windowsShowTheirLoadsAndWhatIsFreeToPublishAgain() {
        Plan plan = PLANNER.plan(day(
                        quotas(5, 4, 3, 1),
                        booked("Done", "W8"),
                        arriving("Late", "W9", "10:15"),
                        booked("Gone", "W9").withStatus(Appointment.Status.CANCELLED),
                        booked("P", "W10"),
                        booked("Q", "W11"),
                        booked("R", "W11"))
                .withNow(at("09:00")));

        assertThat(plan.windows())
                .extracting(
                        Plan.WindowLoad::id,
                        Plan.WindowLoad::start,
                        Plan.WindowLoad::end,
                        Plan.WindowLoad::quota,
                        Plan.WindowLoad::loadBefore,
                        Plan.WindowLoad::loadAfter,
                        Plan.WindowLoad::free)
                .containsExactly(
                        tuple("W8", at("08:00"), at("09:00"), 5, 1, 1, 0),
                        tuple("W9", at("09:00"), at("10:00"), 4, 1, 0, 4),
                        tuple("W10", at("10:00"), at("11:00"), 3, 1, 2, 1),
                        tuple("W11", at("11:00"), at("12:00"), 1, 2, 2, 0));
    }

    @Test
    void theQueueIsReportedByStepAndByWindow() {
        // The queue goes 0, 1, 3, 1.
        Plan plan = PLANNER.plan(fullDay(3, 5, 0).withGate(coarseGate(1, null, 0)));

        assertThat(plan.queue())
                .extracting(Plan.QueuePoint::time)
                .containsExactly(at("08:00"), at("09:00"), at("10:00"), at("11:00"));
        assertThat(plan.queue().stream().mapToDouble(Plan.QueuePoint::trucks).toArray())
                .containsExactly(new double[] {0, 1, 3, 1}, EXACT);
        assertThat(plan.windows().stream()
                        .mapToDouble(Plan.WindowLoad::peakQueue)
                        .toArray())
                .containsExactly(new double[] {1, 3, 3}, EXACT);
        // Half a truck-hour over 2 trucks served, then 2 over 3; no truck of the last window waits.
        assertThat(plan.windows().stream()
                        .mapToDouble(Plan.WindowLoad::meanWaitMinutes)
                        .toArray())
                .containsExactly(new double[] {15, 40, 0}, EXACT);
        assertThat(plan.summary().gateHours()).isCloseTo(0.5 + 2 + 2 + 1.0 / 8, EXACT);
    }

    @Test
    void aVeryFineQueueIsThinnedButKeepsBothEnds() {
        Plan plan =
                PLANNER.plan(fullDay(new int[16]).withGate(new Gate(1, 30, 0.5, null, 0, 100, Gate.Scheme.IMPLICIT)));

        assertThat(plan.queue()).hasSize(1001);
        assertThat(plan.queue().get(0).time()).isEqualTo(at("08:00"));
        assertThat(plan.queue().get(1000).time()).isEqualTo(at("00:00").plusDays(1));
    }

    @Test
    void companiesShowTheirThresholdsAndTheStepOfATheyNeeded() {
        Plan plan = PLANNER.plan(day(
                        quotas(5, 5, 5),
                        arriving("A", "W8", "10:00").withCompany("Far"),
                        arriving("B", "W8", "09:00").withCompany("Near"),
                        booked("C", "W8").withCompany("Punctual"),
                        booked("D", "W8").withCompany("Punctual"))
                .withCompanies(List.of(new Company("Punctual", 4)))
                .withFairness(new Fairness(10, 12, 1, 8, 2, 14.5)));

        assertThat(plan.companies())
                .containsExactly(
                        new Plan.CompanyStanding("Far", 1, 1, 2, 14, null, false),
                        new Plan.CompanyStanding("Near", 1, 1, 1, 14, 10.5, true),
                        new Plan.CompanyStanding("Punctual", 2, 4, 0, 12, 10.0, true));
    }

    @Test
    void emissionsAreGramsOfEachPollutant() {
        Snapshot day = edit(fullDay(3, 5), "W9", w -> w.withPeak(true))
                .withGate(coarseGate(1, null, 0))
                .withEmissions(Emissions.DEFAULT);
        double hours = 3.625 + 5 * 29.0 / 120;

        Plan plan = PLANNER.plan(day);

        assertThat(plan.emissions().keySet()).containsExactly("CO", "HC", "PM", "CO2", "NOx");
        assertThat(plan.emissions().values().stream()
                        .mapToDouble(grams -> grams)
                        .toArray())
                .containsExactly(new double[] {71 * hours, 10.2 * hours, 1.8 * hours, 6100 * hours, 30 * hours}, EXACT);
        assertThat(plan.baseline().emissions()).isEqualTo(plan.emissions());
    }

    @ParameterizedTest
    @CsvSource({"08:29:59,", "08:30,Due", "09:00,Due", "09:00:01,"})
    void driversWithoutAnEtaAreAskedShortlyBeforeTheirWindow(String now, @Nullable String due) {
        Snapshot day = day(
                quotas(5, 5, 5),
                booked("Due", "W9"),
                arriving("HasEta", "W9", "09:10"),
                booked("HasEtaWindow", "W9").withEtaWindow("W9"),
                booked("Confirmed", "W9").withStatus(Appointment.Status.CONFIRMED),
                booked("Cancelled", "W9").withStatus(Appointment.Status.CANCELLED),
                booked("Later", "W10"));

        assertThat(PLANNER.plan(day.withNow(at(now))).reconfirm()).isEqualTo(due == null ? List.of() : List.of(due));
    }

    @Test
    void reconfirmationGoesByTheNewWindow() {
        Snapshot day = day(quotas(0, 1), booked("A", "W8")).withNow(at("07:45"));

        assertThat(PLANNER.plan(day.withRules(ENFORCED)).reconfirm()).isEmpty();
        assertThat(PLANNER.plan(day.withRules(new Rules(0, 0, 0, 75, true))).reconfirm())
                .containsExactly("A");
    }

    @Test
    void theSearchNamesItsAlgorithmAndSeedAndCountsTimeFromTheReceipt() {
        AtomicLong nanos = new AtomicLong(5_000_000);
        Planner planner = new Planner(CLOCK, nanos::get, 1);
        Receipt receipt = planner.receive();
        nanos.addAndGet(12_500_000);

        Plan.Search search = planner.plan(CONTESTED.withSolver(new SolverOptions(Algorithm.TABU, 1000, 7, 42)), receipt)
                .search();

        assertThat(search)
                .extracting(Plan.Search::algorithm, Plan.Search::seed, Plan.Search::elapsedMs)
                .containsExactly(Algorithm.TABU, 42L, 12.5);
    }

    @Test
    void warnsOfEachOverbookedResourceAtItsPlaceInTheSnapshot() {
        Snapshot day = day(
                List.of(window(9, 5).withLimits(Map.of("reefer", 2)), window(8, 1)),
                booked("P", "W8"),
                booked("Q", "W8"),
                booked("R", "W9").withUses(Map.of("reefer", 3)));

        List<Warning> warnings = PLANNER.plan(day).warnings();

        assertThat(warnings)
                .extracting(Warning::code, Warning::path)
                .containsExactly(tuple("OVERBOOKED", "/windows/0"), tuple("OVERBOOKED", "/windows/1"));
        assertThat(warnings.get(0).message()).contains("W9", "3 units of reefer against a limit of 2");
        assertThat(warnings.get(1).message()).contains("W8", "2 appointments against a quota of 1", "may stay");
        assertThat(PLANNER.plan(day.withRules(ENFORCED)).warnings().get(1).message())
                .contains("moved out");
        assertThat(PLANNER.plan(fullDay(2)).warnings()).isEmpty();
    }

    @Test
    void anEmptyDayAndADayThatIsOverAreOptimalAtNoCost() {
        for (Snapshot day : List.of(day(quotas(1, 1)), fullDay(3, 5).withNow(at("23:00")))) {
            Plan plan = PLANNER.plan(day.withCosts(Costs.DEFAULT));

            assertThat(plan.status()).isEqualTo(Plan.Status.OPTIMAL);
            assertThat(plan.cost().total()).isZero();
            assertThat(plan.gap()).isZero();
        }
    }

    @Test
    void theBestPlanOfASmallDayComesWithItsProof() {
        Plan plan = PLANNER.plan(CONTESTED);

        assertThat(plan.cost()).isEqualTo(new Cost(45, 30, 15, 0, 0, 0, 0, 0, 0));
        assertThat(plan.lowerBound()).isBetween(45 * (1 - 1e-4), 45.0);
        assertThat(plan.status()).isEqualTo(Plan.Status.OPTIMAL);
        assertThat(plan.search().stoppedBy()).isEqualTo(Plan.StoppedBy.PROOF);
    }

    @Test
    void aSearchWithoutAProofSaysWhatStoppedIt() {
        Snapshot day = CONTESTED.withSolver(new SolverOptions(Algorithm.GA, 1000, 7, 0));
        AtomicLong nanos = new AtomicLong();
        Planner slow = new Planner(CLOCK, () -> nanos.addAndGet(2_000_000_000L), 1);

        assertThat(PLANNER.plan(day).search())
                .extracting(Plan.Search::stoppedBy, Plan.Search::iterations)
                .containsExactly(Plan.StoppedBy.ITERATIONS, 7);
        assertThat(slow.plan(day).search())
                .extracting(Plan.Search::stoppedBy, Plan.Search::iterations)
                .containsExactly(Plan.StoppedBy.TIME, 0);
    }
}
