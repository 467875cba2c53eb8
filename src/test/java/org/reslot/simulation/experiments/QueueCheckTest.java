package org.reslot.simulation.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.reslot.domain.Gate;
import org.reslot.simulation.day.Comparison;

class QueueCheckTest {

    private static final Gate GATE = Gate.DEFAULT.withTrucksPerLaneHour(20);

    @Test
    void theSharedForecastIsWithinATenthOfDriversWhoPickTheShortestLaneAndThePapersIsNot() {
        DoubleSummaryStatistics shared = new DoubleSummaryStatistics();
        DoubleSummaryStatistics separate = new DoubleSummaryStatistics();
        for (int lanes : List.of(1, 2, 4, 8, 16)) {
            for (double serviceCv : List.of(0.5, 1.0)) {
                for (double load : List.of(0.5, 0.75, 1.0)) {
                    QueueCheck check =
                            new QueueCheck(GATE.withLanes(lanes).withServiceCv(serviceCv), load, 96 / lanes, 1);
                    Comparison driven = check.asDriven();
                    shared.accept(
                            Math.abs(check.error(Gate.Queue.SHARED, driven).mean()));
                    separate.accept(
                            Math.abs(check.error(Gate.Queue.SEPARATE, driven).mean()));
                }
            }
        }

        assertThat(shared.getAverage()).isLessThan(10);
        assertThat(separate.getAverage()).isGreaterThan(40);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void theSeparateForecastIsCloseUnderThePapersAssumptions(int lanes) {
        QueueCheck check = new QueueCheck(GATE.withLanes(lanes), 0.75, 150, 1);

        assertThat(check.error(Gate.Queue.SEPARATE, check.asInThePaper()).mean())
                .isBetween(-10.0, 20.0);
    }

    @Test
    void theSharedForecastOfRandomArrivalsSettlesNearThePublishedWaits() {
        // The table has two decimals, which is coarse for its smallest entries.
        assertThat(SteadyQueue.PUBLISHED)
                .allSatisfy(queue -> assertThat(queue.forecast())
                        .isCloseTo(queue.published(), within(Math.max(0.015, 0.05 * queue.published()))));
    }
}
