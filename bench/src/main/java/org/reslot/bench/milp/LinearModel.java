package org.reslot.bench.milp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A mixed-integer linear minimisation, in a form that belongs to no solver. It only ever grows. */
final class LinearModel {

    static final double INFINITY = Double.POSITIVE_INFINITY;

    record Variable(double lower, double upper, double cost, boolean integer) {}

    record Constraint(double lower, double upper, int[] columns, double[] weights) {}

    /** A weighted sum of distinct columns, under construction. */
    static final class Sum {
        private int[] columns = new int[8];
        private double[] weights = new double[8];
        private int size;

        Sum plus(double weight, int column) {
            if (weight == 0) {
                return this;
            }
            if (size == columns.length) {
                columns = Arrays.copyOf(columns, 2 * size);
                weights = Arrays.copyOf(weights, 2 * size);
            }
            columns[size] = column;
            weights[size++] = weight;
            return this;
        }

        int size() {
            return size;
        }
    }

    private final List<Variable> columns = new ArrayList<>();
    private final List<Constraint> rows = new ArrayList<>();
    private double offset;

    int addColumn(double lower, double upper, double cost, boolean integer) {
        columns.add(new Variable(lower, upper, cost, integer));
        return columns.size() - 1;
    }

    void addRow(double lower, Sum sum, double upper) {
        rows.add(new Constraint(
                lower, upper, Arrays.copyOf(sum.columns, sum.size), Arrays.copyOf(sum.weights, sum.size)));
    }

    void addOffset(double cost) {
        offset += cost;
    }

    List<Variable> columns() {
        return columns;
    }

    List<Constraint> rows() {
        return rows;
    }

    double offset() {
        return offset;
    }
}
