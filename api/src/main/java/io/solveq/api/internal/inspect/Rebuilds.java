package io.solveq.api.internal.inspect;

import com.fasterxml.jackson.databind.JsonNode;
import io.solveq.api.internal.errors.ApiError;
import io.solveq.api.internal.http.Call;
import io.solveq.api.internal.results.SolutionFinder;
import io.solveq.common.Job;
import io.solveq.common.internal.SolveOptions;
import io.solveq.common.internal.pipe.Answer;
import io.solveq.common.internal.pipe.Command;
import io.solveq.common.internal.pipe.JobSpec;
import io.solveq.common.internal.pipe.Recorded;
import io.solveq.common.internal.pipe.Report;
import io.solveq.common.internal.settings.WorkFolder;
import io.solveq.common.internal.versions.ModelSource;
import io.solveq.common.internal.versions.UnusableVersion;
import io.solveq.db.internal.connection.Database;
import io.solveq.db.internal.instances.Instances;
import io.solveq.db.internal.jobs.StoredJob;
import io.solveq.db.internal.models.ModelVersions;
import io.solveq.db.internal.models.VersionFiles;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Builds a stored job's formulation again, and uses it only if it is still the job's. */
@Singleton
public record Rebuilds(
    Inspector inspector,
    Database database,
    VersionFiles files,
    Instances instances,
    SolutionFinder solutions,
    WorkFolder folder) {
  /** The header that says why a download holds only what was stored. */
  public static final String NOTICE = "Solveq-Notice";

  private static final int MOST_BUILDS_TRIED = 10;

  /** A reply's body. With a {@code notice}, it does not come from the job's checked formulation. */
  public record Result(JsonNode body, @Nullable String notice) {
    /** It may quote a variable's name, which is a user's text. */
    public Response marking(Response download) {
      return notice == null
          ? download
          : Response.fromResponse(download)
              .header(NOTICE, notice.replaceAll("[^ -~]", "?").replaceFirst("(.{900}).+", "$1..."))
              .build();
    }
  }

  /** The formulation that a job was solved with can no longer be had. */
  private static final class Lost extends Exception {
    private static final long serialVersionUID = 1;

    Lost(String why) {
      super(
          "The formulation that solved this job cannot be built again. " + why, null, false, false);
    }
  }

  /** A page with no build, if the process that is asked has kept its listing. */
  Optional<JsonNode> keptPage(StoredJob stored, Command.Selection selection) {
    Command.TurnPage turn = new Command.TurnPage(stored.job().model(), selection);
    return inspector.respond(stored.instance().tenant(), turn) instanceof Report.Reply reply
        ? Optional.ofNullable(reply.body()).filter(JsonNode::isObject)
        : Optional.empty();
  }

  /** Refuses with 409 if the formulation is lost. */
  public Result ask(StoredJob stored, Call call, Function<JobSpec, Command.Query> query) {
    try {
      return rebuilt(stored, call, query);
    } catch (Lost lost) {
      throw new ApiError(
          409,
          lost.getMessage()
              + " What was stored is still served: the job, its log, its input, and any solution as json, text, csv, xlsx or sol.");
    }
  }

  /** If the formulation is lost, the query gets one that has only this solution's own values. */
  public Result askOrStandIn(
      StoredJob stored, Answer answer, Call call, Function<JobSpec, Command.Query> query) {
    try {
      return rebuilt(stored, call, query);
    } catch (Lost lost) {
      JobSpec spec = spec(stored, List.of(), null, new Recorded.SolutionAlone(answer));
      return new Result(
          inspector.ask(call.tenant(), query.apply(spec)),
          lost.getMessage()
              + " This is only what was stored: the solution's own fields, and the variables that are not 0.");
    }
  }

  private Result rebuilt(StoredJob stored, Call call, Function<JobSpec, Command.Query> query)
      throws Lost {
    Job job = stored.job();
    Recorded recorded = recorded(stored);
    List<JobSpec.PipedFile> instance = instances.fetch(stored.instance(), call.scratch(folder));
    String how = "";
    for (Supplier<@Nullable ModelSource> build : builds(stored)) {
      try {
        JobSpec spec = spec(stored, instance, build.get(), recorded);
        Report.Response response = inspector.respond(call.tenant(), query.apply(spec));
        if (!(response instanceof Report.Differs differs)) {
          boolean unchecked = recorded == null && job.startedAt() != null && job.state().hasEnded();
          return new Result(
              Inspector.body(response),
              unchecked
                  ? "This job stored no fingerprint and no solution, so nothing shows that the model is still as it was."
                  : null);
        }
        how = "The model %s has changed: %s.".formatted(job.model(), differs.how());
      } catch (UnusableVersion e) {
        how = e.getMessage() + ".";
      }
    }
    throw new Lost(
        stored.ofOldPlugin()
            ? "%s Release 0.1.0 stored no jars, so publish the one that solved it, of version %s."
                .formatted(how, job.modelVersion())
                .strip()
            : how);
  }

  private List<Supplier<@Nullable ModelSource>> builds(StoredJob stored) {
    Job job = stored.job();
    String tenant = stored.instance().tenant();
    String digest = job.modelDigest();
    if (!stored.ofOldPlugin()) {
      return List.of(() -> digest == null ? null : files.fetch(tenant, digest));
    }
    return new ModelVersions(database, tenant)
        .calling(job.model(), job.modelVersion(), MOST_BUILDS_TRIED).stream()
            .<Supplier<@Nullable ModelSource>>map(version -> () -> files.fetch(version))
            .toList();
  }

  private @Nullable Recorded recorded(StoredJob stored) {
    String fingerprint = stored.fingerprint();
    if (fingerprint != null) {
      return new Recorded.Fingerprint(fingerprint);
    }
    return solutions
        .bestIfAny(stored.job())
        .map(
            best ->
                new Recorded.Objectives(
                    best.answer().values(),
                    best.stage(),
                    best.answer().objective(),
                    best.answer().objectives()))
        .orElse(null);
  }

  private static JobSpec spec(
      StoredJob stored,
      List<JobSpec.PipedFile> instance,
      @Nullable ModelSource source,
      @Nullable Recorded recorded) {
    SolveOptions options = SolveOptions.of(stored.job().options(), 1, SolveOptions.LEAST_MEMORY_MB);
    return JobSpec.of(stored.job(), options, instance, source, recorded);
  }
}
