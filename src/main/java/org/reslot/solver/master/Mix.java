package org.reslot.solver.master;

import org.reslot.solver.lp.Basis;
import org.reslot.solver.lp.LpColumn;
import org.reslot.solver.pricing.Blocks;
import org.reslot.solver.pricing.ChoiceVisitor;

/** The programme's current solution, read as windows for stops. */
public final class Mix {

    private final Blocks blocks;
    private final Basis basis;

    Mix(Blocks blocks, Basis basis) {
        this.blocks = blocks;
        this.basis = basis;
    }

    /** Each block's windows with the largest share. */
    public void round(int[] solution) {
        for (int block = 0; block < blocks.count; block++) {
            LpColumn largest = basis.key[block];
            if (basis.extras[block] > 0) {
                int place = basis.largestExtra(block);
                largest = basis.share[place] > basis.keyShare[block] ? basis.basic[place] : largest;
            }
            System.arraycopy(largest.route, 0, solution, blocks.firstStop[block], largest.route.length);
        }
    }

    /** Visits each stop of every basic column with the column's share, which may be 0. */
    public void visit(ChoiceVisitor visitor) {
        for (int block = 0; block < blocks.count; block++) {
            visit(basis.key[block], visitor);
        }
        for (int i = 0; i < basis.kernelSize(); i++) {
            visit(basis.basic[i], visitor);
        }
    }

    private void visit(LpColumn column, ChoiceVisitor visitor) {
        for (int i = 0; i < column.route.length; i++) {
            visitor.visit(blocks.firstStop[column.block] + i, column.route[i], basis.shareOf(column));
        }
    }
}
