package io.solveq.api.internal.console;

import io.solveq.api.internal.http.Call;
import io.solveq.api.internal.jobs.JobFinder;
import io.solveq.api.internal.results.SolutionFinder;
import io.solveq.common.Job;
import io.solveq.common.internal.Json;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.jboss.resteasy.reactive.RestPath;

/** The best solution at a size that a page can hold. For the console only, so not under /v1. */
@Path("/")
public final class OutlineResource {
  private final JobFinder finder;
  private final SolutionFinder solutions;

  OutlineResource(JobFinder finder, SolutionFinder solutions) {
    this.finder = finder;
    this.solutions = solutions;
  }

  @GET
  @Path("jobs/{id}/outline")
  @Produces(MediaType.APPLICATION_JSON)
  public Outline outline(RoutingContext context, @RestPath String id) {
    Job job = finder.find(Call.of(context), id).job();
    return Outline.of(Json.MAPPER.valueToTree(SolutionFinder.shown(solutions.best(job), null)));
  }
}
