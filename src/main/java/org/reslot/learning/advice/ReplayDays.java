package org.reslot.learning.advice;

import static java.util.Objects.requireNonNullElse;

import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.reslot.domain.Appointment;
import org.reslot.domain.Gate;
import org.reslot.domain.Snapshot;
import org.reslot.domain.Window;
import org.reslot.learning.history.History;
import org.reslot.learning.history.Outcome;
import org.reslot.learning.history.PastBooking;
import org.reslot.learning.history.PastDay;
import org.reslot.simulation.day.KnownDay;

/**
 * The log's days that are played again, as the simulator takes them.
 *
 * @param scale how many of a day's bookings each played one stands for
 */
public record ReplayDays(DaySplit split, List<KnownDay> fitted, List<KnownDay> heldOut, double scale) {

    /** Each window brings a plan, whose time grows with the day's bookings. This bounds their product over all days. */
    private static final double WORK = 220_000;

    /** What a plan costs whatever its size, in bookings. */
    private static final int WORK_OF_A_PLAN = 60;

    private static final int FEWEST_OF_EACH = 3;
    private static final int WANTED_OF_EACH = 6;
    private static final int MOST_OF_EACH = 20;
    private static final int MOST_BOOKINGS = 1_000;
    private static final int FEWEST_BOOKINGS = 300;
    private static final int EARLIEST_SECONDS = -20 * 3600;

    /** Null unless two days are whole and have arrival times. */
    static @Nullable ReplayDays of(History history, List<SlotUse> uses, GateModel gate) {
        List<PastDay> usable = history.whole().stream()
                .filter(day -> !history.windows().clocksChangeOn(day.date()) && isTimed(day))
                .toList();
        if (usable.size() < 2) {
            return null;
        }
        double bookings =
                usable.stream().mapToLong(day -> day.held().count()).average().orElse(0);
        double affordable = Math.max(
                FEWEST_BOOKINGS, Math.min(MOST_BOOKINGS, WORK / 2 / WANTED_OF_EACH / uses.size() - WORK_OF_A_PLAN));
        // Thinning rounds the quotas, which is worth it only for a day that is far too large.
        double played = bookings < 2 * affordable ? bookings : affordable;
        int each = (int) (WORK / 2 / uses.size() / (played + WORK_OF_A_PLAN));
        DaySplit split = DaySplit.of(usable).thinnedTo(Math.max(FEWEST_OF_EACH, Math.min(MOST_OF_EACH, each)));
        double scale = bookings / played;
        Function<PastDay, KnownDay> known = day -> known(day, history, uses, gate, scale);
        return new ReplayDays(
                split,
                split.fitted().stream().map(known).toList(),
                split.heldOut().stream().map(known).toList(),
                scale);
    }

    private static boolean isTimed(PastDay day) {
        long timed = day.held().filter(PastBooking::isTimed).count();
        return timed > 0
                && timed
                        >= 0.8
                                * day.held()
                                        .filter(booking -> booking.outcome() == Outcome.CAME)
                                        .count();
    }

    private static KnownDay known(PastDay day, History history, List<SlotUse> uses, GateModel model, double scale) {
        int lanes =
                requireNonNullElse(model.gate().lanes(), model.lanes(uses.get(0).window()));
        int fewer = (int) Math.max(1, Math.round(lanes / scale));
        Gate gate = model.gate()
                .withLanes(fewer)
                .withTrucksPerLaneHour(model.gate().trucksPerLaneHour() * lanes / scale / fewer);
        List<Window> windows = new ArrayList<>(history.windows().on(day.date()));
        for (int slot = 0; slot < windows.size(); slot++) {
            Window window = windows.get(slot);
            int quota = history.windows().hasStatedQuotas()
                    ? window.quota()
                    : uses.get(slot).quota();
            windows.set(slot, window.withQuota((int) (quota / scale)).withLanes((int)
                    Math.max(1, Math.round((double) model.lanes(window) * fewer / lanes))));
        }
        List<Appointment> appointments = new ArrayList<>();
        Map<String, OffsetDateTime> arrivals = new HashMap<>();
        int[] seen = new int[windows.size()];
        for (PastBooking booking :
                day.held().filter(booking -> booking.outcome().isKnown()).toList()) {
            int before = seen[booking.slot()]++;
            if ((int) ((before + 1) / scale) == (int) (before / scale)) {
                continue;
            }
            Window window = windows.get(booking.slot());
            String id = Integer.toString(appointments.size());
            appointments.add(Appointment.of(id, window.id())
                    .withCompany(booking.company().isEmpty() ? null : booking.company()));
            if (booking.outcome() == Outcome.CAME) {
                int seconds =
                        booking.isTimed() ? Math.max(EARLIEST_SECONDS, booking.arrival()) : 30 * booking.minutes();
                arrivals.put(id, window.start().plusSeconds(seconds));
            }
        }
        // Whatever was booked was allowed, so no booking is cut for being over today's quota.
        Snapshot snapshot = history.settings()
                .withWindows(windows)
                .withAppointments(appointments)
                .withGate(gate)
                .withRules(history.rules().withEnforceQuotas(false));
        return new KnownDay(snapshot, arrivals);
    }
}
