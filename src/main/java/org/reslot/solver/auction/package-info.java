/**
 * Finds prices and plans without a pivot, by letting tours bid for slots. It proves nothing. An auction belongs to one
 * thread at a time.
 */
@Internal
package org.reslot.solver.auction;

import org.reslot.domain.Internal;
