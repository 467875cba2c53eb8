package org.reslot.rest;

import io.smallrye.common.annotation.Blocking;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import org.reslot.api.ApiResponse;

/** The REST door. It takes every path that is not a static file, since routing is the shared API's job. */
@Path("/{path:.*}")
@Blocking
public class ApiResource {
    private final Exchanges exchanges;

    ApiResource(Exchanges exchanges) {
        this.exchanges = exchanges;
    }

    @GET
    public Response get(RoutingContext context) {
        return toResponse(exchanges.answer(context, InputStream.nullInputStream()));
    }

    @POST
    public Response post(RoutingContext context, InputStream body) {
        return toResponse(exchanges.answer(context, body));
    }

    @PUT
    public Response put(RoutingContext context, InputStream body) {
        return post(context, body);
    }

    private static Response toResponse(ApiResponse answer) {
        Response.ResponseBuilder response =
                Response.status(answer.status()).entity(answer.status() == 304 ? null : answer.body());
        answer.headers().forEach(response::header);
        return response.build();
    }
}
