/**
 * Tells what was learned: as a report for a manager, as JSON, and as files for {@code plan} and {@code simulate}. The
 * report's words are written once, and the command line, the HTML file and the page only lay them out.
 */
@Internal
package org.reslot.learning.report;

import org.reslot.domain.Internal;
