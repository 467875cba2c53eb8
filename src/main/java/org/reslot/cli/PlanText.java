package org.reslot.cli;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.OffsetDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.reslot.domain.Assignment;
import org.reslot.domain.Assignment.Outcome;
import org.reslot.domain.BrokenRule;
import org.reslot.domain.Cost;
import org.reslot.domain.Evaluation;
import org.reslot.domain.Plan;
import org.reslot.domain.Plan.WindowLoad;
import org.reslot.domain.Reason;
import org.reslot.domain.Warning;

/** A plan or an evaluation as a dispatcher reads it: what changed and why comes first. */
final class PlanText {

    private static final List<String> COST_PARTS = List.of(
            "changed windows",
            "waiting in the buffer",
            "surcharges",
            "unplaced",
            "waiting at the gate",
            "emissions",
            "queue over its limit",
            "companies over their cap",
            "total");

    private final StringBuilder out = new StringBuilder();
    private final OffsetDateTime now;
    private final List<WindowLoad> windows;
    private final Map<String, String> spans = new HashMap<>();

    private PlanText(
            String kind, @Nullable String id, OffsetDateTime now, List<WindowLoad> windows, Plan.Summary counts) {
        this.now = now;
        this.windows = windows;
        for (WindowLoad window : windows) {
            boolean isToday = window.start().toLocalDate().equals(now.toLocalDate());
            String day = isToday ? "" : window.start().toLocalDate() + " ";
            spans.put(window.id(), day + clock(window.start()) + "-" + clock(window.end()));
        }
        out.append(kind)
                .append(id == null ? "" : " for " + TextTable.printable(id))
                .append(", as of " + now.toLocalDate() + " " + clock(now) + " (UTC")
                .append(
                        now.getOffset().getTotalSeconds() == 0
                                ? ""
                                : now.getOffset().getId())
                .append(")\n")
                .append(counts.moved() + " moved, " + counts.unplaced() + " unplaced, " + counts.kept() + " kept, ")
                .append(counts.released() + " released\n");
    }

    static String of(Plan plan) {
        PlanText text = new PlanText("Plan", plan.id(), plan.now(), plan.windows(), plan.summary());
        text.out.append(verdict(plan)).append('\n');
        text.changes(plan.assignments());
        text.figures(plan.cost(), plan.baseline().cost(), plan.companies());
        text.notes(plan.reconfirm(), plan.warnings());
        Plan.Search search = plan.search();
        String end = switch (search.stoppedBy()) {
            case PROOF -> "a proof";
            case ITERATIONS -> "the limit on iterations";
            case TIME -> "the time limit";
        };
        return text.out
                .append("\nSearch: " + search.algorithm().label() + ", seed " + search.seed() + ", ")
                .append(search.iterations() + " iterations in " + number(search.elapsedMs(), 0) + " ms, ended by "
                        + end)
                .append('\n')
                .toString();
    }

    static String of(Evaluation evaluation) {
        PlanText text = new PlanText(
                "Evaluation", evaluation.id(), evaluation.now(), evaluation.windows(), evaluation.summary());
        text.out.append("Cost " + number(evaluation.cost().total(), 2));
        text.out.append(evaluation.valid() ? "; no rule is broken\n" : "; the plan is NOT valid\n");
        List<String> broken = new ArrayList<>();
        for (BrokenRule rule : evaluation.brokenRules()) {
            String subject = rule.appointment() != null ? rule.appointment() : rule.window();
            broken.add(rule.rule() + (subject == null ? "" : " " + subject) + ": " + rule.message());
        }
        TextTable.appendParagraphs(text.out, "Broken rules", broken);
        text.figures(evaluation.cost(), null, evaluation.companies());
        text.notes(evaluation.reconfirm(), evaluation.warnings());
        return text.out.toString();
    }

    private static String verdict(Plan plan) {
        double total = plan.cost().total();
        double saved = plan.baseline().cost().total() - total;
        String comparison = Math.abs(saved) < 0.005
                ? "the same as"
                : number(Math.abs(saved), 2) + (saved > 0 ? " less than" : " more than");
        String proof = plan.status() == Plan.Status.OPTIMAL
                ? "proven optimal"
                : "at most " + number(total - plan.lowerBound(), 2) + " above the optimum";
        return "Cost " + number(total, 2) + ", " + comparison + " first come, first served; " + proof;
    }

    private void changes(List<Assignment> assignments) {
        TextTable changes = new TextTable(6, "Appointment", "Truck", "Company", "Booked", "New", "Why");
        List<String> unplaced = new ArrayList<>();
        for (Assignment row : assignments) {
            Reason reason = row.reason();
            if (reason == null) {
                continue;
            }
            String place = switch (row.outcome()) {
                case MOVED -> spans.get(row.window());
                case KEPT -> "stays";
                case UNPLACED -> "UNPLACED";
                case RELEASED -> "released";
            };
            changes.add(row.appointment(), row.truck(), row.company(), spans.get(row.from()), place, why(reason));
            if (row.outcome() == Outcome.UNPLACED) {
                unplaced.add(row.appointment() + ": " + row.message());
            }
        }
        changes.appendTo(out, "Changes");
        TextTable.appendParagraphs(out, "To tell the unplaced drivers", unplaced);
    }

    private static String why(Reason reason) {
        return switch (reason) {
            case HAULIER_LATE -> "late";
            case HAULIER_EARLY -> "early";
            case HAULIER_EARLY_WAITS -> "early, waits in the buffer";
            case HAULIER_KNOCK_ON -> "knock-on";
            case HAULIER_CANCELLED -> "cancelled";
            case HAULIER_NO_SHOW -> "no show";
            case HAULIER_AFTER_CLOSING -> "after closing";
            case HAULIER_DEADLINE -> "late, past its deadline";
            case HAULIER_EARLIER_VISIT -> "knock-on, no room";
            case HAULIER_LATER_VISIT -> "late, clashes with a later visit";
            case HAULIER_LATE_QUOTA_FULL -> "late, quotas full";
            case HAULIER_LATE_LIMIT_FULL -> "late, a limit is full";
            case HAULIER_LATE_TOO_COSTLY -> "late, too costly to place";
            case TERMINAL_CAPACITY_CUT -> "capacity cut";
            case TERMINAL_KNOCK_ON -> "knock-on of a capacity cut";
            case TERMINAL_CUT_NO_ROOM -> "capacity cut, no room";
            default -> reason.name().toLowerCase(Locale.ROOT).replace('_', ' ');
        };
    }

    private void figures(Cost cost, @Nullable Cost baseline, List<Plan.CompanyStanding> companies) {
        TextTable loads = new TextTable(2, "Window", "Id", "Quota", "Before", "After", "Free", "Queue", "Wait (min)");
        for (WindowLoad window : windows) {
            if (window.end().isAfter(now)) {
                loads.add(
                        spans.get(window.id()),
                        window.id().endsWith(clock(window.start())) ? null : window.id(),
                        Integer.toString(window.quota()),
                        Integer.toString(window.loadBefore()),
                        Integer.toString(window.loadAfter()),
                        Integer.toString(window.free()),
                        number(window.peakQueue(), 1),
                        number(window.meanWaitMinutes(), 1));
            }
        }
        loads.appendTo(out, "Open windows");
        TextTable costs = new TextTable(1, "Part", "This plan", "First come, first served");
        double[] own = parts(cost);
        double[] other = parts(baseline == null ? cost : baseline);
        for (int i = 0; i < own.length; i++) {
            if (own[i] != 0 || other[i] != 0) {
                costs.add(COST_PARTS.get(i), number(own[i], 2), baseline == null ? null : number(other[i], 2));
            }
        }
        costs.appendTo(out, "Cost");
        TextTable overCap = new TextTable(1, "Company", "Appointments", "Windows moved");
        for (Plan.CompanyStanding company : companies) {
            if (!company.withinCap()) {
                overCap.add(
                        company.id().isEmpty() ? "(none)" : company.id(),
                        Integer.toString(company.appointments()),
                        Long.toString(company.windowsMoved()));
            }
        }
        overCap.appendTo(out, "Companies moved more than their fair share");
    }

    private static double[] parts(Cost cost) {
        return new double[] {
            cost.change(),
            cost.buffer(),
            cost.surcharge(),
            cost.unplaced(),
            cost.gate(),
            cost.emissions(),
            cost.queueExcess(),
            cost.fairnessExcess(),
            cost.total()
        };
    }

    private void notes(List<String> reconfirm, List<Warning> warnings) {
        TextTable.appendParagraphs(
                out, "Due to reconfirm", reconfirm.isEmpty() ? List.of() : List.of(String.join(", ", reconfirm)));
        TextTable.appendParagraphs(
                out,
                "Warnings",
                warnings.stream()
                        .map(warning -> TextTable.placed(warning.path(), warning.message()))
                        .toList());
    }

    private static String clock(OffsetDateTime time) {
        return time.toLocalTime().truncatedTo(ChronoUnit.MINUTES).toString();
    }

    private static String number(double value, int decimals) {
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .toPlainString();
    }
}
