package org.reslot.learning.report;

import static java.util.Objects.requireNonNullElse;
import static org.reslot.learning.report.Wording.count;
import static org.reslot.simulation.report.Markup.fill;

import java.util.ArrayList;
import java.util.List;
import org.reslot.domain.Gate;
import org.reslot.learning.advice.DaySplit;
import org.reslot.learning.advice.QuotaAdvice;
import org.reslot.learning.advice.Savings;
import org.reslot.learning.history.DailyWindows;
import org.reslot.learning.history.History;
import org.reslot.learning.history.Outcome;
import org.reslot.learning.history.PastBooking;
import org.reslot.learning.rates.DriverRecord;
import org.reslot.learning.rates.GateRates;
import org.reslot.learning.rates.Quantiles;
import org.reslot.learning.rates.Rate;
import org.reslot.simulation.day.Scenario;

/** What a log could not teach, and why. */
final class Gaps {

    /** @param topic its name in JSON */
    record Gap(String topic, String reason) {}

    private static final int FEW_BOOKINGS = 200;
    private static final int FEWEST_COPIES = 10;
    private static final double SUSPICIOUS_MINUTES = 50;

    private final Lessons lessons;
    private final History history;
    private final List<Gap> gaps = new ArrayList<>();

    private Gaps(Lessons lessons) {
        this.lessons = lessons;
        history = lessons.history();
    }

    static List<Gap> of(Lessons lessons) {
        Gaps found = new Gaps(lessons);
        found.ofDrivers();
        found.ofWindows();
        if (lessons.history().sites().size() > 1) {
            found.add(
                    true,
                    "sites",
                    "The gate's rate, quotas and savings: these belong to one site, so choose one. If the sites share a gate, leave their column unused.");
        } else {
            found.ofGate();
            found.ofAdvice();
        }
        return found.gaps;
    }

    private void add(boolean isMissing, String topic, String reason) {
        if (isMissing) {
            gaps.add(new Gap(topic, reason));
        }
    }

    private void ofDrivers() {
        DriverRecord drivers = lessons.drivers();
        Rate noShows = drivers.noShows();
        Quantiles arrivals = drivers.arrivals();
        add(
                noShows == null,
                "noShows",
                "No-shows: most rows have neither an arrival nor a status that says whether the truck came.");
        add(
                noShows != null && noShows.events() == 0,
                "noShows",
                "No-shows: the log has none. If it lists only the trucks that came, export all bookings.");
        add(
                noShows != null && noShows.events() > 0 && history.count(Outcome.CANCELLED) == 0,
                "cancellations",
                "Cancellations: the log marks none. If it has cancelled bookings all the same, they count as no-shows here.");
        add(
                noShows != null && noShows.trials() < FEW_BOOKINGS,
                "precision",
                "Exact rates: with so few bookings, the intervals are wide.");
        add(
                arrivals.size() == 0,
                "lateness",
                (history.isLateByStatus() ? "How late trucks come" : "Lateness")
                        + (history.bookings().anyMatch(PastBooking::isTimed)
                                ? ": most trucks have no arrival time."
                                : ": no row has an arrival time.")
                        + " If another column holds it, choose that.");
        add(
                history.arrivalsFromEtas(),
                "arrivals",
                "True arrivals: no row has one, so the ETA or delay of a truck that came stands for it.");
        if (arrivals.size() > 0) {
            double median = arrivals.at(0.5);
            add(
                    median < -SUSPICIOUS_MINUTES
                            || median > history.slots().get(0).minutes() + SUSPICIOUS_MINUTES / 2,
                    "clocks",
                    fill(
                            "The clocks may not agree: the typical truck comes %+.0f minutes from its window's start. If arrivals are logged in UTC and bookings are not, put (UTC) in that heading and give the time zone.",
                            median));
        }
        long copied = history.bookings()
                .filter(booking -> booking.isTimed() && booking.row().arrival() == 0)
                .count();
        add(
                copied >= FEWEST_COPIES && 2 * copied > arrivals.size(),
                "clocks",
                "Most arrivals are the booked time to the second, so they may be copies of it, and hide the late trucks.");
        add(drivers.companies().isEmpty(), "companies", "Hauliers: no row names one.");
        add(
                lessons.savings() != null,
                "answers",
                fill(
                        "How drivers answer when asked: the simulation takes it that %.0f%% do%s.",
                        100 * history.rules().driverRates().answerRate(),
                        drivers.etas().noise() != null
                                ? ""
                                : fill(
                                        ", with ETAs that are off by %.0f%% of the time still to go. Measuring that takes ETAs, and when each was given",
                                        100 * Scenario.DEFAULT.etaNoise())));
    }

    private void ofWindows() {
        DailyWindows windows = history.windows();
        boolean hasLengths = history.log().bookings().stream().anyMatch(row -> row.minutes() > 0);
        add(
                !hasLengths && !windows.hasStatedLength(),
                "windows",
                "The windows' length: the log has booked times with no end, so each window is taken to last "
                        + history.slots().get(0).minutes()
                        + " minutes, from their spacing. Who is late depends on it; give the true length if it is another.");
        long outside = history.bookings().filter(booking -> booking.slot() < 0).count();
        add(
                outside > 0,
                "windows",
                "The windows of " + count(outside, "booking")
                        + " outside the usual hours: those count in the rates, but not in the quotas or the savings.");
        add(
                !windows.hasStatedQuotas(),
                "presentQuotas",
                "Your present quotas: the most that each window was ever booked stands for its quota. If the true ones are higher,"
                        + " places are less scarce and rescheduling saves less; give them if you can.");
        long full = lessons.quotas().quotas().stream()
                .filter(quota -> quota.use().fullShare() >= QuotaSection.OFTEN_FULL)
                .count();
        add(
                full > 0 && history.whole().size() >= DaySplit.FEWEST_DAYS,
                "demand",
                fill(
                        "Demand: a log does not show who found no place, and that is likely in %d of %s, booked up on a quarter of the days or more.",
                        full, count(history.slots().size(), "window")));
    }

    private void ofGate() {
        GateRates rates = lessons.gateRates();
        String why = rates.turnMinutes().size() == 0
                ? "no row has both an arrival and a departure."
                : "the gate was never at its limit for long enough to show it. It is at least the "
                        + count(rates.busyHour()) + " trucks that leave in a usual day's busiest hour.";
        Gate gate = lessons.gate().gate();
        add(
                rates.capacity() == null,
                "gate",
                "The gate's rate and spread: " + why
                        + (lessons.gate().isKnown()
                                ? " The terminal file's are used."
                                : fill(
                                        " The simulation assumes %s of %s trucks an hour, so its waiting and CO2 are rough. Put its lanes and their rate in the terminal file.",
                                        count(requireNonNullElse(gate.lanes(), 1), "lane"),
                                        count(gate.trucksPerLaneHour()))));
    }

    private void ofAdvice() {
        Savings savings = lessons.savings();
        add(
                savings == null,
                "savings",
                "What rescheduling would save, the grace and when to reconfirm: that takes at least two whole days with arrival times.");
        add(
                savings != null && savings.trials().isEmpty(),
                "settings",
                "The grace and when to reconfirm: it takes " + DaySplit.FEWEST_DAYS
                        + " whole days to choose on some and test on others.");
        add(
                lessons.quotas().basis() == QuotaAdvice.Basis.NONE,
                "quotas",
                "Quotas: no whole day says who came, so they stay as they are.");
    }
}
