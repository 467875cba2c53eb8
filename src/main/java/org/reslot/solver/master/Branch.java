package org.reslot.solver.master;

import org.jspecify.annotations.Nullable;

/**
 * A restriction on the way to a node of the tree, after those of its parent.
 *
 * @param item a row or, from the number of rows on, a stop
 * @param up whether the row's level or the stop's window is above {@code split}, rather than at most that
 */
public record Branch(@Nullable Branch parent, int item, double split, boolean up) {}
