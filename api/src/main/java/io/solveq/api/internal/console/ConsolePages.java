package io.solveq.api.internal.console;

import io.quarkus.qute.TemplateInstance;
import io.solveq.api.internal.errors.ApiError;
import io.solveq.api.internal.http.Call;
import io.solveq.api.internal.jobs.JobFinder;
import io.solveq.api.internal.models.CapabilityResource;
import io.solveq.api.internal.models.Models;
import io.solveq.catalog.internal.CatalogModel;
import io.solveq.common.JobState;
import io.solveq.common.ModelInfo;
import io.solveq.common.Problem;
import io.solveq.common.Termination;
import io.solveq.common.internal.SolverName;
import io.solveq.common.internal.input.RequestFaults;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** The console's pages. Each is a frame that its script fills from the API, and keeps current. */
@Path("/")
public final class ConsolePages {
  /** No inline code, no other host, and no way for a script to turn a string into markup. */
  private static final String POLICY =
      String.join(
          "; ",
          "default-src 'none'",
          "script-src 'self'",
          "style-src 'self'",
          "img-src 'self'",
          "font-src 'self'",
          "connect-src 'self'",
          "form-action 'self'",
          "base-uri 'none'",
          "frame-ancestors 'none'",
          "require-trusted-types-for 'script'");

  private final Models models;
  private final JobFinder finder;

  ConsolePages(Models models, JobFinder finder) {
    this.models = models;
    this.finder = finder;
  }

  @GET
  public Response history(RoutingContext context) {
    return page(
        Templates.history(
            models(context), List.of(JobState.values()), List.of(Termination.values())));
  }

  @GET
  @Path("new")
  public Response newJob(RoutingContext context) {
    return page(Templates.newJob(models(context), formats(context), List.of(SolverName.values())));
  }

  @GET
  @Path("jobs/{id}")
  public Response job(RoutingContext context, @RestPath String id) {
    return page(Templates.job(finder.find(anyQuery(context), id).job().id(), formats(context)));
  }

  @GET
  @Path("compare")
  public Response compare() {
    return page(Templates.compare());
  }

  @GET
  @Path("studies")
  public Response studies() {
    return page(Templates.studies());
  }

  @GET
  @Path("studies/{id}")
  public Response study(@RestPath String id) {
    return page(Templates.study(Call.uuid(id).orElseThrow(() -> noStudy(id))));
  }

  @GET
  @Path("models")
  public Response allModels(RoutingContext context) {
    return page(Templates.models(models(context)));
  }

  @GET
  @Path("models/{name}")
  public Response model(RoutingContext context, @RestPath String name) {
    Call call = anyQuery(context);
    CatalogModel model = models.find(call, name);
    return page(
        Templates.model(
            model.info(),
            call.text("model_digest") != null,
            model.digest() != null && model.isCheckedByBuilding()));
  }

  @GET
  @Path("editor")
  public Response editor() {
    return page(Templates.editor());
  }

  @GET
  @Path("workers")
  public Response workers() {
    return page(Templates.workers());
  }

  @GET
  @Path("sign-in")
  public Response signIn() {
    return page(Templates.signIn());
  }

  /** Declared here, so that it answers for pages alone. */
  @ServerExceptionMapper
  public Response failure(Throwable failure) {
    Problem problem = ApiError.from(failure).problem();
    return Response.fromResponse(page(Templates.failure(problem))).status(problem.status()).build();
  }

  private List<ModelInfo> models(RoutingContext context) {
    return models.of(anyQuery(context).tenant()).models().stream().map(CatalogModel::info).toList();
  }

  private List<CapabilityResource.FormatInfo> formats(RoutingContext context) {
    return CapabilityResource.formatsOf(models.of(anyQuery(context).tenant()));
  }

  /** Accepts any query parameter, since the page's script reads them. */
  private static Call anyQuery(RoutingContext context) {
    return Call.of(context, context.queryParams().names().toArray(String[]::new));
  }

  private static ApiError noStudy(String id) {
    return new ApiError(404, "There is no study " + RequestFaults.quote(id) + ".");
  }

  private static Response page(TemplateInstance template) {
    return Response.ok(template.data("now", Instant.now()).render(), "text/html; charset=utf-8")
        .header("Content-Security-Policy", POLICY)
        .header("Referrer-Policy", "same-origin")
        .header("Cache-Control", "no-store")
        .build();
  }
}
