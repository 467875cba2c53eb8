/**
 * The HTTP API, as a function from a request to a response that knows no server and no cloud.
 *
 * <p>Every door calls {@link org.reslot.api.Api}, so all give the same answers. A refusal is always a problem report,
 * never an exception, and no text from a request reaches the log. Doors vouch for the caller; this package does not
 * authenticate.
 *
 * <p>Every public class is thread-safe, but for a log entry. This is not part of the Java API on offer, though its
 * released classes are kept.
 */
package org.reslot.api;
