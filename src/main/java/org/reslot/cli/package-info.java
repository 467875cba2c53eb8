/**
 * The command line: one class for each command, and the tables that they print. Its flags, outputs and exit codes are
 * promised; its classes are not part of the Java API on offer.
 *
 * <p>Results go to standard output and all else to standard error. Bad input ends with exit code 2 and names its place.
 * A command runs once, on one thread.
 */
package org.reslot.cli;
