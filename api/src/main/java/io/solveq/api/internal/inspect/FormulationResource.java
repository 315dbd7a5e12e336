package io.solveq.api.internal.inspect;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.api.internal.http.Attachments;
import io.solveq.api.internal.http.Call;
import io.solveq.api.internal.jobs.JobFinder;
import io.solveq.api.internal.results.SolutionFinder;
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
    Call call = Call.of(context, SELECTION);
    StoredJob stored = finder.find(call, id);
    Command.Selection selection = selection(call, stored, "variables");
    return rebuilds.keptPage(stored, selection).orElseGet(() -> variables(call, stored, selection));
  }

  private JsonNode variables(Call call, StoredJob stored, Command.Selection selection) {
    Answer best = solutions.best(stored.job()).answer();
    Rebuilds.Result page =
        rebuilds.askOrStandIn(
            stored,
            best,
            call,
            spec -> new Command.ListVariables(spec, best.values(), best.reducedCosts(), selection));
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
    Call call = Call.of(context, SELECTION);
    StoredJob stored = finder.find(call, id);
    Command.Selection selection = selection(call, stored, "constraints");
    return rebuilds
        .keptPage(stored, selection)
        .orElseGet(() -> constraints(call, stored, selection));
  }

  private JsonNode constraints(Call call, StoredJob stored, Command.Selection selection) {
    Answer best = solutions.best(stored.job()).answer();
    return rebuilds
        .ask(
            stored,
            call,
            spec -> new Command.ListConstraints(spec, best.values(), best.duals(), selection))
        .body();
  }

  /** Each write of a worker may change the solution, and adds an event or some time. */
  private static Command.Selection selection(Call call, StoredJob stored, String members) {
    return new Command.Selection(
        "%s %s %s %s"
            .formatted(members, stored.job().id(), stored.lastEvent(), stored.job().solveTime()),
        call.text("family"),
        call.text("key"),
        call.text("q"),
        call.flag("nonzero"),
        call.position(),
        call.limit());
  }
}
