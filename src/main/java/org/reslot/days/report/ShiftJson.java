package org.reslot.days.report;

import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.reslot.days.gate.Inside;
import org.reslot.days.state.Booking;
import org.reslot.days.state.Change;
import org.reslot.days.state.DayTime;
import org.reslot.days.state.Delivery;
import org.reslot.days.state.JournalEntry;
import org.reslot.days.work.WorkingDay;
import org.reslot.domain.Appointment;
import org.reslot.domain.Reason;
import org.reslot.domain.Window;
import org.reslot.format.json.JsonWriter;

/**
 * The figures of a shift. A booking belongs to it by when its truck came or, if it has not, by the start of its last
 * window. For one thread.
 */
public final class ShiftJson {

    private static final Set<Reason> CUTS =
            Set.of(Reason.TERMINAL_CAPACITY_CUT, Reason.TERMINAL_KNOCK_ON, Reason.TERMINAL_CUT_NO_ROOM);

    private static final Set<Reason> LET_IN = Set.of(Reason.HAULIER_ARRIVED, Reason.TERMINAL_CALLED_IN);

    private final WorkingDay day;
    private final Visits visits;
    private final @Nullable OffsetDateTime from;
    private final @Nullable OffsetDateTime until;
    private final List<Booking> bookings;

    /** A bound that is null leaves the shift open on that side. */
    public ShiftJson(WorkingDay day, @Nullable OffsetDateTime from, @Nullable OffsetDateTime until) {
        this.day = day;
        this.from = from;
        this.until = until;
        visits = new Visits(day.base);
        bookings = day.those(booking -> covers(Objects.requireNonNullElse(
                visits.cameAt(booking),
                day.window(booking.appointment().window()).start())));
    }

    public void write(JsonWriter out) {
        Map<String, List<Booking>> byHaulier = bookings.stream()
                .collect(Collectors.groupingBy(
                        booking -> Objects.toString(booking.appointment().company(), ""),
                        TreeMap::new,
                        Collectors.toList()));
        out.textIfAny("name", day.terminal().nameplate().name())
                .time("now", day.now)
                .time("from", from != null ? from : DayTime.opening(day.terminal()))
                .time("until", until != null ? until : DayTime.closing(day.terminal()))
                .object("totals", bookings, this::counts)
                .objects(
                        "hauliers",
                        byHaulier.entrySet().stream()
                                .sorted(Comparator.comparingInt(
                                        haulier -> -haulier.getValue().size()))
                                .toList(),
                        (fields, haulier) -> counts(
                                fields.text("company", haulier.getKey().isEmpty() ? null : haulier.getKey()),
                                haulier.getValue()))
                .object(
                        "waitMinutes",
                        minutes(booking -> booking.presence().cameAt(), Booking::arrivedAt),
                        ShiftJson::spread)
                .object(
                        "turnMinutes",
                        minutes(
                                booking -> Objects.requireNonNullElse(
                                        booking.presence().cameAt(), booking.arrivedAt()),
                                booking -> booking.presence().leftAt()),
                        ShiftJson::spread)
                .object("messages", this::messages)
                .object("open", this::open);
    }

    /** Punctuality is the day's own record, so a truck that the terminal moved is not late for its first window. */
    private void counts(JsonWriter out, List<Booking> some) {
        List<Booking> came = some.stream()
                .filter(booking -> visits.cameAt(booking) != null && !visits.isWalkIn(booking))
                .toList();
        out.whole("bookings", some.size())
                .whole("served", count(some, Booking::hasArrived))
                .whole("turnedAway", count(some, visits::wasTurnedAway))
                .whole("noShows", count(some, booking -> endedAs(booking, Appointment.Status.NO_SHOW)))
                .whole("cancelled", count(some, booking -> endedAs(booking, Appointment.Status.CANCELLED)))
                .whole("walkIns", count(some, visits::isWalkIn))
                .whole("movedByTerminal", count(some, this::wasCut))
                .whole("onTime", count(came, booking -> booking.missed() == null && !wasEarly(booking)))
                .whole("early", count(came, this::wasEarly))
                .whole("late", count(came, booking -> booking.missed() != null && !wasEarly(booking)));
    }

    private boolean endedAs(Booking booking, Appointment.Status status) {
        return booking.appointment().status() == status && !visits.wasTurnedAway(booking);
    }

    private boolean wasCut(Booking booking) {
        return day.historyOf(booking.id()).stream().anyMatch(change -> CUTS.contains(change.reason()));
    }

    private boolean wasEarly(Booking booking) {
        OffsetDateTime came = Objects.requireNonNull(visits.cameAt(booking));
        String id = booking.missed() != null ? booking.missed() : heldOnComing(booking, came);
        Window due = id == null ? null : day.timetable().find(id);
        return due != null && came.isBefore(day.timetable().admitsFrom(due));
    }

    /** A truck that is let in ahead of its window is moved to the one that is running, so its last window hides that. */
    private @Nullable String heldOnComing(Booking booking, OffsetDateTime came) {
        for (Change change : day.historyOf(booking.id())) {
            if (change.at().isAfter(came)
                    || (LET_IN.contains(change.reason()) && !change.at().isBefore(came))) {
                return change.from();
            }
        }
        return booking.held();
    }

    private void messages(JsonWriter out) {
        Map<List<Object>, Delivery> lastWord = new HashMap<>();
        int sent = 0;
        int repeats = 0;
        for (JournalEntry entry : day.base.journal()) {
            Delivery delivery = entry.delivery();
            if (delivery != null && covers(delivery.at()) && delivery.state() != Delivery.State.RETRYING) {
                lastWord.put(List.of(delivery.link(), delivery.kind(), delivery.revision()), delivery);
                sent += delivery.state() == Delivery.State.SENT ? 1 : 0;
                repeats += delivery.repeats();
            }
        }
        out.whole("sent", sent)
                .whole(
                        "failed",
                        lastWord.values().stream()
                                .filter(delivery -> delivery.state() == Delivery.State.FAILED)
                                .count())
                .whole("repeats", repeats);
    }

    /** What the next shift takes over, of the whole day. */
    private void open(JsonWriter out) {
        Predicate<Booking> isAway =
                booking -> booking.isExpected() && !booking.isAtGate() && !visits.wasTurnedAway(booking);
        Predicate<Booking> isOverdue = booking -> booking.held() != null
                && !day.now.isBefore(day.timetable()
                        .lateFrom(day.window(booking.appointment().window())));
        boolean isCounted = new Inside(day).isCounted();
        list(out, "atGate", booking -> booking.isAtGate() && !visits.wasTurnedAway(booking));
        list(
                out,
                "inside",
                booking ->
                        isCounted && booking.hasArrived() && booking.presence().leftAt() == null);
        list(out, "overdue", isAway.and(isOverdue));
        list(out, "withoutWindow", isAway.and(Booking::isWaiting));
        list(out, "toTell", booking -> {
            Change change = day.lastNewsOf(booking.id());
            return change != null && !change.isKnownTo(booking);
        });
        out.whole(
                "toCome",
                day.those(isAway.and(isOverdue.negate()).and(booking -> !booking.isWaiting()))
                        .size());
    }

    private void list(JsonWriter out, String name, Predicate<Booking> wanted) {
        out.texts(name, day.those(wanted).stream().map(Booking::id).toList());
    }

    /** Sorted, for the trucks that were let in at a known time and have both of these. */
    private double[] minutes(
            Function<Booking, @Nullable OffsetDateTime> start, Function<Booking, @Nullable OffsetDateTime> end) {
        return bookings.stream()
                .filter(booking ->
                        booking.arrivedAt() != null && start.apply(booking) != null && end.apply(booking) != null)
                .mapToDouble(booking -> Math.max(
                        0,
                        Duration.between(start.apply(booking), end.apply(booking))
                                        .toSeconds()
                                / 60.0))
                .sorted()
                .toArray();
    }

    private static void spread(JsonWriter out, double[] sorted) {
        out.whole("trucks", sorted.length);
        if (sorted.length > 0) {
            out.number("mean", tenths(Arrays.stream(sorted).average().orElseThrow()))
                    .number("median", tenths((sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2))
                    .number("p90", tenths(sorted[(9 * sorted.length + 9) / 10 - 1]))
                    .number("longest", tenths(sorted[sorted.length - 1]));
        }
    }

    private static double tenths(double value) {
        return Math.round(10 * value) / 10.0;
    }

    private boolean covers(OffsetDateTime time) {
        return (from == null || !time.isBefore(from)) && (until == null || time.isBefore(until));
    }

    private static long count(List<Booking> some, Predicate<Booking> wanted) {
        return some.stream().filter(wanted).count();
    }
}
