package org.reslot.planning.messages;

import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.reslot.domain.Snapshot;
import org.reslot.domain.Window;
import org.reslot.model.Timeline;

/** Writes times as the terminal's clocks show them, with whatever it takes to leave no doubt which time is meant. */
public final class TerminalClock {

    private record Label(Span span, boolean dated, String language) {}

    private static final double DAY_SECONDS = 24 * 3600;

    private final @Nullable ZoneId zone;

    /** Without a zone: by each window's end, the offset of its start. */
    private final NavigableMap<Double, ZoneOffset> offsets = new TreeMap<>();

    /** UTC is seldom what the terminal's clocks show, and mixed offsets cannot all be. */
    private final boolean namesOffset;

    private final LocalDate today;
    private final Map<Label, String> labels = new HashMap<>();
    private final Map<Double, Boolean> startsToday = new HashMap<>();

    public TerminalClock(Snapshot snapshot, OffsetDateTime now) {
        zone = snapshot.timeZone();
        if (zone == null) {
            for (Window window : snapshot.windows()) {
                offsets.put(Timeline.seconds(window.end()), window.start().getOffset());
            }
            if (offsets.isEmpty()) {
                offsets.put(0.0, now.getOffset());
            }
            ZoneOffset first = offsets.firstEntry().getValue();
            boolean mixed = false;
            for (ZoneOffset offset : offsets.values()) {
                mixed |= !offset.equals(first);
            }
            namesOffset = mixed || first.equals(ZoneOffset.UTC);
        } else {
            namesOffset = zone.normalized().equals(ZoneOffset.UTC);
        }
        today = at(Timeline.seconds(now)).toLocalDate();
    }

    /** A time in the terminal's zone or, without one, in the offset of the window that it falls in or before. */
    public OffsetDateTime at(double epochSeconds) {
        Instant instant = Instant.ofEpochSecond(Math.round(epochSeconds));
        if (zone != null) {
            return OffsetDateTime.ofInstant(instant, zone);
        }
        return instant.atOffset(Objects.requireNonNullElse(offsets.higherEntry(epochSeconds), offsets.lastEntry())
                .getValue());
    }

    /** In English, with the date if that is not today. */
    public String inEnglish(Span span) {
        return write(span, !isToday(span), Messages.SHIPPED.in("en"));
    }

    boolean isToday(Span span) {
        return span.until() - span.from() < DAY_SECONDS
                && startsToday.computeIfAbsent(
                        span.from(), from -> at(from).toLocalDate().equals(today));
    }

    String write(Span span, boolean dated, Phrases phrases) {
        return labels.computeIfAbsent(new Label(span, dated, phrases.language()), key -> label(span, dated, phrases));
    }

    private String label(Span span, boolean dated, Phrases phrases) {
        OffsetDateTime from = at(span.from());
        OffsetDateTime until = at(span.until());
        if (span.until() - span.from() >= DAY_SECONDS) {
            return onDate(time(from, true, phrases), from, phrases) + " - "
                    + onDate(time(until, true, phrases), until, phrases);
        }
        String times = span.until() == span.from()
                ? time(from, true, phrases)
                : time(from, !from.getOffset().equals(until.getOffset()), phrases) + "-" + time(until, true, phrases);
        return dated ? onDate(times, from, phrases) : times;
    }

    private static String onDate(String times, OffsetDateTime day, Phrases phrases) {
        return phrases.say(
                "time.onDate",
                name -> name.equals("time") ? times : day.toLocalDate().toString());
    }

    private String time(OffsetDateTime time, boolean mayNameOffset, Phrases phrases) {
        String clock = twoDigits(time.getHour()) + ":" + twoDigits(time.getMinute());
        if (namesOffset && mayNameOffset) {
            return clock + " UTC" + (time.getOffset().equals(ZoneOffset.UTC) ? "" : time.getOffset());
        }
        if (zone == null
                || zone.getRules().getValidOffsets(time.toLocalDateTime()).size() < 2) {
            return clock;
        }
        boolean first = zone.getRules().getOffset(time.toLocalDateTime()).equals(time.getOffset());
        return phrases.say(first ? "time.beforeChange" : "time.afterChange", name -> clock);
    }

    private static String twoDigits(int value) {
        return value < 10 ? "0" + value : Integer.toString(value);
    }
}
