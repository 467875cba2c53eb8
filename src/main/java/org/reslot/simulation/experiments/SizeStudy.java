package org.reslot.simulation.experiments;

import static org.reslot.simulation.experiments.StudyTable.figure;
import static org.reslot.simulation.experiments.StudyTable.text;
import static org.reslot.simulation.report.Markup.fill;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.reslot.domain.Plan;
import org.reslot.simulation.day.Comparison;
import org.reslot.simulation.day.Estimate;
import org.reslot.simulation.day.Metric;
import org.reslot.simulation.day.Policy;
import org.reslot.simulation.generator.DayKind;
import org.reslot.simulation.generator.DayRecipe;
import org.reslot.simulation.generator.PaperSizes;

/** Rescheduling against the traditional rule on small, medium and large days, by the cost model and by simulation. */
final class SizeStudy {

    /** Only the totals of a plan are kept: hundreds of whole plans would fill the heap. */
    private record SnapshotCosts(double traditional, double rescheduled, double totalSaving) {}

    private record Size(int jobs, List<SnapshotCosts> snapshots, Comparison days) {

        double[] traditional() {
            return Samples.of(snapshots, SnapshotCosts::traditional);
        }

        double[] rescheduled() {
            return Samples.of(snapshots, SnapshotCosts::rescheduled);
        }

        Estimate modelChange() {
            return Samples.percentChange(traditional(), rescheduled());
        }

        Estimate simulatedChange() {
            return Samples.percentChange(days, Policy.GATE_ONLY, Policy.DCQGA, Metric.SERVED_COST);
        }
    }

    private static final int RUNS = 20;
    private static final int LARGEST_SMALL_DAY = 55;
    private static final List<Integer> LARGE = List.of(827, 1200, 1600, 2000, 2438);
    private static final double SAME_COST = 1e-6;
    private static final int CURVE_POINTS = 40;

    private final Effort effort;
    private final int runs;
    private final StudyFindings section;
    private final StudyTable classes;
    private final StudyTable sizes;

    private SizeStudy(Effort effort) {
        this.effort = effort;
        runs = effort.repeats(RUNS);
        section = new StudyFindings(fill(
                "Days with the paper's sizes and quotas, on which a fifth of the visits miss their window. The cost"
                        + " model judges %d snapshots of each size, with every ETA known and right, against first come,"
                        + " first served. The simulation then plays %d days of each size, reconfirmation with dcqga"
                        + " against the gate alone. Costs leave out the fairness penalty and visits that get no window. They dip wherever a"
                        + " larger day gets another lane.",
                runs, runs));
        classes = section.table(
                "cost-by-class",
                "Change in cost from the traditional rule, and fits of cost to jobs",
                text("Days"),
                text("By the cost model"),
                text("In simulation"),
                figure("R² of a cubic", 3),
                figure("R² of a line", 3));
        sizes = section.table(
                        "cost-by-size",
                        "Cost by size",
                        figure("Jobs", 0),
                        figure("Traditional", 0),
                        figure("Rescheduled", 0),
                        figure("Change, %", 1),
                        figure("Simulated, gate-only", 0),
                        figure("Simulated, dcqga", 0),
                        figure("Simulated change, %", 1))
                .shownIn(StudyTable.Reach.REPORT);
    }

    static StudyFindings run(Effort effort) {
        SizeStudy study = new SizeStudy(effort);
        List<Integer> listed = PaperSizes.jobs();
        int small = listed.indexOf(LARGEST_SMALL_DAY) + 1;
        List<Size> all = new ArrayList<>(study.sizeClass("Small", listed.subList(0, small)));
        all.addAll(study.sizeClass(
                "Medium",
                listed.subList(small, listed.size()).stream().map(effort::jobs).toList()));
        all.addAll(study.sizeClass("Large", LARGE.stream().map(effort::jobs).toList()));
        study.conclude(all);
        return study.section;
    }

    private List<Size> sizeClass(String name, List<Integer> jobCounts) {
        List<Size> measured = jobCounts.stream().map(this::measure).toList();
        double[] jobs = Samples.of(measured, Size::jobs);
        List<Estimate> rescheduled =
                measured.stream().map(size -> Estimate.of(size.rescheduled())).toList();
        double[] means = Samples.of(rescheduled, Estimate::mean);
        PolynomialFit cubic = PolynomialFit.of(3, jobs, means);
        double[] along = IntStream.rangeClosed(0, CURVE_POINTS)
                .mapToDouble(i -> jobs[0] + i * (jobs[jobs.length - 1] - jobs[0]) / CURVE_POINTS)
                .toArray();
        section.charts.add(new LineChart(name + " days, by the cost model", "Cost")
                .line(
                        "traditional",
                        0,
                        jobs,
                        measured.stream()
                                .map(size -> Estimate.of(size.traditional()))
                                .toList())
                .line("rescheduled", 2, jobs, rescheduled)
                .dashed(
                        "cubic fit",
                        along,
                        Arrays.stream(along).map(cubic.curve()::value).toArray())
                .over("Jobs"));
        classes.add(
                fill("%s, %,d to %,d jobs", name, jobCounts.get(0), jobCounts.get(jobCounts.size() - 1)),
                Samples.range(Samples.of(measured, size -> size.modelChange().mean())),
                Samples.range(
                        Samples.of(measured, size -> size.simulatedChange().mean())),
                cubic.rSquared(),
                PolynomialFit.of(1, jobs, means).rSquared());
        return measured;
    }

    private Size measure(int jobs) {
        DayRecipe recipe = TestDay.atPapersGate(DayKind.PAPER, jobs);
        List<SnapshotCosts> snapshots = effort.inParallel(runs, run -> {
            Plan plan = effort.plan(recipe.snapshot(effort.seedOf(run)));
            return new SnapshotCosts(
                    Samples.costOfPlaced(plan.baseline().cost()),
                    Samples.costOfPlaced(plan.cost()),
                    Samples.wholeCost(plan.baseline().cost()) - Samples.wholeCost(plan.cost()));
        });
        Comparison days = effort.simulate(recipe, effort.scenario(), List.of(Policy.GATE_ONLY, Policy.DCQGA), runs);
        Size size = new Size(jobs, snapshots, days);
        sizes.add(
                jobs,
                Estimate.of(size.traditional()),
                Estimate.of(size.rescheduled()),
                size.modelChange(),
                days.estimate(Policy.GATE_ONLY, Metric.SERVED_COST),
                days.estimate(Policy.DCQGA, Metric.SERVED_COST),
                size.simulatedChange());
        return size;
    }

    private void conclude(List<Size> all) {
        List<Size> byJobs =
                all.stream().sorted(Comparator.comparingInt(Size::jobs)).toList();
        double[] jobs = Samples.of(byJobs, Size::jobs);
        section.charts.add(new LineChart("Change in cost from the traditional rule", "Change, %")
                .line(
                        "by the cost model",
                        2,
                        jobs,
                        byJobs.stream().map(Size::modelChange).toList())
                .line(
                        "in simulation",
                        3,
                        jobs,
                        byJobs.stream().map(Size::simulatedChange).toList())
                .overLogarithmOf("Jobs"));
        double[] savings = all.stream()
                .flatMap(size -> size.snapshots().stream())
                .mapToDouble(SnapshotCosts::totalSaving)
                .toArray();
        long cheaper =
                Arrays.stream(savings).filter(saving -> saving > SAME_COST).count();
        long dearer =
                Arrays.stream(savings).filter(saving -> saving < -SAME_COST).count();
        long cheaperSizes =
                all.stream().filter(size -> size.simulatedChange().high() < 0).count();
        long dearerSizes =
                all.stream().filter(size -> size.simulatedChange().low() > 0).count();
        section.claim(
                "Rescheduling always beats the traditional rule: by the cost model",
                fill(
                        "It is cheaper on %d of %d snapshots, the same on %d and dearer on %d.",
                        cheaper, savings.length, savings.length - cheaper - dearer, dearer),
                List.of(cheaper > 0 && dearer == 0, cheaper == savings.length));
        section.claim(
                "The same, in simulation",
                fill(
                        "On the paper's days it is clearly cheaper at %d of %d sizes, and clearly dearer at %d.",
                        cheaperSizes, all.size(), dearerSizes),
                all.stream().map(size -> size.simulatedChange().high() < 0).toList());
    }
}
