package org.reslot.bench.milp;

import java.util.Locale;
import org.reslot.bench.race.Case;
import org.reslot.bench.race.Contender;
import org.reslot.bench.race.FirstCome;
import org.reslot.bench.race.RunTrace;
import org.reslot.model.Schedule;

/**
 * The model as a mixed-integer linear program. Every incumbent counts, at its true cost; no proof is waited for.
 *
 * <p>The staged variants add what an expert would: they first solve with only those choices whose reduced cost in the
 * relaxation is small, and let more in each time.
 */
public enum MilpContender implements Contender {
    HIGHS(false),
    HIGHS_STAGED(true),
    SCIP(false),
    SCIP_STAGED(true);

    /** Of the first-come cost without its unplaced part: about a tenth of the excess that counts as having arrived. */
    private static final double TOLERANCE = 1e-4;

    private final boolean staged;

    MilpContender(boolean staged) {
        this.staged = staged;
    }

    @Override
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    @Override
    public void solve(Case day, long seed, RunTrace trace) {
        trace.start();
        Schedule best = FirstCome.report(day, trace);
        if (trace.isOver() || best.tours.stopCount == 0) {
            return;
        }
        OuterApproximation search = new OuterApproximation(best, trace, TOLERANCE);
        // Presolve pays for itself only when there are fixed columns to remove.
        try (Highs highs = new Highs(search.model, seed, staged)) {
            search.tighten(highs);
            if (!trace.isOver()) {
                BranchAndCut solver = this == HIGHS || this == HIGHS_STAGED ? highs : new Scip(search.model, seed);
                search.branch(
                        solver,
                        staged
                                ? highs.reducedCosts()
                                : new double[search.model.columns().size()]);
            }
        }
        trace.proved(search.lowerBound());
    }
}
