/**
 * The model for Timefold Solver. Its search starts from a valid plan and accepts only valid ones. It belongs to one
 * thread.
 */
package org.reslot.bench.timefold;
