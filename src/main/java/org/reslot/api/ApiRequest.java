package org.reslot.api;

import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.reslot.domain.InputException;
import org.reslot.planning.Receipt;

/**
 * An HTTP request, whichever door it came through.
 *
 * @param path without the query, and without a gateway's stage
 * @param headers names in any case; the values of a repeated header joined by commas
 * @param body as sent, so still compressed if Content-Encoding says so
 * @param receipt stamped before the body was read; a door caps the time with {@link Receipt#within}
 * @param query as sent, without the question mark; empty if there is none
 * @param caller null if no authoriser names one
 */
public record ApiRequest(
        String method,
        String path,
        Map<String, String> headers,
        byte[] body,
        Receipt receipt,
        String query,
        @Nullable Caller caller) {
    private static final int MAX_KEY_LENGTH = 255;

    public ApiRequest {
        Map<String, String> lowerCase = new TreeMap<>();
        headers.forEach((name, value) -> lowerCase.put(name.toLowerCase(Locale.ROOT), value));
        headers = Collections.unmodifiableMap(lowerCase);
    }

    public ApiRequest(String method, String path, Map<String, String> headers, byte[] body, Receipt receipt) {
        this(method, path, headers, body, receipt, "", null);
    }

    public ApiRequest withQuery(@Nullable String value) {
        return new ApiRequest(method, path, headers, body, receipt, value == null ? "" : value, caller);
    }

    public ApiRequest withCaller(@Nullable Caller value) {
        return new ApiRequest(method, path, headers, body, receipt, query, value);
    }

    @Nullable
    String callerName() {
        return caller == null ? null : caller.name();
    }

    @Nullable
    String idempotencyKey() {
        String key = header("Idempotency-Key");
        if (key != null && (key.isBlank() || key.length() > MAX_KEY_LENGTH)) {
            throw new InputException(
                    InputException.Kind.UNREADABLE,
                    "",
                    "Idempotency-Key must have 1 to " + MAX_KEY_LENGTH + " characters.");
        }
        return key;
    }

    public @Nullable String header(String name) {
        return headers.get(name.toLowerCase(Locale.ROOT));
    }
}
