package org.reslot.simulation.experiments;

import static org.reslot.simulation.experiments.StudyTable.figure;
import static org.reslot.simulation.experiments.StudyTable.text;

import java.util.Arrays;
import java.util.List;
import org.reslot.simulation.day.Comparison;
import org.reslot.simulation.day.Metric;
import org.reslot.simulation.day.Policy;
import org.reslot.simulation.day.WriteBack;
import org.reslot.simulation.report.Markup;

/** Whether plans stay put, under each way of carrying a plan into the bookings. */
final class StabilityStudy {

    private static final int DAYS = 10;

    private StabilityStudy() {}

    static StudyFindings run(Effort effort) {
        int days = effort.repeats(DAYS);
        StudyFindings section = new StudyFindings(Markup.fill(
                "%d simulated days of each kind under dcqga. After every plan the same snapshot is planned again; then"
                        + " the plan is written back to the bookings and those are planned, with no news. To settle is"
                        + " to do as a live day does: the new window is stored, its ETA is answered, and what is unplaced waits. A visit"
                        + " is moved back when it goes later and then earlier, or the other way round; the gate does"
                        + " that to a truck whose ETA was wrong. Counts are totals over all the days.",
                days));
        StudyTable table = section.table(
                "stability",
                "Visits changed with no news, and visits moved back",
                text("Day"),
                text("Write-back"),
                figure("Same snapshot again", 0),
                figure("After the write-back", 0),
                figure("Moved back by a plan", 0),
                figure("Moved back at the gate", 0),
                figure("Turned away", 0));
        for (TestDay day : TestDay.FROM_EMPTY_TO_CUT) {
            for (WriteBack writeBack : WriteBack.values()) {
                Comparison result = effort.simulate(
                        day.recipe(effort), effort.scenario().auditing(writeBack), List.of(Policy.DCQGA), days);
                table.add(
                        day.label(effort),
                        name(writeBack),
                        total(result, Metric.REPEAT_CHANGES),
                        total(result, Metric.NO_NEWS_CHANGES),
                        total(result, Metric.PLAN_REVERSALS),
                        total(result, Metric.GATE_REVERSALS),
                        total(result, Metric.TURNED_AWAY));
            }
        }
        return section;
    }

    private static String name(WriteBack writeBack) {
        return switch (writeBack) {
            case SETTLE -> "settle";
            case KEEP_ETA -> "new window, ETA kept";
            case NONE -> "none";
        };
    }

    private static double total(Comparison result, Metric metric) {
        return Arrays.stream(result.values(Policy.DCQGA, metric)).sum();
    }
}
