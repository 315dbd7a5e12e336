package io.solveq.solvers.internal.choice;

import io.solveq.common.internal.Json;
import io.solveq.common.internal.SolveOptions;
import io.solveq.modeling.internal.check.Checker;
import io.solveq.modeling.internal.check.Verdict;
import io.solveq.modeling.internal.input.BadInput;
import io.solveq.modeling.internal.program.NamedObjective;
import io.solveq.modeling.internal.program.Program;
import io.solveq.solvers.internal.backend.Outcome;
import io.solveq.solvers.internal.backend.Progress;
import io.solveq.solvers.internal.backend.Run;
import io.solveq.solvers.internal.backend.Search;
import io.solveq.solvers.internal.backend.StopSignal;
import org.jspecify.annotations.Nullable;

/** Solves side questions, such as whether a program is feasible, silently and with {@code auto}. */
public final class Trials {
  private final Backends backends;
  private final SolveOptions options;

  /** {@code solution} has passed the check. */
  public record Result(Outcome outcome, double @Nullable [] solution) {
    /** For a trial with no objective, which cannot be unbounded. */
    public boolean provedInfeasible() {
      return outcome.status() == Outcome.Status.INFEASIBLE
          || outcome.status() == Outcome.Status.NO_OPTIMUM;
    }
  }

  public Trials(Backends backends, SolveOptions job) {
    this.backends = backends;
    this.options =
        new SolveOptions(
            job.timeLimit(),
            job.relativeGap(),
            0,
            null,
            SolveOptions.AUTO,
            job.threads(),
            job.memoryLimitMb(),
            job.seed(),
            true,
            false,
            Math.max(Run.TIGHTEST, job.feasibilityTolerance()),
            Math.max(Run.TIGHTEST, job.integralityTolerance()),
            Json.MAPPER.createObjectNode(),
            SolveOptions.NEVER);
  }

  public Result solve(Program program, NamedObjective objective, StopSignal stop) {
    Search search;
    try {
      search = backends.choose(program, objective, options).search();
    } catch (BadInput e) {
      return new Result(Outcome.failed(String.valueOf(e.getMessage())), null);
    }
    Outcome outcome = Outcome.of(Outcome.Status.STOPPED);
    for (Run.Care care : Run.Care.values()) {
      LastSolution last = new LastSolution();
      outcome = Searches.run(search, program, objective, new Run(options, care, null, stop, last));
      double[] values = last.values;
      if (values != null) {
        Verdict verdict = Checker.check(program, values, Searches.tolerances(options), 0);
        if (verdict.feasible()) {
          return new Result(outcome, verdict.values());
        }
      } else if (outcome.status() != Outcome.Status.FAILED) {
        break;
      }
    }
    return new Result(outcome, null);
  }

  private static final class LastSolution implements Progress {
    private volatile double @Nullable [] values;

    @Override
    public void solution(double[] found) {
      values = found;
    }

    @Override
    public void bound(double bound) {}

    @Override
    public boolean wantsLog() {
      return false;
    }

    @Override
    public void log(String text) {}
  }
}
