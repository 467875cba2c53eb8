package org.reslot.solver.dcqga;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.reslot.model.Tours;
import org.reslot.solver.Part;
import org.reslot.solver.Search;
import org.reslot.solver.Tuning.Polish;
import org.reslot.solver.lns.Guide;
import org.reslot.solver.lns.Neighbourhood;
import org.reslot.solver.tree.SearchTree;

/**
 * The quantum population that chooses what the exact polish may change. A qubit's sin² is the weight of its choice: most
 * for those in the mix at some node of the tree, and less the higher its reduced cost at the root. The members take
 * turns at being observed, and each is as fit as the plan that its neighbourhood leads to.
 */
final class Scouts implements Guide {

    /** A choice that costs so many times the reach has no weight. */
    private static final double FURTHEST = 20;

    /** The weight of a choice that costs nothing, but is not in the mix. */
    private static final double UNUSED = 0.1;

    private final Search search;
    private final Tours tours;
    private final Genome genome;
    private final SplittableRandom random;
    private final float[] byReducedCost;
    private final float[][] angles;
    private final double[] gains;

    /** What a member that starts again gets. */
    private final float[] newest;

    /** An observation: by rank in the high half, the place of each qubit among those seen; and by place, what it is. */
    private long[] ranked = new long[0];

    private int[] seenStop = new int[0];
    private int[] seenChoice = new int[0];
    private double gap;
    private int turn;
    private int oldest;

    Scouts(Search search, SearchTree tree) {
        this.search = search;
        tours = search.tours();
        genome = new Genome(tours);
        random = new SplittableRandom(search.options().seed());
        byReducedCost = new float[genome.length];
        double reach = Polish.REACH * search.incumbent().scalePerStop();
        tree.relaxation.visitChoices(FURTHEST * reach, (stop, t, reducedCost) -> {
            double far = reducedCost / reach;
            genome.raise(byReducedCost, stop, t, (float) StrictMath.asin(Math.sqrt(UNUSED / (1 + far * far))));
        });
        newest = new float[genome.length];
        follow(tree, 0);
        angles = new float[Polish.POPULATION][];
        Arrays.setAll(angles, member -> newest.clone());
        gains = new double[angles.length];
    }

    @Override
    public void follow(SearchTree tree, double gapLeft) {
        gap = gapLeft;
        System.arraycopy(byReducedCost, 0, newest, 0, newest.length);
        tree.relaxation.mix.visit((stop, t, share) -> genome.raise(newest, stop, t, Genome.RIGHT_ANGLE));
    }

    /** Admits choices by their odds over a draw. A tour's qubits share one, since a route is of use only whole. */
    @Override
    public void widen(Neighbourhood neighbourhood) {
        float[] member = angles[turn];
        int seen = 0;
        for (int tour = 0; tour < tours.count; tour++) {
            float even = 1 - random.nextFloat();
            // Many choices for few tours make a quicker search than few for many, so the draw outweighs the angles.
            float draw = even * even * even;
            for (int stop = tours.firstStop[tour]; stop < tours.firstStop[tour + 1]; stop++) {
                seen = neighbourhood.mayMove(stop) ? observe(member, stop, draw, neighbourhood, seen) : seen;
            }
        }
        Arrays.sort(ranked, 0, seen);
        for (int i = 0; i < seen && !neighbourhood.isFull(); i++) {
            neighbourhood.admit(seenStop[(int) ranked[i]], seenChoice[(int) ranked[i]]);
        }
    }

    private int observe(float[] member, int stop, float draw, Neighbourhood neighbourhood, int seenBefore) {
        int seen = seenBefore;
        for (int qubit = genome.firstQubit[stop]; qubit < genome.firstQubit[stop + 1]; qubit++) {
            float weight = Genome.sineSquared(member[qubit]);
            if (weight > 0 && neighbourhood.spans(genome.choiceOf(stop, qubit))) {
                if (seen == ranked.length) {
                    ranked = Arrays.copyOf(ranked, 2 * seen + 1024);
                    seenStop = Arrays.copyOf(seenStop, ranked.length);
                    seenChoice = Arrays.copyOf(seenChoice, ranked.length);
                }
                ranked[seen] = ((long) Float.floatToIntBits(draw * (1 - weight) / weight) << Integer.SIZE) + seen;
                seenStop[seen] = stop;
                seenChoice[seen++] = genome.choiceOf(stop, qubit);
            }
        }
        return seen;
    }

    @Override
    public void learn(double gain) {
        gains[turn] = gain;
        turn = (turn + 1) % angles.length;
        if (turn == 0) {
            evolve();
        }
    }

    /** The paper's step from one generation to the next. Then the oldest member starts again from the tree's node. */
    private void evolve() {
        int best = 0;
        for (int member = 1; member < gains.length; member++) {
            best = gains[member] > gains[best] ? member : best;
        }
        for (int member = 0; member < angles.length && gains[best] > 0 && search.uses(Part.ROTATION); member++) {
            QuantumOperators.rotate(angles[member], fitness(gains[member]), angles[best], fitness(gains[best]));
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
            System.arraycopy(newest, 0, angles[oldest], 0, newest.length);
        }
    }

    /** Whole costs differ too little to turn an angle, so the cost is counted from the lower bound. */
    private double fitness(double gain) {
        return 100 / Math.max(1e-9, gap - gain);
    }
}
