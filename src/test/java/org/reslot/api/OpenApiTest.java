package org.reslot.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.reslot.api.OpenApiDocument.ROOT;
import static org.reslot.api.Samples.bytes;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.reslot.domain.Algorithm;
import org.reslot.domain.Appointment;
import org.reslot.domain.Assignment;
import org.reslot.domain.BrokenRule;
import org.reslot.domain.InputException;
import org.reslot.domain.Plan;
import org.reslot.domain.Reason;
import org.reslot.domain.Snapshot;
import org.reslot.format.JsonOutput;
import org.reslot.format.Requests;
import org.reslot.jobs.Job;
import org.reslot.planning.Planner;

/** Keeps the OpenAPI document and the manual in step with the code. {@link HttpContract} checks live replies. */
class OpenApiTest {
    private static final JsonNode SCHEMAS = ROOT.at("/components/schemas");
    private static final Pattern DEFAULT = Pattern.compile("Default: (\\S+)\\.$");
    private static final List<String> SETTINGS = List.of("Rules", "Gate", "Costs", "Fairness", "Solver");

    @Test
    void describesEveryRouteAndField() {
        for (Route route : Route.values()) {
            assertThat(OpenApiDocument.operation(route).path("description").asText())
                    .as(route.key())
                    .isNotEmpty();
        }
        for (JsonNode schema : SCHEMAS) {
            for (Map.Entry<String, JsonNode> field : schema.path("properties").properties()) {
                assertThat(OpenApiDocument.resolve(field.getValue()).has("description"))
                        .as(field.getKey())
                        .isTrue();
            }
        }
    }

    @Test
    void listsEveryCode() {
        assertThat(codes("/Reason")).isEqualTo(names(Reason.values()));
        assertThat(codes("/Rule")).isEqualTo(names(BrokenRule.Rule.values()));
        assertThat(codes("/Assignment/properties/outcome")).isEqualTo(names(Assignment.Outcome.values()));
        assertThat(codes("/Appointment/properties/status")).isEqualTo(names(Appointment.Status.values()));
        assertThat(codes("/Search/properties/stoppedBy")).isEqualTo(names(Plan.StoppedBy.values()));
        assertThat(codes("/Job/properties/status")).isEqualTo(names(Job.Status.values()));
        assertThat(codes("/Solver/properties/algorithm"))
                .isEqualTo(
                        Arrays.stream(Algorithm.values()).map(Algorithm::label).toList());
    }

    @Test
    void statesTheDefaultsAndRangesThatTheReaderHas() {
        JsonNode filled =
                Samples.object(JsonOutput.snapshot(read(Samples.lateTruck().without("solver"))));
        for (String schema : SETTINGS) {
            String section = schema.toLowerCase(Locale.ROOT);
            for (Map.Entry<String, JsonNode> field :
                    SCHEMAS.get(schema).get("properties").properties()) {
                JsonNode described = OpenApiDocument.resolve(field.getValue());
                Matcher stated = DEFAULT.matcher(described.get("description").asText());
                JsonNode actual = filled.get(section).path(field.getKey());
                assertThat(stated.find()).as(field.getKey()).isEqualTo(!actual.isMissingNode());
                if (actual.isNumber()) {
                    assertThat(Double.parseDouble(stated.group(1)))
                            .as(field.getKey())
                            .isEqualTo(actual.asDouble());
                } else if (!actual.isMissingNode()) {
                    assertThat(stated.group(1)).as(field.getKey()).isEqualTo(actual.asText());
                }
                if (field.getValue().has("maximum")) {
                    assertRefused(
                            section,
                            field.getKey(),
                            field.getValue().get("maximum").asDouble() + 1);
                    assertRefused(
                            section,
                            field.getKey(),
                            field.getValue().get("minimum").asDouble() - 1);
                }
            }
        }
    }

    /** Generators such as openapi-typescript make such a field required, and an object without fields empty. */
    @Test
    void usesNoKeywordThatGeneratedTypesWouldHoldAgainstTheCaller() {
        assertThat(SCHEMAS.findValues("default")).isEmpty();
        assertThat(SCHEMAS.findParents("type"))
                .filteredOn(schema -> schema.get("type").asText().equals("object"))
                .allMatch(schema -> schema.has("properties") || schema.has("additionalProperties"));
    }

    @Test
    void fitsRichSnapshotsAndTheirPlans() {
        for (String name : List.of("outage-900", "terminal-400", "table1-2")) {
            ObjectNode given = Samples.quickCase(name);
            Snapshot snapshot = read(given);

            OpenApiDocument.assertFits(SCHEMAS.get("Snapshot"), given);
            OpenApiDocument.assertFits(SCHEMAS.get("Snapshot"), Samples.object(JsonOutput.snapshot(snapshot)));
            OpenApiDocument.assertFits(
                    SCHEMAS.get("Plan"),
                    Samples.object(JsonOutput.plan(Planner.system().plan(snapshot))));
        }
    }

    @Test
    void noticesAFieldThatIsNotDocumented() {
        ObjectNode day = Samples.lateTruck();
        day.withObject("/appointments/0").put("colour", "red");

        assertThatThrownBy(() -> OpenApiDocument.assertFits(SCHEMAS.get("Snapshot"), day))
                .hasMessageContaining("colour");
    }

    @Test
    void theManualNamesEveryRouteAndCode() throws IOException {
        StringBuilder manual = new StringBuilder();
        try (DirectoryStream<Path> pages = Files.newDirectoryStream(Path.of("docs"), "{api,live-days,learn}.md")) {
            for (Path page : pages) {
                manual.append(Files.readString(page));
            }
        }

        assertThat(manual)
                .contains(Arrays.stream(Route.values()).map(Route::path).toList());
        for (String schema : List.of("/Reason", "/Rule")) {
            assertThat(manual)
                    .contains(
                            codes(schema).stream().map(code -> "`" + code + "`").toList());
        }
        for (String schema : List.of("Snapshot", "Window", "Appointment", "Plan", "Assignment", "WindowLoad", "Job")) {
            SCHEMAS.get(schema)
                    .get("properties")
                    .fieldNames()
                    .forEachRemaining(
                            field -> assertThat(manual).containsAnyOf("`" + field + "`", "`" + field + "[]`"));
        }
    }

    private static void assertRefused(String section, String field, double value) {
        ObjectNode day = Samples.lateTruck();
        day.putObject(section).put(field, value);
        assertThatThrownBy(() -> read(day))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("/" + section + "/" + field);
    }

    private static Snapshot read(JsonNode snapshot) {
        return Requests.snapshot(bytes(snapshot), null).value();
    }

    private static List<String> codes(String pointer) {
        List<String> codes = new ArrayList<>();
        SCHEMAS.at(pointer + "/enum").forEach(code -> codes.add(code.asText()));
        return codes;
    }

    private static List<String> names(Enum<?>[] values) {
        return Arrays.stream(values).map(Enum::name).toList();
    }
}
