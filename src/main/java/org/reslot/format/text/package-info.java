/**
 * What every reader needs: decoding, tidying and comparing text, reading single values, and collecting faults.
 *
 * <p>A parser throws {@code BadValue} without knowing its place; its caller records that in {@code Findings} and reads on.
 * {@code Findings} belongs to one input and one thread. The rest has no state.
 */
@Internal
package org.reslot.format.text;

import org.reslot.domain.Internal;
