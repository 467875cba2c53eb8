package org.reslot.cli;

import static org.reslot.cli.PlanHeadline.number;

import java.time.OffsetDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.reslot.domain.Assignment;
import org.reslot.domain.Assignment.Outcome;
import org.reslot.domain.BrokenRule;
import org.reslot.domain.Evaluation;
import org.reslot.domain.Plan;
import org.reslot.domain.Plan.WindowLoad;
import org.reslot.domain.Reason;
import org.reslot.domain.Snapshot;
import org.reslot.domain.Warning;
import org.reslot.domain.Window;
import org.reslot.format.text.Findings;
import org.reslot.planning.messages.Span;
import org.reslot.planning.messages.TerminalClock;

/** A plan or an evaluation as a dispatcher reads it: what changed and why comes first. */
final class PlanText {

    private final StringBuilder out = new StringBuilder();
    private final OffsetDateTime now;
    private final List<WindowLoad> windows;
    private final Map<String, String> spans = new HashMap<>();

    private PlanText(
            String kind, Snapshot snapshot, OffsetDateTime now, List<WindowLoad> windows, Plan.Summary counts) {
        this.now = now;
        this.windows = windows;
        TerminalClock clock = new TerminalClock(snapshot, now);
        for (Window window : snapshot.windows()) {
            spans.put(window.id(), clock.inEnglish(Span.of(window)));
        }
        String id = snapshot.id();
        OffsetDateTime local = clock.at((double) now.toEpochSecond());
        out.append(kind)
                .append(id == null ? "" : " for " + TextTable.printable(id))
                .append(", as of " + local.toLocalDate() + " " + clock(local) + " (UTC")
                .append(
                        local.getOffset().getTotalSeconds() == 0
                                ? ""
                                : local.getOffset().getId())
                .append(")\n")
                .append(counts.moved() + " moved, " + counts.unplaced() + " unplaced, " + counts.kept() + " kept, ")
                .append(counts.released() + " released\n");
    }

    static String of(Plan plan, Snapshot snapshot) {
        PlanText text = new PlanText("Plan", snapshot, plan.now(), plan.windows(), plan.summary());
        PlanHeadline own = PlanHeadline.of(plan.summary(), plan.emissions(), plan.cost());
        PlanHeadline firstCome = PlanHeadline.of(plan.baseline());
        text.out.append(own.sentence() + "; " + proof(plan) + "\n" + own.comparedWith(firstCome) + "\n");
        text.doubts(plan.warnings());
        text.changes(plan.assignments());
        text.openWindows();
        own.appendTo(text.out, firstCome);
        text.companies(plan.companies());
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

    static String of(Evaluation evaluation, Snapshot snapshot) {
        PlanText text =
                new PlanText("Evaluation", snapshot, evaluation.now(), evaluation.windows(), evaluation.summary());
        PlanHeadline own = PlanHeadline.of(evaluation.summary(), evaluation.emissions(), evaluation.cost());
        text.out.append(own.sentence());
        text.out.append(evaluation.valid() ? "; no rule is broken\n" : "; the plan is NOT valid\n");
        List<String> broken = new ArrayList<>();
        for (BrokenRule rule : evaluation.brokenRules()) {
            String subject = rule.appointment() != null ? rule.appointment() : rule.window();
            broken.add(rule.rule() + (subject == null ? "" : " " + subject) + ": " + rule.message());
        }
        TextTable.appendParagraphs(text.out, "Broken rules", broken);
        text.openWindows();
        text.doubts(evaluation.warnings());
        own.appendTo(text.out, null);
        text.companies(evaluation.companies());
        text.notes(evaluation.reconfirm(), evaluation.warnings());
        return text.out.toString();
    }

    private static String proof(Plan plan) {
        return plan.status() == Plan.Status.OPTIMAL ? "proven optimal" : SearchProgress.proof(plan.gap());
    }

    private void changes(List<Assignment> assignments) {
        TextTable changes = new TextTable(6, "Booking", "Truck", "Haulier", "Booked", "New", "Why");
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
            if (row.outcome() == Outcome.UNPLACED && row.message() != null) {
                unplaced.add(row.message());
            }
        }
        changes.appendTo(out, "Changes");
        TextTable.appendParagraphs(out, "To tell the unplaced drivers", unplaced);
    }

    private static String why(Reason reason) {
        return switch (reason) {
            case HAULIER_LATE -> "late";
            case HAULIER_EARLY -> "early";
            case HAULIER_EARLY_WAITS -> "early, waits for its window";
            case HAULIER_KNOCK_ON -> "knock-on";
            case HAULIER_CANCELLED -> "cancelled";
            case HAULIER_NO_SHOW -> "no show";
            case HAULIER_AFTER_CLOSING -> "after closing";
            case HAULIER_DEADLINE -> "late, past its deadline";
            case HAULIER_EARLIER_VISIT -> "knock-on, no room";
            case HAULIER_LATER_VISIT -> "late, clashes with a later visit";
            case HAULIER_LATE_QUOTA_FULL -> "late, quotas full";
            case HAULIER_LATE_LIMIT_FULL -> "late, a limit is full";
            case HAULIER_MAY_BE_LATE -> "may be late, keeps its window";
            case HAULIER_STANDBY -> "on standby for a place";
            case HAULIER_LATE_TOO_COSTLY -> "late, too costly to place";
            case TERMINAL_CAPACITY_CUT -> "capacity cut";
            case TERMINAL_KNOCK_ON -> "knock-on of a capacity cut";
            case TERMINAL_CUT_NO_ROOM -> "capacity cut, no room";
            case TERMINAL_ROOM_FREED -> "room came free";
            case TERMINAL_WINDOW_FULL -> "its window is full";
            case TERMINAL_HAND_PICK -> "picked by hand";
            case HAULIER_REBOOKED -> "rebooked";
            case HAULIER_ARRIVED -> "came in another window";
            case HAULIER_CALL_LAPSED -> "did not come in when called";
            case TERMINAL_CALLED_IN -> "called in";
            case TERMINAL_RESTORED -> "capacity is back";
            case TERMINAL_UNDONE -> "change taken back";
        };
    }

    private void openWindows() {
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
    }

    /** A cap counts every move, so the terminal's own are shown apart. */
    private void companies(List<Plan.CompanyStanding> companies) {
        TextTable table =
                new TextTable(1, "Haulier", "Bookings", "Windows moved for its own trucks", "By the terminal");
        for (Plan.CompanyStanding company : companies) {
            if (!company.withinCap()) {
                table.add(
                        company.id().isEmpty() ? "(none)" : company.id(),
                        Integer.toString(company.appointments()),
                        Long.toString(company.windowsMoved() - company.windowsMovedByTerminal()),
                        Long.toString(company.windowsMovedByTerminal()));
            }
        }
        table.appendTo(out, "Hauliers that bear more than their fair share of the moves");
    }

    /** These come before the changes, which may be wrong for them. */
    private void doubts(List<Warning> warnings) {
        warnings("Check before you use this plan", warnings, true);
    }

    private void notes(List<String> reconfirm, List<Warning> warnings) {
        TextTable.appendParagraphs(
                out,
                "Drivers to ask whether they will make it",
                reconfirm.isEmpty() ? List.of() : List.of(String.join(", ", reconfirm)));
        warnings("Warnings", warnings, false);
    }

    private void warnings(String title, List<Warning> warnings, boolean areDoubts) {
        TextTable.appendParagraphs(
                out,
                title,
                warnings.stream()
                        .filter(warning -> Findings.DOUBTS.contains(warning.code()) == areDoubts)
                        .map(warning -> TextTable.placed(warning.path(), warning.message()))
                        .toList());
    }

    private static String clock(OffsetDateTime time) {
        return time.toLocalTime().truncatedTo(ChronoUnit.MINUTES).toString();
    }
}
