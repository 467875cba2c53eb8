package org.reslot.lambda;

import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.reslot.api.Api;
import org.reslot.api.ApiRequest;
import org.reslot.api.ApiResponse;
import org.reslot.api.Route;
import org.reslot.domain.InputException;
import org.reslot.format.JsonOutput;
import org.reslot.jobs.Digests;
import org.reslot.planning.Planner;

/**
 * Updates live days for the queue and the schedule, through the routes that HTTP callers use. Each answer is final: a
 * passing fault throws, and the same update is then applied once however often it comes again.
 */
final class DayUpdates {

    /** A live day, and the team whose day it is. */
    record Address(String day, @Nullable String team) {}

    static final String DAY_FORM = "1 to 64 letters, digits, '.', '_' or '-', and not start with '.'";

    private static final Pattern DAY = Pattern.compile("[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}");

    private final Api api;
    private final Callers callers;
    private final Planner planner;

    DayUpdates(Api api, Callers callers, Planner planner) {
        this.api = api;
        this.callers = callers;
        this.planner = planner;
    }

    static boolean isDay(String name) {
        return DAY.matcher(name).matches();
    }

    /** Applies events. The occasion is the same for every delivery of one message or trigger. */
    ApiResponse apply(Address address, byte[] events, String occasion, long maxSearchMs) {
        return send(Route.DAY_EVENTS, address, events, occasion, maxSearchMs);
    }

    /** Starts the day from an export, or merges the export into it. */
    ApiResponse merge(Address address, byte[] export, String occasion, long maxSearchMs) {
        return send(Route.DAY_EXPORT, address, export, occasion, maxSearchMs);
    }

    static ApiResponse refusal(InputException why) {
        return new ApiResponse(why.kind().status(), Map.of(), JsonOutput.problem(why));
    }

    static ApiResponse refusal(String field, String reason) {
        return refusal(new InputException(InputException.Kind.INVALID, field, reason));
    }

    private ApiResponse send(Route route, Address address, byte[] body, String occasion, long maxSearchMs) {
        String team = address.team();
        if (!isDay(address.day())) {
            return refusal("/day", "Must be " + DAY_FORM + ".");
        }
        if (team != null && !callers.hasTeam(team)) {
            return refusal("/team", "Must be one of the deployment's teams.");
        }
        Map<String, String> headers = Map.of(
                "Content-Type", "application/json", "Idempotency-Key", Digests.sha256(Digests.sha256(body) + occasion));
        String path = route.path().replace("{day}", address.day());
        ApiResponse answer = api.handle(new ApiRequest(
                        route.method(), path, headers, body, planner.receive().within(maxSearchMs))
                .withCaller(callers.actingFor(team)));
        if (answer.status() == 429 || answer.status() >= 500) {
            throw new IllegalStateException("The day answered with status " + answer.status());
        }
        return answer;
    }
}
