package org.reslot.testing;

import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.reslot.domain.Appointment;
import org.reslot.domain.Eta;
import org.reslot.domain.Fairness;
import org.reslot.domain.Gate;
import org.reslot.domain.Rules;
import org.reslot.domain.Snapshot;
import org.reslot.domain.Window;

/** Tiny days with what makes a cut hard: visits that use two of a full limit, and caps that few moves fill. */
public final class CutDays {

    private static final OffsetDateTime OPENING = OffsetDateTime.parse("2026-03-02T08:00:00Z");

    private CutDays() {}

    public static Snapshot of(long seed, int windowCount, int appointmentCount) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Window> windows = new ArrayList<>();
        for (int t = 0; t < windowCount; t++) {
            int quota = t < 2 ? random.nextInt(2) : random.nextInt(2, 5);
            windows.add(Window.of("W" + t, OPENING.plusHours(t), OPENING.plusHours(t + 1), quota)
                    .withLimits(Map.of("import", random.nextInt(2, 6), "export", random.nextInt(1, 4))));
        }
        List<Appointment> appointments = new ArrayList<>();
        for (int i = 0; i < appointmentCount; i++) {
            int truck = random.nextInt(appointmentCount);
            int t = random.nextInt(3);
            Appointment appointment = Appointment.of("A" + i, "W" + t)
                    .withTruck("T" + truck)
                    .withCompany("C" + truck % 3)
                    .withPriority(random.nextInt(1, 3))
                    .withUses(Map.of("import", random.nextInt(3), "export", random.nextInt(3)));
            appointments.add(
                    random.nextInt(3) == 0
                            ? appointment.withEta(Eta.at(OPENING.plusMinutes(60L * t + 70)))
                            : appointment);
        }
        return Snapshot.of(OPENING.minusHours(1), windows, appointments)
                .withRules(Rules.DEFAULT.withEnforceQuotas(true).withTurnaroundMinutes(60 * random.nextInt(2)))
                .withGate(Gate.DEFAULT.withTrucksPerLaneHour(random.nextInt(2, 8)))
                .withFairness(Fairness.DEFAULT.withChangeCost(random.nextInt(5, 25)));
    }
}
