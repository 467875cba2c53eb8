/**
 * The master programme and its column generation: what the rows and blocks stand for, how the cheapest column of a tour,
 * a company or a window of the gate is found, and the cuts. Pricing is exact within a node's ranges, so the Lagrangian
 * bound is true at any prices.
 * {@link org.reslot.solver.pricing.Blocks} may be shared between threads; all else belongs to one.
 */
@Internal
package org.reslot.solver.pricing;

import org.reslot.domain.Internal;
