package org.reslot.days;

import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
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
    private final Set<String> cut = new HashSet<>();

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

    void noteCut(String window) {
        noteArrivalTime();
        cut.add(window);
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
        Snapshot asPlanned = withCuts(draft.snapshot());
        Plan plan = planner.plan(asPlanned, receipt);
        Snapshot settled = Settlement.withReleased(asPlanned, plan);
        List<Booking> bookings = draft.bookings();
        for (int place = 0; place < bookings.size(); place++) {
            Booking before = bookings.get(place);
            Booking after = before.with(settled.appointments().get(place));
            if (!after.equals(before)) {
                draft.put(after);
                explain(after, plan.assignments().get(place));
            }
        }
        draft.setTerminal(draft.terminal().withCompanies(settled.companies()));
        cut.clear();
        displaced.clear();
        hasNews = false;
        mayMoveTrucks = false;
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
        if (reason != null && message != null && assignment.outcome() != Assignment.Outcome.KEPT && !hasItsCause) {
            draft.explain(booking.id(), Cause.of(reason, window -> message));
        }
    }

    /**
     * A snapshot enforces all quotas or none, but here only those just cut may move anyone. Another overbooked window
     * is therefore planned as just large enough for its holders, and as too dear for a newcomer.
     */
    private Snapshot withCuts(Snapshot snapshot) {
        Snapshot enforced = snapshot.withRules(snapshot.rules().withEnforceQuotas(!cut.isEmpty()));
        if (cut.isEmpty()) {
            return enforced;
        }
        List<Window> windows = new ArrayList<>();
        for (Window window : snapshot.windows()) {
            Window stretched =
                    cut.contains(window.id()) ? window : draft.loads().stretched(window);
            double surcharge =
                    Math.max(window.surcharge(), PROHIBITIVE * snapshot.costs().unplaced());
            windows.add(stretched.equals(window) ? window : stretched.withSurcharge(surcharge));
        }
        return enforced.withWindows(windows);
    }
}
