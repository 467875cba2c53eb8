package org.reslot.solver.pricing;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.reslot.model.Problem;
import org.reslot.model.Tours;
import org.reslot.solver.CheapestRoute;

/**
 * Lists a tour's cheapest route for each number of windows moved. A label is a route as far as one stop in one window.
 * The tour's exact tables prune the labels that cannot end cheaply enough.
 */
final class RouteOptions {

    private static final double NONE = Double.POSITIVE_INFINITY;

    /**
     * @param cost with the charge on its windows moved
     * @param rival another label for the same stop and window
     */
    private record Label(
            int place,
            int window,
            int moved,
            double cost,
            @Nullable Label before,
            @Nullable Label rival) {}

    private static final Label START = new Label(-1, Problem.UNPLACED, 0, 0, null, null);

    int count;

    /** By option. Costs leave the charge out. */
    double[] cost = new double[64];

    int[] moved = new int[64];
    private Label[] ends = new Label[64];

    private final Tours tours;
    private final TourPricer pricer;
    private final Ranges ranges;

    /** By place in the tour, then window: its newest label. */
    private final @Nullable Label[][] labels;

    /** The search in hand: its tour's stops, its charge and limit, and its first option. */
    private int base;

    private int length;
    private double charge;
    private double limit;
    private int firstOption;

    RouteOptions(Tours tours, TourPricer pricer, int longest) {
        this.tours = tours;
        this.pricer = pricer;
        ranges = pricer.ranges;
        labels = new Label[longest][tours.problem.timeline.size];
    }

    void clear() {
        count = 0;
    }

    void copy(int option, int tour, int[] windows, int from) {
        Arrays.fill(windows, from, from + tours.firstStop[tour + 1] - tours.firstStop[tour], Problem.UNPLACED);
        for (Label label = ends[option]; label.before() != null; label = label.before()) {
            windows[from + label.place()] = label.window();
        }
    }

    /** Adds the options that cost at most so much in the tour's tables, which were solved under this charge. */
    void addWithin(int tour, CheapestRoute tables, double perWindow, double most) {
        base = tours.firstStop[tour];
        length = tours.firstStop[tour + 1] - base;
        charge = perWindow;
        limit = most;
        firstOption = count;
        extend(START, tables);
        for (int i = 0; i < length - 1; i++) {
            for (int t = ranges.first[base + i]; t <= ranges.last[base + i]; t++) {
                for (Label label = labels[i][t]; label != null; label = label.rival()) {
                    extend(label, tables);
                }
                labels[i][t] = null;
            }
        }
    }

    /** Tries every way to place the next stop, with those between left unplaced. */
    private void extend(Label from, CheapestRoute tables) {
        double[] start = tours.problem.timeline.start;
        double sum = from.cost();
        for (int i = from.place() + 1; i < length; i++) {
            int stop = base + i;
            double earliest = from.place() < 0 ? -NONE : tours.earliestStart(base + from.place(), from.window(), stop);
            boolean maySlip = tours.maySlip(stop, earliest);
            double[] costs = tables.cost[i];
            double[] rest = tables.restAfter(i);
            int first = ranges.first[stop];
            int until = maySlip ? ranges.last[stop] : Math.min(tours.booked[stop], ranges.last[stop]);
            for (int t = until; t >= first && start[t] >= earliest; t--) {
                if (sum + costs[t] + (i == length - 1 ? 0 : rest[t]) <= limit) {
                    reach(new Label(i, t, from.moved() + tours.shift(stop, t), sum + costs[t], from, labels[i][t]));
                }
            }
            pricer.work += 20 + 2L * Math.max(0, until - first);
            sum += tables.unplaced[i];
            if (!maySlip || sum == NONE || sum + tables.leastAfter(i) > limit) {
                return;
            }
        }
        keep(from, sum - charge * from.moved());
    }

    /** A label that costs no less than another, and moves no fewer windows, is of no use. */
    private void reach(Label label) {
        double own = label.cost() - charge * label.moved();
        if (label.place() == length - 1) {
            keep(label, own);
            return;
        }
        for (Label other = label.rival(); other != null; other = other.rival()) {
            pricer.work += 4;
            if (other.moved() <= label.moved() && other.cost() - charge * other.moved() <= own) {
                return;
            }
        }
        labels[label.place()][label.window()] = label;
    }

    private void keep(Label end, double routeCost) {
        int option = firstOption;
        while (option < count && moved[option] != end.moved()) {
            option++;
        }
        if (option == cost.length) {
            cost = Arrays.copyOf(cost, 2 * count);
            moved = Arrays.copyOf(moved, 2 * count);
            ends = Arrays.copyOf(ends, 2 * count);
        }
        if (option == count || routeCost < cost[option]) {
            count = Math.max(count, option + 1);
            cost[option] = routeCost;
            moved[option] = end.moved();
            ends[option] = end;
        }
        pricer.work += 10 + option - firstOption;
    }
}
