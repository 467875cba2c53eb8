package org.reslot.bench.jmh;

import java.time.Clock;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.reslot.bench.race.StopChoices;
import org.reslot.model.Problem;
import org.reslot.model.Schedule;
import org.reslot.model.Tally;
import org.reslot.model.Tours;
import org.reslot.simulation.generator.DayKind;
import org.reslot.simulation.generator.DayRecipe;
import org.reslot.solver.FirstComeFirstServed;

/** The cost of a plan after one visit has moved, from scratch and incrementally, over the same random moves. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 3, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 8, time = 400, timeUnit = TimeUnit.MILLISECONDS)
@Fork(1)
public class CostEvaluation {

    private static final int MOVES = 4096;

    @Param({"500", "5000"})
    public int appointments;

    private final int[] stops = new int[MOVES];
    private final int[] windows = new int[MOVES];
    private Schedule schedule;
    private int[] plan;
    private int move;

    @Setup
    public void setUp() {
        Tours tours = new Tours(
                Problem.of(DayRecipe.of(DayKind.TERMINAL, appointments).snapshot(1), Clock.systemUTC()));
        schedule = new Schedule(tours);
        FirstComeFirstServed.fill(schedule);
        schedule.cost();
        plan = tours.toPlan(schedule.window);
        Random random = new Random(1);
        for (int i = 0; i < MOVES; ) {
            stops[i] = random.nextInt(tours.stopCount);
            int[] choices = StopChoices.of(tours, stops[i]);
            windows[i] = choices[random.nextInt(choices.length)];
            i += windows[i] == schedule.window[stops[i]] ? 0 : 1;
        }
        for (int i = 0; i < MOVES; i++) {
            move = i;
            double expected = full();
            move = i;
            if (Math.abs(incremental() - expected) > 1e-9 * expected) {
                throw new IllegalStateException("The two evaluations differ at move " + i);
            }
        }
    }

    @Benchmark
    public double full() {
        move = (move + 1) % MOVES;
        int visit = schedule.tours.visit[stops[move]].index;
        int from = plan[visit];
        plan[visit] = windows[move];
        double cost = Tally.of(schedule.tours.problem, plan).cost().total();
        plan[visit] = from;
        return cost;
    }

    @Benchmark
    public double incremental() {
        move = (move + 1) % MOVES;
        int from = schedule.window[stops[move]];
        schedule.move(stops[move], windows[move]);
        double cost = schedule.trialCost();
        schedule.move(stops[move], from);
        return cost;
    }
}
