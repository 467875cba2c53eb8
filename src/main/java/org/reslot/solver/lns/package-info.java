/**
 * Large neighbourhood search: a small tree over a few hours, with the queue estimated. It finds plans and proves
 * nothing. A search belongs to one thread at a time.
 */
@Internal
package org.reslot.solver.lns;

import org.reslot.domain.Internal;
