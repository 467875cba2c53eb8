package org.reslot.bench.timefold;

import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.heuristic.selector.move.composite.UnionMoveSelectorConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.factory.MoveIteratorFactoryConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.generic.ChangeMoveSelectorConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.generic.SwapMoveSelectorConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.localsearch.decider.acceptor.LocalSearchAcceptorConfig;
import ai.timefold.solver.core.config.localsearch.decider.forager.LocalSearchForagerConfig;
import ai.timefold.solver.core.config.score.director.ScoreDirectorFactoryConfig;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import ai.timefold.solver.core.impl.phase.event.PhaseLifecycleListenerAdapter;
import ai.timefold.solver.core.impl.phase.scope.AbstractStepScope;
import ai.timefold.solver.core.impl.solver.DefaultSolver;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.reslot.bench.race.Case;
import org.reslot.bench.race.Contender;
import org.reslot.bench.race.FirstCome;
import org.reslot.bench.race.RunTrace;
import org.reslot.model.Schedule;
import org.reslot.model.Tours;

/**
 * Timefold Solver over the movable visits, from the first-come plan. It anneals again and again from its best plan, each
 * time longer and hotter, because one long schedule would give good plans only near its end.
 */
public final class TimefoldContender implements Contender {

    private static final int PHASES = 16;
    private static final long FIRST_MOVES = 5000;
    private static final double FIRST_TEMPERATURE = 5;

    @Override
    public String label() {
        return "timefold";
    }

    @Override
    public void solve(Case day, long seed, RunTrace trace) {
        DefaultSolver<TimefoldDay> solver = (DefaultSolver<TimefoldDay>)
                SolverFactory.<TimefoldDay>create(config(seed, trace.capMs())).buildSolver();
        trace.start();
        Schedule start = FirstCome.report(day, trace);
        Tours tours = start.tours;
        if (trace.isOver() || tours.stopCount == 0) {
            return;
        }
        TimefoldDay problem = TimefoldDay.of(start);
        solver.addEventListener(event -> {
            TimefoldDay best = event.getNewBestSolution();
            double cost = -Objects.requireNonNull(best.getScore()).softScore() / DayScore.POINTS_PER_COST;
            trace.found(cost, tours.toPlan(best.solution()));
            if (trace.isOver()) {
                solver.terminateEarly();
            }
        });
        solver.addPhaseLifecycleListener(new PhaseLifecycleListenerAdapter<>() {
            @Override
            public void stepEnded(AbstractStepScope<TimefoldDay> step) {
                // Stores the queue, so that the next trial moves pass only the windows that they change.
                problem.schedule.cost();
            }
        });
        solver.solve(problem);
    }

    private static SolverConfig config(long seed, double capMs) {
        List<LocalSearchPhaseConfig> phases = new ArrayList<>();
        double temperature = FIRST_TEMPERATURE;
        for (int i = 0; i < PHASES; i++, temperature *= 1.5) {
            phases.add(annealing(temperature, FIRST_MOVES << i));
        }
        return new SolverConfig()
                .withSolutionClass(TimefoldDay.class)
                .withEntityClasses(TimefoldStop.class)
                .withEnvironmentMode(EnvironmentMode.NO_ASSERT)
                .withRandomSeed(seed)
                .withScoreDirectorFactory(
                        new ScoreDirectorFactoryConfig().withIncrementalScoreCalculatorClass(DayScore.class))
                .withTerminationConfig(new TerminationConfig().withMillisecondsSpentLimit((long) capMs))
                .withPhases(phases.toArray(new LocalSearchPhaseConfig[0]));
    }

    private static LocalSearchPhaseConfig annealing(double temperature, long moves) {
        String start = "0hard/" + Math.round(temperature * DayScore.POINTS_PER_COST) + "soft";
        return new LocalSearchPhaseConfig()
                .withMoveSelectorConfig(new UnionMoveSelectorConfig()
                        .withMoveSelectors(
                                new ChangeMoveSelectorConfig().withFixedProbabilityWeight(1.0),
                                new SwapMoveSelectorConfig().withFixedProbabilityWeight(1.0),
                                new MoveIteratorFactoryConfig()
                                        .withMoveIteratorFactoryClass(TourMoves.class)
                                        .withFixedProbabilityWeight(18.0)))
                .withAcceptorConfig(new LocalSearchAcceptorConfig().withSimulatedAnnealingStartingTemperature(start))
                .withTerminationConfig(new TerminationConfig().withMoveCountLimit(moves))
                .withForagerConfig(new LocalSearchForagerConfig().withAcceptedCountLimit(1));
    }
}
