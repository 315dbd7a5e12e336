package io.solveq.api.internal.errors;

import io.solveq.api.internal.access.Gate;
import io.solveq.common.Problem;
import io.solveq.common.internal.Json;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.jboss.resteasy.reactive.server.core.multipart.MultipartParser;

/** Answers every failure as application/problem+json, the framework's own refusals included. */
public final class ErrorResponses {
  @ServerExceptionMapper
  public Response answer(Throwable failure, RoutingContext context) {
    ApiError error =
        failure instanceof WebApplicationException refusal
            ? fromFramework(refusal.getResponse().getStatus(), context)
            : failure instanceof MultipartParser.MalformedMessageException
                ? fromFramework(400, context)
                : ApiError.from(failure);
    Problem problem = error.problem();
    Response.ResponseBuilder response =
        Response.status(problem.status()).entity(Json.bytes(problem));
    error.headers().forEach(response::header);
    if (problem.status() == 405) {
      AllowedMethods.of(context.normalizedPath()).ifPresent(all -> response.header("Allow", all));
    }
    return response.build();
  }

  private static ApiError fromFramework(int status, RoutingContext context) {
    String route = context.request().method() + " " + context.request().path();
    return new ApiError(
        status,
        switch (status) {
          case 404, 405 -> "There is no route " + route + ". /q/openapi lists those that exist.";
          case 413 -> Gate.tooLarge();
          case 406, 415 ->
              route
                  + " speaks JSON. Send Content-Type: application/json and Accept: application/json.";
          default ->
              "The body of "
                  + route
                  + " cannot be read. Send JSON, or multipart/form-data with the parts \"request\" and \"file\".";
        });
  }
}
