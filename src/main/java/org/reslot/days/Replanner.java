package org.reslot.days;

import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.reslot.domain.Appointment;
import org.reslot.domain.Assignment;
import org.reslot.domain.Plan;
import org.reslot.domain.Reason;
import org.reslot.domain.Snapshot;
import org.reslot.domain.Window;
import org.reslot.planning.Planner;
import org.reslot.planning.Receipt;
import org.reslot.planning.settle.Settlement;

/** Gathers a draft's unanswered news, and has it planned and settled. */
final class Replanner {

    /** How long a count of the trucks at the gate says anything about the queue. */
    private static final Duration QUEUE_COUNT_HOLDS = Duration.ofMinutes(30);

    /** Times the price of going unplaced, as the surcharge that keeps newcomers out of a window. */
    private static final double PROHIBITIVE = 1000;

    private final DayDraft draft;
    private final Planner planner;
    private final Receipt receipt;
    private final Set<Cut> cuts = new LinkedHashSet<>();

    /** The bookings that have lost their window outside a plan, and whose cause the next plan must leave alone. */
    private final Set<String> displaced = new HashSet<>();

    private boolean hasNews;
    private boolean mayMoveTrucks;

    Replanner(DayDraft draft, Planner planner, Receipt receipt) {
        this.draft = draft;
        this.planner = planner;
        this.receipt = receipt;
    }

    /** A slot has come free, or a booking needs one. */
    void noteRoom() {
        hasNews = true;
    }

    void noteArrivalTime() {
        hasNews = true;
        mayMoveTrucks = true;
    }

    /** The answer that a truck on standby waits for may be that everyone will come. */
    void noteConfirmation() {
        hasNews = hasNews
                || (draft.terminal().rules().lookahead().standbyCost() != null
                        && draft.bookings().stream().anyMatch(Booking::isOnStandby));
    }

    void noteCut(Cut cut) {
        noteArrivalTime();
        cuts.add(cut);
    }

    /** Takes the booking out of its window, to be placed like one that waits. */
    void displace(String id, Cause cause) {
        draft.update(id, appointment -> appointment.withLostWindow(cause.unplaced()));
        draft.explain(id, cause);
        displaced.add(id);
        noteRoom();
    }

    /** Comes before a pick by hand, which must not be undone by news that was sent ahead of it. */
    void settleMoves() {
        if (mayMoveTrucks) {
            settle();
        }
    }

    /** Time alone can make room, as when a running window's queue has gone. */
    void offerRoom() {
        hasNews |= draft.bookings().stream().anyMatch(Booking::isWaiting);
    }

    void settle() {
        if (!hasNews) {
            return;
        }
        List<Booking> before = List.copyOf(draft.bookings());
        Snapshot asPlanned = withCuts(draft.snapshot());
        Plan plan = take(asPlanned);
        boolean wasStretched = !asPlanned.windows().equals(draft.terminal().windows());
        if (wasStretched) {
            before.forEach(this::takeBackIfOverbooked);
        }
        new DayWarnings(draft).note(plan, cuts);
        cuts.clear();
        // A window that was shut for one overbooked limit may have room for those who do not use it. And first come,
        // first served does not look back at the slots that its own moves have freed.
        boolean mayHaveRoom = wasStretched || (mayMoveTrucks && plan.status() != Plan.Status.OPTIMAL);
        if (mayHaveRoom && draft.bookings().stream().anyMatch(Booking::isWaiting)) {
            take(withCuts(draft.snapshot()));
        }
        displaced.clear();
        hasNews = false;
        mayMoveTrucks = false;
    }

    private Plan take(Snapshot asPlanned) {
        Plan plan = planner.plan(asPlanned, receipt);
        Snapshot settled = Settlement.withReleased(asPlanned, plan);
        List<Booking> bookings = draft.bookings();
        for (int place = 0; place < bookings.size(); place++) {
            Booking before = bookings.get(place);
            Booking after = before.with(settled.appointments().get(place));
            if (!after.equals(before)) {
                draft.put(after);
                explain(before, plan.assignments().get(place));
            }
        }
        draft.setTerminal(draft.terminal().withCompanies(settled.companies()));
        return plan;
    }

    /** A price keeps no newcomer out of a stretched window under first come, first served. */
    private void takeBackIfOverbooked(Booking before) {
        String id = before.id();
        Appointment was = before.appointment();
        String given = draft.booking(id).held();
        if (given == null || given.equals(before.held()) || draft.loads().fits(draft.window(given), was.uses())) {
            return;
        }
        boolean wasCut = draft.causeOf(id) == Reason.TERMINAL_CAPACITY_CUT;
        draft.update(
                id,
                moved -> moved.withWindow(was.window())
                        .withFirstWindow(was.firstWindow())
                        .withLostWindow(was.lostWindow()));
        if (!before.isWaiting()) {
            Window full = draft.window(given);
            displace(
                    id,
                    wasCut
                            ? cutFrom(was)
                            : Cause.of(
                                    Reason.TERMINAL_WINDOW_FULL,
                                    to -> draft.messages().windowFull(was, full, to)));
        }
    }

    private Cause cutFrom(Appointment appointment) {
        Window lost = draft.window(appointment.window());
        return new Cause(
                Reason.TERMINAL_CAPACITY_CUT,
                Reason.TERMINAL_CUT_NO_ROOM,
                to -> draft.messages().cut(appointment, lost, to));
    }

    /** Forgets the export's count of the queue once it is old. */
    static Snapshot withCurrentQueue(Snapshot terminal, LastExport export, OffsetDateTime now) {
        boolean old = Objects.requireNonNull(export.terminal().now())
                .plus(QUEUE_COUNT_HOLDS)
                .isBefore(now);
        return old ? terminal.withGate(terminal.gate().withQueueNow(0)) : terminal;
    }

    private void explain(Booking booking, Assignment assignment) {
        Reason reason = assignment.reason();
        String message = assignment.message();
        boolean hasItsCause = displaced.contains(booking.id()) && !booking.isReleased();
        if (reason == Reason.TERMINAL_ROOM_FREED && draft.causeOf(booking.id()) == Reason.TERMINAL_CUT_NO_ROOM) {
            draft.explain(booking.id(), cutFrom(booking.appointment()));
        } else if (reason != null
                && message != null
                && assignment.outcome() != Assignment.Outcome.KEPT
                && !hasItsCause) {
            draft.explain(booking.id(), Cause.of(reason, window -> message));
        }
    }

    /**
     * A snapshot enforces all quotas or none, but here only a figure just cut may move anyone. A window over another
     * is therefore planned as just large enough for its holders, and as too dear for a newcomer.
     */
    private Snapshot withCuts(Snapshot snapshot) {
        Snapshot enforced = snapshot.withRules(snapshot.rules().withEnforceQuotas(!cuts.isEmpty()));
        if (cuts.isEmpty()) {
            return enforced;
        }
        List<Window> windows = new ArrayList<>();
        for (Window window : snapshot.windows()) {
            Window stretched = draft.loads().stretched(window, cuts);
            double surcharge =
                    Math.max(window.surcharge(), PROHIBITIVE * snapshot.costs().unplaced());
            windows.add(stretched.equals(window) ? window : stretched.withSurcharge(surcharge));
        }
        return enforced.withWindows(windows);
    }
}
