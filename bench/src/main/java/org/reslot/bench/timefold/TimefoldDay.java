package org.reslot.bench.timefold;

import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.cloner.SolutionCloner;
import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.reslot.bench.race.StopChoices;
import org.reslot.model.Schedule;
import org.reslot.model.Tours;

/** Timefold's planning solution. */
@PlanningSolution(solutionCloner = TimefoldDay.Cloner.class)
public class TimefoldDay {

    /** Spares each new best solution the reflection of the default cloner. */
    public static class Cloner implements SolutionCloner<TimefoldDay> {
        @Override
        public TimefoldDay cloneSolution(TimefoldDay day) {
            List<TimefoldStop> stops = new ArrayList<>(day.stops.size());
            day.stops.forEach(stop -> stops.add(new TimefoldStop(stop.index, stop.getChoices(), stop.getWindow())));
            TimefoldDay clone = new TimefoldDay(day.schedule, stops);
            clone.score = day.score;
            return clone;
        }
    }

    /** Shared by all clones. The score calculator keeps it equal to the working solution. */
    final Schedule schedule;

    private final List<TimefoldStop> stops;
    private @Nullable HardSoftLongScore score;

    private TimefoldDay(Schedule schedule, List<TimefoldStop> stops) {
        this.schedule = schedule;
        this.stops = stops;
    }

    static TimefoldDay of(Schedule start) {
        Tours tours = start.tours;
        List<TimefoldStop> stops = new ArrayList<>();
        for (int s = 0; s < tours.stopCount; s++) {
            stops.add(new TimefoldStop(
                    s, Arrays.stream(StopChoices.of(tours, s)).boxed().toList(), start.window[s]));
        }
        return new TimefoldDay(start, stops);
    }

    int[] solution() {
        return stops.stream().mapToInt(TimefoldStop::getWindow).toArray();
    }

    @PlanningEntityCollectionProperty
    public List<TimefoldStop> getStops() {
        return stops;
    }

    @PlanningScore
    public @Nullable HardSoftLongScore getScore() {
        return score;
    }

    public void setScore(@Nullable HardSoftLongScore score) {
        this.score = score;
    }
}
