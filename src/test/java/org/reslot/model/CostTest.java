package org.reslot.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.reslot.model.SmallDay.arriving;
import static org.reslot.model.SmallDay.at;
import static org.reslot.model.SmallDay.booked;
import static org.reslot.model.SmallDay.coarseGate;
import static org.reslot.model.SmallDay.compile;
import static org.reslot.model.SmallDay.day;
import static org.reslot.model.SmallDay.edit;
import static org.reslot.model.SmallDay.fullDay;
import static org.reslot.model.SmallDay.planOf;
import static org.reslot.model.SmallDay.quotas;
import static org.reslot.model.SmallDay.window;

import java.util.List;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.reslot.domain.Cost;
import org.reslot.domain.Costs;
import org.reslot.domain.Emissions;
import org.reslot.domain.Fairness;
import org.reslot.domain.Rules;
import org.reslot.domain.Snapshot;
import org.reslot.domain.Window;

class CostTest {

    private static final Offset<Double> EXACT = within(1e-9);
    private static final List<Window> ROOMY = quotas(5, 5, 5, 5, 5);

    /** 3 a truck-hour at the gate, and 2.1 for each truck's 0.3 extra road hours at a peak. */
    private static final Emissions EMISSIONS = new Emissions(
            List.of(new Emissions.Pollutant("NOx", 100, 300, 10_000), new Emissions.Pollutant("PM", 2, 4, 1_000_000)),
            List.of(new Emissions.Road(10, 100, 50), new Emissions.Road(4, 20, 10)));

    private static Cost cost(Snapshot day, String... windows) {
        Problem problem = compile(day);
        return Tally.of(problem, windows.length == 0 ? problem.asBooked() : planOf(problem, windows))
                .cost();
    }

    @Test
    void changeIsPriorityTimesThresholdTimesWindowsMovedInEitherDirection() {
        Snapshot day = day(ROOMY, arriving("A", "W8", "11:00").withPriority(2), arriving("B", "W12", "10:00"));

        assertThat(cost(day, "W11", "W10")).isEqualTo(new Cost(80, 2 * 10 * 3 + 10 * 2, 0, 0, 0, 0, 0, 0, 0));
    }

    @Test
    void changeCountsWindowsNotHours() {
        Snapshot day = day(List.of(window(8, 1), window(15, 1)), arriving("A", "W8", "15:00"));

        assertThat(cost(day, "W15").change()).isEqualTo(10);
    }

    @ParameterizedTest
    @CsvSource({"W8,09:30,W9,0", "W8,09:30,W11,90", "W11,09:45,W11,75", "W11,09:45,W10,15"})
    void bufferRunsFromArrivalToTheWindowsStart(String from, String eta, String to, double expected) {
        assertThat(cost(day(ROOMY, arriving("A", from, eta).withPriority(2)), to)
                        .buffer())
                .isCloseTo(expected, EXACT);
    }

    @Test
    void trucksThatAreNeitherLateNorEarlyPayNoBuffer() {
        Snapshot day = day(
                        ROOMY,
                        arriving("InGrace", "W10", "09:45"),
                        arriving("PutBack", "W8", "08:10"),
                        arriving("Locked", "W12", "08:00").withLocked(true))
                .withRules(new Rules(20, 0, 0, 30, false));

        assertThat(cost(day, "W10", "W11", "W12").buffer()).isZero();
    }

    @Test
    void overtimeIsPaidForEachTruckMovedInWhateverItsPriority() {
        Snapshot day = day(
                List.of(window(8, 5), window(9, 5).withSurcharge(80)),
                arriving("A", "W8", "09:00").withPriority(3),
                arriving("B", "W8", "09:00"),
                booked("Holder", "W9"),
                arriving("EarlyHolder", "W9", "08:00"));

        assertThat(cost(day, "W9", "W9", "W9", "W9").surcharge()).isEqualTo(160);
    }

    @Test
    void anUnplacedTruckCostsItsPriorityTimesThePriceAndNothingElse() {
        Snapshot day = day(ROOMY, arriving("A", "W8", "11:00").withPriority(2.5))
                .withCosts(Costs.DEFAULT)
                .withEmissions(EMISSIONS);

        assertThat(cost(day, "-")).isEqualTo(new Cost(25_000, 0, 0, 0, 25_000, 0, 0, 0, 0));
    }

    @Test
    void gateIsThePriceOfTheTruckHours() {
        // The queue goes 0, 1, 3 and is then cleared: 0.5 + 2 + 9 / 8 truck-hours.
        Snapshot day = fullDay(3, 5).withGate(coarseGate(1, null, 0)).withCosts(Costs.DEFAULT);

        assertThat(cost(day).gate()).isCloseTo(60 * 3.625, EXACT);
        assertThat(cost(day).queueExcess()).isZero();
    }

    @Test
    void emissionsComeFromIdlingAndFromDrivingInAtAPeak() {
        Snapshot day = fullDay(3, 5).withGate(coarseGate(1, null, 0)).withEmissions(EMISSIONS);

        assertThat(cost(day).emissions()).isCloseTo(3 * 3.625, EXACT);
        assertThat(cost(edit(day, "W9", w -> w.withPeak(true))).emissions()).isCloseTo(3 * 3.625 + 5 * 2.1, EXACT);
    }

    @Test
    void aPeakThatIsOverEmitsNothingMore() {
        Snapshot day = edit(fullDay(7, 3), "W8", w -> w.withPeak(true))
                .withGate(coarseGate(1, null, 0))
                .withEmissions(EMISSIONS)
                .withNow(at("09:00"));

        assertThat(cost(day).emissions()).isCloseTo(3 * 0.625, EXACT);
    }

    @Test
    void theDefaultEmissionPrices() {
        EmissionRates rates = new EmissionRates(Emissions.DEFAULT);

        // 71 * 100 + 10.2 * 5,000 + 1.8 * 400,000 + 6,100 * 65 = 1,174,600; the roads add 0.075 + 0.1 + 1 / 15 hours.
        assertThat(rates.pricePerIdleHour).isCloseTo(1.1746, EXACT);
        assertThat(rates.pricePerPeakTruck).isCloseTo(1.1746 * 29 / 120, EXACT);
    }

    @Test
    void queueExcessCountsTrucksOverTheLanesLimitAtEachStepsEnd() {
        // Two lanes hold 2 trucks after the first hour and 6 after the second.
        Snapshot day = fullDay(6, 10).withCosts(Costs.DEFAULT);

        assertThat(cost(day.withGate(coarseGate(2, 0.5, 0))).queueExcess()).isCloseTo(600 * (1 + 5), EXACT);
        assertThat(cost(day.withGate(coarseGate(2, 2.0, 0))).queueExcess()).isCloseTo(600 * 2, EXACT);
    }

    @Test
    void fairnessExcessIsEachCompanysChangeCostOverItsOwnCap() {
        Snapshot day = day(
                        ROOMY,
                        arriving("A", "W8", "11:00").withCompany("Over").withPriority(9),
                        booked("B", "W8").withCompany("Over"),
                        arriving("C", "W8", "09:00").withCompany("Under"),
                        booked("D", "W8").withCompany("Under"))
                .withCosts(Costs.DEFAULT);

        // Each cap is 2 * 12. Under's unused 4 does not help Over.
        assertThat(cost(day, "W11", "W8", "W9", "W8").fairnessExcess()).isCloseTo(5 * (20 * 3 - 24), EXACT);
    }

    @Test
    void theTotalIsTheSumOfAllEightParts() {
        Snapshot day = day(
                        List.of(window(8, 3), window(9, 3).withSurcharge(80).withPeak(true)),
                        arriving("Late", "W8", "09:10"),
                        arriving("TooLate", "W8", "10:10"),
                        arriving("Early", "W9", "08:30"),
                        booked("Punctual", "W9"))
                .withGate(coarseGate(1, 0.75, 0))
                .withCosts(Costs.DEFAULT)
                .withFairness(new Fairness(10, 12, 1, 0, 1.35, 50))
                .withEmissions(EMISSIONS);

        assertThat(cost(day, "W9", "-", "W9", "W9"))
                .usingRecursiveComparison()
                .withEqualsForType((x, y) -> Math.abs(x - y) < 1e-9, Double.class)
                .isEqualTo(new Cost(10_310.675, 10, 15, 80, 10_000, 37.5, 1.875 + 6.3, 150, 5 * (50 - 48)));
    }
}
