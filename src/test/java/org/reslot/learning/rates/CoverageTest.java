package org.reslot.learning.rates;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.random.RandomDataGenerator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.reslot.learning.Logs;
import org.reslot.learning.MadeUpLog;

/** Of many made-up logs, 95% have their true rate in the interval. The draws are seeded, and the shares are printed. */
@Tag("slow")
class CoverageTest {

    private static final int LOGS = 2_000;

    /** Three standard errors below 95% of so many logs. */
    private static final double LEAST = 0.935;

    private final RandomDataGenerator random = new RandomDataGenerator(1);

    /** @param daySpread the standard deviation of a day's own rate, over the mean */
    private double rateOfADay(double rate, double daySpread) {
        double weight = (1 - rate) / (rate * daySpread * daySpread) - 1;
        return daySpread == 0 ? rate : random.nextBeta(rate * weight, (1 - rate) * weight);
    }

    private Share draw(int trucks, double rate) {
        return new Share(
                IntStream.range(0, trucks)
                        .filter(truck -> random.nextDouble() < rate)
                        .count(),
                trucks);
    }

    private static boolean covers(Rate rate, double truth) {
        return rate.low() <= truth && truth <= rate.high();
    }

    @ParameterizedTest
    @CsvSource({
        "2, 30, 0",
        "3, 30, 0",
        "20, 30, 0",
        "2, 200, 0.3",
        "3, 30, 0.3",
        "3, 200, 0.3",
        "5, 200, 0.3",
        "10, 200, 0.3",
        "40, 100, 0.3",
        "3, 200, 0.6",
        "5, 200, 0.6",
        "20, 100, 0.6"
    })
    void aRateOverDays(int days, int trucks, double daySpread) {
        double covered = IntStream.range(0, LOGS)
                        .filter(log -> covers(
                                Rate.overDays(Stream.generate(() -> draw(trucks, rateOfADay(0.15, daySpread)))
                                        .limit(days)
                                        .toList()),
                                0.15))
                        .count()
                / (double) LOGS;

        System.out.printf("%d days of %d trucks, spread %.1f: %.3f%n", days, trucks, daySpread, covered);
        // Two or three even days cannot show that they are even, and get more than they need.
        assertThat(covered).isBetween(LEAST, days < 5 ? 1 : 0.98);
    }

    @ParameterizedTest
    @CsvSource({"3, 0", "3, 0.3", "20, 0", "20, 0.3"})
    void aHauliersRate(int days, double daySpread) {
        int hauliers = 8;
        int logs = LOGS / hauliers;
        int covered = 0;
        for (int log = 0; log < logs; log++) {
            double[] truth = DoubleStream.generate(() -> random.nextBeta(3, 17))
                    .limit(hauliers)
                    .toArray();
            List<List<Share>> byDay = DoubleStream.generate(() -> rateOfADay(0.15, daySpread) / 0.15)
                    .limit(days)
                    .mapToObj(luck -> Arrays.stream(truth)
                            .mapToObj(rate -> draw(15, rate * luck))
                            .toList())
                    .toList();
            List<Share> groups = IntStream.range(0, hauliers)
                    .mapToObj(haulier -> Share.sum(
                            byDay.stream().map(day -> day.get(haulier)).toList()))
                    .toList();
            Pooling pooling = new Pooling(groups, byDay.stream().map(Share::sum).toList());
            covered += (int) IntStream.range(0, hauliers)
                    .filter(haulier -> covers(pooling.of(groups.get(haulier)), truth[haulier]))
                    .count();
        }

        System.out.printf("hauliers over %d days, spread %.1f: %.3f%n", days, daySpread, (double) covered / LOGS);
        assertThat((double) covered / LOGS).isBetween(LEAST, days < 5 ? 1 : 0.98);
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 12})
    void theGatesRate(int days) {
        MadeUpLog log = new MadeUpLog();
        log.days = days;
        log.bookings = new int[] {28, 28, 28, 28};
        List<GateCapacity> found = new ArrayList<>();
        for (log.seed = 0; log.seed < 100; log.seed++) {
            found.add(
                    GateRates.of(Logs.history(log.csv(), "{'timeZone': 'UTC'}")).capacity());
        }
        found.removeIf(Objects::isNull);
        double covered = found.stream()
                        .filter(gate -> Math.abs(gate.perHour() - 24) <= gate.margin())
                        .count()
                / (double) found.size();

        System.out.printf("the gate over %d days, in %d logs: %.3f%n", days, found.size(), covered);
        assertThat(found).hasSizeGreaterThan(50);
        assertThat(covered).isGreaterThan(0.88);
    }
}
