package org.reslot.solver.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Random programmes with many ties in cost. The optima are HiGHS's, through SciPy 1.17's linprog. */
class SimplexTest {

    private static final double PENALTY = 1000;
    private static final double TOLERANCE = 1e-9;

    private long state;
    private Basis basis;
    private Pool pool;

    @ParameterizedTest
    @CsvSource({
        "1, 6, 3, 4, 67.333333, 77.000000",
        "2, 20, 8, 5, 251.000000, 292.666667",
        "3, 40, 15, 8, 588.951124, 609.946467",
        "4, 80, 30, 10, 600.410491, 642.214703",
        "5, 150, 40, 12, 1157.884254, 1239.717578",
        "6, 60, 60, 6, 721.007861, 796.661794",
        "7, 300, 25, 4, 4948.385232, 6981.865644",
        "8, 30, 10, 12, 12503.800000, 13212.000000",
    })
    void bothMethodsReachTheOptimaOfHighs(
            int seed, int blocks, int rows, int columns, double optimum, double optimumWithBars) {
        build(seed, blocks, rows, columns);
        int[] all = IntStream.range(0, blocks).toArray();
        PrimalSimplex primal = new PrimalSimplex(basis, pool);
        int pivots = 0;
        while (primal.pivot(all, TOLERANCE)) {
            assertThat(++pivots).isLessThan(100 * (blocks + rows));
        }
        assertThat(basis.objective()).isCloseTo(optimum, within(1e-5));
        SavedBasis saved = new SavedBasis(basis);

        for (int block = 0; block < blocks; block++) {
            pool.columns[block][block % columns].barred = true;
        }
        DualSimplex dual = new DualSimplex(basis, pool);
        dual.near.collect(all, Double.POSITIVE_INFINITY);
        DualSimplex.Result result;
        do {
            result = dual.pivot(all, TOLERANCE);
            assertThat(++pivots).isLessThan(200 * (blocks + rows));
        } while (result == DualSimplex.Result.PIVOTED);
        dual.finish();
        assertThat(result).isEqualTo(DualSimplex.Result.FEASIBLE);
        assertThat(basis.objective()).isCloseTo(optimumWithBars, within(1e-4));

        assertThat(saved.restore(basis, pool)).isTrue();
        assertThat(basis.objective()).isCloseTo(optimum, within(1e-5));
    }

    private void build(int seed, int blocks, int rows, int columns) {
        state = seed * 7919L;
        Rows.Builder builder = new Rows.Builder();
        for (int row = 0; row < rows; row++) {
            builder.counting(1 + draw(6 * blocks / rows), 3.0 * blocks);
        }
        pool = new Pool(blocks);
        LpColumn[] keys = new LpColumn[blocks];
        for (int block = 0; block < blocks; block++) {
            for (int i = 0; i < columns; i++) {
                int cost = draw(50);
                int row = draw(rows);
                int[] entries = {row, (row + 1 + draw(rows - 1)) % rows};
                double[] values = {1 + draw(3), 1 + draw(2)};
                pool.add(new LpColumn(block, cost, entries, values, new int[] {i}), new double[rows]);
            }
            keys[block] = pool.columns[block][0];
        }
        basis = new Basis(builder.build(PENALTY), keys);
    }

    /** Lehmer's generator, which any language can repeat. */
    private int draw(int bound) {
        state = state * 48271 % Integer.MAX_VALUE;
        return (int) (state % bound);
    }
}
