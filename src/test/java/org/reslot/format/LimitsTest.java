package org.reslot.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.reslot.format.Inputs.DAY;
import static org.reslot.format.Inputs.WINDOWS;
import static org.reslot.format.Inputs.bookings;
import static org.reslot.format.Inputs.inline;
import static org.reslot.format.Inputs.read;
import static org.reslot.format.Inputs.refusal;
import static org.reslot.format.Inputs.rows;
import static org.reslot.format.Inputs.withAppointments;
import static org.reslot.format.Inputs.workbookWithRows;

import java.time.Clock;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.reslot.domain.Appointment;
import org.reslot.domain.InputException;
import org.reslot.domain.InputException.Kind;
import org.reslot.domain.Plan;
import org.reslot.domain.Snapshot;
import org.reslot.domain.Warning;
import org.reslot.planning.Planner;

class LimitsTest {

    private static String each(int count, String separator, IntFunction<String> item) {
        return IntStream.range(0, count).mapToObj(item).collect(Collectors.joining(separator));
    }

    private static String pattern(int minutes, int days) {
        return "'timeZone': 'UTC', 'windowPattern': {'date': '2026-03-02', 'open': '00:00', 'close': '24:00', 'quota': 600,"
                + " 'minutes': " + minutes + ", 'days': " + days + "}";
    }

    private static String week(String appointments) {
        return "{" + pattern(15, 7) + ", 'appointments': [" + appointments + "]}";
    }

    private static String booked(int i, String more) {
        return "{'id': " + i + ", 'window': '2026-03-02 08:00'" + more + "}";
    }

    private static Named<Executable> past(String limit, Executable reading) {
        return Named.of(limit, reading);
    }

    static Stream<Named<Executable>> inputsPastALimit() {
        String longPause = "{"
                + WINDOWS.replace("2026-03-02T10", "2027-03-02T10")
                        .replace("'W2', 'start': '2026", "'W2', 'start': '2027")
                + "}";
        return Stream.of(
                past("33,554,432 bytes", () -> Requests.snapshot(new byte[Limits.MAX_BYTES + 1], null)),
                past(
                        "33,554,432 bytes once unzipped",
                        () -> Bodies.gunzip(Inputs.gzip(new byte[Limits.MAX_BYTES + 1]))),
                past("16 levels of nesting", () -> read("[".repeat(100_000))),
                past("far too long", () -> read("{'id': '" + "x".repeat(200_000) + "'}")),
                past("1,000 keys", () -> read("{" + each(1001, ",", i -> "'k" + i + "': 0") + "}")),
                past("2,000,000 keys and values", () -> read("[" + ("[" + "0,".repeat(50_000) + "0],").repeat(40))),
                past("60,000 entries", () -> read(withAppointments(each(60_001, ",", i -> "{}")))),
                past("1,000 entries", () -> read("{'windows': [" + each(1001, ",", i -> "{}") + "]}")),
                past("1,000 windows", () -> read("{" + pattern(1, 31) + "}")),
                past("9,000 appointments for 672 windows", () -> read(week(each(9000, ",", i -> booked(i, ""))))),
                past(
                        "200 resource names for 672",
                        () -> read(week(each(200, ",", i -> booked(i, ", 'uses': {'r" + i + "': 1}"))))),
                past(
                        "16 resources",
                        () -> read(week(booked(0, ", 'uses': {" + each(17, ",", i -> "'r" + i + "': 1") + "}")))),
                past("50 visits of truck \"T\"", () -> read(week(each(51, ",", i -> booked(i, ", 'truck': 'T'"))))),
                past("87,620 queue steps", () -> read(longPause)),
                past("100,000 rows", () -> rows(DAY, "id,time\n" + "A,8:00\n".repeat(100_001))),
                past("256 columns", () -> rows(DAY, "id,time", "x,".repeat(300))),
                past("65,536 characters", () -> rows(DAY, "id,time", "A,\"" + "x\n".repeat(100_000))),
                past(
                        "67,108,864 bytes once unzipped",
                        () -> bookings(DAY, workbookWithRows(("<row/>" + " ".repeat(100_000)).repeat(700)))),
                past(
                        "bytes in one cell",
                        () -> bookings(DAY, workbookWithRows("<row>" + inline("x".repeat(400_000)) + "</row>"))),
                past("16,384 columns", () -> bookings(DAY, workbookWithRows("<row><c r='ZZZZZZ2'/></row>"))));
    }

    @TestFactory
    Stream<DynamicTest> refusesInputPastALimitAndNamesIt() {
        return inputsPastALimit()
                .map(input -> DynamicTest.dynamicTest(input.getName(), () -> {
                    InputException refusal = refusal(input.getPayload());
                    assertThat(refusal.getMessage()).contains(input.getName());
                    assertThat(refusal.kind()).isEqualTo(Kind.TOO_LARGE);
                }));
    }

    @Test
    void admitsFiftyThousandBookingsOverNinetySixWindows() {
        List<Appointment> read = rows(
                "{" + pattern(15, 1) + "}", "id,time", each(50_000, "\n", i -> i + "," + i % 24 + ":" + (10 + i % 50)));

        assertThat(read).hasSize(50_000).last().isEqualTo(Appointment.of("49999", "07:45"));
    }

    @Test
    void faultsAndWarningsAreBounded() {
        assertThat(refusal(() -> read(withAppointments(each(500, ",", i -> "{}"))))
                        .faults())
                .hasSize(100);
        assertThat(read(week(each(500, ",", i -> booked(i, ", 'x" + i + "': 0"))))
                        .warnings())
                .hasSize(100)
                .last()
                .isEqualTo(new Warning("MORE_WARNINGS", "", "401 more warnings are left out"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"implicit", "explicit"})
    void theLargestNumbersLeaveEveryCostFinite(String scheme) {
        Snapshot snapshot = read("""
                {'now': '1970-01-01T00:00Z',
                 'windows': [{'id': 1, 'start': '2199-12-01T00:00Z', 'end': '2199-12-08T00:00Z', 'quota': 1e6, 'peak': true},
                             {'id': 2, 'start': '2199-12-08T00:00Z', 'end': '2199-12-08T00:01Z', 'quota': 1e6, 'surcharge': 1e9}],
                 'appointments': [{'id': 1, 'window': 1, 'etaWindow': 2, 'priority': 1e6, 'company': 'C'},
                                  {'id': 2, 'window': 2, 'eta': '1970-01-01T00:00Z', 'priority': 1e6}],
                 'companies': [{'id': 'C', 'pastDeviations': 1e6}],
                 'gate': {'trucksPerLaneHour': 0.1, 'serviceCv': 10, 'queueNow': 1e6, 'maxQueuePerLane': 0, 'scheme': '%s'},
                 'costs': {'gatePerHour': 1e9, 'bufferPerHour': 1e9, 'unplaced': 1e9, 'queueExcessPerHour': 1e9, 'fairnessExcess': 1e9},
                 'fairness': {'a': 0, 'maxA': 1e6, 'u': 1000, 'c': 1e9, 'h': 1, 'changeCost': 1e9},
                 'emissions': {'roads': [{'km': 1e4, 'freeFlowKmh': 1000, 'peakKmh': 0.1}],
                   'pollutants': [{'name': 'X', 'idleGramsPerHour': 1e6, 'peakExtraGramsPerHour': 1e6, 'pricePerTonne': 1e9}]},
                 'solver': {'maxIterations': 5}}""".formatted(scheme)).value();

        Plan plan = new Planner(Clock.systemUTC(), () -> 0, 1).plan(snapshot);

        assertThat(plan.cost().total()).isFinite().isPositive();
        assertThat(new String(JsonOutput.plan(plan), UTF_8)).doesNotContain("NaN", "Infinity");
    }
}
