package org.reslot.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.reslot.format.Inputs.DAY;
import static org.reslot.format.Inputs.WINDOWS;
import static org.reslot.format.Inputs.at;
import static org.reslot.format.Inputs.example;
import static org.reslot.format.Inputs.fault;
import static org.reslot.format.Inputs.json;
import static org.reslot.format.Inputs.read;
import static org.reslot.format.Inputs.refusal;
import static org.reslot.format.Inputs.withAppointments;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.reslot.domain.Algorithm;
import org.reslot.domain.Appointment;
import org.reslot.domain.Appointment.Status;
import org.reslot.domain.Choice;
import org.reslot.domain.Company;
import org.reslot.domain.Eta;
import org.reslot.domain.Fault;
import org.reslot.domain.Gate;
import org.reslot.domain.InputException;
import org.reslot.domain.InputException.Kind;
import org.reslot.domain.Reason;
import org.reslot.domain.Rules;
import org.reslot.domain.Snapshot;
import org.reslot.domain.SolverOptions;
import org.reslot.domain.Warning;
import org.reslot.domain.Window;

class JsonSnapshotTest {

    @Test
    void windowsAndAppointmentsAreEnough() {
        Parsed<Snapshot> parsed = read("{" + WINDOWS + ", 'appointments': [{'id': 'A', 'window': 'W2'}]}");

        List<Window> windows =
                List.of(Window.of("W1", at("08:00"), at("09:00"), 2), Window.of("W2", at("09:00"), at("10:00"), 2));
        assertThat(parsed.value()).isEqualTo(Snapshot.of(null, windows, List.of(Appointment.of("A", "W2"))));
        assertThat(parsed.warnings()).isEmpty();
    }

    /** Repeated values are read once, and "Aa" and "BB" have one hash. */
    @Test
    void repeatedValuesKeepTheirOwnMeaningAndEachHasItsFault() {
        String uses = """
                {'id': 'Aa', 'window': 'W1', 'uses': {'Aa': 1}}, {'id': 'BB', 'window': 'W1', 'uses': {'BB': 1}},
                {'id': 'C', 'window': 'W2', 'uses': {'Aa': 2}}, {'id': 'D', 'window': 'W2', 'uses': {'Aa': 1}}""";
        assertThat(read(withAppointments(uses)).value().appointments())
                .extracting(appointment -> appointment.id() + appointment.uses())
                .containsExactly("Aa{Aa=1}", "BB{BB=1}", "C{Aa=2}", "D{Aa=1}");

        assertThat(refusal(() -> read(withAppointments(uses.replace("'Aa': 1", "'Aa': -1"))))
                        .faults())
                .extracting(Fault::path)
                .containsExactly("/appointments/0/uses/Aa", "/appointments/3/uses/Aa");
    }

    @Test
    void listsAllFaultsAtOnceWithTheirPointers() {
        InputException refusal = refusal(() -> read("""
                {'windows': [
                   {'id': 'W1', 'start': '2026-03-02T08:00Z', 'end': '2026-03-02T09:00Z', 'quota': -1},
                   {'id': 'W2', 'start': '2026-03-02T08:00Z', 'end': '2026-03-02T09:00Z', 'quota': 1, 'limits': {'a/b': 0.5}},
                   {'id': 'W3', 'start': '2026-03-02T11:00Z', 'end': '2026-03-02T11:00Z', 'quota': null},
                   {'id': 'W1', 'start': '2026-03-02T12:00Z', 'end': '2026-03-02T13:00Z', 'quota': 1}],
                 'costs': {'unplaced': NaN, 'gatePerHour': 1e999},
                 'appointments': [
                   null,
                   {'id': 'A', 'window': 'W9', 'priority': -2},
                   {'id': 'A', 'window': 'W3', 'status': 'maybe', 'uses': {'': 1}},
                   {'window': 'W1', 'eta': {'earliest': '2026-03-02T10:00Z', 'likely': '2026-03-02T09:00Z',
                                            'latest': '2026-03-02T11:00Z'}}]}"""));

        assertThat(refusal.kind()).isEqualTo(Kind.INVALID);
        assertThat(refusal.faults())
                .extracting(Fault::path)
                .containsExactlyInAnyOrder(
                        "/windows/0/quota",
                        "/windows/1/start",
                        "/windows/1/limits/a~1b",
                        "/windows/2/quota",
                        "/windows/2/end",
                        "/windows/3/id",
                        "/costs/unplaced",
                        "/costs/gatePerHour",
                        "/appointments/0",
                        "/appointments/1/window",
                        "/appointments/1/priority",
                        "/appointments/2/id",
                        "/appointments/2/status",
                        "/appointments/2/uses/",
                        "/appointments/3/id",
                        "/appointments/3/eta");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'fairness': {'h': 0.5}                  | /fairness/h: must be between 1 and 1000, but is 0.5
            'fairness': {'a': 20}                   | /fairness/maxA: must be at least a
            'gate': {'trucksPerLaneHour': 0}        | /gate/trucksPerLaneHour: must be between 0.1 and
            'gate': {'lanes': true}                 | /gate/lanes: must be a number, but is true
            'gate': 4                               | /gate: must be an object, but is a number
            'solver': {'timeLimitMs': 900001}       | /solver/timeLimitMs: must be between 0 and 900000
            'solver': {'seed': 1e30}                | is not a whole number of at most 64 bits
            'solver': {'algorithm': 'best'}         | is not one of dcqga, dcqga-plain, ga, tabu, fcfs
            'timeZone': 'Europe/Berln'              | did you mean "Europe/Berlin"?
            'now': '2026-03-02T07:00'               | has no UTC offset
            'now': '2026-02-30T07:00:00Z'           | is not a date and time that exists
            'now': 1772434800                       | is not a time
            'id': 'a', 'id': 'b'                    | /id: is given twice
            'companies': [{'id': 'C'}, {'id': 'C'}] | is already the id of /companies/0
            'emissions': {'roads': [{'km': 1, 'freeFlowKmh': 50, 'peakKmh': 60}]} | must not be above freeFlowKmh
            """)
    void namesTheCause(String field, String expected) {
        assertThat(fault(() -> read("{" + WINDOWS + ", 'appointments': [], " + field + "}")))
                .contains(expected);
    }

    @Test
    void takesValuesAsLooseClientsSendThem() {
        List<Appointment> read = read(withAppointments("""
                {'id': 9007199254740993, 'window': ' w1 ', 'truck': '', 'company': null, 'status': 'No-Show',
                 'priority': '1,5', 'locked': 'TRUE', 'uses': [], 'deadline': '2026-03-02 09:30', 'eta': '9:15 am'},
                {'id': 12.0, 'window': '09:20', 'company': 'Ku\u0308ste\u00a0AG', 'delayMinutes': '50', 'uses': {'teu': 2.0}}
                """)).value().appointments();

        assertThat(read)
                .containsExactly(
                        Appointment.of("9007199254740993", "W1")
                                .withStatus(Status.NO_SHOW)
                                .withPriority(1.5)
                                .withLocked(true)
                                .withDeadline(at("09:30"))
                                .withEta(Eta.at(at("09:15"))),
                        Appointment.of("12", "W2")
                                .withCompany("Küste AG")
                                .withEta(Eta.at(at("10:10")))
                                .withUses(Map.of("teu", 2)));
    }

    @Test
    void warnsOnceOfAMisspeltFieldWithTheNearestName() {
        String entry = "{'id': 'A%d', 'window': 'W1', 'prioirty': 2}";

        assertThat(read(withAppointments(entry.formatted(1) + "," + entry.formatted(2)))
                        .warnings())
                .containsExactly(new Warning(
                        "UNKNOWN_FIELD",
                        "/appointments/0/prioirty",
                        "unknown field \"prioirty\" is ignored; the nearest known name is \"priority\""
                                + " (and 1 more like it)"));
        assertThat(fault(() -> read(withAppointments("{'id': 'A', 'windwo': 'W1'}"))))
                .isEqualTo("/appointments/0/window: is required; is \"windwo\" a misspelling of it?");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "UTF-16LE, false", "UTF-16BE, false"})
    void readsUnicodeInAnyForm(String encoding, boolean marked) {
        String text = (marked ? "\ufeff" : "") + new String(example("small-day.json"), UTF_8);

        assertThat(Requests.snapshot(text.getBytes(Charset.forName(encoding)), null))
                .isEqualTo(Requests.snapshot(example("small-day.json"), null));
    }

    @Test
    void readsALegacyEncodingWithAWarningUnlessItIsDeclared() {
        byte[] latin = new String(example("small-day.json"), UTF_8).getBytes(Charset.forName("windows-1252"));

        assertThat(Requests.snapshot(latin, null).value())
                .isEqualTo(Requests.snapshot(example("small-day.json"), null).value());
        assertThat(Requests.snapshot(latin, null).warnings())
                .extracting(Warning::code)
                .containsExactly("ASSUMED_ENCODING");
        assertThat(Requests.snapshot(latin, "application/json; charset=\"windows-1252\""))
                .isEqualTo(Requests.snapshot(example("small-day.json"), "application/json; charset=ISO-8859-1"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            ""                 | is empty
            {'windows': [      | ends too soon
            {} {}              | more text follows
            """)
    void saysWhereJsonIsBroken(String body, String expected) {
        InputException refusal = refusal(() -> read(body));

        assertThat(refusal.kind()).isEqualTo(Kind.UNREADABLE);
        assertThat(refusal.getMessage()).contains(expected).doesNotContain("jackson", "Feature", "Source");
    }

    @Test
    void aFileTypedByHandMayHaveCommentsAndTrailingCommas() {
        String typed = "// Monday, north gate\n/* draft */ {" + WINDOWS
                + ", 'appointments': [{'id': 'A', 'window': 'W1',}, // late?\n],}";

        assertThat(InputFiles.snapshot(json(typed), ReadOptions.NONE).value().appointments())
                .containsExactly(Appointment.of("A", "W1"));
    }

    @Test
    void platesStayExactButDoubtfulOnesGetAWarning() {
        Parsed<Snapshot> parsed = read(
                withAppointments(
                        "{'id': 1, 'window': 'W1', 'truck': 'HH AB 1'}, {'id': 2, 'window': 'W2', 'truck': 'hh-ab1'}, {'id': 3, 'window': 'W2', 'truck': 'TBA'}"));

        assertThat(parsed.value().appointments())
                .extracting(Appointment::truck)
                .containsExactly("HH AB 1", "hh-ab1", "TBA");
        assertThat(parsed.warnings())
                .extracting(Warning::code, Warning::path)
                .containsExactly(
                        tuple("SIMILAR_NAMES", "/appointments/1/truck"),
                        tuple("PLACEHOLDER_NAME", "/appointments/2/truck"));
    }

    @Test
    void theSettingsOfARealGateComeBackAsTheyWereGiven() {
        Snapshot snapshot = read("{" + WINDOWS + """
                , 'language': 'pt_br', 'rules': {'cutNoticeMinutes': 45, 'bookingCloseMinutes': 15},
                'gate': {'queue': 'separate', 'arrivalCv': 1}, 'companies': [{'id': 'C', 'language': 'PL'}],
                'appointments': [{'id': 'A', 'window': 'W2', 'language': 'zh-Hant', 'lostWindow': 'TERMINAL_CUT_NO_ROOM',
                                  'settledEta': '2026-03-02T09:10+01:00', 'firstWindow': 'W1'}]}""").value();

        assertThat(snapshot.language()).isEqualTo("pt-BR");
        assertThat(snapshot.rules())
                .isEqualTo(Rules.DEFAULT.withCutNoticeMinutes(45.0).withBookingCloseMinutes(15));
        assertThat(snapshot.gate())
                .isEqualTo(Gate.DEFAULT.withQueue(Gate.Queue.SEPARATE).withArrivalCv(1));
        assertThat(snapshot.companies()).containsExactly(new Company("C", 0, "pl"));
        assertThat(snapshot.appointments())
                .containsExactly(Appointment.of("A", "W2")
                        .withLanguage("zh-Hant")
                        .withLostWindow(Reason.TERMINAL_CUT_NO_ROOM)
                        .withSettledEta(at("09:10"))
                        .withFirstWindow("W1"));
        assertThat(Requests.snapshot(JsonOutput.snapshot(snapshot), null).value())
                .isEqualTo(snapshot);
        assertThat(refusal(
                                () -> read(
                                        "{" + WINDOWS
                                                + ", 'language': 'German', 'rules': {'cutNoticeMinutes': -1}, 'gate': {'queue': 'one', 'arrivalCv': 11}}"))
                        .faults())
                .extracting(Fault::path)
                .containsExactlyInAnyOrder("/language", "/rules/cutNoticeMinutes", "/gate/queue", "/gate/arrivalCv");
    }

    @Test
    void refusesOtherContentTypes() {
        assertThat(refusal(() -> Requests.snapshot(json("id,window"), "text/csv"))
                        .kind())
                .isEqualTo(Kind.UNSUPPORTED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"outage-900", "terminal-400", "table1-2"})
    void readsBackWhatItWrites(String name) throws IOException {
        Snapshot snapshot = Requests.snapshot(
                        Files.readAllBytes(Path.of("src/test/resources/cases", name + ".json")), null)
                .value()
                .withSolver(new SolverOptions(Algorithm.DCQGA_PLAIN, 5, 6, Long.MIN_VALUE));

        assertThat(Requests.snapshot(JsonOutput.readable(JsonOutput.snapshot(snapshot)), null))
                .isEqualTo(new Parsed<>(snapshot, List.of()));
    }

    @Test
    void checksChoicesAgainstTheSnapshot() {
        String request = "{'snapshot': " + withAppointments("{'id': 'A', 'window': 'W1'}, {'id': 'B', 'window': 'W1'}");

        String good = ", 'assignments': [{'appointment': 'A', 'window': 'W2'}, {'appointment': 'B', 'window': null}]}";
        assertThat(Requests.evaluation(json(request + good), null).value().assignments())
                .containsExactly(new Choice("A", "W2"), new Choice("B", null));
        String bad =
                ", 'appointment': 'Z', 'assignments': [{'appointment': 'A', 'window': 'W7'}, {'appointment': 'A'}]}";
        assertThat(refusal(() -> Requests.alternatives(json(request + bad), null))
                        .faults())
                .extracting(Fault::path)
                .containsExactly(
                        "/appointment", "/assignments/0/window", "/assignments/1/window", "/assignments/1/appointment");
        assertThat(fault(() -> Requests.evaluation(json("{'snapshot': {'windows': []}}"), null)))
                .startsWith("/snapshot/windows: must list at least one window");
        assertThat(fault(() -> Requests.evaluation(json("{}"), null))).isEqualTo("/snapshot: is required");
    }

    @ParameterizedTest
    @ValueSource(strings = {"bookings.csv", "bookings.xlsx"})
    void anEnvelopeCarriesAFile(String name) {
        String file =
                "'bookings': {'name': 'x', 'base64': '" + Base64.getEncoder().encodeToString(example(name)) + "'}";

        assertThat(read("{" + file + ", 'terminal': " + new String(example("terminal.json"), UTF_8) + "}"))
                .isEqualTo(Requests.snapshot(example("small-day.json"), null));
        assertThat(fault(() -> read("{" + file + "}"))).startsWith("/terminal: is required");
    }

    @Test
    void anEnvelopeNamesItsOwnFaults() {
        String envelope = "{'terminal': " + DAY + ", 'bookings': %s}";

        assertThat(fault(() -> read(envelope.formatted("{'base64': 'id,window'}"))))
                .startsWith("/bookings/base64: is not base64");
        assertThat(fault(() -> read(envelope.formatted("{'base64': 'aWQ', 'encoding': 'Klingon'}"))))
                .startsWith("/bookings/encoding: \"Klingon\" is not a known encoding");
    }
}
