/**
 * Settling: from a snapshot and the windows given out, to the snapshot that comes next.
 *
 * <p>A settled snapshot holds no unanswered news. So planning it again moves no booking that has a window and repeats
 * no message, however much later that is. Only a booking that waits can still be given one.
 *
 * <p>There is no state, and everything is thread-safe. This is not part of the Java API on offer.
 */
@Internal
package org.reslot.planning.settle;

import org.reslot.domain.Internal;
