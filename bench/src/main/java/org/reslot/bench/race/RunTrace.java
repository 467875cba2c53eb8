package org.reslot.bench.race;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.reslot.domain.Cost;
import org.reslot.model.Problem;
import org.reslot.model.RuleCheck;
import org.reslot.model.Tally;
import org.reslot.solver.Budget;

/** The best cost of one run over time. */
public final class RunTrace {

    /** The excess that counts as having arrived. */
    public static final double TARGET = 0.001;

    private static final double OPTIMAL_GAP = 1e-4;

    /** Improvements within about 1% of each other in time are kept as one. */
    private static final double POINTS_PER_E_FOLD = 100;

    public record Point(double ms, double cost, int @Nullable [] plan) {}

    private final Case day;
    private final double capMs;
    private final boolean stopsAtTarget;
    private final List<Point> points = new ArrayList<>();
    private long startNanos;
    private double best = Double.POSITIVE_INFINITY;
    private double lowerBound;
    private double endMs;
    private double gap = Double.NaN;
    private volatile boolean arrived;

    public RunTrace(Case day, double capMs, boolean stopsAtTarget) {
        this.day = day;
        this.capMs = capMs;
        this.stopsAtTarget = stopsAtTarget;
    }

    public void start() {
        startNanos = System.nanoTime();
    }

    public double elapsedMs() {
        return (System.nanoTime() - startNanos) / 1e6;
    }

    public double capMs() {
        return capMs;
    }

    public double secondsLeft() {
        return Math.max(0, capMs - elapsedMs()) / 1000;
    }

    public boolean isOver() {
        return (arrived && stopsAtTarget) || elapsedMs() >= capMs;
    }

    /** What is left of this run, for Reslot's own search. */
    public Budget budget() {
        long deadline = startNanos + (long) (1e6 * capMs);
        return new Budget(() -> arrived && stopsAtTarget ? deadline : System.nanoTime(), deadline);
    }

    /** The highest cost that is within the target. */
    public double targetCost() {
        return day.bestCost() + TARGET * day.scale();
    }

    /** Notes a plan's cost, if it is the best yet. Plans that are given are checked after the run. */
    public synchronized void found(double cost, int @Nullable [] plan) {
        if (cost >= best) {
            return;
        }
        Point point = new Point(elapsedMs(), cost, plan);
        int last = points.size() - 1;
        if (last >= 0 && !arrived && bucket(points.get(last)) == bucket(point)) {
            points.remove(last);
        }
        points.add(point);
        best = cost;
        arrived = cost <= targetCost();
    }

    private static long bucket(Point point) {
        return (long) Math.floor(POINTS_PER_E_FOLD * Math.log(point.ms()));
    }

    /** Notes the plan that a search returned with its lower bound. It must be as good as any that the search reported. */
    public synchronized void returned(int[] plan, double bound) {
        endMs = elapsedMs();
        lowerBound = bound;
        Cost cost = check(day.compile(), new Point(endMs, best, plan));
        gap = Math.max(0, cost.total() - bound) / Math.max(1, cost.total() - cost.unplaced());
    }

    /** Notes a peer's lower bound, which is then held against the best known plan. */
    public void proved(double bound) {
        lowerBound = bound;
    }

    /** Ends the run. Holds every plan against the model's rules and cost, then lets go of it. */
    void finish() {
        endMs = endMs > 0 ? endMs : elapsedMs();
        Problem problem = day.compile();
        points.stream().filter(point -> point.plan() != null).forEach(point -> check(problem, point));
        points.replaceAll(point -> new Point(point.ms(), point.cost(), null));
        if (lowerBound > day.bestCost() * (1 + 1e-6) + 0.01) {
            throw new IllegalStateException("the lower bound " + lowerBound + " is above the best known cost");
        }
        if (best < day.lowerBound() * (1 - 1e-6) - 0.01) {
            throw new IllegalStateException("a plan costs " + best + ", under the case's stored lower bound");
        }
    }

    private Cost check(Problem problem, Point point) {
        int[] plan = Objects.requireNonNull(point.plan());
        List<RuleCheck.Violation> broken = RuleCheck.violations(problem, plan);
        if (!broken.isEmpty()) {
            throw new IllegalStateException("a plan breaks a rule: " + broken.get(0));
        }
        Cost cost = Tally.of(problem, plan).cost();
        if (Math.abs(cost.total() - point.cost()) > 1e-6 * day.scale()) {
            throw new IllegalStateException("a plan said to cost " + point.cost() + " costs " + cost.total());
        }
        return cost;
    }

    public List<Point> points() {
        return points;
    }

    /** Infinite if the run never got there within its cap. */
    public double msToReach(double excess) {
        return points.stream()
                .filter(point -> point.ms() <= capMs && day.excess(point.cost()) <= excess)
                .mapToDouble(Point::ms)
                .findFirst()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** Infinite if the run had no plan by then. */
    public double excessAt(double ms) {
        return points.stream()
                .filter(point -> point.ms() <= ms)
                .mapToDouble(point -> day.excess(point.cost()))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** The primal integral: the mean excess over the run's whole time. No plan, or over 100%, counts as 100%. */
    public double meanExcess() {
        double area = 0;
        double since = 0;
        double excess = 1;
        for (Point point : points) {
            double until = Math.min(capMs, point.ms());
            area += excess * (until - since);
            since = until;
            excess = Math.max(0, Math.min(1, day.excess(point.cost())));
        }
        return (area + excess * (capMs - since)) / capMs;
    }

    /** When the search returned. */
    public double endMs() {
        return endMs;
    }

    public boolean isOptimal() {
        return gap <= OPTIMAL_GAP;
    }

    /** Infinite if the run did not prove its plan optimal. */
    public double msToProve() {
        return isOptimal() ? endMs : Double.POSITIVE_INFINITY;
    }

    /** The proven gap, as a plan reports it; NaN for a peer. */
    public double gap() {
        return gap;
    }
}
