package org.reslot.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.reslot.format.Inputs.at;
import static org.reslot.format.Inputs.bookings;
import static org.reslot.format.Inputs.example;
import static org.reslot.format.Inputs.fault;
import static org.reslot.format.Inputs.json;
import static org.reslot.format.Inputs.refusal;
import static org.reslot.format.Inputs.sample;
import static org.reslot.format.Inputs.terminal;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.time.Clock;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.reslot.domain.Fault;
import org.reslot.domain.InputException;
import org.reslot.domain.Plan;
import org.reslot.domain.Snapshot;
import org.reslot.domain.SolverOptions;
import org.reslot.planning.Planner;

/** However a file is damaged, it gives a plan or a clear refusal. -Dmutations=N tries more. */
@Tag("slow")
class MutationTest {

    private static final int MUTATIONS = Integer.getInteger("mutations", 300);
    private static final Planner PLANNER =
            new Planner(Clock.fixed(at("07:40").toInstant(), ZoneOffset.UTC), () -> 0, 1);
    private static final ObjectMapper MAPPER = new ObjectMapper();
    private static final Pattern TOKEN = Pattern.compile("[\\w:.+-]+|\"[^\"]*\"");
    private static final String[] VALUES = {
        "",
        "null",
        "true",
        "[]",
        "{}",
        "[[1]]",
        "\"\"",
        "\" \"",
        "0",
        "-0",
        "-1",
        "1",
        "0.5",
        "1e9",
        "1e308",
        "1e-320",
        "1e2147483648",
        "99999999999999999999",
        "NaN",
        "-Infinity",
        "\"",
        "'",
        ",",
        ";",
        "\n",
        "\0",
        "\\",
        "\"\\ud800\"",
        "#N/A",
        "=1",
        "24:00",
        "\"24:00\"",
        "23:59:60",
        "0:00-0:00",
        "\"08:00-09:00\"",
        "12/13/2026",
        "01/02/03 4pm",
        "\"2026-03-02\"",
        "\"2026-10-25 02:30\"",
        "\"2199-12-31T23:59:59-18:00\"",
        "2026-03-02T08:00+99:99",
        "46083.5",
        "\"08:00\"",
        "\"A01\"",
        "A01",
        "V17",
        "(",
        "()",
        "a:b",
        "import:-1",
        "港",
        "😀",
        "\"Pacific/Apia\"",
        "XFD1048576"
    };

    private static byte[] mutated(byte[] original, Random random) {
        String text = new String(original, UTF_8);
        for (int changes = 1 + random.nextInt(2); changes > 0; changes--) {
            List<MatchResult> tokens = TOKEN.matcher(text).results().toList();
            MatchResult token = tokens.get(random.nextInt(tokens.size()));
            int comma = text.indexOf(',', token.end()) + 1;
            String value = random.nextInt(3) == 0
                    ? tokens.get(random.nextInt(tokens.size())).group()
                    : VALUES[random.nextInt(VALUES.length)];
            text = switch (random.nextInt(6)) {
                case 0 -> text.substring(0, comma) + value + text.substring(comma);
                case 1 ->
                    text.substring(0, token.start())
                            + token.group().replaceFirst("\\d", "" + random.nextInt(10))
                            + text.substring(token.end());
                default -> text.substring(0, token.start()) + value + text.substring(token.end());
            };
        }
        return random.nextInt(6) == 0 ? damaged(text.getBytes(UTF_8), random) : text.getBytes(UTF_8);
    }

    private static byte[] damaged(byte[] original, Random random) {
        byte[] bytes =
                Arrays.copyOf(original, random.nextInt(4) == 0 ? 1 + random.nextInt(original.length) : original.length);
        bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
        return bytes;
    }

    private interface Reading {
        Parsed<Snapshot> read(Random random) throws IOException;
    }

    private static void check(Reading reading) {
        int planned = 0;
        for (int seed = 0; seed < MUTATIONS; seed++) {
            try {
                planned += isPlanned(reading, new Random(seed * 0x9e3779b97f4a7c15L)) ? 1 : 0;
            } catch (IOException | RuntimeException | AssertionError e) {
                throw new AssertionError("seed " + seed, e);
            }
        }
        assertThat(planned)
                .as("mutations that still gave a plan")
                .isBetween(MUTATIONS / 50, MUTATIONS - MUTATIONS / 10);
    }

    private static boolean isPlanned(Reading reading, Random random) throws IOException {
        Snapshot snapshot;
        try {
            snapshot = reading.read(random).value();
        } catch (InputException refusal) {
            for (Fault fault : refusal.faults()) {
                assertThat(fault.message())
                        .hasSizeBetween(8, 1200)
                        .doesNotContain("Exception", "java.", "jackson", "\n");
            }
            assertThat(MAPPER.readTree(JsonOutput.problem(refusal)).get("errors"))
                    .hasSameSizeAs(refusal.faults());
            return false;
        }
        assertThat(Requests.snapshot(JsonOutput.snapshot(snapshot), null)
                        .value()
                        .appointments())
                .hasSameSizeAs(snapshot.appointments());
        Plan plan = PLANNER.plan(snapshot.withSolver(SolverOptions.DEFAULT.withMaxIterations(2)));
        assertThat(plan.assignments()).hasSameSizeAs(snapshot.appointments());
        assertThat(plan.cost().total()).isFinite();
        assertThat(JsonOutput.plan(plan)).isNotEmpty();
        return true;
    }

    private static Parsed<Snapshot> read(byte[] terminal, byte[] bookings) {
        return InputFiles.terminal(terminal, ReadOptions.NONE).withBookings(bookings);
    }

    @Test
    void snapshots() {
        byte[] withEverySetting = JsonOutput.snapshot(
                Requests.snapshot(example("small-day.json"), null).value());
        check(random -> Requests.snapshot(mutated(withEverySetting, random), null));
    }

    @Test
    void terminals() {
        check(random -> read(mutated(example("terminal.json"), random), example("bookings.csv")));
    }

    @Test
    void csvFiles() {
        check(random -> read(example("terminal.json"), mutated(example("bookings.csv"), random)));
    }

    @Test
    void sheetsAlone() {
        byte[] terminal = json("{'now': '07:40', 'timeZone': 'Europe/Berlin', 'windowPattern': {'quota': 3}}");
        check(random -> read(terminal, mutated(example("bookings.csv"), random)));
    }

    @Test
    void olderFiles() {
        List<String> names = List.of("excel-97.xls", "html-named-xls.xls", "xml-named-xls.xls", "calc.ods");
        check(random -> read(
                example("terminal.json"),
                damaged(damaged(sample(names.get(random.nextInt(names.size()))), random), random)));
    }

    @Test
    void workbooks() throws IOException {
        Map<String, byte[]> original = Inputs.workbookParts();
        List<String> names = List.copyOf(original.keySet());
        check(random -> {
            Map<String, byte[]> parts = new TreeMap<>(original);
            String name = random.nextBoolean() ? "xl/worksheets/sheet1.xml" : names.get(random.nextInt(names.size()));
            parts.put(name, mutated(original.get(name), random));
            return read(
                    example("terminal.json"),
                    random.nextInt(4) == 0 ? damaged(example("bookings.xlsx"), random) : Inputs.zip(parts));
        });
    }
}
