package org.reslot.rest;

import io.vertx.core.MultiMap;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import org.reslot.api.Api;
import org.reslot.api.ApiRequest;
import org.reslot.api.ApiResponse;
import org.reslot.api.Route;
import org.reslot.planning.Receipt;

/** Takes a request from the wire to {@link Api}. Key, size and load are checked before the body is read. */
@Singleton
class Exchanges {
    private static final byte[] NO_BODY = {};

    private final Api api;
    private final ApiKey key;
    private final Admission admission;
    private final CallerHeaders callers;

    Exchanges(Api api, ApiKey key, Admission admission, ServerSettings settings) {
        this.api = api;
        this.key = key;
        this.admission = admission;
        this.callers = settings.callers();
    }

    /** Blocks while it reads and plans. */
    ApiResponse answer(RoutingContext context, InputStream body) {
        MultiMap headers = context.request().headers();
        String path = context.normalizedPath();
        Route route = Route.at(method(context), path);
        boolean isGuarded = path.startsWith("/v1/") && (route == null || !route.isOpen());
        if (isGuarded && !key.admits(headers.get("Authorization"), headers.get("X-API-Key"))) {
            return refuse(
                    context,
                    ApiResponse.problem(
                                    401,
                                    "The API key is missing or wrong",
                                    "Send the server's key in the header Authorization, as Bearer KEY.")
                            .withHeader("WWW-Authenticate", "Bearer"));
        }
        if (isGuarded && callers.name() != null && callers.callerIn(context.get(FrontFilter.HEADERS)) == null) {
            return refuse(
                    context,
                    ApiResponse.problem(
                            401, "The caller is not named", "The proxy in front must set " + callers.name() + "."));
        }
        if (route == null || route.method().equals("GET")) {
            return answerWithoutBody(context);
        }
        if (declaresMoreThan(route.maxBodyBytes(), headers)) {
            return refuse(context, ApiResponse.bodyTooLarge(route));
        }
        ApiResponse response = admission.admit(route, () -> answerWithBody(context, route, body));
        return response != null
                ? response
                : refuse(context, ApiResponse.busy("The server is at its limit of calls. Try again shortly."));
    }

    ApiResponse answerWithoutBody(RoutingContext context) {
        return api.handle(request(context, NO_BODY));
    }

    private ApiResponse answerWithBody(RoutingContext context, Route route, InputStream body) {
        byte[] bytes;
        try {
            bytes = body.readNBytes(route.maxBodyBytes() + 1);
        } catch (IOException e) {
            return refuse(
                    context,
                    ApiResponse.problem(400, "The body is incomplete", "The body stopped arriving before its end."));
        }
        return api.handle(request(context, bytes));
    }

    private ApiResponse refuse(RoutingContext context, ApiResponse refusal) {
        return api.refuse(method(context), context.normalizedPath(), refusal);
    }

    private static boolean declaresMoreThan(int limit, MultiMap headers) {
        // The HTTP decoder has refused any length that is not a number.
        String length = headers.get("Content-Length");
        return length != null && Long.parseLong(length.strip()) > limit;
    }

    private static String method(RoutingContext context) {
        return context.request().method().name();
    }

    private ApiRequest request(RoutingContext context, byte[] body) {
        Map<String, String> headers = context.get(FrontFilter.HEADERS);
        Receipt receipt = context.get(FrontFilter.RECEIPT);
        return new ApiRequest(method(context), context.normalizedPath(), headers, body, receipt)
                .withQuery(context.request().query())
                .withCaller(callers.callerIn(headers));
    }
}
