package org.reslot.learning.rates;

import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The record of one hour or haulier. A rate is null if the log shows nothing of it.
 *
 * @param bookings all, the cancelled too
 * @param afterWindow like {@code late}, but before any grace
 * @param deviations its late and early arrivals
 */
public record GroupRates(
        long bookings,
        @Nullable Rate noShows,
        @Nullable Rate late,
        @Nullable Rate afterWindow,
        long deviations) {

    static <K extends Comparable<K>> SortedMap<K, GroupRates> pooled(SortedMap<K, Counts> groups) {
        Pooling noShows =
                new Pooling(groups.values().stream().map(Counts::noShows).toList());
        Pooling late = new Pooling(groups.values().stream().map(Counts::late).toList());
        Pooling afterWindow =
                new Pooling(groups.values().stream().map(Counts::afterWindow).toList());
        SortedMap<K, GroupRates> rates = new TreeMap<>();
        groups.forEach((key, counts) -> rates.put(
                key,
                new GroupRates(
                        counts.bookings(),
                        noShows.of(counts.noShows()),
                        late.of(counts.late()),
                        afterWindow.of(counts.afterWindow()),
                        counts.late().events() + counts.early().events())));
        return rates;
    }
}
