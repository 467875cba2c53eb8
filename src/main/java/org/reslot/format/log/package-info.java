/**
 * Reads a gate log: a row for each booking over many days, with what became of it. It takes the files, headings and
 * spellings that a day's bookings may have, and a log's own columns besides.
 *
 * <p>Only a few numbers are kept of each row. A row that cannot be read is counted and left out, since a slip among
 * months of rows changes no rate; a log with many such rows is refused. A reader belongs to one file and one thread.
 */
@Internal
package org.reslot.format.log;

import org.reslot.domain.Internal;
