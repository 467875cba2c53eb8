package org.reslot.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.reslot.planning.Planner;

/** generate, simulate and experiments, as a user runs them. */
class SimulationCommandsTest {

    private record Result(int exit, String out, String err) {

        JsonNode json() throws IOException {
            assertThat(exit).as(err).isZero();
            return new ObjectMapper().readTree(out);
        }
    }

    private static final String BRIEFLY = " --days 3 --max-iterations 3";
    private static final String THREE_HOURS = "0,0,0,0,0,0,10,30,60,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0";

    @Test
    void aGeneratedDayCanBePlannedAndSimulated() throws IOException {
        String day = run("generate --jobs 120 --kind outage --seed 3", "").out();

        assertThat(run("plan - --algorithm fcfs", day).json().get("assignments"))
                .hasSize(120);
        assertThat(run("simulate -" + BRIEFLY, day).out())
                .contains("120 bookings, played on 3 random days", "gate-only", "fcfs", "dcqga")
                .contains(
                        "Wait per visit",
                        "turned away",
                        "Moves per driver",
                        "Peak queue",
                        "CO2 emitted, kg",
                        "PM emitted",
                        "Cost")
                .contains("Change from gate-only");
    }

    @ParameterizedTest
    @ValueSource(strings = {"generate --jobs 80 --kind terminal", "simulate --jobs 80 --kind tight" + BRIEFLY})
    void theSameSeedGivesTheSameOutputInAnyLocale(String command) {
        String first = run(command + " --seed 5", "").out();
        Locale usual = Locale.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("ar-EG"));
            assertThat(run(command + " --seed 5", "").out()).isEqualTo(first);
        } finally {
            Locale.setDefault(usual);
        }
        assertThat(run(command + " --seed 6", "")
                        .out()
                        .replace("seed 6", "seed 5")
                        .replace("seed-6", "seed-5"))
                .isNotEqualTo(first);
    }

    @Test
    void jsonGivesEachFigureWithItsIntervalAndItsChange() throws IOException {
        JsonNode policies = run("simulate --jobs 100 --format json --policies fcfs,gate-only" + BRIEFLY, "")
                .json()
                .get("policies");
        JsonNode cost = policies.at("/1/figures/cost");

        assertThat(policies.findValuesAsText("policy")).containsExactly("fcfs", "gate-only");
        assertThat(cost.get("mean").asDouble())
                .isStrictlyBetween(cost.get("low").asDouble(), cost.get("high").asDouble());
        assertThat(policies.at("/1/change/cost/mean").asDouble())
                .isCloseTo(
                        cost.get("mean").asDouble()
                                - policies.at("/0/figures/cost/mean").asDouble(),
                        within(1e-3));
    }

    @Test
    void playsTheWholeDayOfASnapshotWithNoNowAtItsOwnReconfirmationTime() throws IOException {
        String day = """
                {"rules": {"reconfirmMinutes": 45}, "gate": {"serviceCv": 0},
                 "windows": [{"id": "W", "start": "2020-01-01T08:00Z", "end": "2020-01-01T09:00Z", "quota": 1}],
                 "appointments": [{"id": "A", "window": "W"}]}""";

        JsonNode result = run("simulate - --format json --miss-rate 0 --no-show-rate 0" + BRIEFLY, day)
                .json();

        assertThat(result.at("/assumptions/reconfirmMinutes").asInt()).isEqualTo(45);
        assertThat(result.at("/policies/0/figures/waitMinutes/mean").asDouble()).isEqualTo(2);
    }

    @Test
    void comparesTheYardsticksAndNamesTheLookaheadThatItUsed() throws IOException {
        JsonNode result = run(
                        "simulate --jobs 60 --format json --profile field --no-show-rate 0.3"
                                + " --policies strict,dcqga-lookahead,clairvoyant" + BRIEFLY,
                        "")
                .json();

        assertThat(result.findValuesAsText("policy")).containsExactly("strict", "dcqga-lookahead", "clairvoyant");
        assertThat(result.at("/policies/1/lookahead/standbyCost").asDouble()).isEqualTo(25);
        assertThat(result.at("/assumptions/noShowRate").asDouble()).isEqualTo(0.3);
        assertThat(result.at("/assumptions/offsets/0/minutes").asDouble()).isEqualTo(-204);
    }

    @Test
    void playsAutoAgainstTheSimpleRulesAtTheGateAndYardThatItIsGiven() throws IOException {
        JsonNode result = run(
                        "simulate --jobs 60 --kind late --format json --policies open,standby,auto --max-inside 4"
                                + " --buffer-places 6 --cranes 1 --crane-minutes 8 --put-off-share 0.2" + BRIEFLY,
                        "")
                .json();

        assertThat(result.findValuesAsText("policy")).containsExactly("open", "standby", "auto");
        assertThat(Stream.of("maxInside", "bufferPlaces", "cranes", "craneMinutes", "putOffShare", "answerRate")
                        .map(name -> result.at("/assumptions/" + name).asDouble()))
                .containsExactly(4.0, 6.0, 1.0, 8.0, 0.2, 0.8);
        assertThat(result.at("/policies/1/figures/beyondQuota/mean").asDouble()).isPositive();
        assertThat(result.at("/policies/1").has("standbyForecastShare")).isFalse();
        assertThat(result.at("/policies/2/standbyForecastShare").asDouble()).isBetween(0.5, 1.0);
        JsonNode auto = result.at("/policies/2/figures");
        assertThat(auto.at("/yardMinutes/mean").asDouble()).isPositive();
        assertThat(Stream.of("OfTurnedAway", "OfCrowding", "OfMoves", "OfBuffer", "OfPutOff", "OfStandby", "AtGate")
                        .mapToDouble(part -> auto.get("cost" + part).get("mean").asDouble())
                        .sum())
                .isCloseTo(auto.at("/cost/mean").asDouble(), within(1e-2));
    }

    @Test
    void aProfilesHoursDecideWhoComes() throws IOException {
        String profile = """
                {"missRate": 0, "noShowRate": 0, "hours": [{"hour": 8, "noShowRate": 1}]}""";

        JsonNode day = run("generate --jobs 200 --profile -", profile).json();

        String eight = day.at("/windows/0/id").asText();
        assertThat(day.at("/windows/0/start").asText()).contains("T08:00");
        assertThat(day.get("appointments"))
                .filteredOn(booking -> booking.get("window").asText().equals(eight))
                .isNotEmpty()
                .allMatch(booking -> booking.path("status").asText().equals("CANCELLED"));
        assertThat(day.get("appointments")).anyMatch(booking -> !booking.has("status"));
    }

    @Test
    void refusesAMissRateThatAProfilesOffsetsWouldIgnore() {
        Result refused = run("simulate --jobs 9 --profile field --miss-rate 0.1", "");

        assertThat(refused.exit()).isNotZero();
        assertThat(refused.err()).contains("do not go with this profile");
    }

    @Test
    void optionsReplaceTheSettingsOfAKind() throws IOException {
        JsonNode day = run(
                        "generate --jobs 9 --kind closure --queue separate --arrival-cv 1 --cut-notice 0 --booking-close 20",
                        "")
                .json();

        assertThat(day.at("/gate/queue").asText()).isEqualTo("separate");
        assertThat(day.at("/gate/arrivalCv").asDouble()).isEqualTo(1);
        assertThat(day.at("/rules/cutNoticeMinutes").asDouble(-1)).isZero();
        assertThat(day.at("/rules/bookingCloseMinutes").asDouble()).isEqualTo(20);
    }

    @ParameterizedTest
    @CsvSource({
        "--kind paper, shortest, 0.2",
        "--queue separate, random, 0.2",
        "--queue separate --lane-choice shared, shared, 0.2",
        "--kind storm, shortest, 0.6",
        "--kind storm --miss-rate 0.3, shortest, 0.3"
    })
    void driversFollowTheGateAndTheKindUnlessToldOtherwise(String options, String laneChoice, double missRate)
            throws IOException {
        JsonNode assumed = run("simulate --jobs 9 --format json " + options + BRIEFLY, "")
                .json()
                .get("assumptions");

        assertThat(assumed.get("laneChoice").asText()).isEqualTo(laneChoice);
        assertThat(assumed.get("missRate").asDouble()).isEqualTo(missRate);
    }

    @Test
    void runsOneStudyAlone(@TempDir Path folder) throws IOException {
        assertThat(run("experiments --quick --only stability --out " + folder, "")
                        .err())
                .contains("[1/1] Planning again");

        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("report.html", "figures.md", "stability.csv");
    }

    @Test
    void offersTheDocsNoTableOfClaimsWhenOnlySomeWereTested(@TempDir Path folder) throws IOException {
        run("experiments --only examples --out " + folder, "");

        assertThat(records(folder.resolve("claims.csv"))).hasSize(1 + 1);
        assertThat(Files.readString(folder.resolve("figures.md"))).doesNotContain("figures: claims");
    }

    @Test
    void readsArrivalsFromJsonOrAColumn() throws IOException {
        String command = "generate --jobs 100 --overtime-windows 0 --arrivals -";
        Result fromArray = run(command, "[" + THREE_HOURS + "]");

        assertThat(fromArray.json().get("windows").findValuesAsText("quota")).containsExactly("13", "38", "75");
        assertThat(run(command, "{\"shares\": [" + THREE_HOURS + "]}")).isEqualTo(fromArray);
        assertThat(run(command, "\uFEFFTrucks\r\n" + THREE_HOURS.replace(",", "\r\n") + "\r\n\r\n"))
                .isEqualTo(fromArray);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            generate                                    |               | --jobs
            generate --jobs 0                           |               | --jobs must be from 1 to 60000, not 0
            generate --jobs 5 --miss-rate 20            |               | --miss-rate must be from 0 to 1, not 20
            generate --jobs 5 --mean-delay NaN          |               | --mean-delay must be from
            generate --jobs 5 --companies 6             |               | --companies must be from 1 to 5
            generate --jobs 5 --windows 601             |               | --windows must be from 1 to 600
            generate --jobs 11000 --windows 600         |               | limit
            generate --jobs 5 --arrivals missing.json   |               | missing.json: no such file
            generate --jobs 5 --arrivals -              | [1, 2]        | expected 24 hourly values
            generate --jobs 5 --arrivals -              | [1, "x"]      | value 2 is not a number
            generate --jobs 5 --arrivals -              | {"shares": [1 | not valid JSON at line 1
            generate --jobs 5 --arrivals -              | {"hours": []} | needs "shares"
            generate --jobs 5 --arrivals -              | 08:00;12      | line 1 must hold one number
            simulate                                    |               | either a file of bookings or --jobs
            simulate day.json --jobs 5                  |               | either a file of bookings or --jobs
            simulate day.json --lanes 3                 |               | --jobs
            simulate --jobs 5 --max-inside -1           |               | --max-inside must be from 0
            simulate --jobs 5 --put-off-share 50        |               | --put-off-share must be from 0 to 1
            simulate --jobs 5 --crane-minutes 5         |               | give --cranes N
            simulate --jobs 20001 --policies auto       |               | more than the 20000 bookings
            simulate --jobs 5 --days 1                  |               | --days must be from 2
            simulate --jobs 5 --policies best           |               | gate-only, dcqga
            simulate --jobs 5 --now 2026-03-02T09:00Z   |               | --now goes with a file
            simulate --jobs 5 --time 23:00              |               | nothing to simulate
            generate --jobs 5 --arrival-cv -1           |               | --arrival-cv must be from 0 to
            generate --jobs 5 --cut-notice 2000         |               | --cut-notice must be from 0 to 1440
            generate --jobs 5 --queue long              |               | --queue
            experiments --only queues                   |               | --only takes examples, sizes
            experiments --out pom.xml                   |               | pom.xml: is a file, not a folder
            """)
    void refusesBadInputAndSaysWhy(String command, String input, String message) {
        Result result = run(command, input == null ? "" : input);

        assertThat(result.exit()).isEqualTo(Main.BAD_INPUT);
        assertThat(result.out()).isEmpty();
        assertThat(result.err()).contains(message);
    }

    @Test
    void experimentsWriteASelfContainedReportAndTheirTables(@TempDir Path folder) throws Exception {
        Result result = run("experiments --quick --out " + folder, "");

        assertThat(result.out()).as(result.err()).isEqualTo(folder.resolve("report.html") + "\n");
        assertThat(result.err()).contains("[1/10]", "[10/10]");
        String html = Files.readString(folder.resolve("report.html"));
        String body = html.substring(0, html.indexOf("<script>"));
        assertThat(body).contains("quick run", "3 of 3 plans are the same").doesNotContain("NaN", "Infinity", "http");
        assertThat(html).contains("var uPlot=").doesNotContain("<link", " src=");
        assertThat(body.split("data-chart=", -1)).hasSizeGreaterThan(20);
        assertThat(records(folder.resolve("claims.csv"))).hasSize(1 + 9);
        assertThat(records(folder.resolve("miss-rate.csv"))).hasSize(1 + 4 * 7);
        try (Stream<Path> files = Files.list(folder)) {
            for (Path table :
                    files.filter(file -> file.toString().endsWith(".csv")).toList()) {
                assertThat(records(table).stream().map(CSVRecord::size).distinct())
                        .as(table.toString())
                        .hasSize(1);
            }
        }
        List<String> written = Files.readAllLines(folder.resolve("figures.md"));
        for (String page : List.of("docs/paper.md", "docs/simulation.md")) {
            assertThat(Files.readAllLines(Path.of(page)).stream().filter(line -> line.startsWith("<!-- figures: ")))
                    .as("the tables that %s quotes", page)
                    .isNotEmpty()
                    .isSubsetOf(written);
        }
    }

    private static List<CSVRecord> records(Path table) throws IOException {
        return CSVFormat.RFC4180
                .parse(new StringReader(Files.readString(table)))
                .getRecords();
    }

    private static Result run(String command, String input) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        StringWriter err = new StringWriter();
        Streams streams =
                new Streams(new ByteArrayInputStream(input.getBytes(UTF_8)), out, new PrintWriter(err), false);
        int exit = Main.run(streams, Planner.system(), command.split(" "));
        return new Result(exit, out.toString(UTF_8), err.toString());
    }
}
