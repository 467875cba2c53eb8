/**
 * Plays a log's own days again, to price each policy and to choose settings. Every choice is made on the earlier days
 * and tested on the later ones. The work is bounded by counts of bookings, so it does not depend on the machine.
 */
@Internal
package org.reslot.learning.advice;

import org.reslot.domain.Internal;
