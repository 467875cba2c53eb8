/**
 * Cutting planes for the master programme. Each holds for every valid plan of the node that it was found at. An object
 * belongs to one thread at a time.
 */
@Internal
package org.reslot.solver.cuts;

import org.reslot.domain.Internal;
