package org.reslot.model;

import java.time.OffsetDateTime;
import java.util.List;
import org.reslot.domain.Appointment;
import org.reslot.domain.Eta;
import org.reslot.domain.Lookahead;
import org.reslot.domain.Window;

/** How far an ETA may be out, and whether a delay is too slight beside that to take a window away yet. */
final class EtaDoubt {

    /** A window has room to spare while this share of its quota, and of each limit, is not booked. */
    private static final double SPARE_SHARE = 0.15;

    /** The logistic curve of this slope is within 0.01 of the normal distribution. */
    private static final double LOGISTIC_SLOPE = 1.702;

    private final Lookahead settings;
    private final List<Appointment> appointments;
    private final int[] booked;
    private final Timeline timeline;
    private final Resources resources;

    /** By window and resource: the units booked, whatever the news. */
    private final long[][] taken;

    EtaDoubt(Lookahead settings, List<Appointment> appointments, int[] booked, Timeline timeline, Resources resources) {
        this.settings = settings;
        this.appointments = appointments;
        this.booked = booked;
        this.timeline = timeline;
        this.resources = resources;
        boolean on = settings.etaError() > 0;
        taken = new long[on ? timeline.size : 0][resources.names.size()];
        for (int v = 0; on && v < booked.length; v++) {
            Resources.Demand demand = resources.demandOf(appointments.get(v).uses());
            for (int i = 0; i < demand.units().length && appointments.get(v).lostWindow() == null; i++) {
                taken[booked[v]][demand.resources()[i]] += demand.units()[i];
            }
        }
    }

    /** The chance that a truck comes more than {@code seconds} after its ETA. */
    static double chanceOfDelay(double seconds, double error) {
        return 1 / (1 + StrictMath.exp(LOGISTIC_SLOPE * seconds / error));
    }

    /** A standard deviation in seconds. A range or a named window states its own uncertainty, and gets none. */
    double errorOf(DriverReport report) {
        Eta eta = report.source().eta();
        if (!report.hasGrace() || eta == null || !eta.isExact()) {
            return 0;
        }
        OffsetDateTime reported = report.source().reportedAt();
        double given = reported == null ? timeline.now : Math.min(timeline.now, Timeline.seconds(reported));
        return settings.etaError() * Math.max(0, report.time() - given);
    }

    /** The same for a time that an earlier plan settled on. */
    double errorOfSettled(double time) {
        return settings.etaError() * Math.max(0, time - timeline.now);
    }

    /** Whether visit v keeps its window, though it is expected at {@code time} and late from {@code lateFrom}. */
    boolean excuses(int v, double time, double error, double lateFrom) {
        if (error == 0 || lateFrom <= timeline.now || !hasSpare(v, booked[v], 0)) {
            return false;
        }
        double errors = (time - lateFrom) / error;
        if (errors < settings.keepWithin()) {
            return true;
        }
        // After the last window there is none to run short of.
        int needed = timeline.firstEndingAfter(time);
        return errors < settings.keepWithinIfRoom() && (needed == timeline.size || hasSpare(v, needed, SPARE_SHARE));
    }

    /** Whether window t has this share free of all that visit v uses, and room for v if it is not its own. */
    private boolean hasSpare(int v, int t, double share) {
        Window window = timeline.windows.get(t);
        Resources.Demand demand = resources.demandOf(appointments.get(v).uses());
        for (int i = 0; i < demand.units().length; i++) {
            int resource = demand.resources()[i];
            Integer limit = resource == Capacities.QUOTA
                    ? Integer.valueOf(window.quota())
                    : window.limits().get(resources.names.get(resource));
            int own = t == booked[v] ? 0 : demand.units()[i];
            if (limit != null && limit - taken[t][resource] < Math.max(own, share * limit)) {
                return false;
            }
        }
        return true;
    }
}
