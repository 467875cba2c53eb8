package org.reslot.simulation.day;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.reslot.domain.Algorithm;
import org.reslot.domain.Plan;
import org.reslot.domain.Snapshot;
import org.reslot.domain.SolverOptions;
import org.reslot.format.Requests;
import org.reslot.simulation.generator.Draws;

class BookingSystemTest {

    /** The first plan is a poor one, so a later search would improve on it if the bookings let it. */
    @ParameterizedTest
    @ValueSource(strings = {"paper-157", "tight-120", "terminal-400", "outage-900"})
    void noSearchMovesAnyoneAfterAPlanIsSettledAndCompaniesKeepTheirRecord(String name) throws IOException {
        PlayedTerminal terminal = new PlayedTerminal(read(name));
        BookingSystem bookings = new BookingSystem(
                terminal, DayDraw.of(terminal, Scenario.DEFAULT, Draws.of(0)).luck());
        Plan first = plan(bookings, terminal.beginning(), Algorithm.FCFS);
        assertThat(bookings.changesUnder(first)).isGreaterThan(10);

        bookings.apply(bookings.snapshot(terminal.beginning(), 0), first, WriteBack.SETTLE);

        for (Algorithm algorithm : Algorithm.values()) {
            for (double minutesLater : new double[] {0, 100}) {
                Plan next = plan(bookings, terminal.beginning() + minutesLater, algorithm);
                // Only a booking that waits for a window may be given one.
                assertThat(bookings.visits())
                        .filteredOn(visit -> visit.held != PlayedVisit.NO_WINDOW)
                        .allSatisfy(visit -> assertThat(next.assignments()
                                        .get(visit.modelled.index)
                                        .window())
                                .isEqualTo(terminal.window(visit.held).id()));
                assertThat(deviations(first)).containsAllEntriesOf(deviations(next));
            }
        }
    }

    private static Map<String, Integer> deviations(Plan plan) {
        return plan.companies().stream()
                .collect(Collectors.toMap(Plan.CompanyStanding::id, Plan.CompanyStanding::deviations));
    }

    private static Plan plan(BookingSystem bookings, double now, Algorithm algorithm) {
        return Simulation.plan(bookings.snapshot(now, 0).withSolver(new SolverOptions(algorithm, 1000, 5, 7)));
    }

    private static Snapshot read(String name) throws IOException {
        try (InputStream in = BookingSystemTest.class.getResourceAsStream("/cases/" + name + ".json")) {
            return Requests.snapshot(in.readAllBytes(), null).value();
        }
    }
}
