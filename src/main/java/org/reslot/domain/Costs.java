package org.reslot.domain;

/** Prices, in the terminal's own currency. */
public record Costs(
        double gatePerHour, double bufferPerHour, double unplaced, double queueExcessPerHour, double fairnessExcess) {

    public static final Costs DEFAULT = new Costs(60, 30, 10_000, 600, 5);

    public Costs withGatePerHour(double value) {
        return new Costs(value, bufferPerHour, unplaced, queueExcessPerHour, fairnessExcess);
    }

    public Costs withBufferPerHour(double value) {
        return new Costs(gatePerHour, value, unplaced, queueExcessPerHour, fairnessExcess);
    }

    public Costs withUnplaced(double value) {
        return new Costs(gatePerHour, bufferPerHour, value, queueExcessPerHour, fairnessExcess);
    }

    public Costs withQueueExcessPerHour(double value) {
        return new Costs(gatePerHour, bufferPerHour, unplaced, value, fairnessExcess);
    }

    public Costs withFairnessExcess(double value) {
        return new Costs(gatePerHour, bufferPerHour, unplaced, queueExcessPerHour, value);
    }
}
