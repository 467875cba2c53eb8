package org.reslot.bench.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import org.reslot.bench.race.Runs;

/** Numbers as the tables show them. */
public final class Figures {

    private Figures() {}

    /** To three significant digits, with thousands grouped. */
    public static String number(double value) {
        BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(3)).stripTrailingZeros();
        return String.format(Locale.ROOT, "%,." + Math.max(0, rounded.scale()) + "f", rounded);
    }

    public static String whole(long value) {
        return String.format(Locale.ROOT, "%,d", value);
    }

    /** A time, or the cap that an infinite one stands for. */
    public static String time(double ms, double capMs) {
        return Double.isFinite(ms) ? number(ms) : "over " + number(capMs);
    }

    /** A peer's time to 0.1% as a multiple of ours, or as much as is known of that where a run was stopped. */
    public static String ratio(Runs peer, Runs ours) {
        if (Double.isFinite(ours.msToTarget())) {
            return time(peer.msToTarget() / ours.msToTarget(), peer.capMs() / ours.msToTarget());
        }
        return Double.isFinite(peer.msToTarget()) ? "under " + number(peer.msToTarget() / ours.capMs()) : "unknown";
    }

    /** To a thousandth of a percent at most. */
    public static String percent(double share) {
        if (!Double.isFinite(share)) {
            return "no plan";
        }
        return number(BigDecimal.valueOf(100 * share)
                        .setScale(3, RoundingMode.HALF_UP)
                        .doubleValue()) + "%";
    }
}
