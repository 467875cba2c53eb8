/**
 * Reads a snapshot's parts from JSON: the terminal's settings, its windows or their pattern, and appointments.
 *
 * <p>A snapshot may be used only once its {@code Findings} have accepted it. Readers belong to one input and one thread.
 */
@Internal
package org.reslot.format.snapshot;

import org.reslot.domain.Internal;
