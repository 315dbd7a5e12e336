package io.solveq.solvers.internal.lowering;

import io.solveq.modeling.internal.program.Columns;
import io.solveq.modeling.internal.program.Program;
import io.solveq.modeling.internal.program.Rows;
import io.solveq.solvers.internal.algebra.Range;
import java.util.stream.IntStream;

/** Gives unbounded columns the bounds that the rows imply, which cuts off no solution. */
final class ImpliedBounds {
  private static final int MOST_PASSES = 50;

  private ImpliedBounds() {}

  /** For a program with no semi-continuous columns. */
  static void fillIn(Program program) {
    Columns columns = program.columns();
    Rows rows = program.rows();
    boolean changed =
        IntStream.range(0, columns.size())
            .anyMatch(column -> Double.isInfinite(Range.of(columns, column).magnitude()));
    for (int pass = 0; changed && pass < MOST_PASSES; pass++) {
      changed = false;
      for (int step = 0; step < rows.size(); step++) {
        // Going back and forth settles a chain of rows in either order.
        int row = pass % 2 == 0 ? step : rows.size() - 1 - step;
        changed |= fromSide(program, row, 1, rows.upper(row));
        changed |= fromSide(program, row, -1, -rows.lower(row));
      }
    }
  }

  /** Uses {@code sign * row <= limit}. */
  private static boolean fromSide(Program program, int row, int sign, double limit) {
    if (Double.isInfinite(limit)) {
      return false;
    }
    Columns columns = program.columns();
    Rows rows = program.rows();
    double leastSum = 0;
    int unboundedTerm = -1;
    for (int term = rows.start(row); term < rows.start(row + 1); term++) {
      double least = least(program, term, sign);
      if (Double.isFinite(least)) {
        leastSum += least;
      } else if (unboundedTerm >= 0) {
        return false;
      } else {
        unboundedTerm = term;
      }
    }
    boolean changed = false;
    for (int term = rows.start(row); term < rows.start(row + 1); term++) {
      double coefficient = sign * rows.coefficient(term);
      if (coefficient != 0 && (unboundedTerm < 0 || term == unboundedTerm)) {
        double others = term == unboundedTerm ? leastSum : leastSum - least(program, term, sign);
        changed |=
            close(columns, rows.column(term), coefficient > 0, (limit - others) / coefficient);
      }
    }
    return changed;
  }

  private static double least(Program program, int term, int sign) {
    Rows rows = program.rows();
    return Range.of(program.columns(), rows.column(term))
        .times(sign * rows.coefficient(term))
        .least();
  }

  private static boolean close(Columns columns, int column, boolean above, double bound) {
    double lower = columns.lower(column);
    double upper = columns.upper(column);
    if (Double.isFinite(above ? upper : lower) || !Double.isFinite(bound)) {
      return false;
    }
    // Rounding outward keeps the bound clear of the error in its own arithmetic.
    if (above) {
      columns.setBounds(column, lower, Math.max(lower, Math.ceil(bound)));
    } else {
      columns.setBounds(column, Math.min(upper, Math.floor(bound)), upper);
    }
    return true;
  }
}
