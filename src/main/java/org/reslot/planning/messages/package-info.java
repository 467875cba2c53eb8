/**
 * The sentences for drivers, in each driver's language and the terminal's time.
 *
 * <p>All wording is in the message files, and a value is never read as a template, so users' text stays text. {@link
 * org.reslot.planning.messages.Messages} is thread-safe; the other classes serve one snapshot on one thread.
 */
@Internal
package org.reslot.planning.messages;

import org.reslot.domain.Internal;
