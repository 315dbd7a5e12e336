package io.solveq.api.internal.jobs;

import io.smallrye.common.annotation.Blocking;
import io.solveq.api.internal.errors.ApiError;
import io.solveq.api.internal.events.Waits;
import io.solveq.api.internal.http.Call;
import io.solveq.common.Job;
import io.solveq.db.internal.jobs.Jobs;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.jboss.resteasy.reactive.RestPath;

/** Reads, cancels and deletes a job. */
@Path("/v1")
@Produces(MediaType.APPLICATION_JSON)
@Blocking
public final class JobResource {
  private final JobFinder finder;
  private final Canceler canceler;
  private final Jobs jobs;

  JobResource(JobFinder finder, Canceler canceler, Jobs jobs) {
    this.finder = finder;
    this.canceler = canceler;
    this.jobs = jobs;
  }

  @GET
  @Path("/jobs/{id}")
  public CompletionStage<Response> get(RoutingContext context, @RestPath String id) {
    Call call = Call.of(context, "wait");
    call.patience(); // A malformed wait is refused before a malformed id.
    return finder
        .await(call, id)
        .thenApply(job -> Response.status(Waits.status(call, job.state())).entity(job).build());
  }

  /** A running job is still running in the answer, unless {@code wait} sees it end. */
  @POST
  @Path("/jobs/{id}/cancel")
  public CompletionStage<Job> cancel(RoutingContext context, @RestPath String id) {
    Call call = Call.of(context, "wait");
    Duration patience = call.patience();
    Job job =
        canceler
            .cancel(call.tenant(), JobFinder.parse(id))
            .orElseThrow(() -> JobFinder.missing(id));
    return patience.isZero() ? CompletableFuture.completedStage(job) : finder.await(call, id);
  }

  @DELETE
  @Path("/jobs/{id}")
  public void delete(RoutingContext context, @RestPath String id) {
    Call call = Call.of(context);
    Job job = finder.find(call, id).job();
    if (!job.state().hasEnded()) {
      throw new ApiError(
          409, "Job " + id + " is " + job.state() + ". Cancel it first, or wait for its end.");
    }
    jobs.delete(call.tenant(), job.id());
  }
}
