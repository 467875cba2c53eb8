/**
 * Learns from a gate log what a terminal's drivers and gate are like, what rescheduling would save, and what to set.
 * {@code Learner} is the way in. Below it, {@code history} sorts the log into days and outcomes, {@code rates} measures,
 * {@code advice} simulates and {@code report} tells.
 *
 * <p>The same log gives the same report: work is bounded by counts and not by the clock, and every draw is seeded.
 * Nothing here keeps state between logs. The Lambda package leaves it out, with the simulator.
 */
@Internal
package org.reslot.learning;

import org.reslot.domain.Internal;
