package org.reslot.bench.milp;

import static org.reslot.bench.milp.LinearModel.INFINITY;
import static org.reslot.model.Problem.UNPLACED;

import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.reslot.bench.milp.LinearModel.Sum;
import org.reslot.bench.race.StopChoices;
import org.reslot.model.Capacities;
import org.reslot.model.Companies;
import org.reslot.model.Problem;
import org.reslot.model.Schedule;
import org.reslot.model.Tours;
import org.reslot.model.Visit;

/** The rules and the linear costs: a binary for each movable visit and each window open to it, or none. */
final class AssignmentModel {

    private final LinearModel model;
    private final Tours tours;
    private final Problem problem;

    /** By stop: its windows in order, then UNPLACED. Their columns follow one another from {@code firstColumn}. */
    private final int[][] choices;

    private final int[] firstColumn;
    private final int[] loadColumn;
    private final int[] movedColumn;
    private final int[] excessColumn;

    AssignmentModel(LinearModel model, Tours tours) {
        this.model = model;
        this.tours = tours;
        problem = tours.problem;
        choices = new int[tours.stopCount][];
        firstColumn = new int[tours.stopCount];
        loadColumn = new int[problem.timeline.size];
        movedColumn = new int[problem.companies.size()];
        excessColumn = new int[problem.companies.size()];
        model.addOffset(tours.fixedCost);
        for (int stop = 0; stop < tours.stopCount; stop++) {
            addChoices(stop);
            for (int earlier = tours.firstStop[tours.tourOf[stop]]; earlier < stop; earlier++) {
                addOrder(earlier, stop);
            }
            if (tours.entitled[stop]) {
                addRightToWindow(stop);
            }
        }
        addCapacities();
        addCompanyCaps();
    }

    private void addChoices(int stop) {
        choices[stop] = StopChoices.of(tours, stop);
        firstColumn[stop] = model.columns().size();
        Sum one = new Sum();
        for (int t : choices[stop]) {
            one.plus(1, model.addColumn(0, 1, tours.cost(stop, t), true));
        }
        model.addRow(1, one, 1);
    }

    private Sum add(Sum sum, double weight, int stop, IntPredicate window) {
        for (int i = 0; i < choices[stop].length; i++) {
            if (window.test(choices[stop][i])) {
                sum.plus(weight, firstColumn[stop] + i);
            }
        }
        return sum;
    }

    private boolean clashes(int earlier, int earlierWindow, int stop, int window) {
        return earlierWindow != UNPLACED
                && window != UNPLACED
                && !problem.follows(tours.visit[earlier], earlierWindow, tours.visit[stop], window);
    }

    /** Maximal cliques: "the earlier stop in t or later" excludes "this stop too soon after t". */
    private void addOrder(int earlier, int stop) {
        int covered = 0;
        for (int i = 0; i < choices[earlier].length - 1; i++) {
            int t = choices[earlier][i];
            Sum clique = add(new Sum(), 1, stop, window -> clashes(earlier, t, stop, window));
            if (clique.size() > covered) {
                covered = clique.size();
                // A stop's choices sum to 1, so the row can name the shorter half of them.
                if (2 * i < choices[earlier].length) {
                    model.addRow(-INFINITY, add(clique, -1, earlier, window -> window < t), 0);
                } else {
                    model.addRow(-INFINITY, add(clique, 1, earlier, window -> window >= t), 1);
                }
            }
        }
    }

    private void addRightToWindow(int stop) {
        int booked = tours.booked[stop];
        Sum slipsWithoutCause = add(new Sum(), 1, stop, t -> t == UNPLACED || t > booked);
        for (int p = tours.firstStop[tours.tourOf[stop]]; p < stop; p++) {
            int earlier = p;
            add(slipsWithoutCause, -1, earlier, t -> clashes(earlier, t, stop, booked));
        }
        model.addRow(-INFINITY, slipsWithoutCause, 0);
    }

    private void addCapacities() {
        Capacities capacities = problem.capacities;
        Sum[] use = Stream.generate(Sum::new).limit(capacities.limit.length).toArray(Sum[]::new);
        for (int stop = 0; stop < tours.stopCount; stop++) {
            Visit visit = tours.visit[stop];
            for (int i = 0; i < choices[stop].length - 1; i++) {
                for (int r = 0; r < visit.resources.length; r++) {
                    use[capacities.slot(choices[stop][i], visit.resources[r])].plus(
                            visit.units[r], firstColumn[stop] + i);
                }
            }
        }
        for (int t = problem.timeline.firstOpen; t < problem.timeline.size; t++) {
            int quota = capacities.slot(t, Capacities.QUOTA);
            double fixed = (double) tours.fixedUse[quota];
            loadColumn[t] = model.addColumn(
                    fixed, Math.min((double) capacities.limit[quota], fixed + use[quota].size()), 0, true);
            model.addRow(-fixed, use[quota].plus(-1, loadColumn[t]), -fixed);
            for (int slot = quota + 1; slot < quota + capacities.resourceCount; slot++) {
                if (capacities.limit[slot] < Capacities.UNLIMITED && use[slot].size() > 0) {
                    model.addRow(-INFINITY, use[slot], (double) (capacities.limit[slot] - tours.fixedUse[slot]));
                }
            }
        }
    }

    /** Windows moved are whole, so two lines through whole points give the hull of a company's excess. */
    private void addCompanyCaps() {
        Companies companies = problem.companies;
        Sum[] moved = Stream.generate(Sum::new).limit(companies.size()).toArray(Sum[]::new);
        for (int stop = 0; stop < tours.stopCount; stop++) {
            Visit visit = tours.visit[stop];
            for (int i = 0; i < choices[stop].length; i++) {
                moved[visit.company].plus(visit.shift(choices[stop][i]), firstColumn[stop] + i);
            }
        }
        for (int d = 0; d < companies.size(); d++) {
            movedColumn[d] = model.addColumn(0, INFINITY, 0, false);
            excessColumn[d] = model.addColumn(0, INFINITY, 1, false);
            model.addRow(0, moved[d].plus(-1, movedColumn[d]), 0);
            long free = (long) Math.min(companies.windowsWithinCap(d), Integer.MAX_VALUE);
            for (long from = free; from <= free + 1; from++) {
                double slope = companies.excessCost(d, from + 1) - companies.excessCost(d, from);
                model.addRow(
                        companies.excessCost(d, from) - slope * (double) from,
                        new Sum().plus(1, excessColumn[d]).plus(-slope, movedColumn[d]),
                        INFINITY);
            }
        }
    }

    /** Whether a column is a stop's binary, which come first. */
    boolean isChoice(int column) {
        int last = tours.stopCount - 1;
        return column < firstColumn[last] + choices[last].length;
    }

    int loadColumn(int t) {
        return loadColumn[t];
    }

    /** Windows by stop, from the values of an integer solution. */
    int[] read(double[] values) {
        int[] solution = new int[tours.stopCount];
        for (int stop = 0; stop < solution.length; stop++) {
            for (int i = 0; i < choices[stop].length; i++) {
                if (values[firstColumn[stop] + i] > 0.5) {
                    solution[stop] = choices[stop][i];
                }
            }
        }
        return solution;
    }

    /** The values of this model's columns under a schedule; all other columns are 0. */
    double[] valuesOf(Schedule schedule) {
        double[] values = new double[model.columns().size()];
        for (int stop = 0; stop < tours.stopCount; stop++) {
            for (int i = 0; i < choices[stop].length; i++) {
                values[firstColumn[stop] + i] = choices[stop][i] == schedule.window[stop] ? 1 : 0;
            }
        }
        for (int t = problem.timeline.firstOpen; t < problem.timeline.size; t++) {
            values[loadColumn[t]] = (double) schedule.loadOf(t);
        }
        for (int d = 0; d < movedColumn.length; d++) {
            values[movedColumn[d]] = (double) schedule.windowsMoved[d];
            values[excessColumn[d]] = problem.companies.excessCost(d, schedule.windowsMoved[d]);
        }
        return values;
    }
}
