package org.reslot.bench.milp;

import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPModelRequest;
import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPSolver;
import java.util.Arrays;
import java.util.function.Consumer;
import org.reslot.bench.race.RunTrace;

/** SCIP through OR-Tools. That reports no incumbents, so SCIP is told to stop at the first one within the target. */
record Scip(LinearModel model, long seed) implements BranchAndCut {

    @Override
    public double solve(double[] start, double[] upper, double gap, RunTrace trace, Consumer<double[]> incumbents) {
        MPModelProto.Builder proto = MPModelProto.newBuilder().setObjectiveOffset(model.offset());
        for (int i = 0; i < start.length; i++) {
            LinearModel.Variable column = model.columns().get(i);
            proto.addVariableBuilder()
                    .setLowerBound(column.lower())
                    .setUpperBound(upper[i])
                    .setObjectiveCoefficient(column.cost())
                    .setIsInteger(column.integer());
            proto.getSolutionHintBuilder().addVarIndex(i).addVarValue(start[i]);
        }
        for (LinearModel.Constraint row : model.rows()) {
            MPConstraintProto.Builder constraint =
                    proto.addConstraintBuilder().setLowerBound(row.lower()).setUpperBound(row.upper());
            Arrays.stream(row.columns()).forEach(constraint::addVarIndex);
            Arrays.stream(row.weights()).forEach(constraint::addCoefficient);
        }
        MPSolutionResponse response = MPSolver.solveWithProto(MPModelRequest.newBuilder()
                .setModel(proto)
                .setSolverType(MPModelRequest.SolverType.SCIP_MIXED_INTEGER_PROGRAMMING)
                .setSolverTimeLimitSeconds(Math.max(1e-3, trace.secondsLeft()))
                .setSolverSpecificParameters(String.join(
                        "\n",
                        "limits/absgap = " + gap,
                        "limits/primal = " + trace.targetCost(),
                        "randomization/randomseedshift = " + Math.floorMod(seed, Integer.MAX_VALUE)))
                .build());
        if (response.getVariableValueCount() > 0) {
            incumbents.accept(response.getVariableValueList().stream()
                    .mapToDouble(value -> value)
                    .toArray());
        } else if (!trace.isOver()) {
            throw new IllegalStateException("SCIP ended with " + response.getStatus() + " " + response.getStatusStr());
        }
        return response.hasBestObjectiveBound() ? response.getBestObjectiveBound() : Double.NEGATIVE_INFINITY;
    }
}
