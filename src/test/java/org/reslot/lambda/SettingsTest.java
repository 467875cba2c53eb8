package org.reslot.lambda;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsTest {

    @ParameterizedTest
    @CsvSource({
        "RESLOT_TIMEOUT_SECONDS, 4",
        "RESLOT_TIMEOUT_SECONDS, 901",
        "RESLOT_TIMEOUT_SECONDS, 60s",
        "RESLOT_JOB_TTL_HOURS, -1",
        "RESLOT_MAX_RECEIVE_COUNT, 99999999999"
    })
    void namesAWrongNumber(String name, String value) {
        assertThatThrownBy(() -> new Settings(Map.of(name, value))).hasMessageContainingAll(name, value);
    }

    @Test
    void listsWhatIsUnset() {
        assertThat(new Settings(Map.of(
                                "RESLOT_BUCKET", "b", "RESLOT_RESULT_QUEUE_URL", " ", "RESLOT_TIMEOUT_SECONDS", "9"))
                        .unset())
                .containsExactly("RESLOT_REQUEST_QUEUE_URL", "RESLOT_RESULT_QUEUE_URL");
    }
}
