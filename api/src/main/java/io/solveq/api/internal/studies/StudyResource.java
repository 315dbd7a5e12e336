package io.solveq.api.internal.studies;

import io.smallrye.common.annotation.Blocking;
import io.solveq.api.internal.errors.ApiError;
import io.solveq.api.internal.events.Waits;
import io.solveq.api.internal.http.Body;
import io.solveq.api.internal.http.BodyReader;
import io.solveq.api.internal.http.Call;
import io.solveq.common.Page;
import io.solveq.common.Study;
import io.solveq.common.StudyKind;
import io.solveq.db.internal.studies.NewMember;
import io.solveq.db.internal.studies.NewStudy;
import io.solveq.db.internal.studies.StoredStudy;
import io.solveq.db.internal.studies.Studies;
import io.solveq.db.internal.studies.StudyPlan;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;

/** Starts, reads, cancels and deletes studies. */
@Path("/v1")
@Produces(MediaType.APPLICATION_JSON)
@Blocking
public final class StudyResource {
  private final StudyReader reader;
  private final StudySubmitter submitter;
  private final StudyFinder finder;
  private final StudyDriver driver;
  private final Studies studies;
  private final BodyReader bodies;

  StudyResource(
      StudyReader reader,
      StudySubmitter submitter,
      StudyFinder finder,
      StudyDriver driver,
      Studies studies,
      BodyReader bodies) {
    this.reader = reader;
    this.submitter = submitter;
    this.finder = finder;
    this.driver = driver;
    this.studies = studies;
    this.bodies = bodies;
  }

  /** What a dry run would have started: the labels of the first jobs. */
  record DryRun(
      boolean valid, StudyKind kind, String model, List<String> jobs, List<String> warnings) {}

  @POST
  @Path("/studies")
  public CompletionStage<Response> submit(RoutingContext context, InputStream body) {
    Call call = Call.of(context, "wait", "dry_run");
    return accept(call, bodies.read(body, call));
  }

  @POST
  @Path("/studies")
  @Consumes(MediaType.MULTIPART_FORM_DATA)
  public CompletionStage<Response> submitForm(RoutingContext context, MultipartFormDataInput form) {
    return accept(Call.of(context, "wait", "dry_run"), bodies.read(form));
  }

  @GET
  @Path("/studies")
  public Page<Study> list(RoutingContext context) {
    return finder.list(Call.of(context, "kind", "state", "model", "id_prefix", "limit", "cursor"));
  }

  @GET
  @Path("/studies/{id}")
  public CompletionStage<Response> get(RoutingContext context, @RestPath String id) {
    Call call = Call.of(context, "wait");
    call.patience(); // A malformed wait is refused before a malformed id.
    return finder
        .await(call, id)
        .thenApply(
            study -> Response.status(Waits.status(call, study.state())).entity(study).build());
  }

  /** The study ends once its jobs have stopped, which {@code wait} can see. */
  @POST
  @Path("/studies/{id}/cancel")
  public CompletionStage<Study> cancel(RoutingContext context, @RestPath String id) {
    Call call = Call.of(context, "wait");
    // A malformed wait is refused before anything changes.
    call.patience();
    UUID study = finder.row(call, id).id();
    studies.cancel(call.tenant(), study);
    driver.wake(study);
    return finder.await(call, id);
  }

  @DELETE
  @Path("/studies/{id}")
  public void delete(RoutingContext context, @RestPath String id) {
    Call call = Call.of(context);
    StoredStudy study = finder.row(call, id);
    if (!study.state().hasEnded()) {
      throw new ApiError(
          409, "Study " + id + " is " + study.state() + ". Cancel it first, or wait for its end.");
    }
    studies.delete(call.tenant(), study.id());
  }

  private CompletionStage<Response> accept(Call call, Body body) {
    boolean waits = !call.patience().isZero();
    boolean dryRun = call.flag("dry_run");
    NewStudy prepared = reader.read(call, body);
    if (dryRun) {
      List<String> labels = prepared.members().stream().map(NewMember::label).toList();
      StudyPlan plan = prepared.plan();
      var answer =
          new DryRun(true, prepared.kind(), plan.template().model(), labels, plan.warnings());
      return CompletableFuture.completedStage(Response.ok(answer).build());
    }
    StoredStudy stored = submitter.submit(prepared);
    // The study is stored: an outage from here on must not read as a refusal.
    return CompletableFuture.completedStage(stored.id().toString())
        .thenCompose(id -> finder.await(call, id))
        .exceptionally(failure -> stored.shown(List.of(), null))
        .thenApply(
            study ->
                Response.status(waits && study.state().hasEnded() ? 200 : 202)
                    .entity(study)
                    .header("Location", "/v1/studies/" + study.id())
                    .build());
  }
}
