package io.solveq.api.internal.jobs;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.smallrye.common.annotation.Blocking;
import io.solveq.api.internal.events.Waits;
import io.solveq.api.internal.http.BodyReader;
import io.solveq.api.internal.http.Call;
import io.solveq.common.Job;
import io.solveq.db.internal.jobs.NewJob;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Function;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.jspecify.annotations.Nullable;

/** The routes that make a job: a submission and a rerun, each as JSON or as a form. */
@Path("/v1")
@Produces(MediaType.APPLICATION_JSON)
@Blocking
public final class SubmitResource {
  private final Submitter submitter;
  private final Reruns reruns;
  private final JobFinder finder;
  private final BodyReader bodies;

  SubmitResource(Submitter submitter, Reruns reruns, JobFinder finder, BodyReader bodies) {
    this.submitter = submitter;
    this.reruns = reruns;
    this.finder = finder;
    this.bodies = bodies;
  }

  /** What a dry run would have stored. */
  record DryRun(
      boolean valid,
      @JsonUnwrapped NewJob.Request request,
      String instanceHash,
      List<String> warnings) {}

  @POST
  @Path("/jobs")
  public CompletionStage<Response> submit(RoutingContext context, InputStream body) {
    return accept(
        context,
        call ->
            submitter.prepare(call.tenant(), bodies.read(body, call), origin(call, null), null));
  }

  @POST
  @Path("/jobs")
  @Consumes(MediaType.MULTIPART_FORM_DATA)
  public CompletionStage<Response> submitForm(RoutingContext context, MultipartFormDataInput form) {
    return accept(
        context,
        call -> submitter.prepare(call.tenant(), bodies.read(form), origin(call, null), null));
  }

  @POST
  @Path("/jobs/{id}/rerun")
  public CompletionStage<Response> rerun(
      RoutingContext context, @RestPath String id, InputStream body) {
    return accept(
        context,
        call -> reruns.prepare(call, bodies.read(body, call), origin(call, JobFinder.parse(id))));
  }

  @POST
  @Path("/jobs/{id}/rerun")
  @Consumes(MediaType.MULTIPART_FORM_DATA)
  public CompletionStage<Response> rerunForm(
      RoutingContext context, @RestPath String id, MultipartFormDataInput form) {
    return accept(
        context,
        call -> reruns.prepare(call, bodies.read(form), origin(call, JobFinder.parse(id))));
  }

  private CompletionStage<Response> accept(
      RoutingContext context, Function<Call, NewJob> preparation) {
    Call call = Call.of(context, "wait", "dry_run");
    Duration patience = call.patience();
    boolean dryRun = call.flag("dry_run");
    NewJob prepared = preparation.apply(call);
    if (dryRun) {
      return CompletableFuture.completedStage(
          Response.ok(
                  new DryRun(
                      true, prepared.request(), prepared.instance().hash(), prepared.warnings()))
              .build());
    }
    Job job = submitter.submit(prepared).job();
    String location = "/v1/jobs/" + job.id();
    if (patience.isZero()) {
      return CompletableFuture.completedStage(
          Response.accepted(job).header("Location", location).build());
    }
    // The job is stored: an outage from here on must not read as a refusal.
    return CompletableFuture.completedStage(job.id().toString())
        .thenCompose(id -> finder.await(call, id))
        .exceptionally(failure -> job)
        .thenApply(
            latest ->
                Response.status(Waits.status(call, latest.state()))
                    .entity(latest)
                    .header("Location", location)
                    .build());
  }

  private static NewJob.Origin origin(Call call, @Nullable UUID parent) {
    return new NewJob.Origin(parent, null, call.idempotencyKey(), TraceContext.of(call));
  }
}
