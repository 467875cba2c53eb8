/**
 * Turns each kind of spreadsheet file into rows of text, and knows nothing of what they mean.
 *
 * <p>The content decides a file's kind. Dates come out year first and numbers with a point, whatever the file's locale. Time
 * and memory are linear in the file's size, which is bounded. A reader belongs to one file and one thread.
 */
@Internal
package org.reslot.format.table;

import org.reslot.domain.Internal;
