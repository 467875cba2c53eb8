package org.reslot.days;

import org.jspecify.annotations.Nullable;

/**
 * A figure of a window that has come down, and that its bookings must now fit.
 *
 * @param limit the limit's name, or null for the quota
 */
record Cut(String window, @Nullable String limit) {}
