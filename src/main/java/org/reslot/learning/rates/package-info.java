/** What a log shows of drivers and of the gate, each figure with its uncertainty. Nothing here is simulated, and all is immutable. */
@Internal
package org.reslot.learning.rates;

import org.reslot.domain.Internal;
