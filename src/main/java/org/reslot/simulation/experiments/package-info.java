/**
 * The paper's studies and Reslot's own checks, behind {@code reslot experiments}. Each study returns its tables, charts
 * and verdicts; {@link org.reslot.simulation.experiments.Experiments} writes them out.
 *
 * <p>A seed decides every figure but the run times. The paper's studies use the paper's gate. A verdict follows from a
 * fixed rule, and no saving includes the fairness penalty, which nobody pays.
 *
 * <p>A run keeps no shared state. Not part of the Java API on offer, though its released classes are kept.
 */
package org.reslot.simulation.experiments;
