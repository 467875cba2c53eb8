package org.reslot.format.snapshot;

import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.reslot.domain.Appointment;
import org.reslot.domain.Gate;
import org.reslot.domain.InputException;
import org.reslot.domain.Snapshot;
import org.reslot.domain.Uses;
import org.reslot.domain.Window;
import org.reslot.format.text.SizeLimits;
import org.reslot.format.text.Text;

/** Refuses a snapshot whose parts are each valid, but which together would make too large a model. */
public final class ModelSize {

    private ModelSize() {}

    public static void check(Snapshot snapshot, String place) {
        check(snapshot, place, place);
    }

    /** The most windows that a snapshot with these appointments and limited resources may have. */
    static long roomForWindows(List<Appointment> appointments, Set<String> limited, Gate gate) {
        Set<String> resources = Uses.namedBy(appointments);
        resources.addAll(limited);
        return Math.min(
                Math.min(SizeLimits.MAX_WINDOWS, SizeLimits.MAX_QUEUE_STEPS / gate.intervalsPerWindow()),
                Math.min(
                        SizeLimits.MAX_APPOINTMENT_WINDOWS / Math.max(1, appointments.size()),
                        SizeLimits.MAX_RESOURCE_WINDOWS / Math.max(1, resources.size())));
    }

    public static void check(Snapshot snapshot, String windowsPlace, String appointmentsPlace) {
        long windows = snapshot.windows().size();
        long appointments = snapshot.appointments().size();
        if (windows > SizeLimits.MAX_WINDOWS) {
            throw SizeLimits.exceeded(windowsPlace, SizeLimits.MAX_WINDOWS, "windows");
        }
        if (appointments > SizeLimits.MAX_APPOINTMENTS) {
            throw SizeLimits.exceeded(appointmentsPlace, SizeLimits.MAX_APPOINTMENTS, "appointments");
        }
        checkProduct(appointmentsPlace, appointments, "appointments", windows, SizeLimits.MAX_APPOINTMENT_WINDOWS);
        Set<String> resources = new HashSet<>();
        snapshot.windows().forEach(window -> resources.addAll(window.limits().keySet()));
        checkResources(windowsPlace, resources.size(), windows);
        resources.addAll(Uses.namedBy(snapshot.appointments()));
        checkResources(appointmentsPlace, resources.size(), windows);
        Map<String, Integer> visits = new HashMap<>(snapshot.appointments().size());
        for (Appointment appointment : snapshot.appointments()) {
            String truck = appointment.truck();
            if (truck != null
                    && !appointment.status().isReleased()
                    && visits.merge(truck, 1, Integer::sum) > SizeLimits.MAX_VISITS_PER_TRUCK) {
                throw tooLarge(
                        appointmentsPlace,
                        "has more than " + SizeLimits.MAX_VISITS_PER_TRUCK + " visits of truck " + Text.quote(truck)
                                + ", the limit; leave the truck empty where it is not known");
            }
        }
        double steps = queueSteps(
                snapshot.windows().stream().sorted(WindowIndex.ORDER).toList(),
                snapshot.gate().intervalsPerWindow());
        if (steps > SizeLimits.MAX_QUEUE_STEPS) {
            throw tooLarge(
                    windowsPlace,
                    "needs " + SizeLimits.grouped((long) steps) + " queue steps, pauses included, and the limit is "
                            + SizeLimits.grouped(SizeLimits.MAX_QUEUE_STEPS)
                            + "; check the dates, plan fewer days or lower gate.intervalsPerWindow");
        }
    }

    private static void checkResources(String place, int resources, long windows) {
        if (resources > SizeLimits.MAX_RESOURCES) {
            throw SizeLimits.exceeded(place, SizeLimits.MAX_RESOURCES, "resource names");
        }
        checkProduct(place, resources, "resource names", windows, SizeLimits.MAX_RESOURCE_WINDOWS);
    }

    private static void checkProduct(String place, long count, String things, long windows, long limit) {
        if (count * windows > limit) {
            throw tooLarge(
                    place,
                    "has " + SizeLimits.grouped(count) + " " + things + " for " + SizeLimits.grouped(windows)
                            + " windows, and the limit on their product is " + SizeLimits.grouped(limit));
        }
    }

    /**
     * A pause is cut into steps no longer than those of the window before it. For the queue, windows with one start
     * share their time, and a window ends where the next starts.
     */
    private static double queueSteps(List<Window> inOrder, int perWindow) {
        double steps = (double) perWindow * inOrder.size();
        int sharing = 1;
        for (int i = 1; i < inOrder.size(); i++) {
            Window before = inOrder.get(i - 1);
            OffsetDateTime next = inOrder.get(i).start();
            if (next.isEqual(before.start())) {
                sharing++;
                continue;
            }
            double pause = (double) Duration.between(before.end(), next).toMillis();
            double length =
                    (double) Duration.between(before.start(), before.end()).toMillis() / sharing;
            steps += Math.max(0, Math.ceil(pause * perWindow / length));
            sharing = 1;
        }
        return steps;
    }

    private static InputException tooLarge(String place, String message) {
        return new InputException(InputException.Kind.TOO_LARGE, place, message);
    }
}
