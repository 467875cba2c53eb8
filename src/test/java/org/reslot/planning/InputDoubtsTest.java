package org.reslot.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.reslot.model.SmallDay.CLOCK;
import static org.reslot.model.SmallDay.PLANNER;
import static org.reslot.model.SmallDay.arriving;
import static org.reslot.model.SmallDay.at;
import static org.reslot.model.SmallDay.booked;
import static org.reslot.model.SmallDay.day;
import static org.reslot.model.SmallDay.punctual;
import static org.reslot.model.SmallDay.quotas;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.reslot.domain.Appointment;
import org.reslot.domain.Snapshot;
import org.reslot.domain.Warning;
import org.reslot.planning.review.Evaluator;
import org.reslot.testing.Cases;

class InputDoubtsTest {

    private static List<Warning> warningsAt(String now, Appointment... appointments) {
        Snapshot day = day(quotas(9, 9, 9, 9), appointments).withNow(at(now));
        List<Warning> warnings = PLANNER.plan(day).warnings();
        assertThat(new Evaluator(CLOCK).evaluate(day, List.of()).warnings()).isEqualTo(warnings);
        return warnings;
    }

    @Test
    void anEtaThatWasInTimeIsStaleOnceItsWindowIsOver() {
        assertThat(warningsAt("08:59", arriving("A", "W8", "08:20"))).isEmpty();
        assertThat(warningsAt("09:00", booked("P", "W9"), arriving("A", "W8", "08:20")))
                .extracting(Warning::code, Warning::path)
                .containsExactly(tuple("STALE_ETA", "/appointments/1"));
    }

    @Test
    void aLockedBookingIsDoubtedWhetherItsOwnEtaOrAnEarlierVisitsRulesItOut() {
        assertThat(warningsAt("07:00", arriving("A", "W8", "08:50").withLocked(true)))
                .isEmpty();
        assertThat(warningsAt(
                        "07:00",
                        arriving("A", "W8", "10:30").withTruck("T").withLocked(true),
                        booked("B", "W9").withTruck("T").withLocked(true)))
                .extracting(Warning::code)
                .containsExactly("LOCKED_BUT_LATE", "LOCKED_BUT_LATE");
    }

    @Test
    void aBookingWithNoNewsIsOverdueAnHourAfterItsWindow() {
        assertThat(warningsAt("09:59", booked("A", "W8"))).isEmpty();
        assertThat(warningsAt("10:00", booked("A", "W8").withStatus(Appointment.Status.ARRIVED)))
                .isEmpty();
        assertThat(warningsAt("10:00", booked("A", "W8")))
                .extracting(Warning::code)
                .containsExactly("OVERDUE");
    }

    @Test
    void manyBookingsWithOneDoubtShareAWarning() {
        assertThat(warningsAt("11:00", punctual("W8", 8).toArray(Appointment[]::new)))
                .singleElement()
                .extracting(Warning::message)
                .asString()
                .startsWith("Bookings W8-P1, W8-P2, W8-P3, W8-P4, W8-P5 and 3 more are over an hour past");
    }

    @Test
    void aLanguageWithoutAFileIsNamed() {
        assertThat(warningsAt(
                        "07:00",
                        booked("A", "W8").withLanguage("de-AT"),
                        booked("B", "W8").withLanguage("fi")))
                .extracting(Warning::code, Warning::path)
                .containsExactly(tuple("UNKNOWN_LANGUAGE", "/appointments/1/language"));
    }

    @Test
    void aSearchThatTheClockStoppedAtTheFirstComePlanSaysSo() {
        Snapshot day = Cases.snapshot("tight-120");

        assertThat(PLANNER.plan(day).warnings()).isEmpty();
        assertThat(PLANNER.plan(day, PLANNER.receive().within(0)).warnings())
                .extracting(Warning::code)
                .containsExactly("SEARCH_CUT_SHORT");
    }
}
