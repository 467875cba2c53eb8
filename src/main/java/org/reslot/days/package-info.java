/**
 * Live days: a terminal's day that takes news and exports, and keeps the windows that it has given.
 *
 * <p>A day is a chain of revisions in the write-once store. An update works on a {@code DayDraft} of the latest one,
 * has the news planned and settled, and counts only if it is the first to write the next revision; else it starts
 * again. A revision holds results and not events, so reading a day never plans. It holds its idempotency key too, so
 * there is no moment at which one is stored without the other. Users' text reaches a key only as a digest.
 *
 * <p>{@link org.reslot.days.Days} and {@link org.reslot.days.DriverLinks} are the ways in. Every public class is
 * thread-safe, and any number of processes may share a store. This is not part of the Java API on offer.
 */
@Internal
package org.reslot.days;

import org.reslot.domain.Internal;
