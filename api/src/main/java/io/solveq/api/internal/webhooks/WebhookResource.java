package io.solveq.api.internal.webhooks;

import io.solveq.api.internal.access.Caller;
import io.solveq.api.internal.http.Call;
import io.solveq.api.internal.jobs.JobFinder;
import io.solveq.api.internal.studies.StudyFinder;
import io.solveq.common.Delivery;
import io.solveq.common.Page;
import io.solveq.db.internal.access.Role;
import io.solveq.db.internal.webhooks.Webhooks;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.jboss.resteasy.reactive.RestPath;

/** What became of a webhook, and the secret that a receiver checks it with. */
@Path("/v1")
@Produces(MediaType.APPLICATION_JSON)
public final class WebhookResource {
  private final JobFinder jobs;
  private final StudyFinder studies;
  private final Webhooks webhooks;

  WebhookResource(JobFinder jobs, StudyFinder studies, Webhooks webhooks) {
    this.jobs = jobs;
    this.studies = studies;
    this.webhooks = webhooks;
  }

  public record Secret(String secret) {}

  @GET
  @Path("/jobs/{id}/deliveries")
  public Page<Delivery> ofJob(RoutingContext context, @RestPath String id) {
    Call call = Call.of(context, "limit", "cursor");
    return call.page(webhooks.deliveries(jobs.find(call, id).job().id()));
  }

  @GET
  @Path("/studies/{id}/deliveries")
  public Page<Delivery> ofStudy(RoutingContext context, @RestPath String id) {
    Call call = Call.of(context, "limit", "cursor");
    return call.page(webhooks.deliveries(studies.row(call, id).id()));
  }

  @GET
  @Path("/webhooks/secret")
  public Secret secret(RoutingContext context) {
    Caller.of(context).require(Role.ADMIN);
    return new Secret("whsec_" + webhooks.secret(Call.of(context).tenant()));
  }
}
