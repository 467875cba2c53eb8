package org.reslot.format.snapshot;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.reslot.domain.Window;
import org.reslot.format.json.Fields;
import org.reslot.format.text.BadValue;
import org.reslot.format.text.Range;
import org.reslot.format.time.Times;
import org.reslot.format.time.WrittenTime;

/**
 * What differs for some of a pattern's windows. Null leaves a value as it is.
 *
 * @param days the working days on which it holds; all if there are none
 */
record PatternPeriod(
        PatternHours.Stretch hours,
        List<Predicate<LocalDate>> days,
        @Nullable Integer quota,
        Map<String, Integer> limits,
        @Nullable Integer lanes,
        @Nullable Boolean peak,
        @Nullable Double surcharge,
        boolean closed) {

    private static final int MAX_PERIODS = 100;
    private static final int MAX_DAYS = 1_000;
    private static final PatternHours.Stretch ALL_DAY = new PatternHours.Stretch(0, PatternHours.DAY);
    private static final List<String> FIELDS =
            List.of("from", "to", "days", "quota", "limits", "lanes", "peak", "surcharge", "closed");

    /** A pattern's peak hours, periods and closed days, in the order in which they apply. */
    static List<PatternPeriod> readAll(Fields pattern, PatternHours hours, Times times) {
        List<PatternPeriod> periods = new ArrayList<>();
        pattern.eachText("peakHours", MAX_PERIODS, text -> {
            PatternHours.Stretch span = PatternHours.span(text);
            periods.add(new PatternPeriod(
                    hours.during(span.from(), span.to()), List.of(), null, Map.of(), null, true, null, false));
        });
        for (Fields period : pattern.objects("periods", MAX_PERIODS)) {
            periods.add(read(period.expect(FIELDS), hours, times));
        }
        List<Predicate<LocalDate>> closedDays = days(pattern, "closedDays", times);
        if (!closedDays.isEmpty()) {
            periods.add(new PatternPeriod(ALL_DAY, closedDays, null, Map.of(), null, null, null, true));
        }
        return periods;
    }

    private static PatternPeriod read(Fields period, PatternHours hours, Times times) {
        List<Predicate<LocalDate>> days = days(period, "days", times);
        if (!period.has("days") || period.has("from") || period.has("to")) {
            period.require("from", "to");
        }
        Integer from = period.parse("from", WindowPattern::minuteOfDay);
        Integer to = period.parse("to", WindowPattern::minuteOfDay);
        PatternHours.Stretch during = ALL_DAY;
        try {
            during = from == null || to == null ? ALL_DAY : hours.during(from, to);
        } catch (BadValue e) {
            period.findings().fault(period.path(), e.reason());
        }
        return new PatternPeriod(
                during,
                days,
                period.whole("quota", Range.COUNT),
                period.units("limits", Range.COUNT),
                period.whole("lanes", Range.LANES),
                period.has("peak") ? period.flag("peak", false) : null,
                period.number("surcharge", Range.PRICE),
                period.flag("closed", false));
    }

    private static List<Predicate<LocalDate>> days(Fields owner, String key, Times times) {
        List<Predicate<LocalDate>> days = new ArrayList<>();
        owner.eachText(key, MAX_DAYS, text -> days.add(day(text, times)));
        return days;
    }

    private static Predicate<LocalDate> day(String text, Times times) {
        for (DayOfWeek weekday : DayOfWeek.values()) {
            if (text.length() >= 3 && weekday.name().startsWith(text.toUpperCase(Locale.ROOT))) {
                return date -> date.getDayOfWeek() == weekday;
            }
        }
        WrittenTime written = times.writtenOrNull(text);
        if (written == null || written.clock() != null) {
            throw BadValue.of(text, "is neither a weekday such as \"sunday\" nor a date such as \"2026-12-25\"");
        }
        return times.date(text, written)::equals;
    }

    boolean holdsOn(LocalDate date) {
        return days.isEmpty() || days.stream().anyMatch(day -> day.test(date));
    }

    /** A window that reaches into closed hours cannot be kept. */
    boolean closes(PatternHours.Stretch window) {
        return closed && window.from() < hours.to() && window.to() > hours.from();
    }

    /** The window with this period's values, if it starts in it. */
    Window applyTo(Window window, PatternHours.Stretch stretch) {
        if (stretch.from() < hours.from() || stretch.from() >= hours.to()) {
            return window;
        }
        Map<String, Integer> merged = new TreeMap<>(window.limits());
        merged.putAll(limits);
        return new Window(
                window.id(),
                window.start(),
                window.end(),
                quota != null ? quota : window.quota(),
                merged,
                lanes != null ? lanes : window.lanes(),
                peak != null ? peak : window.peak(),
                surcharge != null ? surcharge : window.surcharge());
    }
}
