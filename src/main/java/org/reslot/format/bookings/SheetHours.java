package org.reslot.format.bookings;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.reslot.format.json.Fields;
import org.reslot.format.snapshot.WindowPattern;
import org.reslot.format.text.Range;

/** Works out the days, the opening hours and the windows' length from a sheet's booked times. */
final class SheetHours {

    private static final int DAY = BookedTimes.DAY;
    private static final int HOUR = 60;
    private static final int SHORTEST = 10;
    private static final int LONGEST = 4 * HOUR;
    private static final int NEAR_DAYS = 7;

    private final Map<BookedTimes.Start, Integer> counts;
    private final Fields given;
    /** The minute after midnight of the working day's first start. */
    private final int first;

    /** Takes booked times, of which there must be one, and whatever the terminal does say of its pattern. */
    SheetHours(BookedTimes booked, Fields given) {
        this.given = given;
        counts = booked.counts();
        Integer open = given.parse("open", WindowPattern::minuteOfDay);
        first = open != null ? open % DAY : firstStart(booked.dated());
    }

    private int firstStart(List<LocalDateTime> dated) {
        int earliest = minutes().min().orElse(0);
        int overnight = earliest + DAY - minutes().max().orElse(0);
        BookedTimes.Arc arc = BookedTimes.shortestArc(minutes());
        boolean isNightShift = arc.to() >= DAY;
        if (!dated.isEmpty()) {
            LocalDateTime from = dated.get(0);
            LocalDateTime to = dated.get(dated.size() - 1);
            if (from.toLocalDate().equals(to.toLocalDate())) {
                return earliest;
            }
            if (to.isBefore(from.plusDays(1)) && (overnight <= LONGEST || isNightShift)) {
                return from.toLocalTime().toSecondOfDay() / 60;
            }
        }
        return isNightShift && overnight <= LONGEST && DAY - arc.length() > LONGEST ? arc.from() : earliest;
    }

    private IntStream minutes() {
        return counts.keySet().stream().mapToInt(BookedTimes.Start::minute);
    }

    private int sinceFirst(BookedTimes.Start start) {
        return Math.floorMod(start.minute() - first, DAY);
    }

    /** The pattern with the times of day that it lacked. It holds no date, and so serves for other days too. */
    Fields withHours() {
        int[] lengths = counts.keySet().stream()
                .mapToInt(BookedTimes.Start::length)
                .filter(length -> length > 0)
                .distinct()
                .toArray();
        int grid = counts.keySet().stream().mapToInt(this::sinceFirst).reduce(0, SheetHours::gcd);
        boolean tile = lengths.length == 1 && grid % lengths[0] == 0;
        if (lengths.length > 0 && !tile && !given.has("open") && !given.has("close") && !given.has("minutes")) {
            return given.with("spans", spans(lengths[0]));
        }
        int minutes = Math.max(1, given.whole("minutes", new Range(1, DAY), tile ? lengths[0] : length(grid)));
        Integer close = given.parse("close", WindowPattern::minuteOfDay);
        int lead = given.has("open") ? 0 : lead(minutes, grid, close);
        int last = counts.keySet().stream().mapToInt(this::sinceFirst).max().orElse(0) + lead;
        int length = Math.min(DAY, (last / minutes + 1) * minutes);
        return given.with("open", clock(first - lead))
                .with(
                        "close",
                        close != null
                                ? given.raw("close")
                                : first - lead + length == DAY ? "24:00" : clock(first - lead + length))
                .with("minutes", minutes);
    }

    /** How long before the first start its window begins. Times such as 08:07 fall into windows counted from midnight. */
    private int lead(int minutes, int grid, @Nullable Integer close) {
        if (close != null) {
            return Math.floorMod(-Math.floorMod(close - first, DAY), minutes);
        }
        return grid % minutes == 0 && first % 5 == 0 ? 0 : first % minutes;
    }

    /** The step between starts. One of more than an hour must show in enough bookings, or it is an hour's gap. */
    private int length(int grid) {
        long starts = minutes().distinct().count();
        int bookings = counts.values().stream().mapToInt(Integer::intValue).sum();
        boolean isShown = grid <= HOUR
                || (grid <= LONGEST && grid % 30 == 0 && (starts > 3 || (starts == 3 && bookings >= 2 * starts)));
        int step = isShown && grid > 0 ? grid : gcd(grid, HOUR);
        return step >= SHORTEST && step % 5 == 0 ? step : HOUR;
    }

    /** Windows that overlap or differ in length are taken as they are booked. */
    private List<String> spans(int usualLength) {
        return counts.keySet().stream()
                .sorted(Comparator.comparingInt(this::sinceFirst).thenComparingInt(BookedTimes.Start::length))
                .map(start -> clock(start.minute()) + "-"
                        + clock(start.minute() + (start.length() > 0 ? start.length() : usualLength)))
                .distinct()
                .toList();
    }

    /**
     * The working days with bookings, in order. If they span more than a pattern may, only those around today or the
     * busiest day: the rest are likely to be slips, and get a fault at their rows.
     */
    List<LocalDate> days(LocalDate today) {
        NavigableMap<LocalDate, Integer> days = new TreeMap<>();
        counts.forEach((start, count) -> {
            LocalDate date = start.date();
            if (date != null) {
                days.merge(start.minute() < first ? date.minusDays(1) : date, count, Integer::sum);
            }
        });
        if (days.isEmpty() || ChronoUnit.DAYS.between(days.firstKey(), days.lastKey()) < WindowPattern.MAX_DAYS) {
            return List.copyOf(days.keySet());
        }
        LocalDate middle = days.containsKey(today)
                ? today
                : Collections.max(days.entrySet(), Map.Entry.comparingByValue()).getKey();
        return List.copyOf(days.subMap(middle.minusDays(NEAR_DAYS), middle.plusDays(NEAR_DAYS))
                .keySet());
    }

    private static String clock(int minute) {
        return LocalTime.MIDNIGHT.plusMinutes(minute).toString();
    }

    private static int gcd(int a, int b) {
        return b == 0 ? a : gcd(b, a % b);
    }
}
