package org.reslot.cli;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.reslot.domain.Cost;
import org.reslot.domain.Plan;

/**
 * The figures that a manager can report. The cost is what the day's moves, waiting and emissions come to. Penalties only
 * steer the search, so they are shown apart and never count as saved.
 */
record PlanHeadline(
        int unplaced, int moved, double gateHours, double bufferHours, Map<String, Double> emissions, Cost parts) {

    private static final String CO2 = "CO2";

    static PlanHeadline of(Plan.Summary summary, Map<String, Double> emissions, Cost parts) {
        return new PlanHeadline(
                summary.unplaced(), summary.moved(), summary.gateHours(), summary.bufferHours(), emissions, parts);
    }

    static PlanHeadline of(Plan.Baseline baseline) {
        return new PlanHeadline(
                baseline.unplaced(),
                baseline.moved(),
                baseline.gateHours(),
                baseline.bufferHours(),
                baseline.emissions(),
                baseline.cost());
    }

    double cost() {
        return parts.change() + parts.buffer() + parts.surcharge() + parts.gate() + parts.emissions();
    }

    /** Such as "Cost 189.36, CO2 4.2 kg". */
    String sentence() {
        Double grams = emissions.get(CO2);
        return "Cost " + number(cost(), 2) + (grams == null ? "" : ", CO2 " + number(grams / 1000, 1) + " kg");
    }

    /** A plan that places more trucks may cost more, so the two are said together. */
    String comparedWith(PlanHeadline firstCome) {
        double saved = firstCome.cost() - cost();
        int placed = firstCome.unplaced - unplaced;
        String cost = Math.abs(saved) < 0.005
                ? "the same cost"
                : "costs " + number(Math.abs(saved), 2) + (saved > 0 ? " less" : " more");
        String trucks = placed == 0 ? "" : Math.abs(placed) + (placed > 0 ? " more" : " fewer") + " placed, ";
        return "Against first come, first served: " + trucks + cost;
    }

    /** The figures, the cost and the penalties, each beside those of first come, first served if there are any. */
    void appendTo(StringBuilder out, @Nullable PlanHeadline firstCome) {
        SideBySide figures = new SideBySide(this, firstCome, "Figure");
        figures.always("trucks unplaced", 0, PlanHeadline::unplaced);
        figures.always("trucks moved", 0, PlanHeadline::moved);
        figures.always("truck-hours at the gate", 1, PlanHeadline::gateHours);
        figures.always("truck-hours in the waiting area", 1, PlanHeadline::bufferHours);
        if (emissions.containsKey(CO2)) {
            figures.always("CO2 (kg)", 1, plan -> plan.emissions.getOrDefault(CO2, 0.0) / 1000);
        }
        emissions.keySet().stream()
                .filter(name -> !name.equals(CO2))
                .forEach(name -> figures.always(name + " (g)", 1, plan -> plan.emissions.getOrDefault(name, 0.0)));
        figures.table.appendTo(out, "Figures");
        SideBySide costs = new SideBySide(this, firstCome, "Part");
        costs.ifAny("changed windows", plan -> plan.parts.change());
        costs.ifAny("waiting for a window", plan -> plan.parts.buffer());
        costs.ifAny("surcharges", plan -> plan.parts.surcharge());
        costs.ifAny("waiting at the gate", plan -> plan.parts.gate());
        costs.ifAny("emissions", plan -> plan.parts.emissions());
        costs.ifAny("total", PlanHeadline::cost);
        costs.table.appendTo(out, "Cost");
        SideBySide penalties = new SideBySide(this, firstCome, "For");
        penalties.ifAny("unplaced trucks", plan -> plan.parts.unplaced());
        penalties.ifAny("a queue over its limit", plan -> plan.parts.queueExcess());
        penalties.ifAny("moves shared unevenly", plan -> plan.parts.fairnessExcess());
        penalties.table.appendTo(out, "Penalties, which steer the search and which nobody pays");
    }

    static String number(double value, int decimals) {
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .toPlainString();
    }

    private record SideBySide(PlanHeadline own, @Nullable PlanHeadline other, TextTable table) {

        SideBySide(PlanHeadline own, @Nullable PlanHeadline other, String heading) {
            this(own, other, new TextTable(1, heading, "This plan", "First come, first served"));
        }

        void always(String name, int decimals, ToDoubleFunction<PlanHeadline> figure) {
            table.add(
                    name,
                    number(figure.applyAsDouble(own), decimals),
                    other == null ? null : number(figure.applyAsDouble(other), decimals));
        }

        void ifAny(String name, ToDoubleFunction<PlanHeadline> figure) {
            if (figure.applyAsDouble(own) != 0 || (other != null && figure.applyAsDouble(other) != 0)) {
                always(name, 2, figure);
            }
        }
    }
}
