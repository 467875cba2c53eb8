package org.reslot.days;

import org.jspecify.annotations.Nullable;

/**
 * Whose days are meant. Each owner has a name space that no other can see into.
 *
 * @param caller null where no authoriser names one
 * @param team null if the caller shares with nobody
 */
public record DayOwner(@Nullable String caller, @Nullable String team) {

    /** The prefixes keep a caller from passing for a team of the same name. */
    String digest() {
        return DayKeys.digest(team != null ? "team " + team : caller != null ? "caller " + caller : "");
    }

    String keyOf(String day) {
        return DayKeys.digest(digest() + day);
    }
}
