/**
 * Bytes in and bytes out. {@link org.reslot.format.Requests} reads request bodies and {@link org.reslot.format.InputFiles}
 * files; {@link org.reslot.format.JsonOutput} and {@link org.reslot.format.CsvOutput} write the answers. This package is
 * part of the Java API on offer, and those below it are not.
 *
 * <p>What a reader returns is valid and within the limits, so the planner checks nothing. Otherwise it throws an
 * {@link org.reslot.domain.InputException} with the place and cause of each fault. It never guesses between two readings.
 *
 * <p>The static methods are thread-safe. A {@code TerminalFile} serves one file of bookings, on one thread.
 */
package org.reslot.format;
