package org.reslot.planning;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.reslot.domain.Appointment;
import org.reslot.domain.Snapshot;
import org.reslot.domain.Warning;
import org.reslot.model.Kind;
import org.reslot.model.Problem;
import org.reslot.model.Visit;
import org.reslot.planning.messages.Messages;

/** Warns of input that a plan rests on, but that a dispatcher would want to check. */
final class InputDoubts {

    private static final double OVERDUE_SECONDS = 3600;

    /** More bookings than this with the same doubt get one warning between them. */
    private static final int MOST_LISTED = 5;

    private final Problem problem;
    private final LocalTimes times;
    private final List<Warning> warnings = new ArrayList<>();

    private InputDoubts(Problem problem, LocalTimes times) {
        this.problem = problem;
        this.times = times;
    }

    static List<Warning> of(Problem problem, LocalTimes times) {
        InputDoubts doubts = new InputDoubts(problem, times);
        doubts.findAll();
        return doubts.warnings;
    }

    private void findAll() {
        warn(
                "STALE_ETA",
                visit -> visit.hasStaleEta,
                visit -> "had an ETA in time for " + times.window(visit.booked) + ", which is over",
                "had an ETA in time for a window that is over",
                "Such an ETA is ignored. Mark the arrival or the no-show, or get a new ETA.");
        warn(
                "LOCKED_BUT_LATE",
                visit -> visit.kind == Kind.FROZEN
                        && visit.appointment.locked()
                        && isExpected(visit)
                        && visit.ready >= Math.max(problem.timeline.now, graceEnds(visit)),
                visit -> "is locked in " + times.window(visit.booked) + ", which its truck cannot make",
                "are locked in windows that their trucks cannot make",
                "A locked booking keeps its slot. Unlock it to get a new window.");
        warn(
                "OVERDUE",
                visit -> visit.kind == Kind.FROZEN
                        && isExpected(visit)
                        && visit.reportedBy == null
                        && !visit.hasStaleEta
                        && graceEnds(visit) + OVERDUE_SECONDS <= problem.timeline.now,
                visit -> "is over an hour past its window " + times.window(visit.booked) + " with no news",
                "are over an hour past their windows with no news",
                "The plan takes such a truck to have come. Mark the arrival or the no-show, or get an ETA.");
        warnOfLanguages();
    }

    private static boolean isExpected(Visit visit) {
        return visit.appointment.status() != Appointment.Status.ARRIVED;
    }

    private double graceEnds(Visit visit) {
        return problem.timeline.end[visit.booked]
                + 60 * problem.snapshot.rules().lateGraceMinutes();
    }

    private void warn(
            String code, Predicate<Visit> doubt, Function<Visit, String> ofOne, String ofMany, String remedy) {
        List<Visit> found = new ArrayList<>();
        for (Visit visit : problem.visits) {
            if (doubt.test(visit)) {
                found.add(visit);
            }
        }
        if (found.size() > MOST_LISTED) {
            List<String> ids = found.subList(0, MOST_LISTED).stream()
                    .map(visit -> visit.appointment.id())
                    .toList();
            String who = "Bookings " + String.join(", ", ids) + " and " + (found.size() - MOST_LISTED) + " more ";
            warnings.add(new Warning(code, "/appointments", who + ofMany + ". " + remedy));
            return;
        }
        for (Visit visit : found) {
            String message = "Booking " + visit.appointment.id() + " " + ofOne.apply(visit) + ". " + remedy;
            warnings.add(new Warning(code, "/appointments/" + visit.position, message));
        }
    }

    private void warnOfLanguages() {
        Snapshot snapshot = problem.snapshot;
        Map<String, String> firstPlace = new LinkedHashMap<>();
        noteLanguage(firstPlace, snapshot.language(), "", -1);
        for (int i = 0; i < snapshot.companies().size(); i++) {
            noteLanguage(firstPlace, snapshot.companies().get(i).language(), "/companies/", i);
        }
        for (Visit visit : problem.visits) {
            noteLanguage(firstPlace, visit.appointment.language(), "/appointments/", visit.position);
        }
        firstPlace.forEach((tag, path) -> warnings.add(new Warning(
                "UNKNOWN_LANGUAGE",
                path,
                "There is no message file for " + tag + ", so those messages are in English.")));
    }

    private static void noteLanguage(Map<String, String> firstPlace, @Nullable String tag, String list, int position) {
        if (tag != null
                && firstPlace.size() < MOST_LISTED
                && !Messages.installed().speaks(tag)) {
            firstPlace.putIfAbsent(tag, (position < 0 ? list : list + position) + "/language");
        }
    }
}
