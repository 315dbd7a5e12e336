package io.solveq.solvers.internal.solve;

import io.solveq.common.Check;
import io.solveq.common.internal.pipe.Answer;
import io.solveq.modeling.internal.check.Tolerances;
import io.solveq.modeling.internal.check.Verdict;
import io.solveq.modeling.internal.program.Columns;
import io.solveq.modeling.internal.program.Program;
import io.solveq.solvers.internal.job.BuiltJob;
import io.solveq.solvers.internal.job.ValuesByName;
import org.jspecify.annotations.Nullable;

/** Renders a checked solution for storage. */
final class Answers {
  private Answers() {}

  static Answer of(BuiltJob job, Verdict verdict, double objective, @Nullable Duals duals) {
    Program program = job.program();
    Columns columns = program.columns();
    double[] values = verdict.values();
    Tolerances tolerances = job.tolerances();
    return new Answer(
        objective,
        job.model().solution(values),
        job.model().text(values),
        job.objectives(values),
        job.expressions(values),
        job.changed().waivedViolations(values, tolerances),
        new Check(
            true,
            columns.size(),
            program.rows().size() + program.rules().size(),
            verdict.maxViolation(),
            verdict.maxIntegralityViolation(),
            tolerances.feasibility(),
            tolerances.integrality()),
        ValuesByName.nonzero(values, columns.size(), columns::label),
        duals == null
            ? null
            : ValuesByName.nonzero(duals.ofRows(), program.rows().size(), program.rows()::label),
        duals == null
            ? null
            : ValuesByName.nonzero(duals.reducedCosts(), columns.size(), columns::label));
  }
}
