package org.reslot.solver.lp;

import java.util.Arrays;

/**
 * The inverse of the small square part of a simplex basis: the rows that are tight, against the basic columns that
 * are not their block's key. It grows and shrinks with them, so slack rows and whole tours cost nothing.
 */
final class Kernel {

    static final double ZERO = 1e-11;

    int size;

    /** By column place, then by row place. */
    double[][] inverse = new double[0][];

    /** Makes room for one more row and column. */
    void reserve() {
        if (size < inverse.length) {
            return;
        }
        int capacity = Math.max(16, size + size / 2);
        double[][] larger = new double[capacity][];
        for (int i = 0; i < capacity; i++) {
            larger[i] = i < size ? Arrays.copyOf(inverse[i], capacity) : new double[capacity];
        }
        inverse = larger;
    }

    /** Replaces the column at a place by one whose product with the inverse is {@code alpha}. */
    void replaceColumn(int place, double[] alpha) {
        double[] pivot = inverse[place];
        double scale = 1 / alpha[place];
        for (int j = 0; j < size; j++) {
            pivot[j] *= scale;
        }
        for (int i = 0; i < size; i++) {
            if (i != place && Math.abs(alpha[i]) > ZERO) {
                addRow(inverse[i], pivot, -alpha[i], size);
            }
        }
    }

    /** Replaces the row at a place by one whose product with the inverse is {@code omega}. */
    void replaceRow(int place, double[] omega) {
        for (int i = 0; i < size; i++) {
            double[] row = inverse[i];
            double factor = row[place] / omega[place];
            if (Math.abs(factor) > ZERO) {
                addRow(row, omega, -factor, size);
            }
            row[place] = factor;
        }
    }

    /** Adds a column and a row, given their products with the inverse and their Schur complement. */
    void grow(double[] alpha, double[] omega, double complement) {
        reserve();
        for (int i = 0; i < size; i++) {
            double factor = alpha[i] / complement;
            if (Math.abs(alpha[i]) > ZERO) {
                addRow(inverse[i], omega, factor, size);
            }
            inverse[i][size] = -factor;
        }
        double[] added = inverse[size];
        for (int j = 0; j < size; j++) {
            added[j] = -omega[j] / complement;
        }
        added[size++] = 1 / complement;
    }

    /** Removes a column and a row. The last of each takes the freed place. */
    void shrink(int columnPlace, int rowPlace) {
        double[] pivot = inverse[columnPlace];
        for (int i = 0; i < size; i++) {
            double[] row = inverse[i];
            if (i != columnPlace) {
                if (Math.abs(row[rowPlace]) > ZERO) {
                    addRow(row, pivot, -row[rowPlace] / pivot[rowPlace], size);
                }
                row[rowPlace] = row[size - 1];
            }
        }
        inverse[columnPlace] = inverse[--size];
        inverse[size] = pivot;
    }

    static void addRow(double[] target, double[] source, double factor, int length) {
        for (int j = 0; j < length; j++) {
            target[j] += factor * source[j];
        }
    }
}
