/**
 * Local search: new routes for single tours. Each step keeps the schedule
 * valid and lowers its cost. An object belongs to the thread that owns its schedule. Not part of the API on offer.
 */
package org.reslot.solver.improve;
