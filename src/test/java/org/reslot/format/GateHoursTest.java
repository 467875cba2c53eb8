package org.reslot.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.reslot.format.Inputs.WINDOWS;
import static org.reslot.format.Inputs.at;
import static org.reslot.format.Inputs.bookings;
import static org.reslot.format.Inputs.fault;
import static org.reslot.format.Inputs.json;
import static org.reslot.format.Inputs.read;
import static org.reslot.format.Inputs.terminal;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.reslot.domain.Appointment;
import org.reslot.domain.Eta;
import org.reslot.domain.Snapshot;
import org.reslot.domain.Window;

/** Gates that never close, closed hours and days, and windows that overlap. */
class GateHoursTest {

    private static Snapshot roundTheClock(String now, String... lines) {
        return bookings(terminal(now, "00:00", "24:00", ""), json(String.join("\n", lines)))
                .value();
    }

    private static Snapshot withPattern(String pattern, String... lines) {
        String terminal = "{'now': '2026-03-02 05:00', 'timeZone': 'Europe/Berlin', 'windowPattern': {'quota': 2, "
                + pattern + "}}";
        return bookings(terminal, json(String.join("\n", lines))).value();
    }

    @Test
    void beforeMidnightThereIsRoomAfterIt() {
        Snapshot snapshot = roundTheClock(
                "2026-03-02 22:30", "id,date,time,eta", "A,2026-03-02,23:00,00:00", "B,2026-03-03,01:00,");

        assertThat(snapshot.appointments())
                .containsExactly(
                        Appointment.of("A", "23:00").withEta(Eta.at(at("00:00").plusDays(1))),
                        Appointment.of("B", "2026-03-03 01:00"));
        assertThat(snapshot.windows())
                .extracting(Window::id)
                .startsWith("00:00")
                .endsWith("2026-03-03 07:00");
    }

    @ParameterizedTest
    @ValueSource(strings = {"2026-03-02 23:00", "23:00"})
    void afterMidnightLastNightsBookingIsStillThere(String booked) {
        Snapshot snapshot = roundTheClock("2026-03-03 00:20", "id,slot,eta", "A," + booked + ",00:40");

        assertThat(snapshot.appointments())
                .containsExactly(Appointment.of("A", "2026-03-02 23:00")
                        .withEta(Eta.at(at("00:40").plusDays(1))));
        assertThat(snapshot.windows()).extracting(Window::id).hasSize(25).startsWith("2026-03-02 23:00", "00:00");
    }

    @ParameterizedTest
    @CsvSource({"2026-03-02 22:30, 23:00, 2026-03-03 01:00", "2026-03-03 00:10, 2026-03-02 23:00, 01:00"})
    void aNightsBareTimesLieAroundNow(String now, String first, String second) {
        assertThat(roundTheClock(now, "id,slot", "A,23:00", "B,01:00").appointments())
                .extracting(Appointment::window)
                .containsExactly(first, second);
    }

    @Test
    void aWholeDaysBareTimesStayOnThatDay() {
        assertThat(roundTheClock("2026-03-02 22:30", "id,slot", "A,01:00", "B,09:00", "C,16:00", "D,23:00")
                        .appointments())
                .extracting(Appointment::window)
                .containsExactly("01:00", "09:00", "16:00", "23:00");
    }

    @Test
    void aClosedHourHasAWindowOnlyWhileItIsBooked() {
        String pattern =
                "'open': '08:00', 'close': '12:00', 'minutes': 60, 'periods': [{'from': '08:00', 'to': '10:00', 'closed': true}]";

        Snapshot snapshot = withPattern(pattern, "id,time", "A,08:00");

        assertThat(snapshot.windows())
                .extracting(Window::id, Window::quota)
                .containsExactly(tuple("08:00", 0), tuple("10:00", 2), tuple("11:00", 2));
        assertThat(snapshot.rules().enforceQuotas()).isTrue();
        assertThat(withPattern(pattern, "id,time", "A,10:00").rules().enforceQuotas())
                .isFalse();
    }

    @Test
    void aPatternClosesWeekdaysAndDates() {
        Snapshot snapshot = withPattern("""
                'open': '08:00', 'close': '10:00', 'minutes': 60, 'days': 4, 'closedDays': ['Tuesday', '2026-03-04'],
                'periods': [{'days': ['thu'], 'from': '09:00', 'to': '10:00', 'closed': true}, {'days': ['mon'], 'quota': 7}]""", "id,time", "A,2026-03-03 09:00");

        assertThat(snapshot.windows())
                .extracting(Window::id, Window::quota)
                .containsExactly(
                        tuple("2026-03-02 08:00", 7),
                        tuple("2026-03-02 09:00", 7),
                        tuple("2026-03-03 09:00", 0),
                        tuple("2026-03-05 08:00", 2));
        assertThat(fault(() -> withPattern("'open': '08:00', 'close': '10:00', 'minutes': 60, 'closedDays': ['soon']")))
                .startsWith("/windowPattern/closedDays/0: \"soon\" is neither a weekday");
    }

    @Test
    void staggeredWindowsTakeTheBookingsThatStartInThem() {
        Snapshot snapshot = withPattern(
                "'open': '08:00', 'close': '10:00', 'minutes': 60, 'everyMinutes': 30",
                "id,slot",
                "A,08:30",
                "B,08:45",
                "C,08:40-09:00",
                "D,09:45");

        assertThat(snapshot.windows()).extracting(Window::end).containsExactly(at("09:00"), at("09:30"), at("10:00"));
        assertThat(snapshot.appointments())
                .extracting(Appointment::window)
                .containsExactly("08:30", "08:30", "08:00", "09:00");
    }

    @Test
    void windowsWithOneStartAreToldApartByTheirEnd() {
        String pattern = "'spans': ['08:00-09:00', '08:00-08:30', '08:30-12:00']";

        assertThat(withPattern(pattern, "id,start,end", "A,08:00,09:00", "B,08:00,08:30", "C,11:00,")
                        .appointments())
                .extracting(Appointment::window)
                .containsExactly("08:00-09:00", "08:00-08:30", "08:30");
        assertThat(fault(() -> withPattern(pattern, "id,start", "A,08:00"))).contains("could be in window", "its end");
    }

    @Test
    void listedWindowsMayOverlapUnlessTheyAreTwins() {
        assertThat(read("{" + WINDOWS.replace("'W2', 'start': '2026-03-02T09", "'W2', 'start': '2026-03-02T07") + "}")
                        .value()
                        .windows())
                .hasSize(2);
        assertThat(fault(() -> read("{"
                        + WINDOWS.replace("'W2', 'start': '2026-03-02T09", "'W2', 'start': '2026-03-02T08")
                                .replace("T10", "T09")
                        + "}")))
                .startsWith("/windows/1/start: and the end are those of window \"W1\"");
    }
}
