package org.reslot.testing;

import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import org.reslot.domain.Appointment;
import org.reslot.domain.Company;
import org.reslot.domain.Costs;
import org.reslot.domain.Eta;
import org.reslot.domain.Fairness;
import org.reslot.domain.Gate;
import org.reslot.domain.Lookahead;
import org.reslot.domain.Reason;
import org.reslot.domain.Rules;
import org.reslot.domain.Snapshot;
import org.reslot.domain.Window;

/** Seeded snapshots that use every rule, with numbers small enough for all of them to bite. */
public final class RandomDays {

    private static final OffsetDateTime OPENING = OffsetDateTime.parse("2026-03-02T08:00:00+01:00");

    private final SplittableRandom random;

    private final boolean settled;

    private RandomDays(long seed, boolean settled) {
        this.settled = settled;
        random = new SplittableRandom(seed);
    }

    /** A day that exhaustive search can solve. */
    public static Snapshot tiny(long seed) {
        RandomDays days = new RandomDays(seed, seed % 4 == 3);
        return days.lookingAhead(days.day(days.random.nextInt(2, 6), days.random.nextInt(1, 9)));
    }

    public static Snapshot of(long seed, int windows, int appointments) {
        RandomDays days = new RandomDays(seed, seed % 4 == 3);
        return days.lookingAhead(days.day(windows, appointments));
    }

    /** A day without lookahead, and without the fields that settling leaves. */
    public static Snapshot fresh(long seed, int windows, int appointments) {
        return new RandomDays(seed, false).day(windows, appointments);
    }

    /** Gives every other day a lookahead. */
    private Snapshot lookingAhead(Snapshot day) {
        if (oneIn(2)) {
            return day;
        }
        Lookahead lookahead = new Lookahead(
                pick(0, 1, 1, 3) / 10.0,
                pick(0, 0, 1),
                pick(0, 3),
                pick(0, 3, 30),
                oneIn(4) ? null : Double.valueOf(pick(0, 0, 25)));
        return day.withRules(day.rules().withLookahead(lookahead).withReconfirmMinutes(pick(30, 300)));
    }

    private Snapshot day(int windowCount, int appointmentCount) {
        List<Window> windows = windows(windowCount, 1 + appointmentCount / windowCount);
        List<Appointment> appointments = new ArrayList<>();
        for (int i = 0; i < appointmentCount; i++) {
            appointments.add(appointment("A" + i, windows, appointmentCount));
        }
        Collections.shuffle(windows, new Random(random.nextLong()));
        return Snapshot.of(OPENING.plusMinutes(pick(-90, -90, -30, 0, 20, 45, 100)), windows, appointments)
                .withCompanies(List.of(new Company("C0", pick(0, 0, 300, 5000))))
                .withRules(new Rules(pick(0, 0, 15), pick(0, 0, 30), pick(0, 0, 45, 60, 130), 30, random.nextBoolean())
                        .withCutNoticeMinutes(oneIn(3) ? Double.valueOf(pick(0, 45, 120)) : null)
                        .withBookingCloseMinutes(pick(0, 0, 20, 100)))
                .withGate(new Gate(
                        oneIn(2) ? null : pick(1, 2),
                        pick(1, 3, 30) * (1 + appointmentCount / windowCount / 2),
                        pick(0, 5, 10, 20) / 10.0,
                        oneIn(2) ? null : pick(0, 5, 20) / 10.0,
                        pick(0, 0, 3),
                        pick(1, 4, 10),
                        oneIn(5) ? Gate.Scheme.EXPLICIT : Gate.Scheme.IMPLICIT,
                        oneIn(3) ? Gate.Queue.SEPARATE : Gate.Queue.SHARED,
                        pick(0, 7, 7, 10) / 10.0))
                .withCosts(new Costs(
                        pick(0, 60, 60, 400),
                        pick(0, 30, 200),
                        pick(40, 300, 10_000, 10_000),
                        pick(0, 600),
                        pick(0, 5, 5)))
                .withFairness(
                        oneIn(2)
                                ? Fairness.DEFAULT
                                : new Fairness(pick(0, 2, 10), 12, 10, pick(0, 40), 1.35, pick(0, 20, 90)));
    }

    private List<Window> windows(int count, int typicalLoad) {
        List<Window> windows = new ArrayList<>();
        OffsetDateTime start = OPENING;
        boolean overlap = oneIn(3);
        Set<List<OffsetDateTime>> taken = new HashSet<>();
        for (int t = 0; t < count; t++) {
            OffsetDateTime end = start.plusMinutes(overlap ? pick(15, 30, 60, 150) : pick(30, 60, 60, 60));
            while (!taken.add(List.of(start, end))) {
                end = end.plusMinutes(15);
            }
            Window window = Window.of("W" + t, start, end, random.nextInt(typicalLoad / 2, 2 * typicalLoad + 1))
                    .withPeak(oneIn(4))
                    .withSurcharge(pick(0, 0, 0, 80))
                    .withLanes(oneIn(5) ? pick(1, 3) : null);
            if (oneIn(2)) {
                window =
                        window.withLimits(Map.of("import", random.nextInt(2 * typicalLoad + 1), "export", typicalLoad));
            }
            windows.add(window);
            start = overlap ? start.plusMinutes(pick(0, 30, 30, 60)) : end.plusMinutes(pick(0, 0, 0, 20));
        }
        return windows;
    }

    private Appointment appointment(String id, List<Window> windows, int appointmentCount) {
        Window window = windows.get(Math.min(random.nextInt(windows.size()), random.nextInt(windows.size() + 2)));
        Appointment appointment = Appointment.of(id, window.id())
                .withTruck(oneIn(6) ? null : "T" + random.nextInt(1 + appointmentCount / 3))
                .withCompany(oneIn(8) ? null : "C" + random.nextInt(2 + appointmentCount / 15))
                .withPriority(pick(1, 1, 1, 3))
                .withLocked(oneIn(15));
        if (oneIn(6)) {
            appointment = appointment.withStatus(Appointment.Status.values()[random.nextInt(5)]);
        }
        if (oneIn(2)) {
            appointment = appointment.withUses(
                    oneIn(3)
                            ? Map.of("import", pick(0, 1), "export", 1)
                            : Map.of(oneIn(8) ? "reefer" : "import", pick(1, 1, 2)));
        }
        if (oneIn(6)) {
            appointment = appointment.withDeadline(window.start().plusMinutes(pick(0, 60, 120, 150)));
        }
        if (oneIn(2)) {
            appointment = appointment.withReportedAt(OPENING.minusMinutes(random.nextInt(5)));
        }
        if (settled) {
            appointment = appointment
                    .withLostWindow(oneIn(4) ? Reason.TERMINAL_CUT_NO_ROOM : null)
                    .withSettledEta(oneIn(4) ? window.start().plusMinutes(pick(-30, 20, 100)) : null)
                    .withFirstWindow(
                            oneIn(3)
                                    ? windows.get(random.nextInt(windows.size()))
                                            .id()
                                    : null);
        }
        OffsetDateTime eta = window.start().plusMinutes(pick(-100, -60, -20, 10, 60, 60, 75, 75, 120, 150));
        return switch (random.nextInt(8)) {
            case 0, 1, 2 -> appointment.withEta(Eta.at(eta));
            case 3 -> appointment.withEta(new Eta(eta.minusMinutes(10), eta, eta.plusMinutes(25)));
            case 4 ->
                appointment.withEtaWindow(
                        windows.get(random.nextInt(windows.size())).id());
            default -> appointment;
        };
    }

    private boolean oneIn(int n) {
        return random.nextInt(n) == 0;
    }

    private int pick(int... values) {
        return values[random.nextInt(values.length)];
    }
}
