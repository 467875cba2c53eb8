/**
 * Turns a problem into a valid plan and a lower bound, within a budget. {@link org.reslot.solver.Solver} is the way in.
 *
 * <p>Every plan offered to an {@link org.reslot.solver.Incumbent} is valid, and none returned is dearer than first come,
 * first served. Work is counted, not timed, so the plan depends on the clock only where that stops the search, and never
 * on the number of threads. A budget may be shared between threads; all else belongs to one. Released classes keep their
 * signatures, but the API on offer is {@code org.reslot.planning}.
 */
package org.reslot.solver;
