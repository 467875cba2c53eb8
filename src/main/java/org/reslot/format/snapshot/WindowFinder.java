package org.reslot.format.snapshot;

import java.time.Duration;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.reslot.domain.Window;
import org.reslot.format.text.BadValue;
import org.reslot.format.text.SizeLimits;
import org.reslot.format.text.Text;
import org.reslot.format.text.Values;
import org.reslot.format.time.Times;
import org.reslot.format.time.WrittenTime;

/** Finds the window that a booking names by its id, by a time in it or by its span. */
public final class WindowFinder {

    private static final int MAX_CACHED = 20_000;
    private static final Pattern SPAN =
            Pattern.compile("(.*?(?:\\d[:.]?\\d\\d|[ap]m)) ?(?:-|to) ?(\\d\\d?(?:[:.]?\\d\\d){0,2} ?(?:[ap]m)?)");

    /**
     * Where a booking falls.
     *
     * @param window null if the terminal has no window on that day
     * @param time the booked time, or else the window's start
     */
    public record Slot(@Nullable Window window, OffsetDateTime time) {}

    private final WindowIndex schedule;
    private final Times times;
    private final Map<String, Slot> found = new HashMap<>();
    private final Map<String, List<Window>> byLooseId = new HashMap<>();
    private final boolean hasNumericIds;

    public WindowFinder(WindowIndex schedule, Times times) {
        this.schedule = schedule;
        this.times = times;
        boolean numeric = false;
        for (Window window : schedule.listed()) {
            numeric |= Values.isDigits(window.id());
        }
        hasNumericIds = numeric;
    }

    /**
     * The slot for an id or a time.
     *
     * @param date the booking's date, if that is given apart from its time
     * @param mayBeId false if the text is known to be a time
     */
    public Slot find(String text, @Nullable String date, boolean mayBeId) {
        String key = date == null && mayBeId ? text : text + '\n' + date + '\n' + mayBeId;
        Slot slot = found.get(key);
        if (slot == null) {
            slot = search(text, date, mayBeId);
            if (found.size() < MAX_CACHED) {
                found.put(key, slot);
            }
        }
        return slot;
    }

    private Slot search(String text, @Nullable String date, boolean mayBeId) {
        Window named = mayBeId ? named(text) : null;
        if (named != null) {
            return date == null ? new Slot(named, named.start()) : onDate(named, date, text);
        }
        Slot span = span(text, date);
        if (span != null) {
            return span;
        }
        boolean looksLikeId = mayBeId && hasNumericIds && Values.isDigits(text);
        WrittenTime time = looksLikeId ? null : mayBeId ? timeOrNull(text) : times.written(text);
        if (time == null) {
            throw BadValue.of(text, "is not the id of a window, nor a time" + Text.suggestion(text, schedule.ids()));
        }
        return at(text, time, date);
    }

    /** Spreadsheets change the case of ids, drop their leading zeros and give them decimals. */
    private @Nullable Window named(String text) {
        Window exact = schedule.withId(text);
        if (exact != null) {
            return exact;
        }
        if (byLooseId.isEmpty()) {
            for (Window window : schedule.listed()) {
                byLooseId
                        .computeIfAbsent(loose(window.id()), id -> new ArrayList<>())
                        .add(window);
            }
        }
        List<Window> alike = byLooseId.getOrDefault(loose(text), List.of());
        return alike.size() == 1 ? alike.get(0) : null;
    }

    private static String loose(String id) {
        String folded = Text.fold(id);
        return folded.matches("\\d{1,18}(\\.0)?") ? Values.numberAsId(folded.concat("e0")) : folded;
    }

    /** An id on a row with a date holds on the window's own date and, unless it is a time, on the day of opening. */
    private Slot onDate(Window window, String dateText, String text) {
        LocalDate date = times.date(dateText, times.written(dateText));
        OffsetDateTime start = times.local(window.start());
        boolean openedThatDay = date.equals(times.local(schedule.opening()).toLocalDate())
                && Duration.between(schedule.opening(), start).toHours() < 24;
        if (date.equals(start.toLocalDate())) {
            return new Slot(window, start);
        }
        WrittenTime time = text.contains(":") ? timeOrNull(text) : null;
        if (time != null) {
            return at(text, time, dateText);
        }
        if (openedThatDay) {
            return new Slot(window, start);
        }
        if (coversDay(date)) {
            throw BadValue.of(text, "is a window on " + start.toLocalDate() + ", but the booking's date is " + date);
        }
        return new Slot(null, date.atTime(start.toOffsetTime()));
    }

    private @Nullable Slot span(String text, @Nullable String date) {
        Matcher span = SPAN.matcher(Text.fold(text));
        if (text.length() > SizeLimits.MAX_NAME || !span.matches()) {
            return null;
        }
        WrittenTime from = timeOrNull(span.group(1));
        WrittenTime to = timeOrNull(span.group(2));
        if (from == null || to == null || from.clock() == null || to.clock() == null) {
            return null;
        }
        long seconds = Times.clock(text, to).minus(Times.clock(text, from)).toSeconds();
        seconds = Math.floorMod(seconds, 86_400L);
        // After a date, "08:00-05:00" is a time with its offset, unless the two times are a window's own.
        boolean mayBeOffset = timeOrNull(text) != null;
        Slot slot;
        try {
            slot = at(text, from, date);
        } catch (BadValue e) {
            if (mayBeOffset) {
                return null;
            }
            throw e;
        }
        Window window = slot.window();
        if (window == null) {
            return mayBeOffset ? null : slot;
        }
        long left = Duration.between(
                        times.local(slot.time()).toLocalDateTime(),
                        times.local(window.end()).toLocalDateTime())
                .toSeconds();
        if (mayBeOffset) {
            boolean isOwnSpan = seconds == left && slot.time().isEqual(window.start());
            return isOwnSpan && span.group(1).indexOf('t') < 0 ? slot : null;
        }
        if (seconds > left) {
            throw BadValue.of(text, "runs past the end of window " + Text.quote(window.id()));
        }
        return slot;
    }

    private Slot at(String text, WrittenTime written, @Nullable String date) {
        String shown = written.hasDate() || date == null ? text : date + " " + text;
        WrittenTime time = written.hasDate() || date == null ? written : written.onDateOf(dated(date));
        List<OffsetDateTime> readings = time.hasDate()
                ? times.readings(shown, time)
                : times.occurrences(shown, time, schedule.opening(), schedule.closing());
        List<OffsetDateTime> open = new ArrayList<>(readings);
        open.removeIf(reading -> schedule.at(reading) == null);
        if (open.isEmpty()) {
            if (time.hasDate() && !coversDay(times.local(readings.get(0)).toLocalDate())) {
                return new Slot(null, readings.get(0));
            }
            throw BadValue.of(shown, "is in no window; " + hours());
        }
        Window window = schedule.at(open.get(0));
        OffsetDateTime last = open.get(open.size() - 1);
        if (Duration.between(open.get(0), last).toHours() > 2) {
            throw BadValue.of(shown, "is in a window on more than one day; add the date");
        }
        boolean oneWindow = window != null && window.equals(schedule.at(last));
        return new Slot(window, oneWindow ? open.get(0) : Times.only(shown, open));
    }

    private WrittenTime dated(String date) {
        WrittenTime written = times.written(date);
        if (!written.hasDate()) {
            throw BadValue.of(date, "is not a date");
        }
        return written;
    }

    private boolean coversDay(LocalDate date) {
        return !date.isBefore(times.local(schedule.opening()).toLocalDate())
                && !date.isAfter(times.local(schedule.closing().minusSeconds(1)).toLocalDate());
    }

    /** For messages about a time that is in no window. */
    public String hours() {
        return "the windows run from " + Times.format(schedule.opening()) + " to " + Times.format(schedule.closing());
    }

    private @Nullable WrittenTime timeOrNull(String text) {
        try {
            return times.written(text);
        } catch (BadValue e) {
            return null;
        }
    }
}
