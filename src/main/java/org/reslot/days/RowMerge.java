package org.reslot.days;

import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.reslot.domain.Appointment;
import org.reslot.domain.Appointment.Status;
import org.reslot.domain.Eta;
import org.reslot.domain.Reason;
import org.reslot.format.text.Text;
import org.reslot.format.time.Times;

/**
 * Takes an export's rows for bookings that the day has. Each is compared with its row in the last export, and a
 * booking system that only catches up with the day, however late, brings no news.
 */
final class RowMerge {

    private final DayDraft draft;
    private final Replanner replanner;
    private final BookingNews news;
    private final ConflictList conflicts;

    /** They claim their windows last, so that two bookings can swap full ones. */
    private final Set<String> claims = new LinkedHashSet<>();

    private final Map<String, List<Change>> history;

    RowMerge(DayDraft draft, Replanner replanner, BookingNews news, ConflictList conflicts) {
        this.draft = draft;
        this.replanner = replanner;
        this.news = news;
        this.conflicts = conflicts;
        history = draft.base.changes().stream().collect(Collectors.groupingBy(Change::appointment));
    }

    /** Returns how many rows had changed. */
    int apply(List<Appointment> rows) {
        int updated = 0;
        for (Appointment theirs : rows) {
            Booking before = draft.booking(theirs.id());
            Appointment base = before.exported().row();
            if (!theirs.equals(base)) {
                updated++;
                details(base, theirs);
                boolean isReinstated = reinstate(base, theirs);
                boolean knowsOfMove = window(before, theirs, isReinstated);
                status(base, theirs);
                eta(before, theirs, knowsOfMove);
            }
            int since = before.exported().windowSince();
            boolean sameWindow = since > 0 && theirs.window().equals(base.window());
            draft.put(draft.booking(theirs.id())
                    .withExported(new Booking.Exported(theirs, sameWindow ? since : draft.number)));
        }
        claims.removeIf(id -> draft.booking(id).held() == null);
        claims.forEach(id -> draft.update(id, row -> row.withLostWindow(Reason.HAULIER_REBOOKED)));
        for (String id : claims) {
            draft.update(id, row -> row.withLostWindow(null));
            news.claim(id);
            replanner.noteRoom();
        }
        return updated;
    }

    /** No event sets these, so the export's word is the only one. */
    private void details(Appointment base, Appointment theirs) {
        draft.update(
                theirs.id(),
                ours -> ours.withTruck(theirs.truck())
                        .withCompany(theirs.company())
                        .withDeadline(theirs.deadline())
                        .withPriority(theirs.priority())
                        .withLocked(theirs.locked())
                        .withUses(theirs.uses())
                        .withLanguage(theirs.language()));
        if (theirs.uses().entrySet().stream()
                .anyMatch(use -> use.getValue() > base.uses().getOrDefault(use.getKey(), 0))) {
            claims.add(theirs.id());
        }
    }

    private boolean reinstate(Appointment base, Appointment theirs) {
        boolean isBack = base.status().isReleased()
                && !theirs.status().isReleased()
                && draft.booking(theirs.id()).isReleased();
        if (isBack) {
            draft.update(theirs.id(), ours -> ours.withStatus(Status.BOOKED).withLostWindow(null));
            claims.add(theirs.id());
        }
        return isBack;
    }

    /** Returns whether the row has caught up with a move that the day made. */
    private boolean window(Booking before, Appointment theirs, boolean isReinstated) {
        String id = theirs.id();
        String exported = before.exported().row().window();
        if (theirs.window().equals(exported)) {
            return false;
        }
        if (theirs.window().equals(before.appointment().window()) || wasGiven(before, theirs.window())) {
            return true;
        }
        Booking ours = draft.booking(id);
        if (ours.isReleased() || theirs.status().isReleased()) {
            return false;
        }
        if (!isReinstated && ours.held() != null && (ours.hasArrived() || !exported.equals(ours.held()))) {
            conflicts.ofBooking(
                    Conflict.Code.WINDOW_CONFLICT,
                    id,
                    "is now in window " + Text.quote(theirs.window()) + " in the export, but "
                            + (ours.hasArrived() ? "has arrived for " : "was promised ")
                            + Text.quote(ours.appointment().window()) + ", which holds; to change that, pick by hand");
            return false;
        }
        boolean hasCome = ours.hasArrived() || theirs.status() == Status.ARRIVED;
        if (!isReinstated
                && !hasCome
                && draft.isOver(theirs.window())
                && (ours.isWaiting() || !draft.isOver(ours.appointment().window()))) {
            conflicts.ofBooking(
                    Conflict.Code.WINDOW_CONFLICT,
                    id,
                    "is now in window " + Text.quote(theirs.window())
                            + " in the export, which is over. It stays as it is here");
            return false;
        }
        Appointment rebooked = BookingNews.withoutEta(ours.appointment())
                .withWindow(theirs.window())
                .withFirstWindow(null)
                .withLostWindow(null);
        draft.put(ours.with(ours.hasArrived() ? rebooked : rebooked.withStatus(Status.BOOKED))
                .withoutReports());
        claims.add(id);
        return false;
    }

    private boolean wasGiven(Booking booking, String window) {
        return history.getOrDefault(booking.id(), List.of()).stream()
                .anyMatch(change ->
                        change.revision() >= booking.exported().windowSince() && window.equals(change.window()));
    }

    private void status(Appointment base, Appointment theirs) {
        Booking ours = draft.booking(theirs.id());
        Status status = theirs.status();
        if (status == base.status() || status == ours.appointment().status()) {
            if (status == Status.CONFIRMED && claims.contains(theirs.id())) {
                news.confirm(theirs.id());
            }
        } else if (ours.isReleased()) {
            if (status == Status.ARRIVED) {
                statusConflict(theirs, "it is " + ours.appointment().status() + " here");
            }
        } else if (status.isReleased() && ours.hasArrived() && base.status() != Status.ARRIVED) {
            statusConflict(theirs, "it has arrived");
        } else if (status == Status.NO_SHOW && !theirs.window().equals(ours.held())) {
            statusConflict(theirs, "it was no longer expected in window " + Text.quote(theirs.window()));
        } else if (status.isReleased()) {
            news.release(theirs.id(), status);
        } else if (status == Status.ARRIVED) {
            Eta came = theirs.eta();
            news.arrive(theirs.id(), came == null ? null : came.likely());
        } else {
            if (base.status() == Status.ARRIVED) {
                news.undo(theirs.id());
            }
            if (status == Status.CONFIRMED) {
                news.confirm(theirs.id());
            }
        }
    }

    private void statusConflict(Appointment theirs, String because) {
        conflicts.ofBooking(
                Conflict.Code.STATUS_CONFLICT,
                theirs.id(),
                "is " + theirs.status() + " in the export, but " + because + ". It stays as it is here");
    }

    private void eta(Booking before, Appointment theirs, boolean knowsOfMove) {
        Booking ours = draft.booking(theirs.id());
        Appointment base = before.exported().row();
        Eta eta = news.etaOf(theirs);
        if (eta == null || ours.isReleased() || ours.hasArrived()) {
            return;
        }
        List<Eta> heard =
                new ArrayList<>(ours.reports().stream().map(Booking.Report::eta).toList());
        Eta exported = news.etaOf(base);
        boolean isHeardOfSince =
                !heard.isEmpty() && (exported == null || !BookingNews.isSame(heard.get(heard.size() - 1), exported));
        if (exported != null) {
            // What came before the last export's ETA is no longer on its way to the booking system.
            heard.subList(0, Math.max(0, lastIndexOf(heard, exported))).clear();
            heard.add(exported);
        }
        if (lastIndexOf(heard, eta) >= 0 || (knowsOfMove && lastIndexOf(heard, asIfNotMoved(eta, base, theirs)) >= 0)) {
            return;
        }
        OffsetDateTime reportedAt = Objects.requireNonNullElse(theirs.reportedAt(), draft.now);
        Booking.Report last = ours.lastReport();
        boolean isOlder = isHeardOfSince && last != null && reportedAt.isBefore(last.at());
        if (isHeardOfSince && last != null) {
            conflicts.ofBooking(
                    Conflict.Code.ETA_CONFLICT,
                    theirs.id(),
                    "has the ETA " + Times.format(eta.likely()) + " in the export, and had "
                            + Times.format(last.eta().likely()) + " here. "
                            + (isOlder ? "The export's is older, and is not used" : "The export's holds"));
        }
        if (!isOlder) {
            news.eta(theirs.id(), eta, reportedAt);
        }
    }

    /** A row that has the new window and still the old delay would otherwise be delayed twice. */
    private Eta asIfNotMoved(Eta eta, Appointment base, Appointment theirs) {
        Duration moved = Duration.between(
                draft.window(base.window()).start(),
                draft.window(theirs.window()).start());
        return new Eta(
                eta.earliest().minus(moved),
                eta.likely().minus(moved),
                eta.latest().minus(moved));
    }

    private static int lastIndexOf(List<Eta> heard, Eta eta) {
        int index = heard.size() - 1;
        while (index >= 0 && !BookingNews.isSame(heard.get(index), eta)) {
            index--;
        }
        return index;
    }
}
