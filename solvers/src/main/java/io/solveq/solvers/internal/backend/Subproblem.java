package io.solveq.solvers.internal.backend;

import io.solveq.program.internal.ColumnKind;
import io.solveq.program.internal.Columns;
import io.solveq.program.internal.NamedObjective;
import io.solveq.program.internal.Program;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Solves a program with some of its integer variables fixed. What that proves is not passed on. */
public record Subproblem(Backend backend, Program program, NamedObjective objective) {
  /** {@code best} is the solver's last solution, which has not been checked. */
  public record Result(double @Nullable [] best, Outcome outcome) {
    public boolean exhausted() {
      return outcome.status() == Outcome.Status.COMPLETE || outcome.findsNoOptimum();
    }
  }

  /** Fixes each integer that has a number in {@code fixed}, and leaves those with NaN free. */
  public Result solve(double[] fixed, Run outer, double @Nullable [] start, double seconds) {
    Program part = program.copy();
    Columns columns = part.columns();
    for (int column = 0; column < columns.size(); column++) {
      if (columns.kind(column) == ColumnKind.INTEGER && !Double.isNaN(fixed[column])) {
        columns.setBounds(column, Math.rint(fixed[column]), Math.rint(fixed[column]));
      }
    }
    AtomicReference<double @Nullable []> last = new AtomicReference<>();
    Run run =
        new Run(
            outer.options().plain(1, outer.options().seed()),
            Run.Care.NORMAL,
            Emphasis.LEAN,
            start,
            outer.stop().within(seconds),
            last::set,
            0,
            0);
    Outcome outcome = backend.prepare(part, objective).run(run);
    return new Result(last.get(), outcome);
  }
}
