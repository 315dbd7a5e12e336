package io.solveq.solvers.internal.queries;

import com.fasterxml.jackson.databind.node.NullNode;
import io.solveq.catalog.internal.plugins.JarSurveyor;
import io.solveq.catalog.internal.plugins.LoadedVersions;
import io.solveq.common.Page;
import io.solveq.common.internal.Json;
import io.solveq.common.internal.input.BadInput;
import io.solveq.common.internal.pipe.Command;
import io.solveq.common.internal.pipe.Recorded;
import io.solveq.common.internal.pipe.Report;
import io.solveq.common.internal.versions.UnusableVersion;
import io.solveq.formats.internal.files.OpenedFiles;
import io.solveq.modeling.internal.building.ModelFailure;
import io.solveq.solvers.internal.choice.Backends;
import io.solveq.solvers.internal.job.BuiltJob;
import io.solveq.solvers.internal.job.JobBuilder;
import io.solveq.solvers.internal.job.JobFailures;
import io.solveq.solvers.internal.solve.JobSolve;
import java.io.IOException;
import java.util.Optional;

/** Answers the commands that need a model's code but no solver. */
public final class Queries {
  private final JobBuilder builder;
  private final LoadedVersions versions;
  private final Backends backends;
  private final KeptListings listings = new KeptListings();

  public Queries(JobBuilder builder, LoadedVersions versions, Backends backends) {
    this.builder = builder;
    this.versions = versions;
    this.backends = backends;
  }

  public Report.Response answer(Command.Question question) {
    try {
      if (question instanceof Command.SurveyJars survey) {
        return reply(JarSurveyor.survey(survey.jars(), OpenedFiles.TEMPORARY));
      } else if (question instanceof Command.ModelQuery query) {
        return reply(ModelQueries.answer(versions.get(query.source()), query));
      } else if (question instanceof Command.TurnPage turn) {
        return reply(
            listings.page(turn.selection()).<Object>map(page -> page).orElse(NullNode.instance));
      }
      return answer((Command.Query) question);
    } catch (BadInput e) {
      return new Report.Refusal(String.valueOf(e.getMessage()), e.kind(), e.faults());
    } catch (IOException | RuntimeException | Error e) {
      builder.forget();
      return Report.Refusal.of(
          JobFailures.isOutOfMemory(e)
              ? "The model " + question.model() + " needs more memory than a query is given"
              : JobFailures.describe(question.model(), e));
    }
  }

  private Report.Response answer(Command.Query query) throws IOException {
    Recorded recorded = query.job().recorded();
    if (recorded == null) {
      return reply(body(query, builder.reuseOrBuild(query.job())));
    } else if (recorded instanceof Recorded.SolutionAlone stored) {
      return reply(body(query, StoredBuild.job(query.job(), stored.answer())));
    }
    BuiltJob job;
    try {
      job = builder.reuseOrBuild(query.job());
    } catch (BadInput | ModelFailure | UnusableVersion e) {
      if (JobFailures.isOutOfMemory(e)) {
        throw e;
      }
      return new Report.Differs("it no longer builds (" + e.getMessage() + ")");
    }
    Optional<String> difference = Rebuilt.difference(job, recorded, builder::lastFingerprint);
    if (difference.isEmpty() && query instanceof Command.Render render) {
      difference = Rebuilt.difference(job, render);
    }
    return difference.isPresent() ? new Report.Differs(difference.get()) : reply(body(query, job));
  }

  private static Report.Reply reply(Object body) {
    return new Report.Reply(Json.MAPPER.valueToTree(body));
  }

  private Object body(Command.Query query, BuiltJob job) throws IOException {
    if (query instanceof Command.Validate) {
      JobSolve.validate(job, backends);
      return job.warnings();
    } else if (query instanceof Command.Specify) {
      return job.model().specification();
    } else if (query instanceof Command.ListVariables list) {
      return firstPage(ProgramListing.ofVariables(job, list), query, list.selection());
    } else if (query instanceof Command.ListConstraints list) {
      return firstPage(ProgramListing.ofConstraints(job, list), query, list.selection());
    } else if (query instanceof Command.CheckPlan plan) {
      return PlanChecks.of(job, plan.values());
    } else if (query instanceof Command.Export export) {
      return Downloads.export(job, export);
    }
    return Downloads.render(job, (Command.Render) query);
  }

  /** A stand-in is not kept, since each of its pages must say that it is one. */
  private Page<?> firstPage(
      ProgramListing<?> listing, Command.Query query, Command.Selection selection) {
    if (!(query.job().recorded() instanceof Recorded.SolutionAlone)) {
      listings.keep(selection.listing(), listing);
    }
    return listing.page(selection);
  }
}
