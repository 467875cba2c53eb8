package org.reslot.format.snapshot;

import java.time.Duration;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.reslot.domain.Window;
import org.reslot.format.text.BadValue;
import org.reslot.format.text.Text;
import org.reslot.format.text.Values;
import org.reslot.format.time.Times;
import org.reslot.format.time.WrittenSpan;
import org.reslot.format.time.WrittenTime;

/** Finds the window that a booking names by its id, by a time in it or by its span. */
public final class WindowFinder {

    private static final int MAX_CACHED = 20_000;

    /**
     * Where a booking falls.
     *
     * @param window null if the terminal has no window on that day
     * @param time the booked time, or else the window's start
     */
    public record Slot(@Nullable Window window, OffsetDateTime time) {}

    /**
     * What a booking says of its window.
     *
     * @param date if that is given apart from the time
     * @param mayBeId false if the text is known to be a time
     * @param length if an end is given apart; it only tells overlapping windows from one another
     */
    public record Booked(
            String text,
            @Nullable String date,
            boolean mayBeId,
            @Nullable Duration length) {}

    private final WindowIndex schedule;
    private final Times times;
    private final Map<Booked, Slot> found = new HashMap<>();
    private final Map<String, List<Window>> byLooseId = new HashMap<>();
    private final boolean hasNumericIds;
    private final @Nullable OffsetDateTime dayStart;

    public WindowFinder(WindowIndex schedule, Times times) {
        this(schedule, times, null);
    }

    /** Takes the start of the 24 hours in which times without a date lie, if those are not the opening hours. */
    public WindowFinder(WindowIndex schedule, Times times, @Nullable OffsetDateTime dayStart) {
        this.dayStart = dayStart;
        this.schedule = schedule;
        this.times = times;
        boolean numeric = false;
        for (Window window : schedule.listed()) {
            numeric |= Values.isDigits(window.id());
        }
        hasNumericIds = numeric;
    }

    /** The slot for an id or a time. */
    public Slot find(String text) {
        return find(new Booked(text, null, true, null));
    }

    public Slot find(Booked booked) {
        Slot slot = found.get(booked);
        if (slot == null) {
            slot = search(booked);
            if (found.size() < MAX_CACHED) {
                found.put(booked, slot);
            }
        }
        return slot;
    }

    private Slot search(Booked booked) {
        String text = booked.text;
        String date = booked.date;
        Window named = booked.mayBeId && dayStart == null ? named(text) : null;
        if (named != null) {
            return date == null ? new Slot(named, named.start()) : onDate(named, date, text);
        }
        Slot span = span(text, date);
        if (span != null) {
            return span;
        }
        boolean looksLikeId = booked.mayBeId && hasNumericIds && Values.isDigits(text);
        WrittenTime time = looksLikeId ? null : booked.mayBeId ? times.startOrNull(text) : times.start(text);
        if (time == null) {
            throw BadValue.of(text, "is not the id of a window, nor a time" + Text.suggestion(text, schedule.ids()));
        }
        return at(text, time, date, booked.length);
    }

    /** Spreadsheets change the case of ids, drop their leading zeros and give them decimals. */
    public @Nullable Window named(String text) {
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
        WrittenTime time = text.contains(":") ? times.writtenOrNull(text) : null;
        if (time != null) {
            return at(text, time, dateText, null);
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
        WrittenSpan span = WrittenSpan.of(text, times);
        if (span == null) {
            return null;
        }
        Slot slot;
        try {
            slot = at(text, span.from(), date, span.length());
        } catch (BadValue e) {
            if (span.mayBeOffset()) {
                return null;
            }
            throw e;
        }
        Window window = slot.window();
        if (window == null) {
            return span.mayBeOffset() ? null : slot;
        }
        int overrun = span.length().compareTo(left(slot.time(), window));
        // After a date, "08:00-05:00" is a time with its offset, unless the two times are a window's own.
        if (span.mayBeOffset()) {
            return overrun == 0 && slot.time().isEqual(window.start()) ? slot : null;
        }
        if (overrun > 0) {
            throw BadValue.of(text, "runs past the end of window " + Text.quote(window.id()));
        }
        return slot;
    }

    /** On the clock's face. */
    private Duration left(OffsetDateTime time, Window window) {
        return Duration.ofMinutes(WrittenSpan.roundedUp(Duration.between(
                        times.local(time).toLocalDateTime(),
                        times.local(window.end()).toLocalDateTime())
                .toMinutes()));
    }

    private Slot at(String text, WrittenTime written, @Nullable String date, @Nullable Duration length) {
        String shown = written.hasDate() || date == null ? text : date + " " + text;
        WrittenTime time = written.hasDate() || date == null ? written : written.onDateOf(dated(date));
        OffsetDateTime from = dayStart != null ? dayStart : schedule.opening();
        OffsetDateTime to = dayStart != null ? dayStart.plusDays(1) : schedule.closing();
        List<OffsetDateTime> readings =
                time.hasDate() ? times.readings(shown, time) : times.occurrences(shown, time, from, to.minusNanos(1));
        List<OffsetDateTime> open = new ArrayList<>(readings);
        open.removeIf(reading -> schedule.holding(reading).isEmpty());
        if (open.isEmpty()) {
            if (time.hasDate() && !coversDay(times.local(readings.get(0)).toLocalDate())) {
                return new Slot(null, readings.get(0));
            }
            throw BadValue.of(shown, "is in no window; " + hours());
        }
        OffsetDateTime last = open.get(open.size() - 1);
        if (Duration.between(open.get(0), last).toHours() > 2) {
            throw BadValue.of(shown, "is in a window on more than one day; add the date");
        }
        Window window = windowAt(shown, open.get(0), length);
        boolean isOneWindow = open.size() == 1 || window.equals(windowAt(shown, last, length));
        return new Slot(window, isOneWindow ? open.get(0) : Times.only(shown, open));
    }

    /** Of overlapping windows, the one that ends with the booking, or else the last to begin that holds all of it. */
    private Window windowAt(String shown, OffsetDateTime time, @Nullable Duration length) {
        List<Window> holding = schedule.holding(time);
        Window latest = holding.get(0);
        if (length != null) {
            return holding.stream()
                    .filter(window -> left(time, window).compareTo(length) >= 0)
                    .min(Comparator.comparing(window -> !left(time, window).equals(length)))
                    .orElse(latest);
        }
        if (holding.size() > 1 && holding.get(1).start().isEqual(latest.start())) {
            throw BadValue.of(
                    shown,
                    "could be in window " + Text.quote(latest.id()) + " or "
                            + Text.quote(holding.get(1).id()) + "; give its id, or its end too");
        }
        return latest;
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
}
