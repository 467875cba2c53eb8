package org.reslot.learning.history;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.reslot.format.json.Fields;
import org.reslot.format.log.GateLog;
import org.reslot.format.log.LoggedBooking;
import org.reslot.format.snapshot.WindowPattern;
import org.reslot.format.text.Range;

/** Works out a terminal's opening hours and windows from months of booked times, which a few strays must not upset. */
final class BookedHours {

    private static final int DAY = Slot.DAY;
    private static final int HOUR = 60;
    private static final List<Integer> STEPS = List.of(240, 180, 120, 90, 60, 45, 40, 30, 20, 15, 10);
    private static final double NEARLY_ALL = 0.98;
    private static final int LONGEST_PAUSE = 4 * HOUR;
    private static final int MOST_SPANS = 200;

    private final Fields given;
    /** By time of day, with a length of 0 where the log has none. */
    private final SortedMap<Slot, Integer> counts = new TreeMap<>();

    private final int total;
    private final int first;

    BookedHours(GateLog log, Fields given) {
        this.given = given;
        int stated = given.whole("minutes", new Range(1, DAY), 0);
        for (LoggedBooking booking : log.bookings()) {
            int minutes = booking.minutes() > 0 ? booking.minutes() : stated;
            counts.merge(new Slot(Slot.minuteOfDay(booking.booked(), log.zone()), minutes), 1, Integer::sum);
        }
        total = log.bookings().size();
        Integer open = given.parse("open", WindowPattern::minuteOfDay);
        first = open != null ? open % DAY : firstStart();
    }

    /** The day begins after its longest pause, which for a night shift is not the one around midnight. */
    private int firstStart() {
        int first = counts.firstKey().start();
        int longest = Math.max(LONGEST_PAUSE, first + DAY - counts.lastKey().start());
        int previous = first;
        for (Slot slot : counts.keySet()) {
            if (slot.start() - previous > longest) {
                longest = slot.start() - previous;
                first = slot.start();
            }
            previous = slot.start();
        }
        return first;
    }

    /** The terminal's pattern with the times of day that it lacked. */
    Fields pattern() {
        int length = commonest(counts.keySet().stream().filter(slot -> slot.minutes() > 0), Slot::minutes);
        if (length == 0) {
            return tiled(step());
        }
        List<String> spans = counts.keySet().stream()
                .map(slot -> new Slot(sinceFirst(slot) + first, slot.minutes() > 0 ? slot.minutes() : length))
                .sorted()
                .map(Slot::label)
                .distinct()
                .toList();
        boolean tile = counts.keySet().stream()
                .allMatch(slot -> (slot.minutes() == 0 || slot.minutes() == length) && sinceFirst(slot) % length == 0);
        boolean fallInsideWindows =
                given.has("minutes") && counts.keySet().stream().anyMatch(slot -> slot.start() % 5 != 0);
        if (tile || fallInsideWindows || spans.size() > MOST_SPANS) {
            return tiled(DAY % length == 0 || tile ? length : HOUR);
        }
        return given.with("open", null)
                .with("close", null)
                .with("minutes", null)
                .with("everyMinutes", null)
                .with("spans", spans);
    }

    /** The longest step on which nearly all bookings start. Times such as 08:07 fall into the hours of the clock. */
    private int step() {
        long starts = counts.keySet().stream().mapToInt(Slot::start).distinct().count();
        return STEPS.stream()
                .filter(step -> (step <= HOUR || starts > 3) && isOnGrid(step))
                .findFirst()
                .orElse(HOUR);
    }

    private boolean isOnGrid(int step) {
        int phase = phase(step);
        return counts.entrySet().stream()
                        .filter(entry -> sinceFirst(entry.getKey()) % step == phase)
                        .mapToInt(Map.Entry::getValue)
                        .sum()
                >= NEARLY_ALL * total;
    }

    private int phase(int step) {
        return commonest(counts.keySet().stream(), slot -> sinceFirst(slot) % step);
    }

    private Fields tiled(int step) {
        int lead = given.has("open") ? 0 : isOnGrid(step) ? (step - phase(step)) % step : first % step;
        int last = counts.keySet().stream().mapToInt(this::sinceFirst).max().orElse(0) + lead;
        Integer close = given.parse("close", WindowPattern::minuteOfDay);
        int end = first - lead + Math.min(DAY / step, last / step + 1) * step;
        return given.with("open", Slot.clock(first - lead))
                .with("close", close != null ? given.raw("close") : end == DAY ? "24:00" : Slot.clock(end))
                .with("minutes", step);
    }

    private int sinceFirst(Slot slot) {
        return Math.floorMod(slot.start() - first, DAY);
    }

    /** 0 if there is none. */
    private int commonest(Stream<Slot> slots, ToIntFunction<Slot> value) {
        Map<Integer, Integer> bookings = new TreeMap<>();
        slots.forEach(slot -> bookings.merge(value.applyAsInt(slot), counts.getOrDefault(slot, 0), Integer::sum));
        return bookings.isEmpty()
                ? 0
                : Collections.max(bookings.entrySet(), Map.Entry.comparingByValue())
                        .getKey();
    }
}
