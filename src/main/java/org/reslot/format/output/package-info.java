/**
 * The written forms of plans, snapshots and reviews.
 *
 * <p>A written snapshot reads back equal, and users' text stays text in a spreadsheet. Nothing here has shared state.
 */
@Internal
package org.reslot.format.output;

import org.reslot.domain.Internal;
