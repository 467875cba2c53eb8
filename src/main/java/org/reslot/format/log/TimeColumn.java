package org.reslot.format.log;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.reslot.format.bookings.SheetColumn;
import org.reslot.format.table.SheetRow;
import org.reslot.format.time.Times;
import org.reslot.format.time.WrittenSpan;
import org.reslot.format.time.WrittenTime;

/**
 * What the first rows show of one column, if it holds times.
 *
 * @param filled its cells that are not empty
 * @param times those that read as a date, a time of day or both
 */
record TimeColumn(SheetColumn column, int filled, Map<SheetRow, WrittenTime> times) {

    private static final int DAY_SECONDS = 86_400;

    static TimeColumn of(SheetColumn column, List<SheetRow> sample, Stamps stamps, Times spans) {
        Map<SheetRow, WrittenTime> times = new LinkedHashMap<>();
        int filled = 0;
        for (SheetRow row : Set.copyOf(sample)) {
            String text = LogColumns.text(row, column.position());
            if (text == null || text.equals("0")) {
                continue;
            }
            filled++;
            WrittenSpan span = WrittenSpan.of(text, spans);
            WrittenTime time = span != null ? span.from() : stamps.readOrNull(text);
            if (time != null) {
                times.put(row, time);
            }
        }
        return new TimeColumn(column, filled, times);
    }

    int position() {
        return column.position();
    }

    String heading() {
        return column.heading();
    }

    /** An empty column may: the first rows can all be cancelled, or still to come. */
    boolean mayHoldTimes() {
        return 2 * times.size() >= filled;
    }

    boolean holdsDatesAlone() {
        return mostly(time -> time.clock() == null || Duration.ZERO.equals(time.clock()));
    }

    /** A bare number such as 1430 or 46083 is too often something else to be taken on its looks. */
    boolean surelyHoldsTimes() {
        return !times.isEmpty()
                && mayHoldTimes()
                && !holdsDatesAlone()
                && times.keySet().stream().anyMatch(row -> row.cell(position()).contains(":"));
    }

    /** Whether its times are those of slots, and not moments that were recorded. */
    boolean isRound() {
        return mostly(time -> seconds(time) % 300 == 0);
    }

    private boolean mostly(Predicate<WrittenTime> test) {
        return times.values().stream().filter(test).count() > 0.9 * times.size();
    }

    /** How far its time of day follows another column's, row by row and in rising order, within half a day. */
    double[] minutesAfter(TimeColumn other) {
        return times.entrySet().stream()
                .filter(entry -> other.times.containsKey(entry.getKey()))
                .mapToLong(
                        entry -> seconds(entry.getValue()) - seconds(requireNonNull(other.times.get(entry.getKey()))))
                .mapToDouble(gap -> (Math.floorMod(gap + DAY_SECONDS / 2, DAY_SECONDS) - DAY_SECONDS / 2.0) / 60)
                .sorted()
                .toArray();
    }

    /** Whether it is later than another column in nearly every row. */
    boolean follows(TimeColumn other) {
        double[] gaps = minutesAfter(other);
        return gaps.length > 0 && gaps[gaps.length / 20] >= 0 && gaps[gaps.length - 1] > 0;
    }

    /** Whether half its times are within two hours of another column's, as few would be by chance. */
    boolean isNear(TimeColumn other) {
        double[] gaps = minutesAfter(other);
        return 2 * Arrays.stream(gaps).filter(gap -> Math.abs(gap) <= 120).count() > gaps.length;
    }

    private static long seconds(WrittenTime time) {
        return requireNonNullElse(time.clock(), Duration.ZERO).toSeconds();
    }
}
