package org.reslot.rest;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.reslot.api.Caller;
import org.reslot.domain.Internal;

/**
 * The headers in which a proxy that signs users in names them.
 *
 * @param name null if there is no such proxy
 * @param team null if callers share no days
 */
@Internal
public record CallerHeaders(@Nullable String name, @Nullable String team) {

    public static final CallerHeaders NONE = new CallerHeaders(null, null);

    /** The caller, or null if none is named. The map's keys must match in any case. */
    @Nullable
    Caller callerIn(Map<String, String> headers) {
        String caller = value(headers, name);
        return caller == null ? null : new Caller(caller, value(headers, team));
    }

    private static @Nullable String value(Map<String, String> headers, @Nullable String header) {
        String value = header == null ? null : headers.get(header);
        return value == null || value.isBlank() ? null : value.strip();
    }
}
