package org.reslot.format.text;

import java.math.BigDecimal;

/** The values that a number may take. Together the ranges keep every cost finite and every count within an int. */
public record Range(double min, double max) {

    public static final Range COUNT = new Range(0, 1_000_000);
    public static final Range UNITS = new Range(0, 10_000);
    public static final Range LANES = new Range(1, 1_000);
    public static final Range PRICE = new Range(0, 1_000_000_000);
    public static final Range PRIORITY = new Range(0.001, 1_000_000);
    public static final Range MINUTES = new Range(0, 100_000);
    public static final Range DELAY = new Range(-10_080, 10_080);

    public double check(double value) {
        if (!(value >= min && value <= max)) {
            String found = Double.isFinite(value) ? plain(value) : "infinite";
            throw new BadValue("must be between " + plain(min) + " and " + plain(max) + ", but is " + found);
        }
        return value + 0.0; // turns -0.0 into 0.0
    }

    public int checkWhole(double value) {
        if (check(value) != Math.rint(value)) {
            throw new BadValue("must be a whole number, but is " + plain(value));
        }
        return (int) value;
    }

    private static String plain(double value) {
        BigDecimal exact = BigDecimal.valueOf(value).stripTrailingZeros();
        return Math.abs(exact.scale()) > 15 ? exact.toString() : exact.toPlainString();
    }
}
