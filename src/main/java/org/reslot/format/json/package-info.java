/**
 * Reads and writes JSON without reflection. {@code Fields} reads an object and finds all its faults in one pass;
 * {@code JsonWriter} writes all of Reslot's JSON.
 *
 * <p>A tree is bounded in size and depth before anything looks at it. Each instance belongs to one document and one thread.
 */
@Internal
package org.reslot.format.json;

import org.reslot.domain.Internal;
