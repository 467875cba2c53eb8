package org.reslot.api;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import org.reslot.format.json.JsonWriter;

/** Health and the OpenAPI document, in SmallRye's form, for a door that has no SmallRye. */
final class ServiceRoutes {
    private static final String OPENAPI_RESOURCE = "/META-INF/openapi.json";

    private final Readiness readiness;

    ServiceRoutes(Readiness readiness) {
        this.readiness = readiness;
    }

    ApiResponse liveness() {
        return ApiResponse.ok(
                JsonWriter.document(out -> out.text("status", "UP").texts("checks", List.of())));
    }

    ApiResponse readiness(RequestLog.Entry entry) {
        boolean ready = isReady(entry);
        String status = ready ? "UP" : "DOWN";
        byte[] json = JsonWriter.document(out -> out.text("status", status)
                .objects(
                        "checks",
                        List.of(Readiness.NAME),
                        (check, name) -> check.text("name", name).text("status", status)));
        return ApiResponse.of(ready ? 200 : 503, ApiResponse.JSON, json);
    }

    ApiResponse openApi() {
        try (InputStream document = ServiceRoutes.class.getResourceAsStream(OPENAPI_RESOURCE)) {
            return ApiResponse.of(
                    200,
                    ApiResponse.JSON,
                    Objects.requireNonNull(document, OPENAPI_RESOURCE).readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private boolean isReady(RequestLog.Entry entry) {
        try {
            return readiness.solvesTinyDay();
        } catch (RuntimeException e) {
            entry.fault(e);
            return false;
        }
    }
}
