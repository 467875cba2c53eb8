package org.reslot.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.reslot.planning.Planner;

class MainTest {

    private static final String SMALL_DAY = "examples/small-day.json";

    private record Run(int exit, String out, String err) {

        JsonNode json() throws IOException {
            return new ObjectMapper().readTree(out);
        }
    }

    /** The clock stands still, so the search never stops for time. */
    private static Run run(String arguments, String in, boolean isTerminal) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        StringWriter err = new StringWriter();
        Streams streams =
                new Streams(new ByteArrayInputStream(in.getBytes(UTF_8)), out, new PrintWriter(err, true), isTerminal);
        String[] words = arguments.isEmpty() ? new String[0] : arguments.split(" ");
        int exit = Main.run(streams, new Planner(Clock.systemUTC(), () -> 0, 1), words);
        return new Run(exit, out.toString(UTF_8), err.toString());
    }

    private static Run run(String arguments) {
        return run(arguments, "", false);
    }

    @Test
    void theSmallDayShowsEachKindOfChange() throws IOException {
        Run run = run("plan " + SMALL_DAY);

        List<String> changes = new ArrayList<>();
        for (JsonNode row : run.json().get("assignments")) {
            if (row.has("reason")) {
                changes.add(row.get("appointment").asText() + " "
                        + row.get("window").asText() + " " + row.get("reason").asText());
            }
        }
        assertThat(changes)
                .containsExactly(
                        "A02 09:00 HAULIER_LATE",
                        "A04 10:00 HAULIER_LATE",
                        "A05 null HAULIER_CANCELLED",
                        "A07 11:00 HAULIER_KNOCK_ON",
                        "A09 11:00 HAULIER_LATE",
                        "A11 10:00 HAULIER_EARLY",
                        "A13 null HAULIER_AFTER_CLOSING");
        assertThat(run.json().at("/baseline/unplaced").asInt()).isEqualTo(2);
        assertThat(run.json().get("warnings")).isEmpty();
        assertThat(run.exit()).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"bookings.csv", "bookings.xlsx"})
    void theExampleSpreadsheetsGiveTheSamePlan(String file) {
        assertThat(run("plan examples/" + file + " --terminal examples/terminal.json"))
                .isEqualTo(run("plan " + SMALL_DAY));
    }

    @Test
    void aTerminalGetsATableInWhichUsersTextIsHarmless() throws IOException {
        String day = Files.readString(Path.of(SMALL_DAY))
                .replace("NF 102", "X\\u001b[2J")
                .replace("Nordfracht", "北方货运");

        assertThat(run("plan - --algorithm fcfs", day, true).out())
                .startsWith(
                        "Plan for small-day, as of 2026-03-02 07:40 (UTC+01:00)\n4 moved, 2 unplaced, 6 kept, 1 released\n")
                .contains("""
                          Booking  Truck   Haulier       Booked       New          Why
                          A02      X\ufffd[2J   北方货运      08:00-09:00  09:00-10:00  late
                        """)
                .contains("Booking A13, truck EC 205: ", "Drivers to ask whether they will make it\n  A03\n");
    }

    @Test
    void aSheetNeedsOnlyAQuotaAndLeavesFilesForNextTime(@TempDir Path folder) throws IOException {
        Run first = run("plan examples/bookings.xlsx --quota 3 --time-zone Europe/Berlin --now 07:40 --save-terminal "
                + folder + "/t.json --save-sheet " + folder + "/s.xlsx");

        Run again = run("plan " + folder + "/s.xlsx --now 07:40 --terminal " + folder + "/t.json");

        assertThat(first.json().get("now").asText()).isEqualTo("2026-03-02T07:40:00+01:00");
        assertThat(first.json().at("/assignments/1/window").asText()).isEqualTo("09:00");
        assertThat(again.json().get("assignments")).isEqualTo(first.json().get("assignments"));
        assertThat(again.json().get("warnings")).isEmpty();
    }

    @Test
    void withoutAZoneTheSheetsOffsetIsTakenWithAWarning() throws IOException {
        JsonNode plan = run(
                        "plan - --quota 2 --now 07:00 --column Kod=id",
                        "Kod,time,eta\nA,2026-03-02T08:00+05:30,08:10",
                        false)
                .json();

        assertThat(plan.get("now").asText()).isEqualTo("2026-03-02T07:00:00+05:30");
        assertThat(plan.get("warnings").findValuesAsText("code"))
                .containsExactly("ASSUMED_TIME_ZONE", "ASSUMED_WINDOWS");
    }

    @Test
    void theNextSnapshotMayReplaceTheInputAndHasNothingLeftToMove(@TempDir Path folder) throws IOException {
        Path day = Files.copy(Path.of(SMALL_DAY), folder.resolve("day.json"));

        assertThat(run("plan " + day + " --next " + day)
                        .json()
                        .at("/summary/moved")
                        .asInt())
                .isEqualTo(5);
        assertThat(run("plan " + day).json().at("/summary/moved").asInt()).isZero();
        assertThat(folder.toFile().list()).containsExactly("day.json");
    }

    @Test
    void penaltiesAreNoPartOfTheCostOrOfASaving() throws IOException {
        JsonNode cost = run("plan " + SMALL_DAY).json().get("cost");
        double real = cost.get("total").asDouble()
                - cost.get("unplaced").asDouble()
                - cost.get("fairnessExcess").asDouble();

        assertThat(run("plan " + SMALL_DAY, "", true).out())
                .contains(String.format(Locale.ROOT, "\nCost %.2f, CO2 ", real))
                .containsPattern("Against first come, first served: 1 more placed, costs \\d\\d?\\.\\d\\d more\n");
    }

    @Test
    void theTableLeavesNoDoubtAboutATime() {
        String night = """
                {"timeZone": "Europe/Berlin", "now": "2026-10-24T21:30Z", "appointments": [],
                 "windowPattern": {"open": "23:00", "close": "04:00", "minutes": 60, "quota": 2}}""";

        assertThat(run("plan -", night, true).out())
                .contains("as of 2026-10-24 23:30 (UTC+02:00)", "2026-10-25")
                .doesNotContain("02:00-02:00");
        assertThat(run("plan - --time-zone UTC", night, true).out()).contains("23:00-00:00 UTC");
    }

    @Test
    void optionsMayBeDatesAndTimes() throws IOException {
        assertThat(run("generate --jobs 10 --date 2026-05-04 --time 10:20")
                        .json()
                        .get("now")
                        .asText())
                .startsWith("2026-05-04T10:20");
    }

    @Test
    void optionsOverrideTheSnapshot() throws IOException {
        JsonNode plan = run("plan " + SMALL_DAY
                        + " --algorithm TABU --seed -7 --max-iterations 3 --now 2026-03-02T15:00")
                .json();

        assertThat(plan.get("now").asText()).isEqualTo("2026-03-02T15:00:00+01:00");
        assertThat(plan.at("/search/algorithm").asText()).isEqualTo("tabu");
        assertThat(plan.at("/search/seed").asLong()).isEqualTo(-7);
        assertThat(plan.at("/search/iterations").asInt()).isLessThanOrEqualTo(3);
    }

    @Test
    void csvKeepsWarningsOutOfItsRows() {
        Run run = run(
                "plan - --terminal examples/terminal.json --format csv --date-order dmy",
                "id,time\nA,2/3/26 9:00",
                true);

        assertThat(run.out()).endsWith("\r\nA,,,KEPT,09:00,09:00,2026-03-02 09:00,2026-03-02 10:00,,\r\n");
        assertThat(run.err()).startsWith("warning: row 1: has no column for an ETA");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                                                  | Commands:
            plna                                                | Did you mean: reslot plan
            plan                                                | Missing required parameter: 'FILE'
            plan none.json                                      | none.json: no such file
            plan examples                                       | examples: is a folder
            plan -                                              | standard input: is empty
            plan examples/bookings.csv                          | needs --quota N
            plan examples/bookings.xlsx                         | needs --quota N
            plan - --terminal examples/small-day.json           | examples/small-day.json: /appointments: must be left out
            plan examples/small-day.json --now soon             | reslot: --now: "soon" is not a time
            plan examples/small-day.json --algorithm best       | reslot: --algorithm: "best" is not one of dcqga,
            plan examples/small-day.json --time-limit-ms -1     | reslot: --time-limit-ms: must be between 0 and 900000
            plan examples/small-day.json --format xml           | --format
            plan examples/small-day.json --encoding x           | reslot: --encoding: "x" is not a known encoding
            plan examples/bookings.csv --quota -1               | reslot: --quota: must be between
            plan examples/small-day.json --quota 2              | reslot: --quota: is for a sheet or a window pattern
            plan examples/bookings.csv --quota 2 --time-zone X1 | reslot: --time-zone: "X1" is not an IANA time zone
            plan examples/bookings.csv --quota 2 --column a=b   | reslot: --column: "b" is not one of
            plan examples/small-day.json --next none/day.json   | reslot: --next: "none/day.json" is not a file in a folder
            plan examples/small-day.json --save-sheet x.csv     | reslot: --save-sheet: is for a spreadsheet
            plan examples/bookings.csv --quota 2 --save-sheet x.xlsx | needs a name that ends in .csv
            evaluate examples/small-day.json                    | is a snapshot alone
            """)
    void badInputExitsWithTwoAndNamesTheCause(String arguments, String expected) {
        Run run = run(arguments);

        assertThat(run.err()).contains(expected).doesNotContain("Exception");
        assertThat(run.out()).isEmpty();
        assertThat(run.exit()).isEqualTo(2);
    }

    @Test
    void evaluatingAPlanGivesItsOwnCost() throws IOException {
        Run plan = run("plan " + SMALL_DAY);

        Run evaluation = run("evaluate " + SMALL_DAY + " - --check", plan.out(), false);

        assertThat(evaluation.json().get("cost")).isEqualTo(plan.json().get("cost"));
        assertThat(evaluation.json().get("brokenRules")).isEmpty();
        assertThat(evaluation.exit()).isZero();
    }

    @Test
    void evaluateNamesBrokenRules() throws IOException {
        String request = "{\"snapshot\": " + Files.readString(Path.of(SMALL_DAY))
                + ", \"assignments\": [{\"appointment\": \"A08\", \"window\": \"12:00\"}]}";

        assertThat(run("evaluate -", request, true).out()).contains("the plan is NOT valid", "FROZEN A08: ");
        assertThat(run("evaluate -", request, false).exit()).isZero();
        assertThat(run("evaluate - --check", request, false).exit()).isEqualTo(3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"plan", "evaluate", "serve", "generate", "simulate", "experiments"})
    void everyCommandHasHelp(String command) {
        assertThat(run("--help").out()).contains("\n  " + command + " ");
        assertThat(run(command + " --help").out()).startsWith("Usage: reslot " + command);
    }
}
