package org.reslot.learning.rates;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.hipparchus.stat.StatUtils;

/** A sample in rising order. */
public final class Quantiles {

    private final double[] sorted;

    public Quantiles(DoubleStream values) {
        sorted = values.toArray();
        Arrays.sort(sorted);
    }

    public int size() {
        return sorted.length;
    }

    /** The least value that this share of the sample does not exceed. There must be one. */
    public double at(double share) {
        return sorted[Math.max(0, (int) Math.ceil(share * sorted.length - 1e-9) - 1)];
    }

    public double mean() {
        return StatUtils.mean(sorted);
    }

    public double shareBelow(double value) {
        return (double) Arrays.stream(sorted).takeWhile(next -> next < value).count() / sorted.length;
    }
}
