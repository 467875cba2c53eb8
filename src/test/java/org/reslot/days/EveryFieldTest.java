package org.reslot.days;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.reslot.api.Caller;
import org.reslot.api.Samples;
import org.reslot.domain.Snapshot;
import org.reslot.format.JsonOutput;
import org.reslot.format.Requests;
import org.reslot.format.headings.BookingField;
import org.reslot.jobs.MemoryStore;
import org.reslot.jobs.MovableClock;

/**
 * Follows each field of a snapshot's records on its whole way. The fields are found by reflection, so a new one fails
 * here until every step of "Adding a field" in docs/architecture.md is done.
 */
class EveryFieldTest {
    private static final String FOLDER = "src/test/resources/every-field/";

    /** One day, with its defaults and with every field set. */
    private static final ObjectNode PLAIN = Samples.file(FOLDER + "plain.json");

    private static final ObjectNode FULL = Samples.file(FOLDER + "full.json");

    /** These say that both files are about the same things. */
    private static final Set<String> NAMES =
            Set.of("Appointment.id", "Company.id", "Window.id", "Window.start", "Window.end");

    /** Only settling sets these, and no sheet or export does. */
    private static final Set<String> SETTLED =
            Set.of("Appointment.lostWindow", "Appointment.settledEta", "Appointment.firstWindow");

    /** A live day takes these as news, and keeps what came of it. */
    private static final Set<String> NEWS =
            Set.of("Appointment.etaWindow", "Appointment.reportedAt", "Eta.earliest", "Eta.likely", "Eta.latest");

    private final MemoryStore store = new MemoryStore();

    @Test
    void theFullDaySetsEveryField() {
        Map<String, List<Object>> plain = valuesOf(read(PLAIN));

        valuesOf(read(FULL), NAMES)
                .forEach((field, values) -> assertThat(values)
                        .as("%s must be set in %sfull.json, and read", field, FOLDER)
                        .isNotEqualTo(plain.get(field)));
    }

    /** One that calls a released constructor compiles, and drops the newer fields. */
    @Test
    void eachWithMethodKeepsTheOtherFields() throws ReflectiveOperationException {
        for (Record record : recordsIn(List.of(read(PLAIN), read(FULL)))) {
            for (RecordComponent field : record.getClass().getRecordComponents()) {
                for (Method method : record.getClass().getMethods()) {
                    if (method.getName().equalsIgnoreCase("with" + field.getName())
                            && List.of(method.getParameterTypes()).equals(List.of(field.getType()))) {
                        assertThat(method.invoke(record, valueOf(record, field)))
                                .as("%s", method)
                                .isEqualTo(record);
                    }
                }
            }
        }
    }

    @Test
    void aSnapshotIsWrittenWhole() {
        assertSame(read(Samples.object(JsonOutput.snapshot(read(FULL)))));
    }

    /** Rows that repeat a booking are joined into a new one. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aSheetGivesTheSameBookings(boolean repeatsARow) throws IOException {
        List<String> rows = new ArrayList<>(Files.readAllLines(Path.of(FOLDER + "full.csv")));
        if (repeatsARow) {
            rows.add(1, rows.get(1));
        }
        ObjectNode envelope = Samples.object("{}");
        envelope.set("terminal", FULL.deepCopy().without("appointments"));
        envelope.putObject("bookings")
                .put(
                        "base64",
                        Base64.getEncoder()
                                .encodeToString(String.join("\n", rows).getBytes(UTF_8)));

        assertSame(read(envelope), SETTLED);
    }

    @Test
    void thePageOffersEachFieldForAColumn() throws IOException {
        String page = Files.readString(Path.of("src/main/resources/META-INF/resources/js/sheet/columns.js"));

        assertThat(BookingField.fields(false)).allMatch(field -> page.contains("['" + field + "', "));
    }

    @Test
    void aLiveDayStartsWithThem() {
        process().put(FULL.toString());

        assertSame(storedDay(), SETTLED, NEWS);
    }

    @Test
    void aFreshExportChangesThem() {
        process().put(PLAIN.toString());
        process().put(FULL.toString());

        assertSame(storedDay(), SETTLED, NEWS);
    }

    /** A process that has only the store to go by. Its answer is held to the OpenAPI document. */
    private Snapshot storedDay() {
        return read(process().get("").get("snapshot"));
    }

    private DayClient process() {
        MovableClock clock = new MovableClock(Instant.parse("2026-03-02T06:05:00Z"));
        DayClient process = new DayClient(store, clock, DaySettings.DEFAULT, DayListener.NONE);
        process.caller = Caller.of("ann");
        return process;
    }

    private static Snapshot read(JsonNode json) {
        return Requests.snapshot(Samples.bytes(json), null).value();
    }

    private static void assertSame(Snapshot snapshot, Set<?>... leftOut) {
        Map<String, List<Object>> actual = valuesOf(snapshot);
        Map<String, List<Object>> lost = valuesOf(read(FULL), leftOut);
        lost.entrySet().removeAll(actual.entrySet());
        assertThat(lost).as("Values of full.json that did not come through").isEmpty();
    }

    /** By names such as "Appointment.priority". A field that holds records is known by theirs. */
    private static Map<String, List<Object>> valuesOf(Snapshot snapshot, Set<?>... leftOut) {
        Map<String, List<Object>> values = new TreeMap<>();
        for (Record record : recordsIn(snapshot)) {
            for (RecordComponent field : record.getClass().getRecordComponents()) {
                Object value = valueOf(record, field);
                String name = record.getClass().getSimpleName() + "." + field.getName();
                if (!field.getType().isRecord() && recordsIn(value).isEmpty()) {
                    values.computeIfAbsent(name, key -> new ArrayList<>()).add(value);
                }
            }
        }
        List.of(leftOut).forEach(values.keySet()::removeAll);
        return values;
    }

    private static List<Record> recordsIn(Object value) {
        List<Record> records = new ArrayList<>();
        if (value instanceof List<?> list) {
            list.forEach(item -> records.addAll(recordsIn(item)));
        } else if (value instanceof Record record) {
            records.add(record);
            for (RecordComponent field : record.getClass().getRecordComponents()) {
                records.addAll(recordsIn(valueOf(record, field)));
            }
        }
        return records;
    }

    private static Object valueOf(Record record, RecordComponent field) {
        try {
            return field.getAccessor().invoke(record);
        } catch (ReflectiveOperationException e) {
            throw new AssertionError(e);
        }
    }
}
