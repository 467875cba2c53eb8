package org.reslot.solver.pricing;

/** Told a stop's choice, which is a window or going unplaced, with a figure for it. */
public interface ChoiceVisitor {

    void visit(int stop, int t, double figure);
}
