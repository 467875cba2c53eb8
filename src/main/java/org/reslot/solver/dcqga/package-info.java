/**
 * The double-chain quantum genetic algorithm: as the paper has it, and joined with branch and price as the default
 * search. Angles stay within a right angle, and all chance comes from the seed. A search is run from one thread, and
 * hands out its own parallel work. Not part of the API on offer.
 */
package org.reslot.solver.dcqga;
