package org.reslot.solver.tree;

import org.reslot.solver.lp.BasisCopy;
import org.reslot.solver.lp.DualSimplex;
import org.reslot.solver.pricing.Branch;
import org.reslot.solver.pricing.Relaxation;
import org.reslot.solver.pricing.TourPricer;

/** Estimates what a branch would add to the cost, from a few dual pivots over the pool, and then takes them back. */
final class Prober {

    private static final int PIVOTS = 10;

    private final Relaxation relaxation;
    private final BasisCopy copy;
    private double room;

    Prober(Relaxation relaxation) {
        this.relaxation = relaxation;
        copy = new BasisCopy(relaxation.basis);
    }

    /** Prepares to probe from the node just solved. */
    void begin() {
        copy.save();
        room = relaxation.listNearColumns();
    }

    /** The estimate, which is no more than what would close the node. */
    double gainOf(Branch branch) {
        TourPricer pricer = relaxation.choices;
        DualSimplex dual = relaxation.dual;
        int stop = branch.item() - relaxation.rows.count;
        int lowest = stop < 0 ? 0 : pricer.lowest[stop];
        int highest = stop < 0 ? 0 : pricer.highest[stop];
        dual.gain = 0;
        DualSimplex.Result result =
                relaxation.restrictions.add(branch, dual.near) ? DualSimplex.Result.PIVOTED : DualSimplex.Result.STUCK;
        for (int pivot = 0; pivot < PIVOTS && dual.gain < room && result == DualSimplex.Result.PIVOTED; pivot++) {
            result = dual.pivot(relaxation.active, relaxation.tolerance());
        }
        dual.finish();
        copy.restore();
        if (stop >= 0) {
            pricer.lowest[stop] = lowest;
            pricer.highest[stop] = highest;
            relaxation.restrictions.markBarred(relaxation.blocks.ofStop[stop]);
        }
        return result == DualSimplex.Result.STUCK ? room : Math.min(dual.gain, room);
    }
}
