/**
 * From a snapshot to a plan: {@link org.reslot.planning.Planner} compiles it, runs the search, checks the result and
 * explains it. Part of the Java API on offer.
 *
 * <p>Nothing here keeps state between calls, and a {@code Planner} is thread-safe. No plan leaves unchecked. {@code
 * PlanFigures} and {@code LocalTimes} serve one call on one thread.
 */
package org.reslot.planning;
