package org.reslot.format.snapshot;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.reslot.domain.Window;
import org.reslot.format.json.Fields;
import org.reslot.format.text.BadValue;
import org.reslot.format.text.Findings;
import org.reslot.format.text.Range;
import org.reslot.format.text.SizeLimits;
import org.reslot.format.text.Text;
import org.reslot.format.time.Times;
import org.reslot.format.time.WrittenTime;

/** Makes a terminal's windows from its opening hours. Times of day are held as minutes after opening. */
final class WindowPattern {

    private static final int DAY = 24 * 60;
    private static final Range LENGTH = new Range(1, DAY);
    private static final Range DAYS = new Range(1, 31);
    private static final int MAX_PERIODS = 100;
    private static final List<String> FIELDS =
            List.of("date", "days", "open", "close", "minutes", "quota", "limits", "lanes", "peakHours", "periods");
    private static final List<String> PERIOD_FIELDS =
            List.of("from", "to", "quota", "limits", "lanes", "peak", "surcharge", "closed");

    /** What one window of the day offers. */
    private record Slot(
            int quota,
            Map<String, Integer> limits,
            @Nullable Integer lanes,
            boolean peak,
            double surcharge,
            boolean closed) {

        Slot atPeak() {
            return new Slot(quota, limits, lanes, true, surcharge, closed);
        }
    }

    private final Fields pattern;
    private final ZoneId zone;
    private final int open;
    private final int minutes;
    private final List<Slot> slots = new ArrayList<>();

    private WindowPattern(Fields pattern, ZoneId zone, int open, int minutes) {
        this.pattern = pattern;
        this.zone = zone;
        this.open = open;
        this.minutes = minutes;
    }

    /** The windows of the pattern's date or, without one, of the working day in which {@code now} falls. */
    static WindowIndex read(Fields snapshot, @Nullable ZoneId zone, Times times, Instant now) {
        Findings findings = snapshot.findings();
        int faultsBefore = findings.faultCount();
        Fields pattern = snapshot.object("windowPattern").expect(FIELDS).require("open", "close", "minutes", "quota");
        if (snapshot.has("windows")) {
            snapshot.fault("windowPattern", "cannot be given together with \"windows\"; keep one");
        }
        if (!snapshot.has("timeZone")) {
            snapshot.fault("timeZone", "is required with a \"windowPattern\", such as \"Europe/Berlin\"");
        }
        int open = pattern.parse("open", WindowPattern::minuteOfDay, 0) % DAY;
        int close = pattern.parse("close", WindowPattern::minuteOfDay, 0);
        int minutes = pattern.whole("minutes", LENGTH, 1);
        int days = pattern.whole("days", DAYS, 1);
        LocalDate date = pattern.parse("date", text -> times.date(text, times.written(text)));
        Slot usual = new Slot(
                pattern.whole("quota", Range.COUNT, 0),
                pattern.units("limits", Range.COUNT),
                pattern.whole("lanes", Range.LANES),
                false,
                0,
                false);
        int length = Math.floorMod(close - open - 1, DAY) + 1;
        if (findings.faultCount() == faultsBefore && length % minutes != 0) {
            pattern.fault("minutes", "must divide the " + length + " minutes from opening to closing");
        }
        List<Window> windows = List.of();
        if (zone != null && findings.faultCount() == faultsBefore) {
            WindowPattern day = new WindowPattern(pattern, zone, open, minutes);
            day.fill(length / minutes, usual);
            windows = day.windows(date != null ? date : day.workingDay(now), days);
        }
        return new WindowIndex(windows, Set.of(), findings.faultCount() == faultsBefore);
    }

    private static int minuteOfDay(String text) {
        WrittenTime time = WrittenTime.parse(text, false);
        Duration clock = Times.clock(text, time);
        if (time.hasDate() || clock.toSecondsPart() != 0) {
            throw BadValue.of(text, "is not a time of day such as 06:30");
        }
        return (int) clock.toMinutes();
    }

    private void fill(int count, Slot usual) {
        for (int i = 0; i < count; i++) {
            slots.add(usual);
        }
        List<?> peakHours = pattern.list("peakHours", MAX_PERIODS);
        for (int i = 0; i < peakHours.size(); i++) {
            try {
                String[] ends = Text.fold(peakHours.get(i) instanceof String text ? text : "")
                        .split("-", -1);
                if (ends.length != 2) {
                    throw new BadValue("must be a span of time such as \"07:00-09:00\"");
                }
                during(minuteOfDay(ends[0].trim()), minuteOfDay(ends[1].trim())).replaceAll(Slot::atPeak);
            } catch (BadValue e) {
                pattern.findings().fault(pattern.path("peakHours") + "/" + i, e.reason());
            }
        }
        for (Fields period : pattern.objects("periods", MAX_PERIODS)) {
            apply(period.expect(PERIOD_FIELDS).require("from", "to"));
        }
    }

    private void apply(Fields period) {
        Integer from = period.parse("from", WindowPattern::minuteOfDay);
        Integer to = period.parse("to", WindowPattern::minuteOfDay);
        Integer quota = period.whole("quota", Range.COUNT);
        Map<String, Integer> limits = period.units("limits", Range.COUNT);
        Integer lanes = period.whole("lanes", Range.LANES);
        Boolean peak = period.has("peak") ? period.flag("peak", false) : null;
        Double surcharge = period.number("surcharge", Range.PRICE);
        boolean closed = period.flag("closed", false);
        if (from == null || to == null) {
            return;
        }
        try {
            during(from, to).replaceAll(slot -> {
                Map<String, Integer> merged = new TreeMap<>(slot.limits);
                merged.putAll(limits);
                checkResources(merged.size(), slots.size());
                return new Slot(
                        quota != null ? quota : slot.quota,
                        merged,
                        lanes != null ? lanes : slot.lanes,
                        peak != null ? peak : slot.peak,
                        surcharge != null ? surcharge : slot.surcharge,
                        closed || slot.closed);
            });
        } catch (BadValue e) {
            pattern.findings().fault(period.path(), e.reason());
        }
    }

    private void checkResources(int resources, int windows) {
        if ((long) resources * windows > SizeLimits.MAX_RESOURCE_WINDOWS) {
            throw SizeLimits.exceeded(pattern.path(), SizeLimits.MAX_RESOURCE_WINDOWS, "resources times windows");
        }
    }

    private List<Slot> during(int from, int to) {
        int first = Math.floorMod(from - open, DAY);
        int last = Math.floorMod(to - open - 1, DAY) + 1;
        if (first >= last || last > slots.size() * minutes) {
            throw new BadValue("must lie within the opening hours, and end after it starts");
        }
        if (first % minutes != 0 || last % minutes != 0) {
            throw new BadValue("must start and end where windows do, every " + minutes + " minutes from opening");
        }
        return slots.subList(first / minutes, last / minutes);
    }

    /** Today, unless yesterday's hours run past midnight and are not over yet. */
    private LocalDate workingDay(Instant now) {
        LocalDate today = now.atZone(zone).toLocalDate();
        return instants(today.minusDays(1), slots.size()).get(0).isAfter(now) ? today.minusDays(1) : today;
    }

    private List<Window> windows(LocalDate first, int days) {
        List<Window> windows = new ArrayList<>();
        for (int day = 0; day < days; day++) {
            NavigableMap<Instant, Integer> bounds = bounds(first.plusDays(day));
            for (Map.Entry<Instant, Integer> bound : bounds.entrySet()) {
                Instant end = bounds.higherKey(bound.getKey());
                if (end == null || slots.get(bound.getValue()).closed) {
                    continue;
                }
                OffsetDateTime start = bound.getKey().atZone(zone).toOffsetDateTime();
                String id = (days > 1 ? start.toLocalDate() + " " : "") + start.toLocalTime();
                Slot slot = slots.get(bound.getValue());
                windows.add(window(id + repetition(start), start, end, slot));
                checkResources(slot.limits.size(), windows.size());
                if (windows.size() > SizeLimits.MAX_WINDOWS) {
                    throw SizeLimits.exceeded(pattern.path(), SizeLimits.MAX_WINDOWS, "windows");
                }
            }
        }
        if (windows.isEmpty()) {
            pattern.findings().fault(pattern.path(), "leaves no window open");
        }
        return windows;
    }

    /** In the hour that is repeated, a bare "02:00" must not be the id of either window. */
    private String repetition(OffsetDateTime start) {
        List<ZoneOffset> offsets = zone.getRules().getValidOffsets(start.toLocalDateTime());
        return offsets.size() == 1 ? "" : offsets.get(0).equals(start.getOffset()) ? " (1st)" : " (2nd)";
    }

    /** When each slot starts, and last the closing time. Bounds follow the clock, so a repeated hour has its own. */
    private NavigableMap<Instant, Integer> bounds(LocalDate date) {
        NavigableMap<Instant, Integer> bounds = new TreeMap<>();
        for (int slot = 0; slot < slots.size(); slot++) {
            for (Instant start : instants(date, slot)) {
                bounds.put(start, slot);
            }
        }
        Instant closing = instants(date, slots.size()).get(0);
        bounds.tailMap(closing).clear();
        bounds.put(closing, slots.size());
        return bounds;
    }

    private List<Instant> instants(LocalDate date, int slot) {
        LocalDateTime local = date.atStartOfDay().plusMinutes(open + (long) slot * minutes);
        ZoneOffsetTransition change = zone.getRules().getTransition(local);
        if (change != null && change.isGap()) {
            return List.of(change.getInstant());
        }
        List<Instant> instants = new ArrayList<>();
        for (ZoneOffset offset : zone.getRules().getValidOffsets(local)) {
            instants.add(local.toInstant(offset));
        }
        return instants;
    }

    /** A window that a change of the clocks makes longer or shorter gets its share of the quota and limits. */
    private Window window(String id, OffsetDateTime start, Instant end, Slot slot) {
        double share = Duration.between(start.toInstant(), end).toMinutes() / (double) minutes;
        Map<String, Integer> limits = new TreeMap<>(slot.limits);
        limits.replaceAll((name, units) -> scaled(units, share));
        return new Window(
                id,
                start,
                end.atZone(zone).toOffsetDateTime(),
                scaled(slot.quota, share),
                limits,
                slot.lanes,
                slot.peak,
                slot.surcharge);
    }

    private static int scaled(int units, double share) {
        return (int) Math.min(Range.COUNT.max(), Math.rint(units * share));
    }
}
