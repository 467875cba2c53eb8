package org.reslot.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.reslot.model.SmallDay.at;
import static org.reslot.model.SmallDay.coarseGate;
import static org.reslot.model.SmallDay.compile;
import static org.reslot.model.SmallDay.day;
import static org.reslot.model.SmallDay.edit;
import static org.reslot.model.SmallDay.fullDay;
import static org.reslot.model.SmallDay.punctual;
import static org.reslot.model.SmallDay.quotas;
import static org.reslot.model.SmallDay.window;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.reslot.domain.Costs;
import org.reslot.domain.Gate;
import org.reslot.domain.Snapshot;
import org.reslot.domain.Window;

/** With the coarse gate an implicit step solves W + 4W / (1 + W) = offered: 3 offered leave 1, and 6 leave 3. */
class GateQueueTest {

    private static final Offset<Double> EXACT = within(1e-9);

    private static double truckHours(Snapshot day, Gate gate) {
        Problem problem = compile(day.withGate(gate));
        return Tally.of(problem, problem.asBooked()).gateHours();
    }

    private static GateQueue.Passage firstWindow(Gate gate, double queue, double load) {
        GateQueue.Passage passage = new GateQueue.Passage();
        compile(day(quotas(1, 1)).withGate(gate).withCosts(Costs.DEFAULT)).gate.pass(0, queue, load, passage);
        return passage;
    }

    @Test
    void theImplicitStepServesAtTheRateOfTheQueueAtItsEnd() {
        assertThat(firstWindow(coarseGate(1, null, 0), 0, 3).queue).isCloseTo(1, EXACT);
        assertThat(firstWindow(coarseGate(1, null, 0), 1, 5).queue).isCloseTo(3, EXACT);
        assertThat(truckHours(fullDay(3, 5), coarseGate(1, null, 0))).isCloseTo(0.5 + 2 + 9.0 / 8, EXACT);
    }

    @Test
    void theExplicitStepServesAtTheRateOfTheQueueAtItsStart() {
        Gate explicit = new Gate(1, 4, 1, null, 0, 1, Gate.Scheme.EXPLICIT);

        // 0 + 3 - 0 = 3, then 3 + 5 - 4 * 3 / 4 = 5.
        assertThat(truckHours(fullDay(3, 5), explicit)).isCloseTo(1.5 + 4 + 25.0 / 8, EXACT);
        assertThat(firstWindow(explicit, 1, 0).queue).as("1 - 2 stops at 0").isZero();
    }

    @ParameterizedTest
    @EnumSource(Gate.Scheme.class)
    void constantServiceTimesKeepALaneHalfBusyWithThreeQuartersOfATruck(Gate.Scheme scheme) {
        assertThat(firstWindow(new Gate(1, 4, 0, null, 0, 1, scheme).withArrivalCv(1), 0.75, 2).queue)
                .isCloseTo(0.75, EXACT);
    }

    @Test
    void trucksSpreadEvenlyOverSteps() {
        // Two half hours of 3 arrivals: 0 to 1, then to the root of W^2 + W = 4.
        double end = (Math.sqrt(17) - 1) / 2;

        assertThat(truckHours(fullDay(6), new Gate(1, 8, 1, null, 0, 2, Gate.Scheme.IMPLICIT).withArrivalCv(1)))
                .isCloseTo(0.25 + 0.25 * (1 + end) + end * end / 16, EXACT);
    }

    @Test
    void trucksSpreadEvenlyOverLanes() {
        assertThat(truckHours(fullDay(6, 10), coarseGate(2, null, 0))).isCloseTo(2 * 3.625, EXACT);
    }

    @Test
    void aWindowMayHaveLanesOfItsOwn() {
        // The second window's two lanes are offered 3 each.
        assertThat(truckHours(edit(fullDay(3, 5), "W9", w -> w.withLanes(2)), coarseGate(1, null, 0)))
                .isCloseTo(0.5 + 1.5 + 4.0 / 16, EXACT);
    }

    @ParameterizedTest
    @CsvSource({"0,1", "4,1", "5,2", "8,2", "9,3"})
    void byDefaultThereAreEnoughLanesForTheBusiestQuota(int quota, int lanes) {
        Snapshot day = day(quotas(0, quota));

        assertThat(truckHours(day, coarseGate(null, null, 6))).isEqualTo(truckHours(day, coarseGate(lanes, null, 6)));
    }

    @Test
    void theQueueStartsFromTheTrucksThereNowAndSkipsClosedWindows() {
        Snapshot day = fullDay(40, 0).withNow(at("09:00"));

        assertThat(truckHours(day, coarseGate(1, null, 6))).isCloseTo(4.5 + 9.0 / 8, EXACT);
    }

    @Test
    void aRunningWindowBringsOnlyTheTrucksStillToCome() {
        // Half of its 4 holders have come. In the half hour left, W + 2W / (1 + W) = 2 leaves 1.
        assertThat(truckHours(fullDay(4).withNow(at("08:30")), coarseGate(1, null, 0)))
                .isCloseTo(0.25 + 1.0 / 8, EXACT);
    }

    @Test
    void overlappingWindowsReachTheGateOneAfterTheOther() {
        Snapshot plain = fullDay(3, 5);
        double expected = truckHours(plain, coarseGate(1, null, 0));
        Window second = Window.of("W9", at("08:00"), at("10:00"), 5);

        assertThat(truckHours(
                        edit(plain, "W8", w -> Window.of("W8", w.start(), at("09:45"), 3)), coarseGate(1, null, 0)))
                .isCloseTo(expected, EXACT);
        assertThat(truckHours(edit(plain, "W9", w -> second), coarseGate(1, null, 0)))
                .isCloseTo(expected, EXACT);
    }

    @Test
    void aDayThatIsOverHasNoQueue() {
        assertThat(truckHours(fullDay(3).withNow(at("09:00")), coarseGate(1, null, 6)))
                .isZero();
    }

    @Test
    void theGateKeepsServingThroughAPause() {
        Snapshot day = day(
                List.of(window(8, 6), window(10, 2)),
                Stream.concat(punctual("W8", 6).stream(), punctual("W10", 2).stream())
                        .toList());

        // 0 to 3, down to 1 in the pause, and 1 again.
        assertThat(truckHours(day, coarseGate(1, null, 0))).isCloseTo(1.5 + 2 + 1 + 1.0 / 8, EXACT);
    }

    @Test
    void aPauseIsCutIntoEqualStepsNoLongerThanTheEarlierWindows() {
        Snapshot day = day(List.of(window(8, 1), Window.of("Later", at("10:30"), at("10:45"), 1)))
                .withGate(coarseGate(1, null, 0));
        List<Double> stepHours = new ArrayList<>();

        compile(day).gate.pass(0, 0, 1, new GateQueue.Passage(), (hours, trucks, inPause) -> stepHours.add(hours));

        assertThat(stepHours).containsExactly(1.0, 0.75, 0.75);
    }

    @ParameterizedTest
    @EnumSource(Gate.Scheme.class)
    void aSteadyLoadSettlesAtThePollaczekKhinchineMean(Gate.Scheme scheme) {
        for (double cv : new double[] {0, 0.5, 1, 2}) {
            GateQueue gate = compile(day(quotas(1, 1))
                            .withGate(new Gate(3, 30, cv, null, 0, 60, scheme).withQueue(Gate.Queue.SEPARATE)))
                    .gate;
            for (double busy : new double[] {0.1, 0.5, 0.8, 0.9}) {
                GateQueue.Passage passage = new GateQueue.Passage();
                for (int hour = 0; hour < 400; hour++) {
                    gate.pass(0, passage.queue, busy * 3 * 30, passage);
                }

                double perLane = busy + busy * busy * (1 + cv * cv) / (2 * (1 - busy));
                assertThat(passage.queue).as("cv %s, busy %s", cv, busy).isCloseTo(3 * perLane, EXACT);
                assertThat(passage.truckHours).isCloseTo(3 * perLane, EXACT);
            }
        }
    }

    @Test
    void theImplicitCostIsConvexAndItsSlopesAreItsDerivatives() {
        Random random = new Random(1);
        for (int trial = 0; trial < 500; trial++) {
            Gate gate = new Gate(
                    1 + random.nextInt(4),
                    5 + random.nextInt(40),
                    2 * random.nextDouble(),
                    3.0,
                    0,
                    1 + random.nextInt(10),
                    Gate.Scheme.IMPLICIT);
            double queue = 30 * random.nextDouble();
            double load = 100 * random.nextDouble();
            double queueStep = queue * random.nextDouble();
            double loadStep = load * (2 * random.nextDouble() - 1);
            GateQueue.Passage middle = firstWindow(gate, queue, load);
            GateQueue.Passage above = firstWindow(gate, queue + queueStep, load + loadStep);
            GateQueue.Passage below = firstWindow(gate, queue - queueStep, load - loadStep);
            GateQueue.Passage nudged = firstWindow(gate, queue + 1e-6, load);

            assertThat(above.cost + below.cost).isGreaterThanOrEqualTo(2 * middle.cost - 1e-7);
            assertThat(above.queue + below.queue).isGreaterThanOrEqualTo(2 * middle.queue - 1e-9);
            assertThat(middle.queueSlope).isCloseTo((nudged.queue - middle.queue) / 1e-6, within(1e-4));
            assertThat(middle.costSlope).isCloseTo((nudged.cost - middle.cost) / 1e-6, within(1e-2));
        }
    }
}
