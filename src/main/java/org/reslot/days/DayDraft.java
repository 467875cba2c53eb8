package org.reslot.days;

import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.reslot.domain.Appointment;
import org.reslot.domain.Company;
import org.reslot.domain.Reason;
import org.reslot.domain.Snapshot;
import org.reslot.domain.Warning;
import org.reslot.domain.Window;
import org.reslot.planning.messages.DriverMessages;
import org.reslot.planning.settle.Itinerary;

/** A day while one update works on it. It belongs to one thread, and is thrown away if the update is not stored. */
final class DayDraft {

    final LiveDay base;
    final int number;
    final OffsetDateTime now;

    private final List<Booking> bookings;
    private final Map<String, Integer> newPlaces = new HashMap<>();
    private final Map<String, Window> windows = new LinkedHashMap<>();
    private final Map<String, Cause> causes = new HashMap<>();

    /** By new booking: the window that it came with, from which a change counts. */
    private final Map<String, String> asked = new HashMap<>();

    private final Set<Warning> warnings = new LinkedHashSet<>();

    private Snapshot terminal;
    private @Nullable Loads loads;
    private @Nullable Map<String, List<String>> byTruck;
    private @Nullable DriverMessages messages;
    private @Nullable LastExport export;

    DayDraft(LiveDay base, OffsetDateTime now) {
        this.base = base;
        this.now = now;
        number = base.revision() + 1;
        bookings = new ArrayList<>(base.bookings());
        terminal = base.terminal().withNow(now);
        terminal.windows().forEach(window -> windows.put(window.id(), window));
    }

    /** The snapshot without its appointments. */
    Snapshot terminal() {
        return terminal;
    }

    void setTerminal(Snapshot value) {
        terminal = value.withNow(now);
        terminal.windows().forEach(window -> windows.put(window.id(), window));
        messages = null;
    }

    void setExport(LastExport value) {
        export = value;
    }

    Snapshot snapshot() {
        return terminal.withAppointments(
                bookings.stream().map(Booking::appointment).toList());
    }

    Window window(String id) {
        return Objects.requireNonNull(windows.get(id));
    }

    boolean isOver(String window) {
        return !window(window).end().isAfter(now);
    }

    void put(Window window) {
        windows.put(window.id(), window);
        terminal = terminal.withWindows(List.copyOf(windows.values()));
    }

    List<Booking> bookings() {
        return Collections.unmodifiableList(bookings);
    }

    @Nullable
    Booking find(String id) {
        Integer place = placeOf(id);
        return place == null ? null : bookings.get(place);
    }

    Booking booking(String id) {
        return Objects.requireNonNull(find(id));
    }

    /** Adds the booking, or replaces the one with its id. */
    void put(Booking booking) {
        Integer place = placeOf(booking.id());
        Booking before = place == null ? null : bookings.set(place, booking);
        if (before == null) {
            DayLimits.check(bookings.size() + 1, DayLimits.BOOKINGS, "bookings");
            newPlaces.put(booking.id(), bookings.size());
            bookings.add(booking);
            if (booking.appointment().lostWindow() == null) {
                asked.put(booking.id(), booking.appointment().window());
            }
            index(booking);
        } else if (!Objects.equals(
                before.appointment().truck(), booking.appointment().truck())) {
            byTruck = null;
        }
        if (loads != null) {
            if (before != null) {
                loads.count(before, -1);
            }
            loads.count(booking, 1);
        }
    }

    void update(String id, UnaryOperator<Appointment> change) {
        Booking booking = booking(id);
        put(booking.with(change.apply(booking.appointment())));
    }

    Loads loads() {
        if (loads == null) {
            loads = new Loads(bookings);
        }
        return loads;
    }

    /** The bookings of this one's truck, itself included, in the order of the list. */
    List<Booking> truckOf(String id) {
        Booking booking = booking(id);
        if (byTruck == null) {
            byTruck = new HashMap<>();
            bookings.forEach(this::index);
        }
        List<String> ids = byTruck.get(booking.appointment().truck());
        return ids == null ? List.of(booking) : ids.stream().map(this::booking).toList();
    }

    Itinerary itinerary(String id) {
        List<Appointment> visits =
                truckOf(id).stream().map(Booking::appointment).toList();
        return new Itinerary(terminal.withCompanies(List.of()).withAppointments(visits), id);
    }

    DriverMessages messages() {
        if (messages == null) {
            messages = new DriverMessages(terminal, now);
        }
        return messages;
    }

    /** The last cause given is the one that the driver hears. */
    void explain(String id, Cause cause) {
        causes.put(id, cause);
    }

    @Nullable
    Reason causeOf(String id) {
        Cause cause = causes.get(id);
        return cause == null ? null : cause.placed();
    }

    void warn(Warning warning) {
        warnings.add(warning);
    }

    /** Whether the booking at this place in the list is new, or not as it was before this update. */
    boolean isTouched(int place) {
        return place >= base.bookings().size()
                || !bookings.get(place).equals(base.bookings().get(place));
    }

    /** Whether the booking's window is another than before this update. */
    boolean hasChanged(String id) {
        return !Objects.equals(heldBefore(id), booking(id).held());
    }

    /** Takes a draft whose news is settled. However often a booking moved on the way, it has one change at most. */
    Revision finish(@Nullable KeyUse key) {
        List<Reminder> reminders = remind();
        List<Booking> touched = new ArrayList<>();
        List<Change> changes = new ArrayList<>();
        for (int place = 0; place < bookings.size(); place++) {
            Booking booking = bookings.get(place);
            if (isTouched(place)) {
                touched.add(booking);
                if (hasChanged(booking.id()) || waitedInVain(place)) {
                    changes.add(changeOf(booking));
                }
            }
        }
        DayLimits.check(number, DayLimits.REVISIONS, "revisions");
        DayLimits.check(base.changes().size() + changes.size(), DayLimits.CHANGES, "changes");
        Snapshot settings = terminal.withCompanies(List.of());
        boolean sameSettings =
                number > 1 && settings.equals(base.terminal().withNow(now).withCompanies(List.of()));
        Set<Company> known = new HashSet<>(number > 1 ? base.terminal().companies() : List.of());
        return new Revision(
                number,
                now,
                sameSettings ? null : settings,
                terminal.companies().stream()
                        .filter(company -> !known.contains(company))
                        .toList(),
                touched,
                export,
                changes,
                reminders,
                List.copyOf(warnings),
                changes.isEmpty() && reminders.isEmpty() ? List.of() : List.of(number),
                key == null ? List.of() : List.of(key));
    }

    /** The drivers who are due to reconfirm, whether or not they have been asked yet. */
    List<Reminder> dueToReconfirm() {
        OffsetDateTime horizon =
                now.plusSeconds(Math.round(60 * terminal.rules().reconfirmMinutes()));
        Set<String> near = windows.values().stream()
                .filter(window ->
                        !window.start().isBefore(now) && !window.start().isAfter(horizon))
                .map(Window::id)
                .collect(Collectors.toCollection(HashSet::new));
        return bookings.stream()
                .filter(booking -> booking.appointment().status() == Appointment.Status.BOOKED)
                .filter(booking -> near.contains(booking.held()))
                .map(Booking::appointment)
                .map(due -> new Reminder(due.id(), due.window(), messages().reconfirm(due, window(due.window()))))
                .toList();
    }

    private List<Reminder> remind() {
        List<Reminder> first = dueToReconfirm().stream()
                .filter(due -> !due.window()
                        .equals(booking(due.appointment()).contact().askedAbout()))
                .toList();
        first.forEach(due -> put(booking(due.appointment()).withAskedAbout(due.window())));
        return first;
    }

    /** A driver on standby was promised an answer, even if it is that there is no window. */
    private boolean waitedInVain(int place) {
        Booking booking = bookings.get(place);
        return place < base.bookings().size()
                && base.bookings().get(place).isOnStandby()
                && booking.isWaiting()
                && !booking.isOnStandby()
                && causes.containsKey(booking.id());
    }

    private Change changeOf(Booking booking) {
        Cause cause = Objects.requireNonNull(causes.get(booking.id()), "A window changed without a cause");
        String window = booking.held();
        return new Change(
                number,
                now,
                booking.id(),
                heldBefore(booking.id()),
                window,
                window == null ? cause.unplaced() : cause.placed(),
                cause.message().endingIn(window == null ? null : window(window)));
    }

    private @Nullable String heldBefore(String id) {
        return base.places().containsKey(id) ? base.booking(id).held() : asked.get(id);
    }

    private @Nullable Integer placeOf(String id) {
        Integer place = base.places().get(id);
        return place != null ? place : newPlaces.get(id);
    }

    private void index(Booking booking) {
        String truck = booking.appointment().truck();
        if (byTruck != null && truck != null) {
            byTruck.computeIfAbsent(truck, plate -> new ArrayList<>()).add(booking.id());
        }
    }
}
