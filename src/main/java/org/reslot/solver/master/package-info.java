/**
 * The master programme and its column generation: what its rows stand for, the gate's columns, and the moves from node to
 * node. Pricing is exact, so the Lagrangian bound is true at any prices. An object belongs to one thread at a time.
 */
@Internal
package org.reslot.solver.master;

import org.reslot.domain.Internal;
