/**
 * Branch, cut and price. Open and closed nodes together cover every valid plan, so the least of their bounds is a true bound.
 * A tree belongs to one thread at a time.
 */
@Internal
package org.reslot.solver.tree;

import org.reslot.domain.Internal;
