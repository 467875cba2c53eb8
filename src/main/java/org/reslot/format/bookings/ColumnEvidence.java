package org.reslot.format.bookings;

import java.time.Duration;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reslot.format.DateOrder;
import org.reslot.format.snapshot.WindowIndex;
import org.reslot.format.table.SheetRow;
import org.reslot.format.text.BadValue;
import org.reslot.format.text.Range;
import org.reslot.format.text.Text;
import org.reslot.format.text.Values;
import org.reslot.format.time.Times;
import org.reslot.format.time.WrittenSpan;
import org.reslot.format.time.WrittenTime;

/** How well the values in the first rows below a heading fit each field, from 0 to 1. */
final class ColumnEvidence {

    /** What an empty column scores, which neither proves nor disproves its heading. */
    static final double UNDECIDED = 0.5;

    private static final double COUNTER = 0.3;
    private static final Pattern CARRIER_CODE =
            Pattern.compile("(?:[A-Z]{3}U|MSC|CMA|HLC|ONEY|EGLV|YMLU|EBKG)[A-Z]{0,4}\\d{6,}");
    private static final Duration NEAR = Duration.ofDays(1);

    /**
     * What values are held against.
     *
     * @param windows null if they are to be worked out from the sheet
     */
    record Known(
            SheetOptions options, Times times, @Nullable WindowIndex windows, Predicate<String> isWindowId) {}

    private final Known known;
    private final int rows;
    private final List<String> values;

    ColumnEvidence(Known known, List<SheetRow> sample, int position) {
        this.known = known;
        rows = sample.size();
        values = sample.stream()
                .map(row -> row.cell(position))
                .filter(cell -> !cell.isEmpty() && !Text.isPlaceholder(cell) && !BookingRow.isError(cell))
                .toList();
    }

    boolean isEmpty() {
        return values.isEmpty();
    }

    double fit(BookingField field) {
        if (values.isEmpty()) {
            return UNDECIDED;
        }
        return switch (field) {
            case WINDOW -> Math.max(windowIds(), bookedTimes());
            case TIME -> bookedTimes();
            case END -> share(text -> isRound(start(text)));
            case DATE -> dates();
            case ETA, ETA_EARLIEST, ETA_LATEST, REPORTED_AT, DEADLINE ->
                share(text -> EtaMapper.isZero(text) || known.times.writtenOrNull(text) != null);
            case ETA_DATE -> hasClocks() ? 0 : dates();
            case DELAY, LENGTH -> share(text -> reads(() -> Range.DELAY.check(Values.minutes(text, true))));
            case PRIORITY -> share(text -> reads(() -> Range.PRIORITY.check(Values.number(text, true))));
            case STATUS -> share(text -> StatusWords.of(text, known.options) != null);
            case LANGUAGE -> share(text -> reads(() -> RowMapper.language(text)));
            case CANCELLED, NO_SHOW, ARRIVED, LOCKED -> share(text -> reads(() -> Values.flag(text)));
            case MOVE_TYPE -> share(text -> UsesMapper.isMove(text, known.options));
            default -> 1;
        };
    }

    /**
     * An id is in every row, and in no two.
     *
     * @param mayRepeat whether the rows of a dual move can share one
     */
    double asId(String heading, Meaning meaning, boolean mayRepeat) {
        if (values.isEmpty()) {
            return rows == 0 ? UNDECIDED : 0;
        }
        if (share(text -> text.contains(":") && start(text) != null) > UNDECIDED) {
            return -1;
        }
        if (Headings.isGenericId(heading) && isCounter()) {
            return meaning.needsValues() ? UNDECIDED : COUNTER;
        }
        return !meaning.isAtMost(Meaning.USUAL) || (isFull() && (mayRepeat || isUnique())) ? 1 : 0;
    }

    /** Whether the column says yes or no where the field needs more, as a "Priority" of Y and N does. */
    boolean onlyFlags(BookingField field) {
        boolean needsMore = switch (field) {
            case DELAY, PRIORITY, VISIT, BLOCK, ETA, DEADLINE, REPORTED_AT -> true;
            default -> false;
        };
        return needsMore && share(text -> !Character.isDigit(text.charAt(0)) && Values.flagOrNull(text) != null) == 1;
    }

    /** Whether the values begin with a carrier's code, as a shipping line's booking numbers do. */
    boolean hasCarrierCodes() {
        return share(CARRIER_CODE.asMatchPredicate()) > UNDECIDED;
    }

    /** The share of the dates that are on the windows' days or, without windows, today or tomorrow. */
    double onPlannedDays() {
        return share(text -> {
            try {
                WrittenTime day = known.times.day(text);
                LocalDate today = known.times.sheetDay();
                return (known.windows != null || today == null)
                        ? isNear(day)
                        : isBetween(day, today, today.plusDays(1));
            } catch (BadValue e) {
                return false;
            }
        });
    }

    boolean isFull() {
        return values.size() > 0.9 * rows;
    }

    boolean isUnique() {
        return new HashSet<>(values).size() == values.size();
    }

    boolean isCounter() {
        int first = values.get(0).equals("0") ? 0 : 1;
        return IntStream.range(0, values.size())
                .allMatch(i -> values.get(i).replaceFirst("\\.0?$", "").equals(Integer.toString(first + i)));
    }

    double windowIds() {
        return share(known.isWindowId);
    }

    boolean isAllDigits() {
        return values.stream().allMatch(Values::isDigits);
    }

    /** Slots start at round times on the windows' days, and the moment of booking does not. */
    double bookedTimes() {
        return mean(text -> {
            WrittenTime time = start(text);
            return time == null ? 0 : (isRound(time) ? 1 : 0.7) * (isNear(time) ? 1 : 0.75);
        });
    }

    /** Whether the values are moments at which something was recorded. */
    boolean isStamps() {
        return share(text -> start(text) != null && !isRound(start(text))) > UNDECIDED;
    }

    /** Whether dates come with a time of day, and not only with the midnight that some exports add to each. */
    boolean hasClocks() {
        return share(text -> {
                    WrittenTime time = known.times.writtenOrNull(text);
                    return time != null && time.clock() != null && !Duration.ZERO.equals(time.clock());
                })
                > UNDECIDED;
    }

    private double dates() {
        return mean(text -> {
            try {
                WrittenTime day = known.times.day(text);
                return (day.clock() == null || isRound(day) ? 1 : 0.7) * (isNear(day) ? 1 : 0.6);
            } catch (BadValue e) {
                return 0;
            }
        });
    }

    private @Nullable WrittenTime start(String text) {
        WrittenTime time = known.times.startOrNull(text);
        if (time != null) {
            return time.clock() == null ? null : time;
        }
        WrittenSpan span = WrittenSpan.of(text, known.times);
        return span == null ? null : span.from();
    }

    private static boolean isRound(@Nullable WrittenTime time) {
        Duration clock = time == null ? null : time.clock();
        return clock != null && (clock.toSeconds() % 300 == 0 || clock.toMinutesPart() % 15 == 14);
    }

    private boolean isNear(WrittenTime time) {
        WindowIndex windows = known.windows;
        if (windows == null || !time.hasDate()) {
            return true;
        }
        LocalDate first = known.times.local(windows.opening()).toLocalDate();
        LocalDate last = known.times.local(windows.closing().plus(NEAR)).toLocalDate();
        return isBetween(time, first, last);
    }

    private static boolean isBetween(WrittenTime time, LocalDate first, LocalDate last) {
        return Stream.of(DateOrder.values())
                .map(time::date)
                .anyMatch(date -> date != null && !date.isBefore(first) && !date.isAfter(last));
    }

    private static boolean reads(Runnable parser) {
        try {
            parser.run();
            return true;
        } catch (BadValue e) {
            return false;
        }
    }

    private double share(Predicate<String> test) {
        return mean(text -> test.test(text) ? 1 : 0);
    }

    private double mean(ToDoubleFunction<String> score) {
        return values.stream().mapToDouble(score).average().orElse(0);
    }
}
