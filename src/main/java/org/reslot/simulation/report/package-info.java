/**
 * Reports as one HTML file that needs no other file and no network. Charts are data in the page, and the chart library
 * of the dispatcher's page, which is copied in, draws them.
 *
 * <p>All text is escaped. A {@code Chart} belongs to one thread; the rest keeps no state. Not part of the Java API on
 * offer.
 */
@Internal
package org.reslot.simulation.report;

import org.reslot.domain.Internal;
