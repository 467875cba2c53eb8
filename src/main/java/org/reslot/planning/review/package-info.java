/**
 * Answers about plans that people make: what one costs, which rules it breaks, and which windows a driver could have
 * instead. Part of the Java API on offer.
 *
 * <p>A plan given here need not be valid. The public classes keep no state and are thread-safe.
 */
package org.reslot.planning.review;
