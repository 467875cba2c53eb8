package org.reslot.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.reslot.domain.Appointment;
import org.reslot.domain.Assignment;
import org.reslot.domain.Internal;
import org.reslot.domain.Plan;
import org.reslot.domain.Warning;
import org.reslot.domain.Window;
import org.reslot.model.Companies;
import org.reslot.model.Kind;
import org.reslot.model.Problem;
import org.reslot.model.Tally;
import org.reslot.model.Timeline;
import org.reslot.model.Visit;

/** What any choice of windows adds up to, whether a search or a person made it, and whether or not it is valid. */
public final class PlanFigures {

    public final Tally tally;

    final Tally baseline;

    private final LocalTimes times;
    private final Problem problem;
    private final int[] plan;
    private final QueueReport queue;

    /** Takes windows by visit under the plan and under first come, first served. */
    public PlanFigures(Problem problem, int[] plan, int[] baselinePlan) {
        this(problem, plan, Tally.of(problem, plan), baselinePlan);
    }

    PlanFigures(Problem problem, int[] plan, Tally tally, int[] baselinePlan) {
        this.problem = problem;
        this.plan = plan;
        this.tally = tally;
        baseline = Tally.of(problem, baselinePlan);
        times = new LocalTimes(problem);
        queue = new QueueReport(problem, times, tally.load(), baseline.load());
    }

    public Plan.Summary summary() {
        int active = problem.visits.length;
        return new Plan.Summary(
                active - tally.moved() - tally.unplaced(),
                tally.moved(),
                tally.unplaced(),
                problem.snapshot.appointments().size() - active,
                tally.gateHours(),
                tally.bufferHours());
    }

    /** Every appointment's outcome, with its reason and message. */
    @Internal
    public List<Assignment> assignments() {
        return new Explainer(problem, plan, tally.used()).assignments();
    }

    public List<Plan.QueuePoint> queue() {
        return queue.points();
    }

    public Map<String, Double> emissions() {
        return grams(tally);
    }

    public List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>(OverbookingWarnings.of(problem));
        warnings.addAll(InputDoubts.of(problem, times));
        return warnings;
    }

    Map<String, Double> grams(Tally of) {
        return problem.emissions.grams(of.gateHours(), of.peakTrucks());
    }

    public List<Plan.WindowLoad> windows() {
        Timeline timeline = problem.timeline;
        int[] before = new int[timeline.size];
        for (Visit visit : problem.visits) {
            before[visit.booked] += visit.kind == Kind.WAITING ? 0 : 1;
        }
        List<Plan.WindowLoad> windows = new ArrayList<>();
        for (int t = 0; t < timeline.size; t++) {
            Window window = timeline.windows.get(t);
            int after = tally.load()[t];
            int free = timeline.isOpen(t) ? Math.max(0, window.quota() - after) : 0;
            windows.add(new Plan.WindowLoad(
                    window.id(),
                    window.start(),
                    window.end(),
                    window.quota(),
                    before[t],
                    after,
                    free,
                    queue.peak(t),
                    queue.meanWaitMinutes(t)));
        }
        return windows;
    }

    public List<Plan.CompanyStanding> companies() {
        Companies companies = problem.companies;
        Causes causes = new Causes(problem, plan);
        long[] byTerminal = new long[companies.size()];
        for (Visit visit : problem.visits) {
            if (plan[visit.index] > visit.booked && causes.startedWithTerminal(visit)) {
                byTerminal[visit.company] += visit.shift(plan[visit.index]);
            }
        }
        List<Plan.CompanyStanding> standings = new ArrayList<>();
        for (int d = 0; d < companies.size(); d++) {
            long moved = tally.windowsMoved()[d];
            Double step = companies.stepOfA(d, moved);
            standings.add(new Plan.CompanyStanding(
                    companies.ids.get(d),
                    companies.appointments[d],
                    companies.deviations[d],
                    moved,
                    companies.price[d],
                    step,
                    step != null,
                    byTerminal[d]));
        }
        return standings;
    }

    public List<String> dueToReconfirm() {
        Timeline timeline = problem.timeline;
        double horizon = timeline.now + 60 * problem.snapshot.rules().reconfirmMinutes();
        List<String> due = new ArrayList<>();
        for (Visit visit : problem.visits) {
            int t = plan[visit.index];
            if (t != Problem.UNPLACED
                    && visit.appointment.status() == Appointment.Status.BOOKED
                    && Double.isNaN(visit.arrival)
                    && timeline.start[t] >= timeline.now
                    && timeline.start[t] <= horizon) {
                due.add(visit.appointment.id());
            }
        }
        return due;
    }
}
