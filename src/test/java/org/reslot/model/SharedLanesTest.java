package org.reslot.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SharedLanesTest {

    private static double byBisection(int lanes, double capacity, double k, double offered) {
        double low = 0;
        double high = 1;
        for (int round = 0; round < 60; round++) {
            double r = (low + high) / 2;
            boolean over = (lanes + capacity) * r + k * Math.pow(r, Math.sqrt(2.0 * (lanes + 1))) / (1 - r) > offered;
            low = over ? low : r;
            high = over ? r : high;
        }
        return low;
    }

    /** The bound rests on tangents, so each must lie under the true queue everywhere. */
    @ParameterizedTest
    @CsvSource({
        "1,3,0.37",
        "2,0.001,0.37",
        "4,10,0",
        "6,7.5,0.0001",
        "16,32,0.37",
        "20,25,50",
        "200,250,0.37",
        "1000,1e6,1"
    })
    void theTablesAgreeWithTheEquationAndTheirTangentsStayBelowIt(int lanes, double capacity, double k) {
        SharedLanes step = new SharedLanes(lanes, capacity, k);
        SplittableRandom random = new SplittableRandom(lanes);
        for (int i = 0; i < 3000; i++) {
            double offered = i == 0 ? 0 : (lanes + capacity) * Math.exp(random.nextGaussian() * (i % 2 == 0 ? 0.1 : 5));
            SharedLanes.Piece piece = step.at(offered);
            assertThat(piece.share(offered))
                    .as("at %s", offered)
                    .isCloseTo(byBisection(lanes, capacity, k, offered), within(2e-9));

            double other = offered * random.nextDouble(0, 3);
            double tangent = piece.share(offered) + piece.slope(offered) * (other - offered);
            assertThat(byBisection(lanes, capacity, k, other))
                    .as("from %s to %s", offered, other)
                    .isLessThanOrEqualTo(tangent + 4e-9);
        }
    }
}
