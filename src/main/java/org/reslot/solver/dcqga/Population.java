package org.reslot.solver.dcqga;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.reslot.model.Schedule;
import org.reslot.solver.Decoder;
import org.reslot.solver.Incumbent;
import org.reslot.solver.Part;
import org.reslot.solver.Search;

/** The quantum population and the paper's loop from one generation to the next. */
final class Population {

    private static final long MOST_ANGLES = 12_000_000;
    private static final int SMALLEST = 4;
    static final double CROSSOVER_RATE = 0.8;

    final Genome genome;
    final Individual[] members;

    private final Search search;
    private final Individual best;
    private final SplittableRandom random;

    Population(Search search, int wanted) {
        this.search = search;
        genome = new Genome(search.tours());
        random = new SplittableRandom(search.options().seed());
        float[] start = search.uses(Part.FUZZY_START) ? genome.fuzzyAngles() : randomAngles();
        members = new Individual[(int) Math.min(wanted, Math.max(SMALLEST, MOST_ANGLES / genome.length))];
        Arrays.setAll(members, i -> new Individual(genome, start.clone(), random.split()));
        best = new Individual(genome, start, random);
    }

    private float[] randomAngles() {
        float[] angles = new float[genome.length];
        for (int qubit = 0; qubit < angles.length; qubit++) {
            angles[qubit] = random.nextFloat() * Genome.RIGHT_ANGLE;
        }
        return angles;
    }

    /** Observes an individual and decodes what it wishes for into the schedule. */
    void observe(Individual individual, Schedule schedule) {
        genome.observe(individual.angles, individual.random, individual.observed);
        System.arraycopy(individual.observed, 0, individual.solution, 0, individual.observed.length);
        Decoder.decode(individual.solution, schedule);
    }

    /** Makes a plan from outside the population its best, if it is better. */
    void adopt(Incumbent incumbent, Schedule scratch) {
        if (incumbent.cost() < best.cost) {
            scratch.load(incumbent.solution);
            best.takePlan(scratch);
            genome.collapse(best.angles, best.solution);
        }
    }

    /** Goes from the plans just observed to the angles of the next generation. */
    void evolve(int generation) {
        rate(best, generation);
        Individual weakest = members[0];
        for (Individual member : members) {
            rate(member, generation);
            weakest = member.fitness < weakest.fitness ? member : weakest;
            if (member.fitness > best.fitness) {
                // Observation collapses the qubits, so the best keeps the plan that made it so.
                genome.collapse(member.angles, member.solution);
                best.become(member);
            }
        }
        double range = Math.max(Double.MIN_NORMAL, best.fitness - weakest.fitness);
        weakest.become(best);
        for (int i = 0; i < members.length && search.uses(Part.ROTATION); i++) {
            QuantumOperators.rotate(members[i].angles, members[i].fitness, best.angles, best.fitness);
        }
        shuffle();
        for (int i = 0; i + 1 < members.length && search.uses(Part.CROSSOVER); i += 2) {
            if (random.nextDouble() < CROSSOVER_RATE) {
                QuantumOperators.cross(genome, members[i].angles, members[i + 1].angles, random);
            }
        }
        for (int i = 0; i < members.length && search.uses(Part.MUTATION); i++) {
            QuantumOperators.mutate(genome, members[i].angles, (best.fitness - members[i].fitness) / range, random);
        }
    }

    /** While a is still rising to its maximum, companies are held to tighter caps than the final ones. */
    private void rate(Individual individual, int generation) {
        double penalty = search.uses(Part.RISING_THRESHOLD)
                ? genome.tours.problem.companies.risingThresholdPenalty(generation, individual.windowsMoved)
                : 0;
        individual.fitness = 100 / Math.max(1e-9, individual.cost + penalty);
    }

    private void shuffle() {
        for (int i = members.length - 1; i > 0; i--) {
            int other = random.nextInt(i + 1);
            Individual kept = members[i];
            members[i] = members[other];
            members[other] = kept;
        }
    }
}
