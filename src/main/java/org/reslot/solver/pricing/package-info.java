/**
 * Finds the cheapest windows of a tour, or of a whole company, under prices that the caller sets. It is exact within
 * the ranges that it is left. {@link org.reslot.solver.pricing.Blocks} may be shared between threads; all else belongs to one.
 */
@Internal
package org.reslot.solver.pricing;

import org.reslot.domain.Internal;
