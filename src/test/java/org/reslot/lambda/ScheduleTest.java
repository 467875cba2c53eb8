package org.reslot.lambda;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.reslot.lambda.support.TestEvents.bytes;
import static org.reslot.lambda.support.TestEvents.day;
import static org.reslot.lambda.support.TestEvents.lateTrucksWindow;
import static org.reslot.lambda.support.TestEvents.pointer;
import static org.reslot.lambda.support.TestEvents.read;
import static org.reslot.lambda.support.TestEvents.schedule;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.reslot.lambda.support.Deployment;
import org.reslot.lambda.support.LocalAws;
import org.reslot.lambda.support.S3Server.Fate;

class ScheduleTest {

    private static final String TIME = "2026-03-02T08:40:00Z";

    private final Deployment deployment = LocalAws.newDeployment();
    private final TestFunction function = new TestFunction(deployment.environment());

    @Test
    void plansTheLatestSnapshotAsOfTheTrigger() {
        deployment.put("snapshots/north/latest.json", bytes(day("monday")));

        JsonNode notice = function.answer(schedule("north", TIME));

        assertThat(deployment.takeNotices()).containsExactly(notice);
        assertThat(notice.get("terminal").asText()).isEqualTo("north");
        assertThat(notice.get("reconfirm")).extracting(JsonNode::asText).containsExactly("punctual");
        JsonNode plan = read(deployment.get(notice.get("planKey").asText()));
        assertThat(plan.get("now").asText()).isEqualTo(TIME);
        assertThat(lateTrucksWindow(plan)).isEqualTo("W3");
    }

    @Test
    void takesARepeatedTriggerForTheSameJobAndALaterOneForANewJob() {
        deployment.put("snapshots/north/latest.json", bytes(day("first")));
        JsonNode first = function.answer(schedule("north", TIME));
        deployment.put("snapshots/north/latest.json", bytes(day("second")));

        assertThat(function.answer(schedule("north", "2026-03-02T09:40:00+01:00")))
                .isEqualTo(first);
        function.answer(schedule("north", "2026-03-02T08:45:00Z"));

        assertThat(deployment.takeNotices())
                .extracting(notice -> notice.get("id").asText())
                .containsExactlyInAnyOrder("first", "second");
    }

    @Test
    void givesTheSameTriggerAndTheSameKeyOtherIdsInAnotherDeployment() {
        Deployment other = LocalAws.newDeployment();
        List<String> ids = new ArrayList<>();
        for (Deployment each : List.of(deployment, other)) {
            var itsFunction = new TestFunction(each.environment());
            itsFunction.answer(schedule("north", TIME));
            each.send(pointer("snapshots/north/latest.json"), "monday");
            each.drain(itsFunction::invoke);
            each.takeNotices().forEach(notice -> ids.add(notice.get("jobId").asText()));
        }

        assertThat(ids).hasSize(4).doesNotHaveDuplicates();
    }

    @Test
    void reportsAMissingSnapshotAsAFailedJob() {
        JsonNode notice = function.answer(schedule("south", TIME));

        assertThat(notice.get("status").asText()).isEqualTo("FAILED");
        assertThat(notice.at("/problem/errors/0/message").asText()).contains("snapshots/south/latest.json");
        assertThat(deployment.takeNotices()).containsExactly(notice);
    }

    @Test
    void failsTheInvocationWhileTheStoreIsDown() {
        deployment.put("snapshots/north/latest.json", bytes(day("monday")));
        deployment.store().decide((method, path) -> Fate.REFUSED);

        assertThatThrownBy(() -> function.answer(schedule("north", TIME)))
                .isInstanceOf(LoggedFault.class)
                .hasNoCause();

        deployment.store().heal();
        assertThat(function.answer(schedule("north", TIME)).get("status").asText())
                .isEqualTo("DONE");
    }

    @ParameterizedTest
    @CsvSource({
        "../plans, 2026-03-02T08:40:00Z, /terminal",
        "'', 2026-03-02T08:40:00Z, /terminal",
        "north, <aws.scheduler.scheduled-time>, /time",
        "north, +999999999-03-02T08:40:00Z, /time",
        "north, 2026-03-02T08:40:00, /time"
    })
    void namesTheWrongFieldOfATrigger(String terminal, String time, String field) {
        assertThatThrownBy(() -> function.answer(schedule(terminal, time))).hasMessageContaining(field);
        assertThat(deployment.keys("")).isEmpty();
    }

    @Test
    void saysWhatARuleWithoutAnInputShouldSend() {
        assertThatThrownBy(() -> function.answer("{\"source\": \"aws.events\", \"time\": \"" + TIME + "\"}"))
                .hasMessageContaining("reslot.schedule");
    }
}
