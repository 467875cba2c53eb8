package org.reslot.planning.review;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.reslot.domain.BrokenRule.Rule;
import org.reslot.model.Capacities;
import org.reslot.model.Kind;
import org.reslot.model.Problem;
import org.reslot.model.RuleCheck;
import org.reslot.model.RuleCheck.Violation;
import org.reslot.model.Tally;
import org.reslot.model.Visit;

/**
 * Puts one visit in a given window and settles its truck's later visits around it. No other truck is touched, and a
 * later visit changes only if the rules no longer let it stay. One that must change tries its few cheapest windows, or
 * none, depth first, and the cheapest outcome wins.
 */
final class KnockOnSearch {

    private static final int WINDOWS_TRIED = 4;
    private static final int MAX_BACKTRACKS = 200;
    private static final long QUEUE_STEP_BUDGET = 20_000_000;

    sealed interface Result {}

    /** Windows for the visits of {@link #tail}. */
    record Settled(int[] windows, double extraCost) implements Result {}

    /** The violation is the visit's own or, where one has no valid window left, that of a later visit. */
    record Refused(Violation violation) implements Result {}

    /** The visit in question, then its truck's later ones. */
    final Visit[] tail;

    /** Units by slot under the plan, without the tail's movable visits. */
    final long[] used;

    private final Problem problem;
    private final Capacities capacities;
    private final int[] plan;
    private final long[] usedByPlan;
    private final ExtraCost extraCost;
    private final int[] windows;

    /** The plan, with the windows on trial. */
    private final int[] trial;

    private final int maxBacktracks;
    private int backtracksLeft;
    private @Nullable Settled best;
    private @Nullable Violation deadEnd;

    KnockOnSearch(Problem problem, int[] plan, Visit visit) {
        this.problem = problem;
        this.plan = plan;
        capacities = problem.capacities;
        tail = IntStream.iterate(visit.index, v -> v >= 0, v -> problem.next[v])
                .mapToObj(v -> problem.visits[v])
                .toArray(Visit[]::new);
        Tally tally = Tally.of(problem, plan);
        extraCost = new ExtraCost(problem, plan, tally);
        usedByPlan = tally.used();
        used = usedByPlan.clone();
        windows = new int[tail.length];
        trial = plan.clone();
        // Each outcome may take the queue through the whole day, so a day of very many steps gets fewer of them.
        long steps = IntStream.range(problem.timeline.firstOpen, problem.timeline.size)
                .mapToLong(problem.gate::stepsOf)
                .sum();
        long affordable = QUEUE_STEP_BUDGET / Math.max(1, steps * problem.timeline.size);
        maxBacktracks = (int) Math.max(WINDOWS_TRIED, Math.min(MAX_BACKTRACKS, affordable));
        for (int i = 0; i < tail.length; i++) {
            occupy(i, plan[tail[i].index], -1);
        }
    }

    Result tryWindow(int t) {
        Violation violation = ownViolation(tail[0], t);
        return violation == null ? search(t) : new Refused(violation);
    }

    private @Nullable Violation ownViolation(Visit visit, int t) {
        Rule refused = problem.rights.refusedBy(visit, t, problem.earliestStart(plan, visit));
        if (refused != null) {
            return RuleCheck.violation(problem, plan, visit, t, refused);
        }
        return capacities.fullResource(used, visit, t) < 0 ? null : full(visit, t);
    }

    private Result search(int target) {
        best = null;
        deadEnd = null;
        backtracksLeft = maxBacktracks;
        descend(0, new int[] {target});
        return best != null ? best : new Refused(Objects.requireNonNull(deadEnd));
    }

    private void descend(int i, int[] options) {
        if (options.length == 0 && deadEnd == null) {
            deadEnd = full(tail[i], tail[i].booked);
        }
        for (int option = 0; option < options.length && (option == 0 || backtracksLeft-- > 0); option++) {
            windows[i] = options[option];
            trial[tail[i].index] = windows[i];
            occupy(i, windows[i], 1);
            if (i + 1 < tail.length) {
                descend(i + 1, optionsOf(i + 1));
            } else {
                double extra = extraCost.of(tail, windows);
                best = best == null || extra < best.extraCost() ? new Settled(windows.clone(), extra) : best;
            }
            occupy(i, windows[i], -1);
        }
    }

    /** Empty only for a visit that has a right to its own window and finds it full. */
    private int[] optionsOf(int i) {
        Visit visit = tail[i];
        int current = plan[visit.index];
        if (visit.kind == Kind.FROZEN) {
            return new int[] {current};
        }
        double earliest = problem.earliestStart(trial, visit);
        if (isAllowed(visit, current, earliest) && stillFits(visit, current)) {
            return new int[] {current};
        }
        List<Integer> options = new ArrayList<>();
        IntStream.range(0, problem.timeline.size)
                .filter(t -> isAllowed(visit, t, earliest) && capacities.fullResource(used, visit, t) < 0)
                .boxed()
                .sorted(Comparator.comparingDouble(t -> problem.ownCost(visit, t)))
                .limit(WINDOWS_TRIED)
                .forEachOrdered(options::add);
        if (isAllowed(visit, Problem.UNPLACED, earliest)) {
            options.add(Problem.UNPLACED);
        }
        return options.stream().mapToInt(Integer::intValue).toArray();
    }

    private boolean isAllowed(Visit visit, int t, double earliestStart) {
        return problem.rights.refusedBy(visit, t, earliestStart) == null;
    }

    /** A window that the caller's plan already overfills is no reason to move a visit that was in it. */
    private boolean stillFits(Visit visit, int t) {
        for (int r = 0; t != Problem.UNPLACED && r < visit.resources.length; r++) {
            int slot = capacities.slot(t, visit.resources[r]);
            if (used[slot] + visit.units[r] > Math.max(capacities.limit[slot], usedByPlan[slot])) {
                return false;
            }
        }
        return true;
    }

    private Violation full(Visit visit, int t) {
        int resource = capacities.fullResource(used, visit, t);
        return new Violation(resource == Capacities.QUOTA ? Rule.QUOTA : Rule.LIMIT, visit.index, t, resource);
    }

    /** Frozen later visits never give up their room. */
    private void occupy(int i, int t, int sign) {
        if (t != Problem.UNPLACED && (i == 0 || tail[i].kind != Kind.FROZEN)) {
            capacities.add(used, tail[i], t, sign);
        }
    }
}
