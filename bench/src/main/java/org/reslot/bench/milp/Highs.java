package org.reslot.bench.milp;

import com.sun.jna.Pointer;
import java.lang.ref.Reference;
import java.util.List;
import java.util.function.Consumer;
import org.reslot.bench.race.RunTrace;

/** One HiGHS instance, kept in step with a model that gains rows. */
final class Highs implements BranchAndCut, AutoCloseable {

    private static final HighsLibrary C = HighsLibrary.load();

    private final Pointer highs = C.create();
    private final LinearModel model;
    private final int columnCount;
    private int rowsPassed;

    Highs(LinearModel model, long seed, boolean presolves) {
        this.model = model;
        List<LinearModel.Variable> columns = model.columns();
        columnCount = columns.size();
        check(C.setBoolOptionValue(highs, "output_flag", 0));
        check(C.setIntOptionValue(highs, "random_seed", Math.floorMod(seed, Integer.MAX_VALUE)));
        check(C.setStringOptionValue(highs, "presolve", presolves ? "choose" : "off"));
        check(C.addCols(
                highs,
                columnCount,
                columns.stream().mapToDouble(LinearModel.Variable::cost).toArray(),
                columns.stream().mapToDouble(LinearModel.Variable::lower).toArray(),
                columns.stream().mapToDouble(LinearModel.Variable::upper).toArray(),
                0,
                null,
                null,
                null));
    }

    /** Solves the relaxation, from the last basis. Call it only before {@link #solve}. */
    double[] relax(RunTrace trace) {
        passNewRows();
        run(trace);
        double[] values = new double[columnCount];
        check(C.getSolution(highs, values, null, null, null));
        return values;
    }

    /** The cost of the last relaxation. */
    double relaxedCost() {
        return C.getObjectiveValue(highs) + model.offset();
    }

    /** By column, at the last relaxation. */
    double[] reducedCosts() {
        double[] duals = new double[columnCount];
        check(C.getSolution(highs, new double[columnCount], duals, null, null));
        return duals;
    }

    @Override
    public double solve(double[] start, double[] upper, double gap, RunTrace trace, Consumer<double[]> incumbents) {
        passNewRows();
        int[] integrality = model.columns().stream()
                .mapToInt(column -> column.integer() ? 1 : 0)
                .toArray();
        check(C.changeColsIntegralityByRange(highs, 0, columnCount - 1, integrality));
        double[] lower = model.columns().stream()
                .mapToDouble(LinearModel.Variable::lower)
                .toArray();
        check(C.changeColsBoundsByRange(highs, 0, columnCount - 1, lower, upper));
        check(C.setDoubleOptionValue(highs, "mip_rel_gap", 0));
        check(C.setDoubleOptionValue(highs, "mip_abs_gap", gap));
        check(C.setSolution(highs, start, null, null, null));
        HighsLibrary.Listener listener = (type, message, out, in, user) -> {
            if (type == HighsLibrary.IMPROVING_SOLUTION) {
                incumbents.accept(C.getCallbackDataOutItem(out, "mip_solution").getDoubleArray(0, columnCount));
            } else {
                in.setInt(0, trace.isOver() ? 1 : 0);
            }
        };
        check(C.setCallback(highs, listener, null));
        check(C.startCallback(highs, HighsLibrary.IMPROVING_SOLUTION));
        check(C.startCallback(highs, HighsLibrary.MIP_INTERRUPT));
        try {
            run(trace);
        } finally {
            Reference.reachabilityFence(listener);
        }
        double[] bound = {Double.NEGATIVE_INFINITY};
        check(C.getDoubleInfoValue(highs, "mip_dual_bound", bound));
        return bound[0] + model.offset();
    }

    private void run(RunTrace trace) {
        check(C.zeroAllClocks(highs));
        check(C.setDoubleOptionValue(highs, "time_limit", trace.secondsLeft()));
        check(C.run(highs));
    }

    private void passNewRows() {
        List<LinearModel.Constraint> rows =
                model.rows().subList(rowsPassed, model.rows().size());
        int entries = rows.stream().mapToInt(row -> row.columns().length).sum();
        int[] starts = new int[rows.size()];
        int[] columns = new int[entries];
        double[] weights = new double[entries];
        for (int i = 0, next = 0; i < starts.length; i++) {
            LinearModel.Constraint row = rows.get(i);
            starts[i] = next;
            System.arraycopy(row.columns(), 0, columns, next, row.columns().length);
            System.arraycopy(row.weights(), 0, weights, next, row.columns().length);
            next += row.columns().length;
        }
        check(C.addRows(
                highs,
                rows.size(),
                rows.stream().mapToDouble(LinearModel.Constraint::lower).toArray(),
                rows.stream().mapToDouble(LinearModel.Constraint::upper).toArray(),
                entries,
                starts,
                columns,
                weights));
        rowsPassed = model.rows().size();
    }

    private static void check(int status) {
        if (status == HighsLibrary.ERROR) {
            throw new IllegalStateException("HiGHS reported an error");
        }
    }

    @Override
    public void close() {
        C.destroy(highs);
    }
}
