package org.reslot.lambda;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsTest {

    @ParameterizedTest
    @CsvSource({
        "RESLOT_TIMEOUT_SECONDS, 4",
        "RESLOT_TIMEOUT_SECONDS, 901",
        "RESLOT_TIMEOUT_SECONDS, 60s",
        "RESLOT_DAY_TTL_HOURS, 0",
        "RESLOT_KEEP_JOBS_TO_CALLER, yes",
        "RESLOT_JOB_TTL_HOURS, -1",
        "RESLOT_MAX_RECEIVE_COUNT, 99999999999"
    })
    void namesAWrongValue(String name, String value) {
        assertThatThrownBy(() -> new Settings(Map.of(name, value))).hasMessageContainingAll(name, value);
    }

    @ParameterizedTest
    @ValueSource(strings = {"north", "[]", "{\"north\": \"*\"}", "{\"north\": [1]}"})
    void saysWhatTeamsLookLike(String value) {
        assertThatThrownBy(() -> new Settings(Map.of("RESLOT_TEAMS", value))).hasMessageContaining("RESLOT_TEAMS must");
    }

    @ParameterizedTest
    @CsvSource({"512, 1", "1769, 1", "1770, 2", "10240, 4", "'', 4"})
    void searchesWithAsManyThreadsAsTheMemoryPaysFor(String megabytes, int threads) {
        assertThat(new Settings(Map.of("AWS_LAMBDA_FUNCTION_MEMORY_SIZE", megabytes)).searchThreads(4))
                .isEqualTo(threads);
    }

    @Test
    void listsWhatIsUnset() {
        assertThat(new Settings(Map.of(
                                "RESLOT_BUCKET", "b", "RESLOT_RESULT_QUEUE_URL", " ", "RESLOT_TIMEOUT_SECONDS", "9"))
                        .unset())
                .containsExactly("RESLOT_REQUEST_QUEUE_URL", "RESLOT_RESULT_QUEUE_URL");
    }
}
