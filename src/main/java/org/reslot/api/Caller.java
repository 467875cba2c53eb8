package org.reslot.api;

import org.jspecify.annotations.Nullable;
import org.reslot.domain.Internal;

/**
 * Who sent a request, as the door's authoriser vouches for it.
 *
 * @param name what jobs and idempotency keys are kept to
 * @param team callers with the same team share their live days; null is a team of this caller alone
 */
@Internal
public record Caller(String name, @Nullable String team) {

    public static Caller of(String name) {
        return new Caller(name, null);
    }

    public static Caller inTeam(String name, String team) {
        return new Caller(name, team);
    }
}
