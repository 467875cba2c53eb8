package org.reslot.lambda;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.util.Base64;
import java.util.Map;
import java.util.TreeMap;
import org.reslot.api.Api;
import org.reslot.api.ApiRequest;
import org.reslot.api.ApiResponse;
import org.reslot.api.RequestLog;
import org.reslot.api.Route;
import org.reslot.format.json.JsonWriter;
import org.reslot.planning.Receipt;

/** Translates between API Gateway's payload format 2.0 and the HTTP API. */
final class GatewayRequests {

    /** JSON's escapes can make text six times as long; base64 adds a third, whatever the content. */
    private static final int MAX_TEXT_BYTES = 1_000_000;

    private final Api api;
    private final Callers callers;
    private final RequestLog log;
    private final Clock clock;

    GatewayRequests(Api api, Callers callers, RequestLog log, Clock clock) {
        this.api = api;
        this.callers = callers;
        this.log = log;
        this.clock = clock;
    }

    byte[] answer(JsonNode event, Receipt receipt, TimeBudget budget) {
        return toResult(respond(event, receipt, budget));
    }

    private ApiResponse respond(JsonNode event, Receipt receipt, TimeBudget budget) {
        JsonNode context = event.path("requestContext");
        String method = context.path("http").path("method").asText("");
        String path = withoutStage(
                event.path("rawPath").asText(""), context.path("stage").asText(""));
        if (method.isEmpty() || !event.has("rawPath")) {
            String message = "Set the gateway's integration to payload format version 2.0.";
            return api.refuse(method, path, ApiResponse.problem(500, "The gateway is set up wrongly", message));
        }
        ApiResponse file = PageFiles.find(method, path);
        if (file != null) {
            log.begin("page").end(file.status());
            return file;
        }
        byte[] body;
        try {
            body = body(event);
        } catch (IllegalArgumentException notBase64) {
            String message = "The event says that its body is base64, but it is not.";
            return api.refuse(method, path, ApiResponse.problem(400, "The body cannot be read", message));
        }
        long ageMs = clock.millis() - context.path("timeEpoch").asLong();
        return api.handle(
                new ApiRequest(method, path, headers(event), body, receipt.within(budget.behindGatewayMs(ageMs)))
                        .withQuery(event.path("rawQueryString").asText(""))
                        .withCaller(callers.namedBy(context.path("authorizer"))));
    }

    /** A named stage is part of the path, unless the call came through a custom domain. */
    private static String withoutStage(String path, String stage) {
        String prefix = "/" + stage;
        if (stage.isEmpty() || stage.equals("$default") || Route.at(path) != null) {
            return path;
        }
        if (path.equals(prefix)) {
            return "/";
        }
        return path.startsWith(prefix + "/") ? path.substring(prefix.length()) : path;
    }

    private static byte[] body(JsonNode event) {
        String text = event.path("body").asText("");
        return event.path("isBase64Encoded").asBoolean()
                ? Base64.getDecoder().decode(text)
                : text.getBytes(StandardCharsets.UTF_8);
    }

    private static Map<String, String> headers(JsonNode event) {
        Map<String, String> headers = new TreeMap<>();
        event.path("headers").forEachEntry((name, value) -> headers.put(name, value.asText("")));
        return headers;
    }

    private static byte[] toResult(ApiResponse response) {
        byte[] body = response.body();
        boolean base64 = body.length > MAX_TEXT_BYTES || !isText(response);
        String text = base64 ? Base64.getEncoder().encodeToString(body) : new String(body, StandardCharsets.UTF_8);
        return JsonWriter.document(out -> out.whole("statusCode", response.status())
                .object("headers", headers -> response.headers().forEach(headers::text))
                .flag("isBase64Encoded", base64)
                .text("body", text));
    }

    private static boolean isText(ApiResponse response) {
        String type = response.headers().getOrDefault("Content-Type", "");
        return !response.headers().containsKey("Content-Encoding")
                && (type.startsWith("text/") || type.contains("json"));
    }
}
