/**
 * Understands a sheet of bookings: finds its headings, decides what each column holds, and makes appointments of its rows.
 *
 * <p>No row or column is left out without a warning. Readers belong to one file and one thread.
 */
@Internal
package org.reslot.format.bookings;

import org.reslot.domain.Internal;
