package io.solveq.solvers.internal.cbc;

import com.sun.jna.Pointer;
import io.solveq.program.internal.NamedObjective;
import io.solveq.program.internal.Program;
import io.solveq.program.internal.Rows;
import io.solveq.program.internal.algebra.Formulas;
import java.util.Arrays;

/** Hands a linear program to CBC or CLP: by column, minimized, and without its constant. */
final class CoinProblem {
  private CoinProblem() {}

  static void load(Program program, NamedObjective objective, Pointer model, CoinApi api) {
    Rows rows = program.rows();
    int columns = program.columns().size();
    int[] starts = new int[columns + 1];
    for (int term = 0; term < rows.nonzeros(); term++) {
      starts[rows.column(term) + 1]++;
    }
    Arrays.parallelPrefix(starts, Integer::sum);
    int[] next = starts.clone();
    int[] indices = new int[rows.nonzeros() + 1];
    double[] coefficients = new double[indices.length];
    for (int row = 0; row < rows.size(); row++) {
      for (int term = rows.start(row); term < rows.start(row + 1); term++) {
        int place = next[rows.column(term)]++;
        indices[place] = row;
        coefficients[place] = rows.coefficient(term);
      }
    }
    double[] costs = Formulas.linearPart(objective.formula()).dense(columns);
    Arrays.setAll(costs, column -> objective.sign() * costs[column]);
    api.loadProblem(
        model,
        columns,
        rows.size(),
        starts,
        indices,
        coefficients,
        finite(program.columns().lowerBuffer()),
        finite(program.columns().upperBuffer()),
        costs,
        finite(rows.lowerBuffer()),
        finite(rows.upperBuffer()));
  }

  /** Their infinity is the largest double. */
  private static double[] finite(double[] bounds) {
    return Arrays.stream(bounds)
        .map(bound -> Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, bound)))
        .toArray();
  }
}
