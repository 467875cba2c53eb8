/**
 * A simplex method for programmes in which each block takes a mix of its columns, and rows have convex piecewise linear
 * costs. It knows nothing of trucks. A basis of keys alone is always feasible, since rows may be broken at a penalty.
 * Nothing here is trusted for a proof, and nothing is thread-safe.
 */
@Internal
package org.reslot.solver.lp;

import org.reslot.domain.Internal;
