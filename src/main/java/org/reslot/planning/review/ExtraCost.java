package org.reslot.planning.review;

import org.reslot.model.Companies;
import org.reslot.model.Problem;
import org.reslot.model.QueueLedger;
import org.reslot.model.Tally;
import org.reslot.model.Visit;

/** What it costs to give a few visits other windows, without adding up the whole day again. */
final class ExtraCost {

    private final Problem problem;
    private final int[] plan;
    private final long[] used;
    private final long[] windowsMoved;
    private final QueueLedger queue;

    ExtraCost(Problem problem, int[] plan, Tally tally) {
        this.problem = problem;
        this.plan = plan;
        used = tally.used().clone();
        windowsMoved = tally.windowsMoved().clone();
        queue = new QueueLedger(problem, used);
    }

    /** The cost of the plan with {@code visits[i]} in {@code windows[i]}, less the cost of the plan itself. */
    double of(Visit[] visits, int[] windows) {
        double extra = -queue.cost();
        for (int i = 0; i < visits.length; i++) {
            extra += move(visits[i], plan[visits[i].index], windows[i]);
        }
        extra += queue.trialCost();
        for (int i = 0; i < visits.length; i++) {
            move(visits[i], windows[i], plan[visits[i].index]);
        }
        return extra;
    }

    /** Returns what the move adds to the cost, the queue aside. */
    private double move(Visit visit, int from, int to) {
        Companies companies = problem.companies;
        double before = problem.ownCost(visit, from) + companies.excessCost(visit.company, windowsMoved[visit.company]);
        windowsMoved[visit.company] += visit.shift(to) - visit.shift(from);
        occupy(visit, from, -1);
        occupy(visit, to, 1);
        return problem.ownCost(visit, to) + companies.excessCost(visit.company, windowsMoved[visit.company]) - before;
    }

    private void occupy(Visit visit, int t, int sign) {
        if (t != Problem.UNPLACED) {
            problem.capacities.add(used, visit, t, sign);
            queue.changed(t);
        }
    }
}
