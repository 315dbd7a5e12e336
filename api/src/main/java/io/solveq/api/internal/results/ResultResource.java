package io.solveq.api.internal.results;

import io.solveq.api.internal.errors.ApiError;
import io.solveq.api.internal.http.Attachments;
import io.solveq.api.internal.http.Call;
import io.solveq.api.internal.inspect.Rebuilds;
import io.solveq.api.internal.jobs.JobFinder;
import io.solveq.common.Explanation;
import io.solveq.common.Job;
import io.solveq.common.Page;
import io.solveq.common.Solution;
import io.solveq.common.internal.pipe.Answer;
import io.solveq.common.internal.pipe.Command;
import io.solveq.common.internal.pipe.JobSpec;
import io.solveq.common.internal.pipe.NamedValues;
import io.solveq.common.internal.settings.WorkFolder;
import io.solveq.db.internal.jobs.Jobs;
import io.solveq.db.internal.jobs.StoredJob;
import io.solveq.db.internal.queue.ProgressUpdate.Kept;
import io.solveq.db.internal.results.Logs;
import io.solveq.intake.internal.RequestReader;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** What a job has produced: solutions in each format, its log and its explanation. */
@Path("/v1")
public final class ResultResource {
  private final JobFinder finder;
  private final SolutionFinder solutions;
  private final Rebuilds rebuilds;
  private final WorkFolder folder;
  private final Logs logs;
  private final Jobs jobs;

  ResultResource(
      JobFinder finder,
      SolutionFinder solutions,
      Rebuilds rebuilds,
      WorkFolder folder,
      Logs logs,
      Jobs jobs) {
    this.finder = finder;
    this.solutions = solutions;
    this.rebuilds = rebuilds;
    this.folder = folder;
    this.logs = logs;
    this.jobs = jobs;
  }

  @GET
  @Path("/jobs/{id}/solution")
  public Response best(RoutingContext context, @RestPath String id) {
    Call call = Call.of(context, "format", "table", "file");
    StoredJob stored = finder.find(call, id);
    Kept best = solutions.best(stored.job());
    return render(
        call,
        stored,
        best,
        best.stage() == stored.job().stage() ? stored.job().bound() : best.bound());
  }

  @GET
  @Path("/jobs/{id}/solutions/{number}")
  public Response numbered(RoutingContext context, @RestPath String id, @RestPath String number) {
    Call call = Call.of(context, "format", "table", "file");
    StoredJob stored = finder.find(call, id);
    Kept kept = solutions.numbered(stored.job(), number);
    return render(call, stored, kept, kept.bound());
  }

  @GET
  @Path("/jobs/{id}/solutions")
  @Produces(MediaType.APPLICATION_JSON)
  public Page<Solution> all(RoutingContext context, @RestPath String id) {
    Call call = Call.of(context, "limit", "cursor");
    return solutions.page(finder.find(call, id).job(), call.position(), call.limit());
  }

  /** Those that are not 0, by name. */
  record DualValues(
      @Nullable Map<String, Double> duals, @Nullable Map<String, Double> reducedCosts) {}

  @GET
  @Path("/jobs/{id}/duals")
  @Produces(MediaType.APPLICATION_JSON)
  public DualValues duals(RoutingContext context, @RestPath String id) {
    Answer best = solutions.best(finder.find(Call.of(context), id).job()).answer();
    return new DualValues(byName(best.duals()), byName(best.reducedCosts()));
  }

  private static @Nullable Map<String, Double> byName(@Nullable NamedValues numbers) {
    return numbers == null ? null : SolutionFinder.byName(numbers);
  }

  @GET
  @Path("/jobs/{id}/log")
  public Response log(RoutingContext context, @RestPath String id) {
    return Response.ok(logs.read(finder.find(Call.of(context), id).job().id()), Attachments.TEXT)
        .build();
  }

  @GET
  @Path("/jobs/{id}/explanation")
  @Produces(MediaType.APPLICATION_JSON)
  public Explanation explanation(RoutingContext context, @RestPath String id) {
    Job job = finder.find(Call.of(context), id).job();
    return jobs.explanation(job.id())
        .orElseThrow(
            () ->
                new ApiError(
                    404,
                    "Job "
                        + id
                        + " has no explanation. A job gets one when it ends as infeasible or unbounded with time left; this one "
                        + (job.state().hasEnded()
                            ? "ended as " + job.termination()
                            : "is " + job.state())
                        + "."));
  }

  /** Its name is a model's own text, so the download gets only the last part of it. */
  private static Response printed(Kept kept, String label, Call call) {
    String content = kept.answer().files().get(label);
    if (call.text("format") != null || call.text("table") != null) {
      throw new ApiError(400, "A file comes as the model printed it. Leave out format and table.");
    } else if (content == null) {
      Set<String> names = kept.answer().files().keySet();
      throw new ApiError(
          404,
          names.isEmpty()
              ? "This solution has no files. Leave out file."
              : "In the query, " + RequestReader.unknown("file", label, names));
    }
    return Attachments.attachment(
        content, Attachments.TEXT, label.replaceFirst("(?s).*[/\\\\](?=.)", ""));
  }

  private Response render(Call call, StoredJob stored, Kept kept, @Nullable Double bound) {
    String format = call.choice("format", "json", "text", "csv", "xlsx", "sol", "views", "tables");
    String label = call.text("file");
    if (label != null) {
      return printed(kept, label, call);
    } else if (format.equals("json")) {
      return Response.ok(SolutionFinder.shown(kept, bound), MediaType.APPLICATION_JSON).build();
    } else if (format.equals("text")) {
      return Response.ok(kept.answer().text(), Attachments.TEXT).build();
    }
    java.nio.file.Path file = call.scratch(folder);
    String table = call.text("table");
    Function<JobSpec, Command.Query> query =
        spec ->
            new Command.Render(
                spec,
                kept.answer().values(),
                kept.answer().solution(),
                format,
                table,
                file.toString());
    if (format.equals("views") || format.equals("tables")) {
      rebuilds.ask(stored, call, query);
      return Response.ok(file, MediaType.APPLICATION_JSON).build();
    }
    return rebuilds
        .askOrStandIn(stored, kept.answer(), call, query)
        .marking(Attachments.attachment(file, stored.job(), format));
  }
}
