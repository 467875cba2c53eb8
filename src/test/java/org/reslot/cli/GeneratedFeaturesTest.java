package org.reslot.cli;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.reslot.domain.Appointment;
import org.reslot.domain.Snapshot;
import org.reslot.format.Requests;
import org.reslot.planning.Planner;

class GeneratedFeaturesTest {

    private final StringWriter err = new StringWriter();
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    private int run(String options) {
        out.reset();
        Streams streams = new Streams(InputStream.nullInputStream(), out, new PrintWriter(err, true), false);
        return Main.run(streams, Planner.system(), ("generate --jobs 600 " + options).split(" "));
    }

    private Snapshot generate(String options) {
        assertThat(run(options)).as(err.toString()).isZero();
        return Requests.snapshot(out.toByteArray(), null).value();
    }

    private static long longestTour(Snapshot day) {
        return Collections.max(day.appointments().stream()
                .collect(groupingBy(Appointment::truck, counting()))
                .values());
    }

    private static boolean hasWaitingTrucks(Snapshot day) {
        return day.appointments().stream().anyMatch(booking -> booking.lostWindow() != null);
    }

    @Test
    void theFeaturesGoTogether() {
        Snapshot day =
                generate("--kind storm --windows 48 --visits 8 --blocks 20 --companies 4 --cut block --waiting 0.5");

        assertThat(longestTour(day)).isEqualTo(8);
        assertThat(hasWaitingTrucks(day)).isTrue();
        assertThat(day.rules().enforceQuotas()).isTrue();
        assertThat(day.windows().get(0).limits()).hasSize(22).containsKeys("import", "export", "block19");
        assertThat(day.windows())
                .filteredOn(window -> window.limits().getOrDefault("block3", 1) == 0)
                .hasSize(6);
        assertThat(day.appointments())
                .allMatch(booking -> booking.uses().keySet().stream().anyMatch(name -> name.startsWith("block")));
    }

    @Test
    void aMixDrawsEachFeatureAndKeepsWhatIsGiven() {
        List<Snapshot> days = IntStream.range(0, 20)
                .mapToObj(seed -> generate("--mix --companies 7 --seed " + seed))
                .toList();

        assertThat(days).extracting(day -> day.windows().size()).contains(26, 50, 98);
        assertThat(days).extracting(GeneratedFeaturesTest::longestTour).contains(4L, 6L, 8L);
        assertThat(days).extracting(GeneratedFeaturesTest::hasWaitingTrucks).contains(true, false);
        assertThat(days).extracting(day -> day.windows().get(0).limits().size()).contains(2, 10, 14, 22);
        assertThat(days)
                .extracting(day -> day.appointments().stream()
                        .map(Appointment::company)
                        .distinct()
                        .count())
                .containsOnly(7L);
    }

    @ParameterizedTest
    @CsvSource({
        "--kind paper --blocks 8, need a kind with limits",
        "--kind quiet --mix, need a kind with limits",
        "--cut block, needs yard blocks",
        "--blocks 2, --blocks must be from 4 to 40",
        "--visits 0, --visits must be from 1 to 16",
        "--waiting 2, --waiting must be from 0 to 1"
    })
    void aFeatureThatCannotBeIsRefused(String options, String cause) {
        assertThat(run(options)).isEqualTo(2);
        assertThat(err.toString()).contains(cause);
    }
}
