package org.reslot.model;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.reslot.domain.BrokenRule.Rule;

/** The hard rules, checked directly on a whole plan. */
public final class RuleCheck {

    /**
     * One broken rule.
     *
     * @param visit the visit at fault, or -1 for a window over its quota or limit
     * @param window the window concerned, or {@link Problem#UNPLACED}
     * @param detail the other visit for TOUR_ORDER; the resource for OVERBOOKED, QUOTA and LIMIT; otherwise -1
     */
    public record Violation(Rule rule, int visit, int window, int detail) {}

    private RuleCheck() {}

    public static List<Violation> violations(Problem problem, int[] plan) {
        List<Violation> found = new ArrayList<>();
        Capacities capacities = problem.capacities;
        long[] used = new long[capacities.limit.length];
        for (Visit visit : problem.visits) {
            int t = plan[visit.index];
            if (t != Problem.UNPLACED) {
                capacities.add(used, visit, t, 1);
            }
            checkVisit(problem, plan, visit, found);
        }
        for (int slot = 0; slot < used.length; slot++) {
            if (used[slot] > capacities.limit[slot]) {
                int resource = slot % capacities.resourceCount;
                Rule rule = resource == Capacities.QUOTA ? Rule.QUOTA : Rule.LIMIT;
                found.add(new Violation(rule, -1, slot / capacities.resourceCount, resource));
            }
        }
        return found;
    }

    /** The rule that keeps a visit out of window t whatever the rest of the plan is, or null. */
    public static @Nullable Rule barredBy(Problem problem, Visit visit, int t) {
        return problem.rights.barredBy(visit, t);
    }

    /** The violation of a rule that {@link WindowRights} named, with its detail. */
    public static Violation violation(Problem problem, int[] plan, Visit visit, int t, Rule rule) {
        int detail = switch (rule) {
            case OVERBOOKED -> problem.capacities.overbookedResource(visit, t);
            case TOUR_ORDER -> {
                int earlier = problem.blockingVisit(plan, visit, t);
                yield earlier >= 0 ? earlier : problem.rights.displacedBy(visit, t);
            }
            default -> -1;
        };
        return new Violation(rule, visit.index, t, detail);
    }

    /** Lists every rule that the visit breaks, not only the first. */
    private static void checkVisit(Problem problem, int[] plan, Visit visit, List<Violation> found) {
        WindowRights rights = problem.rights;
        int t = plan[visit.index];
        double earliest = problem.earliestStart(plan, visit);
        Rule first = rights.refusedBy(visit, t, earliest);
        if (first == null) {
            return;
        }
        found.add(violation(problem, plan, visit, t, first));
        if (first != Rule.FROZEN && first != Rule.TOUR_ORDER && rights.breaksTourOrder(t, earliest)) {
            found.add(violation(problem, plan, visit, t, Rule.TOUR_ORDER));
        }
        if (first != Rule.FROZEN && first != Rule.RIGHT_TO_WINDOW && rights.losesRight(visit, t, earliest)) {
            found.add(violation(problem, plan, visit, t, Rule.RIGHT_TO_WINDOW));
        }
    }
}
