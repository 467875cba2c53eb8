/**
 * Plays whole days event by event, with the real planner in the loop, and compares policies on them.
 *
 * <p>A day's luck is drawn before it is played, so every policy meets the same. The planner's clock stands still, so a
 * seed decides the outcome. Which windows a truck may take is asked of {@code model}, and plans are settled by {@code
 * planning.settle}; queues and costs are counted from what happened, never taken from a plan.
 *
 * <p>The public classes are immutable and thread-safe; a day in play belongs to one thread. Not part of the Java API on
 * offer, though its released classes are kept.
 */
package org.reslot.simulation.day;
