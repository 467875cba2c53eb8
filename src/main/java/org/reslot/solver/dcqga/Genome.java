package org.reslot.solver.dcqga;

import java.util.SplittableRandom;
import org.reslot.model.Problem;
import org.reslot.model.Timeline;
import org.reslot.model.Tours;
import org.reslot.model.Visit;

/**
 * What the qubits of an individual stand for. Each stop has one qubit for going unplaced and then one for each of its
 * windows in order. A qubit is an angle: its cosine is the amplitude of staying as booked, and its sine that of being
 * reconfirmed for that choice. These are the two chains.
 */
final class Genome {

    static final float RIGHT_ANGLE = (float) (Math.PI / 2);

    private static final int MOST_QUBITS = 2_000_000;
    private static final int LEAST_WINDOWS = 8;
    private static final int TABLE_STEPS = 1024;
    private static final float[] SINE_SQUARED = new float[TABLE_STEPS + 1];

    static {
        for (int i = 0; i <= TABLE_STEPS; i++) {
            double sine = StrictMath.sin(Math.PI / 2 * i / TABLE_STEPS);
            SINE_SQUARED[i] = (float) (sine * sine);
        }
    }

    final Tours tours;
    final int length;

    /** By stop, with one more at the end: its first qubit. */
    final int[] firstQubit;

    Genome(Tours tours) {
        this.tours = tours;
        // On a very large day the far windows get no qubit; repair and polishing still reach them.
        int mostWindows = Math.max(LEAST_WINDOWS, MOST_QUBITS / Math.max(1, tours.stopCount));
        firstQubit = new int[tours.stopCount + 1];
        for (int stop = 0; stop < tours.stopCount; stop++) {
            firstQubit[stop + 1] =
                    firstQubit[stop] + 1 + Math.min(mostWindows, tours.last[stop] - tours.first[stop] + 1);
        }
        length = firstQubit[tours.stopCount];
    }

    int choiceOf(int stop, int qubit) {
        return qubit == firstQubit[stop] ? Problem.UNPLACED : tours.first[stop] + qubit - firstQubit[stop] - 1;
    }

    /**
     * The fuzzy start: a right angle times the degree to which the truck's arrival differs from its booking in favour
     * of each window. That is 0 for a punctual truck; otherwise it grows with the share of the ETA's spread and the
     * window that lies after the arrival.
     */
    float[] fuzzyAngles() {
        Timeline timeline = tours.problem.timeline;
        float[] angles = new float[length];
        for (int stop = 0; stop < tours.stopCount; stop++) {
            Visit visit = tours.visit[stop];
            for (int qubit = firstQubit[stop] + 1; qubit < firstQubit[stop + 1] && visit.kind.deviates(); qubit++) {
                int t = choiceOf(stop, qubit);
                double span = timeline.end[t] - timeline.start[t] + visit.spread;
                angles[qubit] = (float) (RIGHT_ANGLE
                        * Math.min(1, 0.5 + Math.max(0, timeline.end[t] - visit.ready) / (4 * span)));
            }
        }
        return angles;
    }

    /** Turns the qubit of one choice up to an angle, if it has a qubit and that is lower. */
    void raise(float[] angles, int stop, int t, float angle) {
        int qubit = firstQubit[stop] + (t == Problem.UNPLACED ? 0 : 1 + t - tours.first[stop]);
        if (qubit < firstQubit[stop + 1]) {
            angles[qubit] = Math.max(angles[qubit], angle);
        }
    }

    static float sineSquared(float angle) {
        return SINE_SQUARED[(int) (angle * (TABLE_STEPS / RIGHT_ANGLE) + 0.5f)];
    }

    /** Observes each stop's qubits in order: the first that collapses to its sine is the wish, else the booking. */
    void observe(float[] angles, SplittableRandom random, int[] wish) {
        for (int stop = 0; stop < wish.length; stop++) {
            wish[stop] = tours.booked[stop];
            for (int qubit = firstQubit[stop]; qubit < firstQubit[stop + 1]; qubit++) {
                float angle = angles[qubit];
                if (angle > 0 && random.nextFloat() < sineSquared(angle)) {
                    wish[stop] = choiceOf(stop, qubit);
                    break;
                }
            }
        }
    }

    /** Turns the angles into those that are always observed as this solution. */
    void collapse(float[] angles, int[] solution) {
        for (int stop = 0; stop < solution.length; stop++) {
            for (int qubit = firstQubit[stop]; qubit < firstQubit[stop + 1]; qubit++) {
                boolean chosen = choiceOf(stop, qubit) == solution[stop];
                angles[qubit] = chosen ? RIGHT_ANGLE : 0;
                if (chosen) {
                    break;
                }
            }
        }
    }

    static float within(float angle) {
        return angle < 0 ? 0 : angle > RIGHT_ANGLE ? RIGHT_ANGLE : angle;
    }
}
