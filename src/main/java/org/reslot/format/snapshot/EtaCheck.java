package org.reslot.format.snapshot;

import java.time.Duration;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.reslot.domain.Eta;
import org.reslot.format.text.Findings;
import org.reslot.format.time.Times;

/**
 * Tells the ETAs that cannot be true, which would otherwise bring a truck forward as early. It is for fresh input only:
 * what is stored must open as it is.
 *
 * <p>Being far ahead of the booking is not enough, since a mistyped ETA may have moved that. The ETA must also be
 * before the gate's hours, or long past.
 */
public record EtaCheck(
        Times times, WindowIndex schedule, @Nullable OffsetDateTime now) {

    /** Trucks do come this long before their window, or before the gate opens. */
    private static final Duration EARLY = Duration.ofHours(3);

    private static final Duration VERY_EARLY = Duration.ofHours(6);
    private static final Duration HALF_DAY = Duration.ofHours(12);
    private static final Duration NEARLY_A_DAY = Duration.ofHours(18);
    private static final Duration NEARLY_A_YEAR = Duration.ofDays(300);

    /** Delays in minutes that programs write for none. */
    private static final Set<Duration> FILLERS =
            Set.of(Duration.ofMinutes(-999), Duration.ofMinutes(-9999), Duration.ofMinutes(9999));

    /** Why an ETA cannot be true; null if it can. */
    public @Nullable String doubt(OffsetDateTime eta, OffsetDateTime booked) {
        Duration lead = Duration.between(eta, booked);
        Duration delay = Duration.between(booked, eta);
        if (FILLERS.contains(delay)) {
            return "a delay of " + delay.toMinutes() + " minutes is what programs write for none";
        }
        if (lead.compareTo(NEARLY_A_YEAR) > 0 || delay.compareTo(NEARLY_A_YEAR) > 0) {
            return shown(eta) + " is in another year than the booking";
        }
        if (lead.compareTo(EARLY) > 0 && isBareDate(eta)) {
            return shown(eta) + " is a date without its time of day";
        }
        boolean isBeforeHours = eta.isBefore(schedule.opening().minus(EARLY));
        boolean isUntrue = isBeforeHours
                ? lead.compareTo(NEARLY_A_DAY) > 0
                        || (lead.compareTo(VERY_EARLY) > 0 && isPast(eta, Duration.ofHours(1)))
                : lead.compareTo(now == null ? NEARLY_A_DAY : HALF_DAY) >= 0 && isPast(eta, EARLY);
        return isUntrue ? shown(eta) + " is " + lead.toHours() + " hours before the booking" : null;
    }

    private String shown(OffsetDateTime eta) {
        return Times.forSpreadsheet(times.local(eta));
    }

    private boolean isPast(OffsetDateTime eta, Duration slack) {
        return now == null || eta.isBefore(now.minus(slack));
    }

    /** Midnight in UTC is a plain hour of the day in much of the world, so it counts only where no truck would come. */
    private boolean isBareDate(OffsetDateTime eta) {
        return isMidnight(times.local(eta))
                || (isMidnight(eta.withOffsetSameInstant(ZoneOffset.UTC))
                        && eta.getOffset().equals(ZoneOffset.UTC)
                        && (schedule.holding(eta).isEmpty() || (now != null && isPast(eta, EARLY))));
    }

    private static boolean isMidnight(OffsetDateTime time) {
        return time.toLocalTime().equals(LocalTime.MIDNIGHT);
    }

    /**
     * The ETA to plan with, or null for none. One that is changed gets a warning.
     *
     * @param place where it stands in the input
     */
    public @Nullable Eta believed(Eta eta, OffsetDateTime booked, Findings findings, Supplier<String> place) {
        OffsetDateTime likely = believed(eta.likely(), booked, findings, place);
        if (likely == null) {
            return null;
        }
        OffsetDateTime earliest =
                eta.earliest().isEqual(eta.likely()) ? null : believed(eta.earliest(), booked, findings, place);
        OffsetDateTime latest =
                eta.latest().isEqual(eta.likely()) ? null : believed(eta.latest(), booked, findings, place);
        return new Eta(
                earliest == null || earliest.isAfter(likely) ? likely : earliest,
                likely,
                latest == null || latest.isBefore(likely) ? likely : latest);
    }

    public @Nullable OffsetDateTime believed(
            OffsetDateTime eta, OffsetDateTime booked, Findings findings, Supplier<String> place) {
        String doubt = doubt(eta, booked);
        if (doubt == null) {
            return eta;
        }
        OffsetDateTime next = afterMidnight(eta, booked);
        findings.warn(
                "IMPOSSIBLE_ETA",
                next == null ? "ignored" : "mended",
                place,
                () -> next == null
                        ? "is ignored, since " + doubt + "; the truck keeps its window"
                        : "is read as " + Times.forSpreadsheet(next) + ", the day after, since " + doubt);
        return next;
    }

    /** A time after midnight that was given the date of its booking before midnight; null for any other. */
    private @Nullable OffsetDateTime afterMidnight(OffsetDateTime eta, OffsetDateTime booked) {
        OffsetDateTime local = times.local(eta);
        OffsetDateTime next = times.nextDay(local);
        boolean isSoonAfter = local.toLocalDate().equals(times.local(booked).toLocalDate())
                && Duration.between(booked, next).compareTo(VERY_EARLY) <= 0;
        return isSoonAfter && !isBareDate(eta) && !FILLERS.contains(Duration.between(booked, eta)) ? next : null;
    }

    /** For a truck that has come, whose time may well be long past. */
    public EtaCheck ofArrivals() {
        return new EtaCheck(times, schedule, schedule.opening());
    }
}
