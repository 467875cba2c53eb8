package org.reslot.format.snapshot;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.reslot.domain.Window;
import org.reslot.format.json.Fields;
import org.reslot.format.text.BadValue;
import org.reslot.format.text.Findings;
import org.reslot.format.text.Range;
import org.reslot.format.text.SizeLimits;
import org.reslot.format.time.Times;
import org.reslot.format.time.WrittenTime;

/** Makes a terminal's windows from its opening hours. */
public final class WindowPattern {

    public static final int MAX_DAYS = 31;

    private static final Range DAYS = new Range(1, MAX_DAYS);
    private static final List<String> FIELDS = List.of(
            "date",
            "days",
            "open",
            "close",
            "minutes",
            "everyMinutes",
            "spans",
            "quota",
            "limits",
            "lanes",
            "peakHours",
            "closedDays",
            "periods");

    private final Fields pattern;
    private final ZoneId zone;
    private final PatternHours hours;
    private final Window usual;
    private final List<PatternPeriod> periods;
    private final Set<String> closedIds = new HashSet<>();
    private final Set<Integer> sharedStarts = new HashSet<>();
    private long limitsMade;

    private WindowPattern(Fields pattern, ZoneId zone, PatternHours hours, Window usual, List<PatternPeriod> periods) {
        this.pattern = pattern;
        this.zone = zone;
        this.hours = hours;
        this.usual = usual;
        this.periods = periods;
        Set<Integer> starts = new HashSet<>();
        hours.windows().stream()
                .map(PatternHours.Stretch::from)
                .filter(from -> !starts.add(from))
                .forEach(sharedStarts::add);
    }

    /** Whether a terminal leaves some of its windows' times to be worked out from a sheet. */
    public static boolean lacksHours(Fields terminal) {
        Fields pattern = terminal.reportingTo(new Findings()).object("windowPattern");
        return !terminal.has("windows")
                && !pattern.has("spans")
                && !(pattern.has("open") && pattern.has("close") && pattern.has("minutes"));
    }

    /**
     * The windows of the pattern's date or, without one, of the working day in which {@code now} falls.
     *
     * @param around how far, up to a day, a gate that never closes has spare windows on either side
     */
    public static WindowIndex read(Fields snapshot, @Nullable ZoneId zone, Times times, Instant now, Duration around) {
        Findings findings = snapshot.findings();
        int faultsBefore = findings.faultCount();
        Fields pattern = snapshot.object("windowPattern").expect(FIELDS).require("quota");
        if (snapshot.has("windows")) {
            snapshot.fault("windowPattern", "cannot be given together with \"windows\"; keep one");
        }
        if (!snapshot.has("timeZone")) {
            snapshot.fault("timeZone", "is required with a \"windowPattern\", such as \"Europe/Berlin\"");
        }
        PatternHours hours = PatternHours.read(pattern);
        int days = pattern.whole("days", DAYS, 1);
        LocalDate date = pattern.parse("date", text -> times.date(text, times.written(text)));
        Window usual = Window.of("", OffsetDateTime.MIN, OffsetDateTime.MIN, pattern.whole("quota", Range.COUNT, 0))
                .withLimits(pattern.units("limits", Range.COUNT))
                .withLanes(pattern.whole("lanes", Range.LANES));
        List<PatternPeriod> periods =
                findings.faultCount() == faultsBefore ? PatternPeriod.readAll(pattern, hours, times) : List.of();
        if (zone == null || findings.faultCount() > faultsBefore) {
            return WindowIndex.ofList(List.of(), Set.of());
        }
        WindowPattern maker = new WindowPattern(pattern, zone, hours, usual, periods);
        return maker.index(date != null ? date : maker.workingDay(now), days, around);
    }

    public static int minuteOfDay(String text) {
        WrittenTime time = WrittenTime.parse(text, null);
        Duration clock = Times.clock(text, time);
        if (time.hasDate() || time.zoneName() != null || clock.toSecondsPart() != 0) {
            throw BadValue.of(text, "is not a time of day such as 06:30");
        }
        return (int) clock.toMinutes();
    }

    /** Today, unless yesterday's hours run past midnight and are not over yet. */
    private LocalDate workingDay(Instant now) {
        LocalDate today = now.atZone(zone).toLocalDate();
        return hours.instants(today.minusDays(1), hours.length(), zone).get(0).isAfter(now)
                ? today.minusDays(1)
                : today;
    }

    private WindowIndex index(LocalDate first, int days, Duration around) {
        List<Window> own = new ArrayList<>();
        for (int day = 0; day < days; day++) {
            own.addAll(windows(first.plusDays(day), days > 1));
            if (own.size() - closedIds.size() > SizeLimits.MAX_WINDOWS) {
                throw SizeLimits.exceeded(pattern.path(), SizeLimits.MAX_WINDOWS, "windows");
            }
        }
        boolean isEverOpen = hours.windows().stream()
                .anyMatch(window ->
                        periods.stream().noneMatch(period -> period.days().isEmpty() && period.closes(window)));
        if (own.isEmpty() || !isEverOpen) {
            pattern.findings().fault(pattern.path(), "leaves no window open");
            return WindowIndex.ofList(List.of(), Set.of());
        }
        List<Window> beyond = new ArrayList<>();
        if (hours.length() == PatternHours.DAY) {
            OffsetDateTime from = own.get(0).start().minus(around);
            OffsetDateTime to = own.get(own.size() - 1).end().plus(around);
            for (LocalDate date : List.of(first.minusDays(1), first.plusDays(days))) {
                limitsMade = 0;
                beyond.addAll(windows(date, true));
            }
            beyond.removeIf(
                    window -> window.start().isBefore(from) || !window.start().isBefore(to));
        }
        return WindowIndex.ofPattern(own, beyond, closedIds);
    }

    private List<Window> windows(LocalDate date, boolean datedIds) {
        List<PatternPeriod> holding =
                periods.stream().filter(period -> period.holdsOn(date)).toList();
        List<Window> windows = new ArrayList<>();
        for (PatternHours.Occurrence occurrence : hours.on(date, zone)) {
            PatternHours.Stretch stretch = occurrence.stretch();
            OffsetDateTime start = occurrence.start().atZone(zone).toOffsetDateTime();
            OffsetDateTime end = occurrence.end().atZone(zone).toOffsetDateTime();
            String id = (datedIds ? start.toLocalDate() + " " : "")
                    + start.toLocalTime()
                    + (sharedStarts.contains(stretch.from())
                            ? "-" + start.toLocalTime().plusMinutes(stretch.to() - stretch.from())
                            : "")
                    + repetition(start);
            Window window = new Window(id, start, end, usual.quota(), usual.limits(), usual.lanes(), false, 0);
            for (PatternPeriod period : holding) {
                window = period.applyTo(window, stretch);
            }
            limitsMade += window.limits().size();
            if (limitsMade > SizeLimits.MAX_RESOURCE_WINDOWS) {
                throw SizeLimits.exceeded(pattern.path(), SizeLimits.MAX_RESOURCE_WINDOWS, "resources times windows");
            }
            if (holding.stream().anyMatch(period -> period.closes(stretch))) {
                closedIds.add(id);
                window = window.withQuota(0);
            }
            windows.add(scaled(window, stretch.to() - stretch.from()));
        }
        return windows;
    }

    /** In the hour that is repeated, a bare "02:00" must not be the id of either window. */
    private String repetition(OffsetDateTime start) {
        List<ZoneOffset> offsets = zone.getRules().getValidOffsets(start.toLocalDateTime());
        return offsets.size() == 1 ? "" : offsets.get(0).equals(start.getOffset()) ? " (1st)" : " (2nd)";
    }

    /** A window that a change of the clocks makes longer or shorter gets its share of the quota and limits. */
    private static Window scaled(Window window, int usualMinutes) {
        double share = Duration.between(window.start(), window.end()).toMinutes() / (double) usualMinutes;
        Map<String, Integer> limits = new TreeMap<>(window.limits());
        limits.replaceAll((name, units) -> scaled(units, share));
        return window.withQuota(scaled(window.quota(), share)).withLimits(limits);
    }

    private static int scaled(int units, double share) {
        return (int) Math.min(Range.COUNT.max(), Math.rint(units * share));
    }
}
