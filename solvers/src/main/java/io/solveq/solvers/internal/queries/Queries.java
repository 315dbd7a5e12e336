package io.solveq.solvers.internal.queries;

import io.solveq.common.internal.Json;
import io.solveq.common.internal.input.BadInput;
import io.solveq.common.internal.pipe.Command;
import io.solveq.common.internal.pipe.Report;
import io.solveq.solvers.internal.choice.Backends;
import io.solveq.solvers.internal.job.BuiltJob;
import io.solveq.solvers.internal.job.JobBuilder;
import io.solveq.solvers.internal.job.JobFailures;
import io.solveq.solvers.internal.solve.JobSolve;
import java.io.IOException;
import java.util.List;

/** Answers the commands that need a built model but no solver. */
public record Queries(JobBuilder builder, Backends backends) {

  /** A reply or a refusal. */
  public Report answer(Command.Query query) {
    try {
      return new Report.Reply(
          Json.MAPPER.valueToTree(body(query, builder.reuseOrBuild(query.job()))));
    } catch (BadInput e) {
      return new Report.Refusal(String.valueOf(e.getMessage()), e.faults());
    } catch (IOException | RuntimeException | Error e) {
      builder.forget();
      String detail =
          JobFailures.isOutOfMemory(e)
              ? "The model " + query.job().model() + " needs more memory than a query is given"
              : JobFailures.describe(query.job().model(), e);
      return new Report.Refusal(detail, List.of());
    }
  }

  private Object body(Command.Query query, BuiltJob job) throws IOException {
    if (query instanceof Command.Validate) {
      JobSolve.validate(job, backends);
      return job.warnings();
    } else if (query instanceof Command.Specify) {
      return job.model().specification();
    } else if (query instanceof Command.ListVariables list) {
      return Listings.variables(job, list);
    } else if (query instanceof Command.ListConstraints list) {
      return Listings.constraints(job, list);
    } else if (query instanceof Command.CheckPlan plan) {
      return PlanChecks.of(job, plan.values());
    } else if (query instanceof Command.Export export) {
      return Downloads.export(job, export);
    }
    return Downloads.render(job, (Command.Render) query);
  }
}
