/**
 * The paper's rivals: a genetic algorithm and tabu search. They prove no bound. A search belongs to one thread. Not
 * part of the API on offer.
 */
package org.reslot.solver.baseline;
