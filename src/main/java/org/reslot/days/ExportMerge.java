package org.reslot.days;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.reslot.domain.Appointment;
import org.reslot.domain.Company;
import org.reslot.domain.Reason;
import org.reslot.domain.Snapshot;
import org.reslot.domain.Window;
import org.reslot.format.snapshot.ModelSize;
import org.reslot.format.text.Text;

/** Takes an export into a day. Only what differs from the last export is news; all else stays as the day has it. */
final class ExportMerge {

    private final DayDraft draft;
    private final Replanner replanner;
    private final BookingNews news;
    private final ConflictList conflicts;
    private final Snapshot last;

    ExportMerge(DayDraft draft, Replanner replanner) {
        this.draft = draft;
        this.replanner = replanner;
        news = new BookingNews(draft, replanner);
        conflicts = new ConflictList(draft.number);
        last = draft.base.export().terminal();
    }

    void apply(Snapshot asSent) {
        Snapshot export = WindowNames.asInDay(asSent, draft.terminal().windows());
        boolean isFirst = draft.number == 1;
        Snapshot terminal = export.withAppointments(List.of()).withNow(draft.now);
        draft.setTerminal(terminal.withWindows(windows(export)).withCompanies(companies(export)));
        if (export.rules().enforceQuotas() && (isFirst || !last.rules().enforceQuotas())) {
            for (Window window : export.windows()) {
                replanner.noteCut(new Cut(window.id(), null));
                window.limits().keySet().forEach(name -> replanner.noteCut(new Cut(window.id(), name)));
            }
        }
        List<Appointment> known = new ArrayList<>();
        List<Appointment> added = new ArrayList<>();
        export.appointments().forEach(row -> (draft.find(row.id()) == null ? added : known).add(row));
        int updated = new RowMerge(draft, replanner, news, conflicts).apply(known);
        for (Appointment row : added) {
            Booking booking =
                    new Booking(row, new Booking.Exported(row, draft.number), List.of(), Booking.Contact.NONE);
            if (isFirst) {
                news.adopt(booking);
            } else {
                news.book(booking);
            }
        }
        reportMissing(export);
        ModelSize.check(draft.snapshot(), "");
        replanner.offerRoom();
        replanner.settle();
        added.forEach(row -> reportIfTurnedAway(row, isFirst));
        draft.setExport(new LastExport(terminal, added.size(), updated, conflicts.toList()));
    }

    private List<Window> windows(Snapshot export) {
        Map<String, Window> merged = byId(draft.terminal().windows());
        Map<String, Window> before = byId(last.windows());
        for (Window theirs : export.windows()) {
            Window ours = merged.get(theirs.id());
            Window base = before.remove(theirs.id());
            merged.put(theirs.id(), ours == null ? theirs : merge(base != null ? base : ours, ours, theirs));
        }
        for (Window missing : before.values()) {
            // Hours that are worked out from a sheet shrink with its bookings, which is no news.
            if (missing.end().isAfter(draft.now) && missing.quota() > 0 && isInside(missing, export)) {
                conflicts.ofWindow(
                        Conflict.Code.MISSING_FROM_EXPORT,
                        missing.id(),
                        "is no longer in the export. It stays open; to close it, set its quota to 0");
            }
        }
        return List.copyOf(merged.values());
    }

    private Window merge(Window base, Window ours, Window theirs) {
        Map<String, Integer> limits = new HashMap<>();
        Set<String> resources = new LinkedHashSet<>(ours.limits().keySet());
        resources.addAll(theirs.limits().keySet());
        for (String name : resources) {
            Integer limit = merge(
                    ours,
                    "limit of " + Text.quote(name),
                    base,
                    theirs,
                    window -> window.limits().get(name));
            if (limit != null) {
                limits.put(name, limit);
                if (limit < ours.limits().getOrDefault(name, Integer.MAX_VALUE)) {
                    replanner.noteCut(new Cut(ours.id(), name));
                }
            }
        }
        int quota = Objects.requireNonNull(merge(ours, "quota", base, theirs, Window::quota));
        if (quota < ours.quota()) {
            replanner.noteCut(new Cut(ours.id(), null));
        }
        return theirs.withQuota(quota).withLimits(limits).withLanes(merge(ours, "lanes", base, theirs, Window::lanes));
    }

    private interface Figure {
        @Nullable
        Integer of(Window window);
    }

    private @Nullable Integer merge(Window ours, String name, Window base, Window theirs, Figure figure) {
        Integer mine = figure.of(ours);
        Integer exported = figure.of(theirs);
        if (Objects.equals(exported, figure.of(base))) {
            return mine;
        }
        if (!Objects.equals(mine, figure.of(base)) && !Objects.equals(mine, exported)) {
            conflicts.ofWindow(
                    Conflict.Code.CAPACITY_CONFLICT,
                    ours.id(),
                    "had its " + name + " set to " + mine + " here. The export has changed it to "
                            + Objects.toString(exported, "none") + ", which holds");
        }
        return exported;
    }

    /** The export's record may or may not count today's deviations yet, so the two are not added. */
    private List<Company> companies(Snapshot export) {
        Map<String, Company> merged = new LinkedHashMap<>();
        Map<String, Integer> before = new HashMap<>();
        draft.terminal().companies().forEach(company -> merged.put(company.id(), company));
        last.companies().forEach(company -> before.put(company.id(), company.pastDeviations()));
        for (Company theirs : export.companies()) {
            int ours = merged.getOrDefault(theirs.id(), theirs).pastDeviations();
            int forgiven = Math.max(0, before.getOrDefault(theirs.id(), 0) - theirs.pastDeviations());
            merged.put(theirs.id(), theirs.withPastDeviations(Math.max(theirs.pastDeviations(), ours - forgiven)));
        }
        return List.copyOf(merged.values());
    }

    /** An export may be filtered or cut short, so a row that is gone cancels nothing. */
    private void reportMissing(Snapshot export) {
        Set<String> listed = export.appointments().stream().map(Appointment::id).collect(Collectors.toSet());
        for (Booking booking : draft.bookings()) {
            boolean isToCome = booking.isWaiting()
                    || (booking.held() != null
                            && !booking.hasArrived()
                            && !draft.isOver(booking.appointment().window()));
            if (isToCome && booking.exported().windowSince() > 0 && !listed.contains(booking.id())) {
                conflicts.ofBooking(
                        Conflict.Code.MISSING_FROM_EXPORT,
                        booking.id(),
                        "is no longer in the export. It stays; if it was withdrawn, cancel it");
            }
        }
    }

    private void reportIfTurnedAway(Appointment row, boolean isFirst) {
        if (!isFirst && draft.hasChanged(row.id()) && draft.causeOf(row.id()) == Reason.TERMINAL_WINDOW_FULL) {
            conflicts.ofBooking(
                    Conflict.Code.CAPACITY_CONFLICT,
                    row.id(),
                    "is new in window " + Text.quote(row.window()) + ", which is full. Those who had it keep it");
        }
    }

    private static boolean isInside(Window window, Snapshot export) {
        return export.windows().stream().anyMatch(other -> other.start().isBefore(window.start()))
                && export.windows().stream().anyMatch(other -> other.end().isAfter(window.end()));
    }

    private static Map<String, Window> byId(List<Window> windows) {
        Map<String, Window> byId = new LinkedHashMap<>();
        windows.forEach(window -> byId.put(window.id(), window));
        return byId;
    }
}
