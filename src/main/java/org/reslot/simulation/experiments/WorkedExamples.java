package org.reslot.simulation.experiments;

import static org.reslot.simulation.experiments.StudyTable.figure;
import static org.reslot.simulation.experiments.StudyTable.text;

import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.reslot.domain.Appointment;
import org.reslot.domain.Gate;
import org.reslot.domain.Plan;
import org.reslot.domain.Snapshot;
import org.reslot.domain.Window;
import org.reslot.simulation.day.Simulation;
import org.reslot.simulation.report.Markup;

/** The three cases of the paper's Table 1. Windows are numbered from 1. */
final class WorkedExamples {

    private record PaperJob(int truck, int booked, int arrives, int papersAnswer) {}

    private record Example(List<Integer> quotas, List<PaperJob> jobs) {}

    private static final OffsetDateTime OPENING = OffsetDateTime.parse("2026-03-02T08:00Z");
    private static final List<Example> EXAMPLES = List.of(
            new Example(
                    List.of(1, 1, 0, 1, 1, 1, 1, 1, 0, 1),
                    List.of(
                            new PaperJob(1, 1, 2, 2),
                            new PaperJob(1, 4, 4, 4),
                            new PaperJob(1, 6, 6, 6),
                            new PaperJob(1, 8, 8, 8))),
            new Example(
                    List.of(1, 2, 1, 1, 1, 2, 1, 1, 1, 1),
                    List.of(
                            new PaperJob(1, 2, 2, 2),
                            new PaperJob(1, 3, 4, 4),
                            new PaperJob(2, 2, 4, 5),
                            new PaperJob(2, 6, 6, 6),
                            new PaperJob(2, 7, 7, 7))),
            new Example(
                    List.of(2, 2, 2, 2, 2, 2, 2, 2, 2, 2),
                    List.of(
                            new PaperJob(1, 1, 1, 1),
                            new PaperJob(1, 1, 1, 1),
                            new PaperJob(2, 3, 5, 5),
                            new PaperJob(2, 9, 9, 9),
                            new PaperJob(2, 9, 9, 9))));

    private WorkedExamples() {}

    static StudyFindings run() {
        StudyFindings section = new StudyFindings(
                "The paper's Table 1: one company, ten windows, one or two trucks that report a later window.");
        StudyTable table = section.table(
                        "worked-examples",
                        "Windows of each appointment",
                        figure("Case", 0),
                        text("Booked"),
                        text("Arrives in"),
                        text("The paper's plan"),
                        text("Reslot's plan"),
                        figure("Cost", 2))
                .shownIn(StudyTable.Reach.REPORT);
        List<Boolean> same = new ArrayList<>();
        for (Example example : EXAMPLES) {
            Plan plan = Simulation.plan(snapshot(example));
            String ours = plan.assignments().stream()
                    .map(assignment -> String.valueOf(assignment.window()))
                    .collect(Collectors.joining(" "));
            String theirs = windows(example, PaperJob::papersAnswer);
            same.add(ours.equals(theirs));
            table.add(
                    same.size(),
                    windows(example, PaperJob::booked),
                    windows(example, PaperJob::arrives),
                    theirs,
                    ours,
                    plan.cost().total());
        }
        section.claim(
                "The plans of the three worked examples",
                Markup.fill(
                        "%d of %d plans are the same, window for window.",
                        same.stream().filter(match -> match).count(), same.size()),
                same);
        return section;
    }

    private static String windows(Example example, ToIntFunction<PaperJob> window) {
        return example.jobs().stream().map(job -> "W" + window.applyAsInt(job)).collect(Collectors.joining(" "));
    }

    private static Snapshot snapshot(Example example) {
        List<Window> windows = IntStream.range(0, example.quotas().size())
                .mapToObj(t -> Window.of(
                        "W" + (t + 1),
                        OPENING.plusHours(t),
                        OPENING.plusHours(t + 1L),
                        example.quotas().get(t)))
                .toList();
        List<Appointment> appointments = new ArrayList<>();
        for (PaperJob job : example.jobs()) {
            appointments.add(Appointment.of("A" + (appointments.size() + 1), "W" + job.booked())
                    .withTruck("T" + job.truck())
                    .withCompany("C1")
                    .withEtaWindow(job.arrives() == job.booked() ? null : "W" + job.arrives()));
        }
        return Snapshot.of(OPENING.minusMinutes(30), windows, appointments)
                .withGate(Gate.DEFAULT.withQueue(Gate.Queue.SEPARATE));
    }
}
