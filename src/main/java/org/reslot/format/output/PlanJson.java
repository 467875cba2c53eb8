package org.reslot.format.output;

import java.util.Map;
import org.reslot.domain.Assignment;
import org.reslot.domain.Cost;
import org.reslot.domain.Plan;
import org.reslot.domain.Reason;
import org.reslot.domain.Warning;
import org.reslot.format.json.JsonWriter;

/** The JSON form of a plan. */
public final class PlanJson {

    private PlanJson() {}

    public static void plan(JsonWriter out, Plan plan) {
        out.text("id", plan.id());
        out.time("now", plan.now());
        out.text("status", plan.status().name());
        out.object("summary", plan.summary(), PlanJson::summary);
        out.objects("assignments", plan.assignments(), PlanJson::assignment);
        out.object("cost", plan.cost(), PlanJson::cost);
        out.number("lowerBound", plan.lowerBound());
        out.number("gap", plan.gap());
        out.object("baseline", plan.baseline(), PlanJson::baseline);
        out.objects("windows", plan.windows(), PlanJson::window);
        out.objects("queue", plan.queue(), PlanJson::queuePoint);
        out.objects("companies", plan.companies(), PlanJson::company);
        out.object("emissions", plan.emissions(), PlanJson::grams);
        out.texts("reconfirm", plan.reconfirm());
        out.object("search", plan.search(), PlanJson::search);
        out.objects("warnings", plan.warnings(), PlanJson::warning);
    }

    public static void summary(JsonWriter out, Plan.Summary summary) {
        out.whole("kept", summary.kept());
        out.whole("moved", summary.moved());
        out.whole("unplaced", summary.unplaced());
        out.whole("released", summary.released());
        out.number("gateHours", summary.gateHours());
        out.number("bufferHours", summary.bufferHours());
    }

    public static void assignment(JsonWriter out, Assignment assignment) {
        out.text("appointment", assignment.appointment());
        out.textIfAny("truck", assignment.truck());
        out.textIfAny("company", assignment.company());
        out.text("outcome", assignment.outcome().name());
        out.text("window", assignment.window());
        out.text("from", assignment.from());
        out.time("start", assignment.start());
        out.time("end", assignment.end());
        Reason reason = assignment.reason();
        out.textIfAny("reason", reason == null ? null : reason.name());
        out.textIfAny("message", assignment.message());
    }

    public static void cost(JsonWriter out, Cost cost) {
        out.number("total", cost.total());
        out.number("change", cost.change());
        out.number("buffer", cost.buffer());
        out.number("surcharge", cost.surcharge());
        out.number("unplaced", cost.unplaced());
        out.number("gate", cost.gate());
        out.number("emissions", cost.emissions());
        out.number("queueExcess", cost.queueExcess());
        out.number("fairnessExcess", cost.fairnessExcess());
    }

    private static void baseline(JsonWriter out, Plan.Baseline baseline) {
        out.object("cost", baseline.cost(), PlanJson::cost);
        out.whole("unplaced", baseline.unplaced());
        out.whole("moved", baseline.moved());
        out.number("gateHours", baseline.gateHours());
        out.number("bufferHours", baseline.bufferHours());
        out.object("emissions", baseline.emissions(), PlanJson::grams);
    }

    public static void window(JsonWriter out, Plan.WindowLoad window) {
        out.text("id", window.id());
        out.time("start", window.start());
        out.time("end", window.end());
        out.whole("quota", window.quota());
        out.whole("loadBefore", window.loadBefore());
        out.whole("loadAfter", window.loadAfter());
        out.whole("free", window.free());
        out.number("peakQueue", rounded(window.peakQueue()));
        out.number("meanWaitMinutes", rounded(window.meanWaitMinutes()));
    }

    static void queuePoint(JsonWriter out, Plan.QueuePoint point) {
        out.time("time", point.time());
        out.number("trucks", rounded(point.trucks()));
        out.number("baselineTrucks", rounded(point.baselineTrucks()));
    }

    public static void company(JsonWriter out, Plan.CompanyStanding company) {
        out.text("id", company.id());
        out.whole("appointments", company.appointments());
        out.whole("deviations", company.deviations());
        out.whole("windowsMoved", company.windowsMoved());
        out.whole("windowsMovedByTerminal", company.windowsMovedByTerminal());
        out.number("threshold", company.threshold());
        Double step = company.stepOfA();
        if (step == null) {
            out.nothing("stepOfA");
        } else {
            out.number("stepOfA", step);
        }
        out.flag("withinCap", company.withinCap());
    }

    static void grams(JsonWriter out, Map<String, Double> grams) {
        for (Map.Entry<String, Double> pollutant : grams.entrySet()) {
            out.number(pollutant.getKey(), pollutant.getValue());
        }
    }

    private static void search(JsonWriter out, Plan.Search search) {
        out.text("algorithm", search.algorithm().label());
        out.whole("seed", search.seed());
        out.whole("iterations", search.iterations());
        out.number("elapsedMs", rounded(search.elapsedMs()));
        out.text("stoppedBy", search.stoppedBy().name());
        out.number("rootBound", search.rootBound());
        out.whole("nodes", search.nodes());
    }

    public static void warning(JsonWriter out, Warning warning) {
        out.text("code", warning.code());
        out.text("path", warning.path());
        out.text("message", warning.message());
    }

    /** For estimates that are shown and never added up. */
    private static double rounded(double value) {
        return Math.rint(value * 1000) / 1000;
    }
}
