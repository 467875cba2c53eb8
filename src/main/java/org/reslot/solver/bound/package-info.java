/**
 * Branch and price and the exact polish, each usable alone. The work is done in {@code lp}, {@code pricing}, {@code tree}
 * and {@code lns}. An object belongs to one thread. Not part of the API on offer.
 */
package org.reslot.solver.bound;
