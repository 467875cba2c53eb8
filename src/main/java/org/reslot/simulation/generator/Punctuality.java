package org.reslot.simulation.generator;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.reslot.simulation.generator.ArrivalOffsets.Point;

/**
 * How well drivers keep their appointments: a terminal's profile.
 *
 * @param missRate share of visits that arrive outside their booked window, before any grace
 * @param earlyShare share of those misses that are early
 * @param meanDelayMinutes mean distance of a miss from the window's edge; the distance is exponential
 * @param noShowRate share of trucks that never come
 * @param offsets measured arrivals, which take the place of the first three
 * @param hours rates by the local hour in which a window starts
 * @param companies rates by haulier
 */
public record Punctuality(
        double missRate,
        double earlyShare,
        double meanDelayMinutes,
        double noShowRate,
        @Nullable ArrivalOffsets offsets,
        Map<Integer, Rates> hours,
        Map<String, Rates> companies) {

    /**
     * The rates of one hour or haulier; null stands for the overall one.
     *
     * @param lateRate share of arrivals that come after their window, before any grace
     */
    public record Rates(
            @Nullable Double noShowRate, @Nullable Double lateRate) {
        static final Rates USUAL = new Rates(null, null);
    }

    public static final Punctuality DEFAULT = new Punctuality(0.2, 0.2, 45, 0.02);
    public static final Punctuality PERFECT = new Punctuality(0, 0, 0, 0);

    /** The aggregates of a US warehouse's 4,303 dock appointments in 2024. */
    public static final Punctuality FIELD = DEFAULT.withNoShowRate(0.096)
            .withOffsets(new ArrivalOffsets(List.of(
                    new Point(0.05, -204),
                    new Point(0.10, -102),
                    new Point(0.25, -33),
                    new Point(0.50, -2),
                    new Point(0.75, 36),
                    new Point(0.804, 60),
                    new Point(0.90, 170),
                    new Point(0.95, 342))));

    public Punctuality {
        hours = Collections.unmodifiableMap(new TreeMap<>(hours));
        companies = Collections.unmodifiableMap(new TreeMap<>(companies));
    }

    public Punctuality(double missRate, double earlyShare, double meanDelayMinutes, double noShowRate) {
        this(missRate, earlyShare, meanDelayMinutes, noShowRate, null, Map.of(), Map.of());
    }

    public Punctuality withMissRate(double value) {
        return withMisses(value, earlyShare, meanDelayMinutes);
    }

    public Punctuality withMisses(double rate, double early, double meanMinutes) {
        return new Punctuality(rate, early, meanMinutes, noShowRate, offsets, hours, companies);
    }

    public Punctuality withNoShowRate(double value) {
        return new Punctuality(missRate, earlyShare, meanDelayMinutes, value, offsets, hours, companies);
    }

    public Punctuality withOffsets(@Nullable ArrivalOffsets value) {
        return new Punctuality(missRate, earlyShare, meanDelayMinutes, noShowRate, value, hours, companies);
    }

    public Punctuality withHours(Map<Integer, Rates> value) {
        return new Punctuality(missRate, earlyShare, meanDelayMinutes, noShowRate, offsets, value, companies);
    }

    public Punctuality withCompanies(Map<String, Rates> value) {
        return new Punctuality(missRate, earlyShare, meanDelayMinutes, noShowRate, offsets, hours, value);
    }

    /** The chance that a haulier's truck, booked in this hour, never comes. */
    public double noShowRate(int hour, @Nullable String company) {
        return combined(noShowRate, of(hour).noShowRate(), of(company).noShowRate());
    }

    /** The share of arrivals that come at least this long after the end of a window of this length. */
    public double lateShare(double windowMinutes, double byMinutes) {
        if (offsets != null) {
            return 1 - offsets.shareBefore(windowMinutes + byMinutes);
        }
        return missRate * (1 - earlyShare) * (byMinutes == 0 ? 1 : StrictMath.exp(-byMinutes / meanDelayMinutes));
    }

    /** As {@link #arrival(double, double, int, String, Draws)}, at the overall rates. */
    public double arrival(double start, double end, Draws draws) {
        return arrival(start, end, lateShare(end - start, 0), draws);
    }

    /**
     * When a truck booked from {@code start} to {@code end} can be at the gate, all in minutes. It takes the same four
     * draws whatever the outcome, so a higher miss rate adds misses to the same day instead of making another day.
     */
    public double arrival(double start, double end, int hour, @Nullable String company, Draws draws) {
        double late = combined(
                lateShare(end - start, 0), of(hour).lateRate(), of(company).lateRate());
        return arrival(start, end, late, draws);
    }

    private double arrival(double start, double end, double lateRate, Draws draws) {
        double rank = draws.uniform();
        double side = draws.uniform();
        double distance = draws.exponential(meanDelayMinutes);
        double punctual = start + draws.uniform() * (end - start);
        double usual = lateShare(end - start, 0);
        if (offsets != null) {
            return start + offsets.quantile(1 - stretched(rank, lateRate, usual));
        }
        double misses = missRate;
        double early = earlyShare;
        if (lateRate != usual) {
            double earlyRate = Math.min(missRate * earlyShare, 1 - lateRate);
            misses = lateRate + earlyRate;
            early = misses == 0 ? 0 : earlyRate / misses;
        }
        if (rank >= misses) {
            return punctual;
        }
        return side < early ? Math.nextDown(start - distance) : end + distance;
    }

    /** Maps the ranks below {@code from} onto those below {@code onto}, and the rest onto the rest. */
    private static double stretched(double rank, double from, double onto) {
        return rank < from ? rank / from * onto : onto + (rank - from) / (1 - from) * (1 - onto);
    }

    private Rates of(int hour) {
        return hours.getOrDefault(hour, Rates.USUAL);
    }

    private Rates of(@Nullable String company) {
        return company == null ? Rates.USUAL : companies.getOrDefault(company, Rates.USUAL);
    }

    /** The hour and the haulier each multiply the overall odds. Where odds cannot say, the haulier's rate stands. */
    private static double combined(double overall, @Nullable Double ofHour, @Nullable Double ofCompany) {
        if (ofHour == null || ofCompany == null) {
            return ofCompany != null ? ofCompany : ofHour != null ? ofHour : overall;
        }
        double yes = ofHour * ofCompany * (1 - overall);
        double no = (1 - ofHour) * (1 - ofCompany) * overall;
        return overall > 0 && overall < 1 && yes + no > 0 ? yes / (yes + no) : ofCompany;
    }
}
