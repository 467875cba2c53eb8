package org.reslot.format.snapshot;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.reslot.format.json.Fields;
import org.reslot.format.text.BadValue;
import org.reslot.format.text.Range;
import org.reslot.format.text.SizeLimits;
import org.reslot.format.text.Text;

/**
 * When a pattern's windows lie in its day, in minutes after opening.
 *
 * @param open minutes after midnight
 * @param tile the windows' length if they follow one another without a gap; otherwise 0
 */
record PatternHours(int open, int length, int tile, List<Stretch> windows) {

    static final int DAY = 24 * 60;

    private static final Range LENGTH = new Range(1, DAY);

    record Stretch(int from, int to) {}

    /** Only of use if it records no fault. */
    static PatternHours read(Fields pattern) {
        if (pattern.has("spans")) {
            return listed(pattern);
        }
        int faultsBefore = pattern.findings().faultCount();
        pattern.require("open", "close", "minutes");
        int open = pattern.parse("open", WindowPattern::minuteOfDay, 0) % DAY;
        int length = Math.floorMod(pattern.parse("close", WindowPattern::minuteOfDay, 0) - open - 1, DAY) + 1;
        int minutes = pattern.whole("minutes", LENGTH, 1);
        int every = pattern.whole("everyMinutes", LENGTH, minutes);
        // People write a day's end as 23:59.
        length += (open + length) % DAY == DAY - 1 && length % every != 0 ? 1 : 0;
        int lastStart = length == DAY ? DAY - every : length - minutes;
        if (pattern.findings().faultCount() == faultsBefore && (lastStart < 0 || lastStart % every != 0)) {
            pattern.fault(
                    every == minutes ? "minutes" : "everyMinutes",
                    every == minutes || length == DAY
                            ? "must divide the " + length + " minutes from opening to closing"
                            : "must let the last window end at closing");
        }
        List<Stretch> windows = new ArrayList<>();
        for (int from = 0; from <= lastStart; from += every) {
            windows.add(new Stretch(from, from + minutes));
        }
        return new PatternHours(open, length, every == minutes ? minutes : 0, windows);
    }

    /** The day opens with the first span that is listed. */
    private static PatternHours listed(Fields pattern) {
        for (String key : List.of("open", "close", "minutes", "everyMinutes")) {
            if (pattern.has(key)) {
                pattern.fault(key, "cannot be given together with \"spans\"; keep one");
            }
        }
        List<Stretch> written = new ArrayList<>();
        pattern.eachText("spans", SizeLimits.MAX_WINDOWS, text -> {
            Stretch span = span(text);
            if (written.contains(span)) {
                throw BadValue.of(text, "is given twice; keep one");
            }
            written.add(span);
        });
        int open = written.isEmpty() ? 0 : written.get(0).from;
        List<Stretch> windows = written.stream()
                .map(span -> new Stretch(
                        Math.floorMod(span.from - open, DAY),
                        Math.floorMod(span.from - open, DAY) + Math.floorMod(span.to - span.from - 1, DAY) + 1))
                .toList();
        return new PatternHours(
                open, Math.min(DAY, windows.stream().mapToInt(Stretch::to).max().orElse(0)), 0, windows);
    }

    /** Two times of day, in minutes after midnight. */
    static Stretch span(String text) {
        String[] ends = Text.fold(text).split("-", -1);
        if (ends.length != 2) {
            throw new BadValue("must be a span of time such as \"07:00-09:00\"");
        }
        return new Stretch(
                WindowPattern.minuteOfDay(ends[0].trim()) % DAY, WindowPattern.minuteOfDay(ends[1].trim()) % DAY);
    }

    /** The part of the opening hours between two times of day. */
    Stretch during(int from, int to) {
        int first = Math.floorMod(from - open, DAY);
        int last = Math.floorMod(to - open - 1, DAY) + 1;
        if (first >= last || last > length) {
            throw new BadValue("must lie within the opening hours, and end after it starts");
        }
        if (tile > 0 && (first % tile != 0 || last % tile != 0)) {
            throw new BadValue("must start and end where windows do, every " + tile + " minutes from opening");
        }
        return new Stretch(first, last);
    }

    /** The times at which the clocks show so many minutes after a date's opening: two if they go back over it. */
    List<Instant> instants(LocalDate date, int minutes, ZoneId zone) {
        LocalDateTime local = date.atStartOfDay().plusMinutes((long) open + minutes);
        ZoneOffsetTransition change = zone.getRules().getTransition(local);
        if (change != null && change.isGap()) {
            return List.of(change.getInstant());
        }
        return zone.getRules().getValidOffsets(local).stream()
                .map(local::toInstant)
                .toList();
    }

    /** One of the {@link #windows} on a date. */
    record Occurrence(Stretch stretch, Instant start, Instant end) {}

    List<Occurrence> on(LocalDate date, ZoneId zone) {
        return tile > 0 ? tiled(date, zone) : apart(date, zone);
    }

    /** Bounds follow the clock, so a repeated hour has its own. */
    private List<Occurrence> tiled(LocalDate date, ZoneId zone) {
        NavigableMap<Instant, Stretch> starts = new TreeMap<>();
        for (Stretch window : windows) {
            instants(date, window.from, zone).forEach(start -> starts.put(start, window));
        }
        Instant closing = instants(date, length, zone).get(0);
        starts.tailMap(closing).clear();
        List<Occurrence> found = new ArrayList<>();
        starts.forEach((start, window) ->
                found.add(new Occurrence(window, start, Objects.requireNonNullElse(starts.higherKey(start), closing))));
        return found;
    }

    /** Each keeps its length, and one whose start the clocks skip is left out. */
    private List<Occurrence> apart(LocalDate date, ZoneId zone) {
        List<Occurrence> found = new ArrayList<>();
        for (Stretch window : windows) {
            LocalDateTime local = date.atStartOfDay().plusMinutes((long) open + window.from);
            for (ZoneOffset offset : zone.getRules().getValidOffsets(local)) {
                Instant start = local.toInstant(offset);
                found.add(new Occurrence(window, start, start.plus(Duration.ofMinutes(window.to - window.from))));
            }
        }
        found.sort(Comparator.comparing(Occurrence::start).thenComparing(Occurrence::end));
        return found;
    }
}
