package io.solveq.api.internal.inspect;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.api.internal.http.Attachments;
import io.solveq.api.internal.http.Call;
import io.solveq.api.internal.jobs.JobFinder;
import io.solveq.api.internal.results.SolutionFinder;
import io.solveq.common.Job;
import io.solveq.common.internal.pipe.Answer;
import io.solveq.common.internal.pipe.Command;
import io.solveq.common.internal.settings.WorkFolder;
import io.solveq.db.internal.jobs.StoredJob;
import io.solveq.formats.internal.Formats;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestPath;

/** Looks inside a job's formulation, which a child process builds again for the purpose. */
@Path("/v1")
public final class FormulationResource {
  private static final String[] SELECTION = {"family", "key", "q", "nonzero", "limit", "cursor"};

  private final JobFinder finder;
  private final SolutionFinder solutions;
  private final Rebuilds rebuilds;
  private final WorkFolder folder;

  FormulationResource(
      JobFinder finder, SolutionFinder solutions, Rebuilds rebuilds, WorkFolder folder) {
    this.finder = finder;
    this.solutions = solutions;
    this.rebuilds = rebuilds;
    this.folder = folder;
  }

  @GET
  @Path("/jobs/{id}/formulation")
  public Response export(RoutingContext context, @RestPath String id) {
    Call call = Call.of(context, "format");
    StoredJob stored = finder.find(call, id);
    String format = call.choice("format", Formats.writers().keySet().toArray(String[]::new));
    java.nio.file.Path file = call.scratch(folder);
    return rebuilds
        .ask(stored, call, spec -> new Command.Export(spec, format, file.toString()))
        .marking(Attachments.attachment(file, stored.job(), format));
  }

  @GET
  @Path("/jobs/{id}/variables")
  @Produces(MediaType.APPLICATION_JSON)
  public JsonNode variables(RoutingContext context, @RestPath String id) {
    return page(Call.of(context, SELECTION), id, "variables", this::listVariables);
  }

  private JsonNode listVariables(
      Call call, StoredJob stored, Answer answer, Command.Selection selection) {
    Rebuilds.Result page =
        rebuilds.askOrStandIn(
            stored,
            answer,
            call,
            spec ->
                new Command.ListVariables(spec, answer.values(), answer.reducedCosts(), selection));
    if (page.notice() != null) {
      ((ObjectNode) page.body()).put("notice", page.notice());
      page.body().path("items").forEach(variable -> ((ObjectNode) variable).put("kind", "unknown"));
    }
    return page.body();
  }

  @GET
  @Path("/jobs/{id}/constraints")
  @Produces(MediaType.APPLICATION_JSON)
  public JsonNode constraints(RoutingContext context, @RestPath String id) {
    return page(Call.of(context, SELECTION), id, "constraints", this::listConstraints);
  }

  private JsonNode listConstraints(
      Call call, StoredJob stored, Answer answer, Command.Selection selection) {
    return rebuilds
        .ask(
            stored,
            call,
            spec -> new Command.ListConstraints(spec, answer.values(), answer.duals(), selection))
        .body();
  }

  private interface Lister {
    JsonNode list(Call call, StoredJob stored, Answer answer, Command.Selection selection);
  }

  private JsonNode page(Call call, String id, String members, Lister lister) {
    StoredJob stored = finder.find(call, id);
    Job job = stored.job();
    ListingCursor cursor = ListingCursor.of(call, job);
    // Each write of a worker may change the last solution, and adds an event or some time.
    Command.Selection selection =
        new Command.Selection(
            "%s %s %s %s %s"
                .formatted(
                    members, job.id(), cursor.solution(), stored.lastEvent(), job.solveTime()),
            call.text("family"),
            call.text("key"),
            call.text("q"),
            call.flag("nonzero"),
            cursor.position(),
            call.limit());
    return cursor.onward(
        rebuilds
            .keptPage(stored, selection)
            .orElseGet(() -> lister.list(call, stored, answer(job, cursor.solution()), selection)));
  }

  private Answer answer(Job job, int number) {
    return (number == job.solutionCount()
            ? solutions.best(job)
            : solutions.numbered(job, Integer.toString(number)))
        .answer();
  }
}
