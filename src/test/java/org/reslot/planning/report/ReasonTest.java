package org.reslot.planning.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reslot.domain.Assignment.Outcome.KEPT;
import static org.reslot.domain.Assignment.Outcome.MOVED;
import static org.reslot.domain.Assignment.Outcome.RELEASED;
import static org.reslot.domain.Assignment.Outcome.UNPLACED;
import static org.reslot.model.SmallDay.ENFORCED;
import static org.reslot.model.SmallDay.PLANNER;
import static org.reslot.model.SmallDay.arriving;
import static org.reslot.model.SmallDay.at;
import static org.reslot.model.SmallDay.booked;
import static org.reslot.model.SmallDay.day;
import static org.reslot.model.SmallDay.quotas;
import static org.reslot.model.SmallDay.turnaround;
import static org.reslot.model.SmallDay.window;

import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.reslot.domain.Appointment;
import org.reslot.domain.Assignment;
import org.reslot.domain.Reason;
import org.reslot.domain.Rules;
import org.reslot.domain.Snapshot;

/** Each day has one best plan; the appointment under test comes last. */
class ReasonTest {

    private static final String MAY_COME_FREE =
            "You have no window for now. Please book a new appointment, unless the terminal offers you a place that comes free.";

    private static Assignment last(Snapshot day) {
        List<Assignment> assignments = PLANNER.plan(day).assignments();
        return assignments.get(assignments.size() - 1);
    }

    private static void expect(
            Snapshot day,
            Assignment.Outcome outcome,
            @Nullable String window,
            @Nullable Reason reason,
            @Nullable String message) {
        Assignment last = last(day);
        String head = "Booking " + last.appointment() + (last.truck() == null ? "" : ", truck " + last.truck()) + ": ";
        assertThat(last)
                .extracting(Assignment::outcome, Assignment::window, Assignment::reason, Assignment::message)
                .containsExactly(outcome, window, reason, message == null ? null : head + message);
    }

    private static void expectUnplaced(Snapshot day, Reason reason, String why) {
        expect(
                day,
                UNPLACED,
                null,
                reason,
                why + ". " + (why.contains(" room") ? MAY_COME_FREE : "Please book a new appointment."));
    }

    @Test
    void nothingHappened() {
        expect(day(quotas(1), arriving("A", "W8", "08:30")), KEPT, "W8", null, null);
    }

    @Test
    void late() {
        expect(
                day(quotas(1, 1, 1), arriving("A", "W8", "09:20")),
                MOVED,
                "W9",
                Reason.HAULIER_LATE,
                "Your expected arrival, 09:20, is too late for 08:00-09:00. Your new window is 09:00-10:00.");
    }

    @Test
    void early() {
        expect(
                day(quotas(1, 1), arriving("A", "W9", "08:05")),
                MOVED,
                "W8",
                Reason.HAULIER_EARLY,
                "Your expected arrival, 08:05, is ahead of 09:00-10:00. Your new window is 08:00-09:00.");
    }

    @Test
    void earlyForTheFirstWindow() {
        expect(
                day(quotas(1, 1), arriving("A", "W8", "07:15")),
                KEPT,
                "W8",
                Reason.HAULIER_EARLY_WAITS,
                "Your expected arrival, 07:15, is ahead of 08:00-09:00. Your window stays; please wait in the buffer area until it starts.");
    }

    @Test
    void knockedOn() {
        Snapshot day = day(
                quotas(2, 2, 2),
                arriving("A", "W8", "09:20").withTruck("T"),
                booked("B", "W9").withTruck("T"));

        expect(
                day.withRules(turnaround(60)),
                MOVED,
                "W10",
                Reason.HAULIER_KNOCK_ON,
                "The truck's arrival for its earlier visit A, 09:20, leaves too little time to make 09:00-10:00. Your new window is 10:00-11:00.");
    }

    @Test
    void cancelled() {
        expect(
                day(quotas(1), booked("A", "W8").withStatus(Appointment.Status.CANCELLED)),
                RELEASED,
                null,
                Reason.HAULIER_CANCELLED,
                "Your appointment for 08:00-09:00 is cancelled.");
    }

    @Test
    void noShow() {
        expect(
                day(quotas(1), booked("A", "W8").withStatus(Appointment.Status.NO_SHOW)),
                RELEASED,
                null,
                Reason.HAULIER_NO_SHOW,
                "You did not come for 08:00-09:00. Please book a new appointment.");
    }

    @Test
    void afterClosing() {
        expectUnplaced(
                day(quotas(1, 1), arriving("A", "W8", "10:00")),
                Reason.HAULIER_AFTER_CLOSING,
                "Your expected arrival, 10:00, is too late for 08:00-09:00. No later window can still be booked: the gate closes at 10:00");
    }

    @Test
    void deadline() {
        expectUnplaced(
                day(quotas(1, 1, 1), arriving("A", "W8", "10:10").withDeadline(at("09:45"))),
                Reason.HAULIER_DEADLINE,
                "Your expected arrival, 10:10, is too late for 08:00-09:00. The truck cannot be counted on before your deadline of 09:45");
    }

    @Test
    void lateAndBehindAnEarlierVisit() {
        Snapshot day = day(
                quotas(2, 0, 0, 2),
                arriving("A", "W8", "09:10").withTruck("T").withPriority(2),
                arriving("B", "W9", "10:30").withTruck("T"));

        expectUnplaced(
                day.withRules(turnaround(60)),
                Reason.HAULIER_EARLIER_VISIT,
                "Your expected arrival, 10:30, is too late for 09:00-10:00. No window that you could take is left after your visit A");
    }

    @Test
    void knockedOnPastClosing() {
        Snapshot day = day(
                quotas(2, 2),
                arriving("A", "W8", "09:10").withTruck("T").withPriority(2),
                booked("B", "W9").withTruck("T"));

        expectUnplaced(
                day.withRules(turnaround(60)),
                Reason.HAULIER_EARLIER_VISIT,
                "The truck's arrival for its earlier visit A, 09:10, leaves too little time to make 09:00-10:00. No later window can still be booked: the gate closes at 10:00");
    }

    @Test
    void wouldDisplaceALaterVisit() {
        Snapshot day = day(
                quotas(2, 0, 2),
                booked("B", "W10").withTruck("T").withPriority(2),
                arriving("A", "W8", "09:10").withTruck("T"));

        expectUnplaced(
                day.withRules(turnaround(60)),
                Reason.HAULIER_LATER_VISIT,
                "Your expected arrival, 09:10, is too late for 08:00-09:00. Any window with room would displace your later visit B");
    }

    @Test
    void quotaFull() {
        expectUnplaced(
                day(quotas(1, 1, 0), booked("P", "W9"), arriving("A", "W8", "09:10")),
                Reason.HAULIER_LATE_QUOTA_FULL,
                "Your expected arrival, 09:10, is too late for 08:00-09:00. No window that you could take in 09:00-11:00 has room");
    }

    @Test
    void limitFull() {
        Snapshot day = day(
                List.of(window(8, 5), window(9, 5).withLimits(Map.of("reefer", 1))),
                arriving("A", "W8", "09:10").withUses(Map.of("reefer", 2)));

        expectUnplaced(
                day,
                Reason.HAULIER_LATE_LIMIT_FULL,
                "Your expected arrival, 09:10, is too late for 08:00-09:00. No window that you could take in 09:00-10:00 has room for this load (reefer)");
    }

    @Test
    void tooCostly() {
        expectUnplaced(
                day(List.of(window(8, 1), window(9, 1).withSurcharge(20_000)), arriving("A", "W8", "09:10")),
                Reason.HAULIER_LATE_TOO_COSTLY,
                "Your expected arrival, 09:10, is too late for 08:00-09:00. The terminal cannot offer the windows that still have room without too much cost or delay");
    }

    @Test
    void capacityCut() {
        expect(
                day(quotas(0, 1), booked("A", "W8")).withRules(ENFORCED),
                MOVED,
                "W9",
                Reason.TERMINAL_CAPACITY_CUT,
                "The terminal has had to cut its capacity for 08:00-09:00. Your new window is 09:00-10:00.");
    }

    @Test
    void knockedOnByACutTwoVisitsBack() {
        Snapshot day = day(
                quotas(0, 2, 2, 2),
                booked("A", "W8").withTruck("T"),
                booked("B", "W9").withTruck("T"),
                booked("C", "W10").withTruck("T"));

        expect(
                day.withRules(new Rules(0, 0, 60, 30, true)),
                MOVED,
                "W11",
                Reason.TERMINAL_KNOCK_ON,
                "After a capacity cut at the terminal, your earlier visit B has moved to 10:00-11:00. This visit must start at least 60 minutes after that one, so it cannot stay in 10:00-11:00. Your new window is 11:00-12:00.");
    }

    @Test
    void cutWithNoRoomLeft() {
        expectUnplaced(
                day(quotas(0, 1), booked("P", "W9"), booked("A", "W8")).withRules(ENFORCED),
                Reason.TERMINAL_CUT_NO_ROOM,
                "The terminal has had to cut its capacity for 08:00-09:00. No window that you could take in 09:00-10:00 has room");
    }

    @Test
    void messagesUseTheTerminalsZoneAndNameAnotherDay() {
        Snapshot day = day(quotas(1, 1), arriving("A", "W8", "09:20"));
        Snapshot inHonolulu =
                day.withTimeZone(ZoneId.of("Pacific/Honolulu")).withWindows(List.of(window(8, 1), window(11, 1)));

        assertThat(last(inHonolulu).message())
                .isEqualTo(
                        "Booking A: Your expected arrival, 22:20 on 2026-03-01, is too late for 21:00-22:00 on 2026-03-01. Your new window is 00:00-01:00 on 2026-03-02.");
    }
}
