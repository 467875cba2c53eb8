package org.reslot.learning.rates;

import java.util.List;

/** So many of so many. */
public record Share(long events, long trials) {

    static Share sum(List<Share> shares) {
        return new Share(
                shares.stream().mapToLong(Share::events).sum(),
                shares.stream().mapToLong(Share::trials).sum());
    }

    double rate() {
        return (double) events / trials;
    }
}
