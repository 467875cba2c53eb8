package org.reslot.simulation.generator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.reslot.domain.InputException;
import org.reslot.format.json.JsonWriter;
import org.reslot.simulation.generator.Punctuality.Rates;

class ProfileTest {

    private static final Map<Integer, Rates> BAD_MORNING = Map.of(8, new Rates(0.2, 0.4));
    private static final Map<String, Rates> HAULIERS = Map.of("A", new Rates(0.5, 0.05), "B", new Rates(null, 0.6));

    @ParameterizedTest
    @CsvSource({"-102, 0.1", "-33, 0.25", "-2, 0.5", "36, 0.75", "60, 0.804", "170, 0.9"})
    void theFieldProfileDrawsItsLogsQuantiles(double minutes, double share) {
        assertThat(1 - shareFrom(minutes, Punctuality.FIELD, 8, null)).isCloseTo(share, within(0.01));
    }

    @Test
    void anHourOrAHaulierHasItsOwnLateRate() {
        for (Punctuality overall : List.of(Punctuality.DEFAULT, Punctuality.FIELD)) {
            Punctuality profile = overall.withHours(BAD_MORNING).withCompanies(HAULIERS);

            assertThat(shareFrom(60, profile, 9, "C")).isCloseTo(overall.lateShare(60, 0), within(0.01));
            assertThat(shareFrom(60, profile, 8, "C")).isCloseTo(0.4, within(0.01));
            assertThat(shareFrom(60, profile, 9, "A")).isCloseTo(0.05, within(0.01));
            assertThat(shareFrom(60, profile, 8, "B")).isGreaterThan(0.75);
        }
    }

    @Test
    void hourAndHaulierMultiplyTheOdds() {
        Punctuality profile =
                Punctuality.DEFAULT.withNoShowRate(0.1).withHours(BAD_MORNING).withCompanies(HAULIERS);

        // Odds of 1:9 overall, 1:4 at eight and 1:1 for the haulier make 9:4.
        assertThat(profile.noShowRate(8, "A")).isCloseTo(9 / 13.0, within(1e-12));
        assertThat(profile.noShowRate(8, "B")).isEqualTo(0.2);
        assertThat(profile.noShowRate(9, null)).isEqualTo(0.1);
        assertThat(profile.withNoShowRate(0).noShowRate(8, "A")).isEqualTo(0.5);
    }

    @Test
    void whatIsWrittenIsReadBack() {
        for (Punctuality profile : List.of(
                Punctuality.PERFECT, Punctuality.FIELD.withHours(BAD_MORNING).withCompanies(HAULIERS))) {
            assertThat(ProfileJson.read(JsonWriter.document(profile, ProfileJson::write))
                            .value())
                    .isEqualTo(profile);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {}                                                                  | is not a profile
            {'windows': [], 'companies': []}                                    | is not a profile
            {'noShowRate': 9.6}                                                 | /noShowRate
            {'offsets': []}                                                     | needs at least one point
            {'offsets': [{'share': 0.5}]}                                       | /offsets/0/minutes
            {'offsets': [{'share': 0, 'minutes': 9}, {'share': 1, 'minutes': 8}]} | /offsets/1/minutes
            {'missRate': 0.1, 'offsets': [{'share': 0, 'minutes': 9}]}          | cannot go with offsets
            {'hours': [{'hour': 24}]}                                           | /hours/0/hour
            {'companies': [{'id': 'A'}, {'id': 'A'}]}                           | /companies/1/id
            """)
    void refusesABadProfileAndSaysWhere(String json, String fault) {
        assertThatThrownBy(() -> ProfileJson.read(json.replace('\'', '"').getBytes(UTF_8)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(fault);
    }

    private static double shareFrom(double minutes, Punctuality profile, int hour, String company) {
        Draws draws = Draws.of(1);
        double[] arrivals = DoubleStream.generate(() -> profile.arrival(0, 60, hour, company, draws))
                .limit(40_000)
                .toArray();
        return Arrays.stream(arrivals).filter(arrival -> arrival >= minutes).count() / (double) arrivals.length;
    }
}
