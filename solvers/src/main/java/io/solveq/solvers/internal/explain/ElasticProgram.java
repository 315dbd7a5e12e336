package io.solveq.solvers.internal.explain;

import io.solveq.modeling.Sense;
import io.solveq.modeling.internal.program.ColumnKind;
import io.solveq.modeling.internal.program.Linear;
import io.solveq.modeling.internal.program.NamedObjective;
import io.solveq.modeling.internal.program.Names;
import io.solveq.modeling.internal.program.Program;
import io.solveq.modeling.internal.program.Rows;
import io.solveq.solvers.internal.algebra.Programs;
import io.solveq.solvers.internal.algebra.Range;
import io.solveq.solvers.internal.algebra.Sum;
import io.solveq.solvers.internal.backend.StopSignal;
import io.solveq.solvers.internal.choice.Trials;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Narrows a conflict in one solve, when the rows alone are infeasible even with fractions. */
final class ElasticProgram {
  private static final Names STRETCH = Names.single("stretch");

  private ElasticProgram() {}

  /**
   * Lets each row stretch, and minimizes the total. If that is above 0, the rows with a dual are
   * enough to prove it. Returns those rows, or none.
   */
  static BitSet rowsInProof(Program program, Trials trials, StopSignal stop) {
    Program elastic = new Program();
    for (int column = 0; column < program.columns().size(); column++) {
      Range range = Range.of(program.columns(), column);
      elastic.columns().add(STRETCH, 0, ColumnKind.CONTINUOUS, range.least(), range.greatest());
    }
    Rows rows = program.rows();
    Sum total = new Sum();
    for (int row = 0; row < rows.size(); row++) {
      for (int term = rows.start(row); term < rows.start(row + 1); term++) {
        elastic.rows().term(rows.column(term), rows.coefficient(term));
      }
      for (int sign : new int[] {1, -1}) {
        if (Double.isFinite(sign > 0 ? rows.lower(row) : rows.upper(row))) {
          int stretch =
              elastic.columns().add(STRETCH, 0, ColumnKind.CONTINUOUS, 0, Programs.INFINITY);
          elastic.rows().term(stretch, sign);
          total.term(stretch, 1);
        }
      }
      elastic.rows().end(STRETCH, 0, rows.lower(row), rows.upper(row));
    }
    Linear objective = total.linear();
    Trials.Result result =
        trials.solve(elastic, new NamedObjective("stretch", Sense.MINIMIZE, objective), stop);
    double[] duals = result.outcome().duals();
    double[] solution = result.solution();
    BitSet proof = new BitSet();
    if (duals != null && solution != null && objective.evaluate(solution) > 1e-9) {
      IntStream.range(0, duals.length)
          .filter(row -> Math.abs(duals[row]) > 1e-9)
          .forEach(proof::set);
    }
    return proof;
  }
}
