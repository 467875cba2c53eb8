/** A log as working days, windows and outcomes. All is immutable once made. */
@Internal
package org.reslot.learning.history;

import org.reslot.domain.Internal;
