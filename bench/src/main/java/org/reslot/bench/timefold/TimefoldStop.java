package org.reslot.bench.timefold;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import java.util.List;

/** A visit that can move. Its values are the windows open to it, and {@link Problem#UNPLACED}. */
@PlanningEntity
public class TimefoldStop {

    static final String WINDOW = "window";

    final int index;
    private final List<Integer> choices;
    private Integer window;

    TimefoldStop(int index, List<Integer> choices, Integer window) {
        this.index = index;
        this.choices = choices;
        this.window = window;
    }

    @ValueRangeProvider
    public List<Integer> getChoices() {
        return choices;
    }

    @PlanningVariable
    public Integer getWindow() {
        return window;
    }

    public void setWindow(Integer window) {
        this.window = window;
    }
}
