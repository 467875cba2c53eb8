package org.reslot.planning.review;

import java.time.Clock;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.IntStream;
import org.reslot.domain.Appointment;
import org.reslot.domain.Choice;
import org.reslot.domain.Costs;
import org.reslot.domain.Emissions;
import org.reslot.domain.Eta;
import org.reslot.domain.Plan;
import org.reslot.domain.Snapshot;
import org.reslot.domain.Window;

/** Small days with hourly windows, each named after the hour that it starts: W8, W9 and so on. */
final class Days {

    static final Clock CLOCK = Clock.fixed(at(7, 0).toInstant(), ZoneOffset.UTC);

    private Days() {}

    static OffsetDateTime at(int hour, int minute) {
        return OffsetDateTime.parse("2026-03-02T00:00+08:00").plusHours(hour).plusMinutes(minute);
    }

    static Window window(int hour, int quota) {
        return Window.of("W" + hour, at(hour, 0), at(hour + 1, 0), quota);
    }

    static Appointment late(String id, String window, int hour, int minute) {
        return Appointment.of(id, window).withEta(Eta.at(at(hour, minute)));
    }

    static List<Choice> choicesOf(Plan plan) {
        return plan.assignments().stream()
                .map(assignment -> new Choice(assignment.appointment(), assignment.window()))
                .toList();
    }

    /** W8 to W13 at 07:00, with a free gate so that costs can be worked out by hand. */
    static Snapshot day(int quota, Appointment... appointments) {
        List<Window> windows =
                IntStream.range(8, 14).mapToObj(hour -> window(hour, quota)).toList();
        return Snapshot.of(at(7, 0), windows, List.of(appointments))
                .withCosts(new Costs(0, 30, 10_000, 0, 0))
                .withEmissions(new Emissions(List.of(), List.of()));
    }
}
