package org.reslot.solver.dcqga;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Clock;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.reslot.model.Companies;
import org.reslot.model.Problem;
import org.reslot.model.Tours;
import org.reslot.testing.Cases;

class QuantumOperatorsTest {

    private final Tours tours = new Tours(Problem.of(Cases.snapshot("terminal-400"), Clock.systemUTC()));
    private final Genome genome = new Genome(tours);
    private final SplittableRandom random = new SplittableRandom(1);

    private float[] angles(float value) {
        float[] angles = new float[genome.length];
        Arrays.fill(angles, value);
        return angles;
    }

    private int[] observe(float[] angles) {
        int[] wish = new int[tours.stopCount];
        genome.observe(angles, random, wish);
        return wish;
    }

    @Test
    void theCosineChainIsTheBookedPlan() {
        assertThat(observe(angles(0))).isEqualTo(tours.booked);
    }

    @Test
    void aQubitIsObservedWithItsSineSquared() {
        float[] angles = angles(0);
        angles[genome.firstQubit[0]] = (float) (Math.PI / 6);
        long unplaced = IntStream.range(0, 4000)
                .filter(i -> observe(angles)[0] == Problem.UNPLACED)
                .count();
        assertThat(unplaced).isBetween(900L, 1100L);
    }

    @Test
    void collapsedAnglesAreAlwaysObservedAsTheirPlan() {
        int[] plan = observe(angles(0.5f));
        float[] angles = genome.fuzzyAngles();
        genome.collapse(angles, plan);
        assertThat(observe(angles)).isEqualTo(plan);
    }

    @Test
    void theFuzzyStartTurnsOnlyDeviatingTrucksAwayFromTheirBooking() {
        float[] angles = genome.fuzzyAngles();
        for (int stop = 0; stop < tours.stopCount; stop++) {
            if (tours.first[stop] <= tours.last[stop]) {
                float nearest = angles[genome.firstQubit[stop] + 1];
                assertThat(nearest >= Genome.RIGHT_ANGLE / 2).isEqualTo(tours.visit[stop].kind.deviates());
            }
        }
    }

    @Test
    void rotationCoversTheShareOfTheDistanceByWhichFitnessFallsShort() {
        float[] angles = {0.2f, 1.0f};
        QuantumOperators.rotate(angles, 3, new float[] {1.0f, 0.6f}, 4);
        assertThat(angles).containsExactly(new float[] {0.4f, 0.9f}, within(1e-6f));
    }

    @Test
    void crossoverExchangesOneStretch() {
        float[] first = angles(0);
        float[] second = angles(1);
        QuantumOperators.cross(genome, first, second, random);
        int edges = 0;
        for (int qubit = 0; qubit < first.length; qubit++) {
            assertThat(first[qubit] + second[qubit]).isEqualTo(1);
            edges += qubit > 0 && first[qubit] != first[qubit - 1] ? 1 : 0;
        }
        assertThat(edges).isBetween(1, 2);
    }

    @Test
    void mutationIsTheNotGateAndHitsTheWeakMore() {
        for (int weakness = 0; weakness <= 1; weakness++) {
            float[] angles = angles(0.5f);
            QuantumOperators.mutate(genome, angles, weakness, random);
            long flipped = IntStream.range(0, angles.length)
                    .filter(i -> angles[i] == Genome.RIGHT_ANGLE - 0.5f)
                    .count();
            assertThat(flipped).isEqualTo(weakness == 0 ? 1 : 4);
        }
    }

    @Test
    void theThresholdRisesByATenthEachGenerationUntilItsMaximum() {
        Companies companies = tours.problem.companies;
        long[] moved = new long[companies.size()];
        moved[0] = 1000;
        double perStep = 5 * companies.appointments[0] * 0.1 * Math.pow(10, companies.deviations[0] / 1000.0);
        assertThat(companies.risingThresholdPenalty(0, moved)).isCloseTo(20 * perStep, within(1e-6));
        assertThat(companies.risingThresholdPenalty(19, moved)).isCloseTo(perStep, within(1e-6));
        assertThat(companies.risingThresholdPenalty(20, moved)).isZero();
    }
}
