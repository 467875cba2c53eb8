/**
 * Turns written dates and times into instants: first what the text says, then what that means in a zone and date order.
 *
 * <p>A text with two readings is refused. {@code Times} caches, so it belongs to one input and one thread.
 */
@Internal
package org.reslot.format.time;

import org.reslot.domain.Internal;
