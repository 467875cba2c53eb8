package org.reslot.days;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.reslot.domain.Company;
import org.reslot.domain.Snapshot;
import org.reslot.domain.Window;

/**
 * A day at one revision; immutable. Windows and bookings are never taken out, so a booking's place in the list lasts.
 *
 * @param terminal the snapshot without its appointments, at the time of the last update
 * @param places by id, each booking's place in the list
 * @param keys by the digest of the key
 */
record LiveDay(
        DayStart start,
        int revision,
        Snapshot terminal,
        List<Booking> bookings,
        Map<String, Integer> places,
        LastExport export,
        List<Change> changes,
        List<Integer> notices,
        Map<String, KeyUse> keys) {

    /** The day before its first export, which has this terminal. */
    static LiveDay empty(DayStart start, Snapshot terminal) {
        LastExport none = new LastExport(terminal, 0, 0, List.of());
        return new LiveDay(start, 0, terminal, List.of(), Map.of(), none, List.of(), List.of(), Map.of());
    }

    /** Takes the first revision or a checkpoint. */
    static LiveDay of(DayStart start, Revision whole) {
        return empty(start, Objects.requireNonNull(whole.terminal())).after(whole);
    }

    LiveDay after(Revision next) {
        List<Booking> nextBookings = new ArrayList<>(bookings);
        boolean grows = next.bookings().stream().anyMatch(booking -> !places.containsKey(booking.id()));
        Map<String, Integer> nextPlaces = grows ? new HashMap<>(places) : places;
        for (Booking booking : next.bookings()) {
            Integer place = nextPlaces.get(booking.id());
            if (place == null) {
                nextPlaces.put(booking.id(), nextBookings.size());
                nextBookings.add(booking);
            } else {
                nextBookings.set(place, booking);
            }
        }
        Map<String, Company> companies = new LinkedHashMap<>();
        joined(terminal.companies(), next.companies()).forEach(company -> companies.put(company.id(), company));
        Map<String, KeyUse> nextKeys = next.keys().isEmpty() ? keys : new HashMap<>(keys);
        next.keys().forEach(use -> nextKeys.put(use.key(), use));
        return new LiveDay(
                start,
                next.number(),
                Objects.requireNonNullElse(next.terminal(), terminal)
                        .withNow(next.now())
                        .withCompanies(List.copyOf(companies.values())),
                nextBookings,
                nextPlaces,
                Objects.requireNonNullElse(next.export(), export),
                joined(changes, next.changes()),
                joined(notices, next.notices()),
                nextKeys);
    }

    Revision checkpoint() {
        return new Revision(
                revision,
                now(),
                terminal.withCompanies(List.of()),
                terminal.companies(),
                bookings,
                export,
                changes,
                List.of(),
                List.of(),
                notices,
                List.copyOf(keys.values()));
    }

    /** The time of the last update. */
    OffsetDateTime now() {
        return Objects.requireNonNull(terminal.now());
    }

    /** The day's time, which never goes back: as a caller gives it, or else by the clock unless it is a replay. */
    OffsetDateTime timeAt(Instant clock, @Nullable OffsetDateTime given) {
        OffsetDateTime time = given != null || start.replay() ? given : local(terminal, clock);
        return time != null && time.isAfter(now()) ? time : now();
    }

    /** In whole seconds, and in the terminal's zone or else the offset of its first window. */
    static OffsetDateTime local(Snapshot terminal, Instant instant) {
        ZoneId zone = terminal.timeZone();
        return OffsetDateTime.ofInstant(
                instant.truncatedTo(ChronoUnit.SECONDS),
                zone != null ? zone : terminal.windows().get(0).start().getOffset());
    }

    /** The end of the last window. */
    OffsetDateTime closes() {
        return Collections.max(terminal.windows().stream().map(Window::end).toList());
    }

    Snapshot snapshot() {
        return terminal.withAppointments(
                bookings.stream().map(Booking::appointment).toList());
    }

    int placeOf(String id) {
        return Objects.requireNonNull(places.get(id));
    }

    Booking booking(String id) {
        return bookings.get(placeOf(id));
    }

    @Nullable
    Change lastChangeOf(String id) {
        for (int i = changes.size() - 1; i >= 0; i--) {
            if (changes.get(i).appointment().equals(id)) {
                return changes.get(i);
            }
        }
        return null;
    }

    private static <T> List<T> joined(List<T> first, List<T> second) {
        if (second.isEmpty()) {
            return first;
        }
        List<T> both = new ArrayList<>(first.size() + second.size());
        both.addAll(first);
        both.addAll(second);
        return both;
    }
}
