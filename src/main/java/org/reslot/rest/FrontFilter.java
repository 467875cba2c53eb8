package org.reslot.rest;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.reslot.api.ApiResponse;
import org.reslot.api.RequestLog;
import org.reslot.api.Route;
import org.reslot.planning.Planner;

/** What every request passes on the event loop, whether it is for the API, SmallRye or a static file. */
@Singleton
class FrontFilter {
    static final String RECEIPT = "reslot.receipt";
    static final String HEADERS = "reslot.headers";

    /** Quarkus runs higher priorities first, and its CORS filter has 300. */
    private static final int BEFORE_CORS = 400;

    private static final int AFTER_CORS = 250;

    private static final Set<HttpMethod> READS = Set.of(HttpMethod.GET, HttpMethod.HEAD);

    private final Planner planner;
    private final Exchanges exchanges;
    private final RequestLog log;
    private final Duration readTimeout;

    FrontFilter(
            Planner planner,
            Exchanges exchanges,
            RequestLog log,
            @ConfigProperty(name = "quarkus.http.read-timeout") Duration readTimeout) {
        this.planner = planner;
        this.exchanges = exchanges;
        this.log = log;
        this.readTimeout = readTimeout;
    }

    void register(@Observes Filters filters) {
        filters.register(this::receive, BEFORE_CORS);
        filters.register(this::screen, AFTER_CORS);
    }

    private void receive(RoutingContext context) {
        context.put(RECEIPT, planner.receive());
        ApiResponse.BROWSER_HEADERS.forEach(context.response()::putHeader);
        Context eventLoop = context.vertx().getOrCreateContext();
        context.addEndHandler(ended -> eventLoop.runOnContext(turn -> discardRestOfBody(context)));
        // The page's files have no version in their names, so a browser must ask again after an upgrade.
        context.addHeadersEndHandler(ended -> {
            if (!context.response().headers().contains("Cache-Control")) {
                context.response().putHeader("Cache-Control", "no-cache");
            }
        });
        context.next();
    }

    /** Keeps the frameworks from answering in their own words where the shared API has an answer. */
    private void screen(RoutingContext context) {
        context.put(HEADERS, headers(context));
        HttpMethod method = context.request().method();
        Route route = Route.at(context.normalizedPath());
        boolean isSmallRye = route != null && route.path().startsWith("/q/");
        if (!READS.contains(method) && Route.at(method.name(), context.normalizedPath()) == null) {
            // This is a 404 or a 405, so it does not block.
            send(context, exchanges.answerWithoutBody(context));
            return;
        }
        if (route != null && isSmallRye) {
            RequestLog.Entry entry = log.begin(route.key());
            context.addEndHandler(ended -> entry.end(context.response().getStatusCode()));
        } else {
            // The shared API judges these; Quarkus REST would refuse odd values first, without a problem body.
            context.request().headers().remove("Content-Type").remove("Accept");
        }
        context.next();
    }

    /** Many clients read no answer until they have sent their whole body, so a refused body must still be taken in. */
    private void discardRestOfBody(RoutingContext context) {
        HttpServerRequest request = context.request();
        Vertx vertx = context.vertx();
        // A request that is paused does not count as ended, even once all of it has been read.
        request.resume();
        if (!request.isEnded()) {
            long timer = vertx.setTimer(
                    readTimeout.toMillis(), fired -> request.connection().close());
            request.handler(chunk -> {}).endHandler(ended -> vertx.cancelTimer(timer));
        }
    }

    private static Map<String, String> headers(RoutingContext context) {
        Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (Map.Entry<String, String> header : context.request().headers()) {
            headers.merge(header.getKey(), header.getValue(), (first, next) -> first + "," + next);
        }
        return headers;
    }

    private static void send(RoutingContext context, ApiResponse answer) {
        answer.headers().forEach(context.response()::putHeader);
        context.response().setStatusCode(answer.status()).end(Buffer.buffer(answer.body()));
    }
}
