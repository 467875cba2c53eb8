package org.reslot.api;

import java.time.Clock;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.reslot.domain.InputException;
import org.reslot.jobs.Jobs;
import org.reslot.planning.Planner;

/** The HTTP API, free of any server or cloud, so that every door gives the same answers. Thread-safe. */
public final class Api {
    private final PlanningRoutes planning;
    private final JobRoutes jobs;
    private final ServiceRoutes service;
    private final RequestLog log;
    private final int maxResponseBytes;

    /** No response body is longer than {@code maxResponseBytes}, counted after compression. */
    public Api(Planner planner, Clock clock, Jobs jobs, RequestLog log, int maxResponseBytes) {
        this.planning = new PlanningRoutes(planner, clock);
        this.jobs = new JobRoutes(jobs, maxResponseBytes);
        this.service = new ServiceRoutes(new Readiness(planner));
        this.log = log;
        this.maxResponseBytes = maxResponseBytes;
    }

    /** Answers the request and logs it. Whatever goes wrong, the answer is a problem and not an exception. */
    public ApiResponse handle(ApiRequest request) {
        Route route = Route.at(request.method(), request.path());
        RequestLog.Entry entry = begin(route);
        ApiResponse response;
        try {
            response = fit(route, request, answer(route, request, entry));
        } catch (InputException e) {
            response = ApiResponse.problem(e);
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
            entry.fault(e);
            response = ApiResponse.problem(500, "Internal error", "The server met a fault of its own and logged it.");
        }
        entry.end(response.status());
        return request.method().equals("HEAD") ? response.withBody(new byte[0]) : response;
    }

    /** Logs a request that the door turns away itself, and hands back the refusal. */
    public ApiResponse refuse(String method, String path, ApiResponse refusal) {
        begin(Route.at(method, path)).end(refusal.status());
        return refusal;
    }

    private RequestLog.Entry begin(@Nullable Route route) {
        return log.begin(route != null ? route.key() : "unknown");
    }

    private ApiResponse answer(@Nullable Route route, ApiRequest request, RequestLog.Entry entry) {
        if (route == null) {
            return noRoute(Route.allAt(request.path()).toList());
        }
        return switch (route) {
            case PLANS -> planning.plan(request, entry);
            case EVALUATIONS -> planning.evaluation(request);
            case ALTERNATIVES -> planning.alternatives(request);
            case SNAPSHOTS -> planning.snapshot(request);
            case JOBS -> jobs.submit(request, entry);
            case JOB -> jobs.find(request, entry);
            case HEALTH, READINESS -> service.readiness(entry);
            case LIVENESS -> service.liveness();
            case OPENAPI -> service.openApi();
            default -> noRoute(List.of());
        };
    }

    private static ApiResponse noRoute(List<Route> atPath) {
        if (atPath.isEmpty()) {
            String routes = Arrays.stream(Route.values()).map(Route::key).collect(Collectors.joining(", "));
            return ApiResponse.problem(404, "No such route", "The routes are " + routes + ".");
        }
        String routes = atPath.stream().map(Route::key).collect(Collectors.joining(" or "));
        return ApiResponse.problem(405, "Method not allowed", "Use " + routes + ".")
                .withHeader("Allow", atPath.stream().map(Route::allowHeader).collect(Collectors.joining(", ")));
    }

    private ApiResponse fit(@Nullable Route route, ApiRequest request, ApiResponse response) {
        ApiResponse sent = response.headers().containsKey("Content-Encoding")
                ? response
                : Compression.compressFor(request, response);
        if (sent.body().length <= maxResponseBytes) {
            return sent;
        }
        String advice = Preferences.acceptsGzip(request) ? "" : " Accept-Encoding: gzip may make it fit.";
        if (route == Route.PLANS) {
            advice += " Send the snapshot to POST /v1/jobs and collect the plan from the job.";
        }
        return ApiResponse.problem(
                413,
                "The answer is too large",
                "The answer has " + sent.body().length + " bytes, and at most " + maxResponseBytes + " can be sent."
                        + advice);
    }
}
