package org.reslot.solver.tree;

import org.reslot.solver.Tuning.Tree;
import org.reslot.solver.lp.BasisCopy;
import org.reslot.solver.lp.DualSimplex;
import org.reslot.solver.master.Branch;
import org.reslot.solver.master.Relaxation;

/** Estimates what a branch would add to the cost, from a few dual pivots over the pool, and then takes them back. */
final class Prober {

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
        room = relaxation.node.room();
        relaxation.node.listNearColumns(room);
    }

    /** The estimate, which is no more than what would close the node. */
    double gainOf(Branch branch) {
        DualSimplex dual = relaxation.node.dual;
        dual.gain = 0;
        DualSimplex.Result result =
                relaxation.restrictions.add(branch, dual.near) ? DualSimplex.Result.PIVOTED : DualSimplex.Result.STUCK;
        for (int pivot = 0;
                pivot < Tree.PROBE_PIVOTS && dual.gain < room && result == DualSimplex.Result.PIVOTED;
                pivot++) {
            result = dual.pivot(relaxation.scope().blocks(), relaxation.node.tolerance());
        }
        dual.finish();
        copy.restore();
        dual.near.rewind();
        relaxation.restrictions.takeBack(branch);
        return result == DualSimplex.Result.STUCK ? room : Math.min(dual.gain, room);
    }
}
