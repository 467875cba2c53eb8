package org.reslot.bench.timefold;

import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import ai.timefold.solver.core.api.score.calculator.IncrementalScoreCalculator;
import org.reslot.model.Schedule;

/**
 * Scores with Reslot's own incremental cost, so that the race compares searches and not evaluators. The search starts
 * valid and accepts no invalid plan, so those need no cost.
 */
@SuppressWarnings("NullAway.Init") // Timefold calls resetWorkingSolution first.
public class DayScore implements IncrementalScoreCalculator<TimefoldDay, HardSoftLongScore> {

    static final double POINTS_PER_COST = 1e6;

    private Schedule schedule;
    private boolean[] broken;
    private int brokenTours;

    @Override
    public void resetWorkingSolution(TimefoldDay day) {
        schedule = day.schedule;
        schedule.load(day.solution());
        broken = new boolean[schedule.tours.count];
        brokenTours = 0;
        for (int tour = 0; tour < broken.length; tour++) {
            check(tour);
        }
    }

    @Override
    public void afterVariableChanged(Object entity, String variableName) {
        TimefoldStop stop = (TimefoldStop) entity;
        schedule.move(stop.index, stop.getWindow());
        check(schedule.tours.tourOf[stop.index]);
    }

    private void check(int tour) {
        boolean isBroken = !schedule.tours.isValid(schedule.window, tour);
        brokenTours += Boolean.compare(isBroken, broken[tour]);
        broken[tour] = isBroken;
    }

    @Override
    public HardSoftLongScore calculateScore() {
        int faults = brokenTours + (schedule.isWithinCapacity() ? 0 : 1);
        return faults > 0
                ? HardSoftLongScore.ofHard(-faults)
                : HardSoftLongScore.ofSoft(-Math.round(schedule.trialCost() * POINTS_PER_COST));
    }

    @Override
    public void beforeVariableChanged(Object entity, String variableName) {}

    @Override
    public void beforeEntityAdded(Object entity) {}

    @Override
    public void afterEntityAdded(Object entity) {}

    @Override
    public void beforeEntityRemoved(Object entity) {}

    @Override
    public void afterEntityRemoved(Object entity) {}
}
