package org.reslot.solver.dcqga;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.reslot.solver.Part;
import org.reslot.solver.Search;
import org.reslot.solver.pricing.Relaxation;

/**
 * The quantum population that chooses where the exact polish looks. A member's qubits start as the linear programme's
 * shares at some node of the tree, so observing them is randomised rounding. The polish frees the blocks on which the
 * observation differs from the best plan, and a member is as fit as the plan that this leads to.
 */
final class Scouts {

    private static final int MOST_OBSERVATIONS = 12;

    /** By member: its last observation. */
    final int[][] observed;

    private final Search search;
    private final Genome genome;
    private final float[][] angles;
    private final int[] glimpse;
    private final SplittableRandom random;
    private int oldest;

    Scouts(Search search, int members, Relaxation root, double reach) {
        this.search = search;
        genome = new Genome(search.tours());
        random = new SplittableRandom(search.options().seed());
        glimpse = new int[search.tours().stopCount];
        observed = new int[members][glimpse.length];
        float[] start = genome.anglesOf(root, reach);
        angles = new float[members][];
        Arrays.setAll(angles, member -> start.clone());
    }

    /** Observes each member until it differs from a plan in about so many stops. */
    void observe(int[] centre, int differences) {
        for (int member = 0; member < angles.length; member++) {
            int[] plan = observed[member];
            System.arraycopy(centre, 0, plan, 0, plan.length);
            for (int round = 0, found = 0; round < MOST_OBSERVATIONS && found < differences; round++) {
                genome.observe(angles[member], random, glimpse);
                for (int stop = 0; stop < plan.length; stop++) {
                    if (plan[stop] == centre[stop] && glimpse[stop] != centre[stop]) {
                        plan[stop] = glimpse[stop];
                        found++;
                    }
                }
            }
        }
    }

    /**
     * The paper's step from one generation to the next. Then the oldest member starts again from the tree's node.
     *
     * @param gains by member: what its polish took off the gap
     */
    void evolve(double[] gains, double gap, Relaxation node, double reach) {
        int best = 0;
        for (int member = 1; member < gains.length; member++) {
            best = gains[member] > gains[best] ? member : best;
        }
        for (int member = 0; member < angles.length && gains[best] > 0 && search.uses(Part.ROTATION); member++) {
            QuantumOperators.rotate(
                    angles[member], fitness(gains[member], gap), angles[best], fitness(gains[best], gap));
        }
        int first = random.nextInt(angles.length);
        int second = (first + 1 + random.nextInt(angles.length - 1)) % angles.length;
        if (search.uses(Part.CROSSOVER) && random.nextDouble() < Population.CROSSOVER_RATE) {
            QuantumOperators.cross(genome, angles[first], angles[second], random);
        }
        for (int member = 0; member < angles.length && search.uses(Part.MUTATION); member++) {
            double weakness = gains[best] > 0 ? 1 - gains[member] / gains[best] : 1;
            QuantumOperators.mutate(genome, angles[member], weakness, random);
        }
        oldest = (oldest + 1) % angles.length;
        if (oldest != best || gains[best] == 0) {
            angles[oldest] = genome.anglesOf(node, reach);
        }
    }

    /** Whole costs differ too little to turn an angle, so the cost is counted from the lower bound. */
    private static double fitness(double gain, double gap) {
        return 100 / Math.max(1e-9, gap - gain);
    }
}
