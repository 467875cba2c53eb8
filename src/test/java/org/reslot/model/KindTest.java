package org.reslot.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.reslot.model.SmallDay.arriving;
import static org.reslot.model.SmallDay.at;
import static org.reslot.model.SmallDay.booked;
import static org.reslot.model.SmallDay.compile;
import static org.reslot.model.SmallDay.day;
import static org.reslot.model.SmallDay.quotas;
import static org.reslot.model.SmallDay.window;

import java.time.ZoneOffset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.reslot.domain.Appointment;
import org.reslot.domain.Eta;
import org.reslot.domain.Rules;
import org.reslot.domain.Window;

class KindTest {

    private static final Rules GRACE = new Rules(10, 15, 0, 30, false);

    private static Visit visit(Appointment appointment, Rules rules, String now) {
        return compile(day(quotas(1, 1, 1, 1), appointment).withRules(rules).withNow(at(now))).visits[0];
    }

    private static Visit fuzzy(String earliest, String likely, String latest) {
        return visit(booked("A", "W9").withEta(new Eta(at(earliest), at(likely), at(latest))), Rules.DEFAULT, "07:00");
    }

    private static double seconds(String time) {
        return at(time).toEpochSecond();
    }

    @ParameterizedTest
    @CsvSource({"08:59:59,EARLY", "09:00,ON_TIME", "09:59:59,ON_TIME", "10:00,LATE"})
    void aWindowIncludesItsStartButNotItsEnd(String eta, Kind kind) {
        assertThat(visit(arriving("A", "W9", eta), Rules.DEFAULT, "07:00").kind).isEqualTo(kind);
    }

    @ParameterizedTest
    @CsvSource({"08:49:59,EARLY", "08:50,ON_TIME", "10:14:59,ON_TIME", "10:15,LATE"})
    void graceWidensTheWindowOnEachSide(String eta, Kind kind) {
        assertThat(visit(arriving("A", "W9", eta), GRACE, "07:00").kind).isEqualTo(kind);
    }

    @ParameterizedTest
    @CsvSource({"W8,EARLY,08:00", "W9,ON_TIME,09:00", "W10,LATE,10:00"})
    void anEtaWindowStandsForItsStartAndGetsNoGrace(String etaWindow, Kind kind, String arrival) {
        Visit visit = visit(booked("A", "W9").withEtaWindow(etaWindow), new Rules(120, 120, 0, 30, false), "07:00");

        assertThat(visit.kind).isEqualTo(kind);
        assertThat(visit.arrival).isEqualTo(seconds(arrival));
    }

    @ParameterizedTest
    @CsvSource({"08:45,EARLY", "09:20,ON_TIME"})
    void anEtaInThePastCountsAsNow(String now, Kind kind) {
        Visit visit = visit(arriving("A", "W9", "08:30"), Rules.DEFAULT, now);

        assertThat(visit.kind).isEqualTo(kind);
        assertThat(visit.arrival).isEqualTo(seconds(now));
    }

    @ParameterizedTest
    @CsvSource({"09:59:59,ON_TIME", "10:00,FROZEN"})
    void withoutAnEtaAnAppointmentFreezesWhenItsWindowEnds(String now, Kind kind) {
        Visit visit = visit(booked("A", "W9"), GRACE, now);

        assertThat(visit.kind).isEqualTo(kind);
        assertThat(visit.arrival).isNaN();
    }

    @Test
    void arrivedAndLockedAppointmentsAreFrozenWhateverTheirEta() {
        Appointment late = arriving("A", "W9", "11:30");

        assertThat(visit(late.withStatus(Appointment.Status.ARRIVED), GRACE, "07:00").kind)
                .isEqualTo(Kind.FROZEN);
        assertThat(visit(late.withLocked(true), GRACE, "07:00").kind).isEqualTo(Kind.FROZEN);
        assertThat(visit(late.withStatus(Appointment.Status.CONFIRMED), GRACE, "07:00").kind)
                .isEqualTo(Kind.LATE);
    }

    @Test
    void aFuzzyEtaStandsForItsMeanPlusItsSpread() {
        // Minutes 0, 30 and 39: mean 23, spread sqrt((529 + 49 + 256) / 2) = 20.4, so the latest point caps it.
        assertThat(fuzzy("09:00", "09:30", "09:39").arrival).isEqualTo(seconds("09:39"));

        // Minutes 0, 9 and 24: mean 11, spread sqrt((121 + 4 + 169) / 2) = 12.1244, in all 1,387.46 s.
        Visit skewed = fuzzy("09:00", "09:09", "09:24");
        assertThat(skewed.arrival).isEqualTo(seconds("09:23:07"));
        assertThat(skewed.spread).isCloseTo(60 * Math.sqrt(147), within(1e-6));

        // Minutes 0, 0 and 30: mean 10, spread sqrt(300) = 17.3205, in all 1,639.23 s; twice that is 3,278.46 s.
        assertThat(fuzzy("09:00", "09:00", "09:30").arrival).isEqualTo(seconds("09:27:19"));

        // Minutes 0, 0 and 20: 400 s + 692.82 s, which rounds up.
        assertThat(fuzzy("09:00", "09:00", "09:20").arrival).isEqualTo(seconds("09:18:13"));
    }

    @Test
    void aWideEtaCanBeLateThoughItsLikelyTimeIsNot() {
        assertThat(fuzzy("09:40", "09:50", "10:20").kind).isEqualTo(Kind.LATE);
    }

    @Test
    void releasedAppointmentsCountNowhere() {
        Problem problem = compile(day(
                quotas(1, 1),
                arriving("A", "W8", "09:30").withStatus(Appointment.Status.CANCELLED),
                booked("B", "W8").withStatus(Appointment.Status.NO_SHOW),
                booked("C", "W8")));

        assertThat(problem.visits).extracting(visit -> visit.appointment.id()).containsExactly("C");
        assertThat(problem.visits[0].position).isEqualTo(2);
        assertThat(problem.capacities.held).containsExactly(1, 0);
        assertThat(problem.companies.appointments).containsExactly(1);
        assertThat(problem.companies.deviations).containsExactly(0);
    }

    @Test
    void windowsAreOrderedByInstantWhateverTheirOffsetsAndPlaceInTheList() {
        Window nine = window(9, 1);
        ZoneOffset west = ZoneOffset.ofHours(-5);
        Window nineInTheWest = Window.of(
                "W9", nine.start().withOffsetSameInstant(west), nine.end().withOffsetSameInstant(west), 1);

        Timeline timeline =
                compile(day(List.of(window(10, 1), nineInTheWest, window(8, 1))).withNow(at("09:00"))).timeline;

        assertThat(timeline.windows).extracting(Window::id).containsExactly("W8", "W9", "W10");
        assertThat(timeline.firstOpen).isEqualTo(1);
    }
}
