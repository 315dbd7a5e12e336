package io.solveq.solvers.internal.choice;

import io.solveq.common.internal.SolveOptions;
import io.solveq.modeling.internal.check.Checker;
import io.solveq.modeling.internal.check.Tolerances;
import io.solveq.modeling.internal.program.Columns;
import io.solveq.modeling.internal.program.NamedObjective;
import io.solveq.modeling.internal.program.Program;
import io.solveq.modeling.internal.program.Rows;
import io.solveq.solvers.internal.algebra.Programs;
import io.solveq.solvers.internal.backend.Outcome;
import io.solveq.solvers.internal.backend.Run;
import io.solveq.solvers.internal.backend.Search;
import java.util.stream.IntStream;

/** Runs a search, but answers for itself the edge cases that each solver treats differently. */
public final class Searches {
  private Searches() {}

  public static Outcome run(Search search, Program program, NamedObjective objective, Run run) {
    if (run.stop().isRaised()) {
      return Outcome.of(Outcome.Status.STOPPED);
    }
    Columns columns = program.columns();
    Rows rows = program.rows();
    if (IntStream.range(0, columns.size()).anyMatch(c -> Programs.hasEmptyDomain(columns, c))
        || IntStream.range(0, rows.size()).anyMatch(row -> rows.lower(row) > rows.upper(row))) {
      return Outcome.of(Outcome.Status.INFEASIBLE);
    }
    if (columns.size() > 0) {
      return search.run(run);
    }
    double[] nothing = new double[0];
    if (!Checker.check(program, nothing, tolerances(run.options()), 0).feasible()) {
      return Outcome.of(Outcome.Status.INFEASIBLE);
    }
    run.progress().solution(nothing);
    run.progress().bound(objective.formula().evaluate(nothing));
    return Outcome.of(Outcome.Status.COMPLETE);
  }

  public static Tolerances tolerances(SolveOptions options) {
    return new Tolerances(options.feasibilityTolerance(), options.integralityTolerance());
  }
}
