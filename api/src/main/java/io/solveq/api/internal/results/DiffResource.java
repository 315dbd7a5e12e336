package io.solveq.api.internal.results;

import io.solveq.api.internal.http.Call;
import io.solveq.api.internal.jobs.JobFinder;
import io.solveq.common.JobDiff;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;

/** The route that compares two jobs. */
@Path("/v1")
public final class DiffResource {
  private final JobFinder finder;
  private final Differences differences;

  DiffResource(JobFinder finder, Differences differences) {
    this.finder = finder;
    this.differences = differences;
  }

  @GET
  @Path("/jobs/{id}/diff/{other}")
  @Produces(MediaType.APPLICATION_JSON)
  public JobDiff diff(
      RoutingContext context, @PathParam("id") String id, @PathParam("other") String other) {
    Call call = Call.of(context, "limit");
    return differences.between(finder.find(call, id), finder.find(call, other), call, call.limit());
  }
}
